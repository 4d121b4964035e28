// One token of a lexer made of rules, with all that engines leave out: hooks, errors, unmatched text, layout.
import { EDGE } from "../program/alphabet.js";
import { changesMode, NO_MODE } from "../program/rules.js";
import type { TokenType } from "../program/token-types.js";
import { describeCharacter, quoteText } from "../text/characters.js";
import { widthOf } from "../text/utf16.js";
import type { Draft } from "./draft.js";
import type { Handover } from "./engine.js";
import type { Frame } from "./frames.js";
import { Matcher } from "./matcher.js";
import type { Scan } from "./scan.js";

export function matcherOf(scan: Scan): Matcher {
  scan.matcher ??= new Matcher(scan.setup.program, scan.setup.parts, scan.text, scan.input.endsToken);
  return scan.matcher;
}

export function stepByRules(scan: Scan, handover?: Handover): void {
  let rule = handover?.rule;
  let end = handover ? handover.end : -1;
  const { position, previous, text, pending } = scan;
  const { program, parts } = scan.setup;
  const { indentation, table } = program;
  scan.pending = undefined;
  if (indentation && parts.indentation!.align(scan, indentation)) return;
  const mode = scan.modeOverride === NO_MODE ? scan.frame.mode : scan.modeOverride;
  if (pending?.from === position && pending.previousType === previous)
    return parts.drafts!.take(scan, mode, pending);

  if (!handover) {
    if (position === text.length && table!.rejects(table!.startAt(mode, previous, text, position) + EDGE))
      return takeEnd(scan);
    const outcome = matcherOf(scan).match(mode, previous, position);
    if (!scan.isCertain(outcome.seenEnd, outcome.openMatch)) return;
    ({ rule, end } = outcome);
  }
  if (!rule) return takeUnmatched(scan, mode, end);
  if (!rule.needsStep && !changesMode(rule) && !indentation) return scan.emit(rule.type, end);
  const draft = parts.drafts!.make(scan, mode, rule, previous, position, end);
  if (draft) parts.drafts!.take(scan, mode, draft);
  else if (scan.status === "running") takeUnmatched(scan, mode, position);
}

export function typeInLayout(scan: Scan, type: TokenType, end: number, frame: Frame): TokenType | undefined {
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
 * `cause` ends the message, if a rule does match here but gets nowhere.
 */
export function takeUnmatched(scan: Scan, mode: number, unmatchedEnd: number, cause = ""): void {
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
    if (rule?.scan) pending = parts.drafts!.make(scan, mode, rule, fallback.id, end, matchEnd);
    if (scan.status !== "running") return;
    if (pending || (rule && !rule.scan)) break;
  }
  if (!scan.isCertain(end + 1) || !typeInLayout(scan, fallback, end, scan.frame)) return;
  scan.pending = pending;

  if (fallback.kind === "Error") {
    const rest = end > start + first.length ? ` in ${quoteText(text.slice(start, end))}` : "";
    scan.fault(
      "unexpected-character",
      `unexpected character ${describeCharacter(first)}${rest}${cause}`,
      start,
      end,
    );
  }
  scan.emit(fallback, end);
}
