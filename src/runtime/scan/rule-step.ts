// One token of a lexer made of rules, with all that engines leave out: hooks, errors, unmatched text, layout.
import type { HookCursor } from "../../definition/cursor.js";
import { type Frame, frameOn } from "../../engine/engine.js";
import { changesMode, NO_MODE, type Rule, type TokenType } from "../../grammar/grammar.js";
import { describeCharacter, quoteText } from "../../text/characters.js";
import { widthOf } from "../../text/utf16.js";
import { Draft } from "./cursor.js";
import { closeLayout, placeToken, prepareLine } from "./layout.js";
import type { Scan } from "./scan.js";

/**
 * What hooks may spend on empty tokens in one place. A token costs 1, and each mode that it enters 2 more, which
 * leaving a mode pays back. So any stack can be unwound, and the empty tokens of a whole text stay linear in number.
 */
const PATIENCE = 100;

export class RuleDraft extends Draft implements HookCursor {
  type: TokenType;

  constructor(scan: Scan, rule: Rule) {
    super(scan, scan.position, scan.matcher.end, scan.matcher.looked);
    this.type = rule.type;
  }

  get kind(): string {
    return this.type.kind;
  }

  set kind(name: string) {
    if (name !== this.type.kind) this.type = this.scan.program.typeNamed(name, this.scan.frame.mode);
  }
}

export function stepByRules(scan: Scan): void {
  const { indentation } = scan.program.grammar;
  if (indentation && prepareLine(scan, indentation)) return;
  const { matcher } = scan;
  const mode = scan.modeOverride === NO_MODE ? scan.frame.mode : scan.modeOverride;
  const rule = matcher.match(mode, scan.previous, scan.position);
  if (!scan.isCertain(matcher.looked)) return;
  if (!rule) takeUnmatched(scan, mode);
  else if (rule.isPlain && !changesMode(rule) && !indentation) scan.emit(rule.type, matcher.end);
  else takeMatch(scan, mode, rule);
}

function takeMatch(scan: Scan, mode: number, rule: Rule): void {
  const draft = new RuleDraft(scan, rule);
  rule.scan?.(draft);
  if (rule.error) draft.error(rule.error.message, rule.error);
  if (rule.pop) draft.pop();
  if (rule.next !== NO_MODE) draft.frame = frameOn(draft.frame.parent, rule.next);
  if (rule.push !== NO_MODE) draft.enter(rule.push);
  if (!scan.isCertain(draft.looked)) return;

  // `defineLexer` has shown that other empty tokens cannot loop.
  const mayLoop =
    draft.to === draft.from && (rule.scan || draft.problems || scan.modeOverride !== NO_MODE || scan.layout);
  if (mayLoop && isStuck(scan, draft)) return takeUnmatched(scan, mode, rule);
  const type = placed(scan, draft.type, draft.to, draft.frame);
  if (!type) return;
  if (mayLoop) {
    const cost = 1 + 2 * (draft.frame.depth - scan.frame.depth);
    scan.patience = Math.max(1, (scan.patience || PATIENCE) - cost);
  }
  draft.commit();
  scan.emit(type, draft.to);
}

function isStuck({ frame, previous, patience }: Scan, draft: RuleDraft): boolean {
  return patience === 1 || (draft.frame === frame && (draft.type.trivia || draft.type.id === previous));
}

function placed(scan: Scan, type: TokenType, end: number, frame: Frame): TokenType | undefined {
  const { indentation } = scan.program.grammar;
  return indentation ? placeToken(scan, indentation, type, end, frame) : type;
}

/** Takes all text up to where a rule matches again, as one token. A `stuckRule` matches here, but gets nowhere. */
function takeUnmatched(scan: Scan, mode: number, stuckRule?: Rule): void {
  const { text, matcher, position: start } = scan;
  const { indentation, modes } = scan.program.grammar;
  if (start === text.length) {
    if (scan.isCertain(start + 1) && !(indentation && closeLayout(scan, indentation)))
      scan.status = "finished";
    return;
  }

  const { fallback } = modes[mode]!;
  const first = String.fromCodePoint(text.codePointAt(start)!);
  let end = start + first.length;
  for (; end < text.length; end += widthOf(text.codePointAt(end)!)) {
    const rule = matcher.match(mode, fallback.id, end);
    if (!scan.isCertain(matcher.looked)) return;
    if (rule) break;
  }
  if (!scan.isCertain(end + 1) || !placed(scan, fallback, end, scan.frame)) return;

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
