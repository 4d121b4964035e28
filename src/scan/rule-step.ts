// One token of a lexer made of rules, with all that engines leave out: hooks, errors, unmatched text, layout.
import { EDGE } from "../program/alphabet.js";
import { changesMode, NO_MODE, type Rule } from "../program/rules.js";
import { OWN_TEXT_BIT } from "../program/token-records.js";
import type { TokenType } from "../program/token-types.js";
import { describeCharacter, quoteText } from "../text/characters.js";
import { widthOf } from "../text/utf16.js";
import { Draft } from "./draft.js";
import type { Handover } from "./engine.js";
import type { Frame } from "./frames.js";
import type { Outcome } from "./matcher.js";
import { Matcher } from "./matcher.js";
import type { Scan } from "./scan.js";

/**
 * Limits the empty tokens that hooks make in one place. Each counts 1, plus 2 for a mode that it enters and minus 2
 * for one that it leaves. So any stack can be unwound, and the empty tokens of a whole text stay linear in number.
 */
const EMPTY_TOKEN_BUDGET = 100;

export function matcherOf(scan: Scan): Matcher {
  scan.matcher ??= new Matcher(scan.setup.program, scan.text, scan.isFinal, scan.setup.parts.askHost);
  return scan.matcher;
}

/** The scan's one draft, set to a rule's match. */
export function draftOf(scan: Scan, rule: Rule, previous: number, start: number, end: number): Draft {
  scan.draft ??= new (scan.setup.parts.hooks?.Cursor ?? Draft)(scan);
  const { draft } = scan;
  draft.begin(scan.frame, previous, start, end);
  draft.rule = rule;
  draft.type = rule.type;
  return draft;
}

export function stepByRules(scan: Scan, handover?: Handover): void {
  const { position, previous, text, pending } = scan;
  const { program, parts } = scan.setup;
  const { indentation, table } = program;
  scan.pending = undefined;
  if (indentation && parts.indentation!.align(scan, indentation)) return;
  const mode = scan.modeOverride === NO_MODE ? scan.frame.mode : scan.modeOverride;
  if (pending?.from === position && pending.previousType === previous) return takeMatch(scan, mode, pending);

  let found: Pick<Outcome, "rule" | "end"> | undefined = handover;
  if (!found) {
    if (position === text.length && table!.rejects(table!.startAt(mode, previous, text, position) + EDGE))
      return takeEnd(scan);
    const outcome = matcherOf(scan).match(mode, previous, position);
    if (!scan.isCertain(outcome.seenEnd, outcome.openMatch)) return;
    const { rule, end } = outcome;
    if (rule && !rule.needsStep && !changesMode(rule) && !indentation) return scan.emit(rule.type, end);
    found = outcome;
  }
  const { rule, end } = found;
  if (!rule) return takeUnmatched(scan, mode, end);
  let draft: Draft | undefined = draftOf(scan, rule, previous, position, end);
  if (rule.scan) draft = parts.hooks!.run(scan, mode, draft);
  if (draft) takeMatch(scan, mode, draft);
  else if (scan.status === "running") takeUnmatched(scan, mode, position);
}

function takeMatch(scan: Scan, mode: number, draft: Draft): void {
  const { rule } = draft;
  if (rule.error) draft.error(rule.error.message, rule.error);
  if (changesMode(rule)) draft.changeMode(rule);
  if (!scan.isCertain(draft.seenEnd)) return;

  // The compiler has shown that other empty tokens cannot loop.
  const mayLoop =
    draft.to === draft.from &&
    (rule.needsStep || draft.problems || scan.modeOverride !== NO_MODE || scan.layout);
  if (mayLoop && isStuck(scan, draft)) return takeUnmatched(scan, mode, scan.position, rule);
  const type = typeInLayout(scan, draft.type, draft.to, draft.frame);
  if (!type) return;
  if (mayLoop) {
    const cost = 1 + 2 * (draft.frame.depth - scan.frame.depth);
    scan.emptyTokenBudget = Math.max(1, (scan.emptyTokenBudget || EMPTY_TOKEN_BUDGET) - cost);
  }
  scan.commit(draft);
  // A hook may give any text the kind of a literal.
  scan.emit(type, draft.to, rule.scan && type.text !== undefined ? OWN_TEXT_BIT : 0);
}

function isStuck({ frame, previous, emptyTokenBudget }: Scan, draft: Draft): boolean {
  return (
    emptyTokenBudget === 1 || (draft.frame === frame && (draft.type.trivia || draft.type.id === previous))
  );
}

function typeInLayout(scan: Scan, type: TokenType, end: number, frame: Frame): TokenType | undefined {
  const { program, parts } = scan.setup;
  return program.indentation ? parts.indentation!.place(scan, program.indentation, type, end, frame) : type;
}

function takeEnd(scan: Scan): void {
  const { program, parts } = scan.setup;
  if (!scan.isCertain(scan.position + 1)) return;
  if (!program.indentation || !parts.indentation!.close(scan, program.indentation)) scan.status = "finished";
}

/**
 * Takes all text up to where a rule matches again, as one token. None matches before `unmatchedEnd`.
 * A `stuckRule` matches here, but gets nowhere.
 */
function takeUnmatched(scan: Scan, mode: number, unmatchedEnd: number, stuckRule?: Rule): void {
  const { text, position: start } = scan;
  if (start === text.length) return takeEnd(scan);
  const { program, parts } = scan.setup;
  const { fallback } = program.modes[mode]!;
  const table = program.table!;
  const first = String.fromCodePoint(table.characterAt(text, start));
  let end = Math.max(unmatchedEnd, start + first.length);
  let pending: Draft | undefined;
  for (let code = 0; end < text.length; end += widthOf(code)) {
    code = table.characterAt(text, end);
    if (table.rejects(table.startAt(mode, fallback.id, text, end) + table.alphabet.classOf(code))) continue;
    const { rule, end: matchEnd, seenEnd, openMatch } = matcherOf(scan).match(mode, fallback.id, end);
    if (!scan.isCertain(seenEnd, openMatch)) return;
    if (rule?.scan) pending = parts.hooks!.run(scan, mode, draftOf(scan, rule, fallback.id, end, matchEnd));
    if (scan.status !== "running") return;
    if (pending || (rule && !rule.scan)) break;
  }
  if (!scan.isCertain(end + 1) || !typeInLayout(scan, fallback, end, scan.frame)) return;
  scan.pending = pending;

  if (fallback.kind === "Error") {
    const rest = end > start + first.length ? ` in ${quoteText(text.slice(start, end))}` : "";
    const cause = stuckRule ? `: rule "${stuckRule.type.name}" makes empty tokens here without end` : "";
    scan.fault(
      "unexpected-character",
      `unexpected character ${describeCharacter(first)}${rest}${cause}`,
      start,
      end,
    );
  }
  scan.emit(fallback, end);
}
