// One token of a lexer made of rules, with all that engines leave out: hooks, errors, unmatched text, layout.
import type { HookCursor } from "../../definition/cursor.js";
import { type Frame, frameOn } from "../../engine/engine.js";
import { changesMode, NO_MODE, type Rule, type TokenType } from "../../grammar/grammar.js";
import { describeCharacter, quoteText } from "../../text/characters.js";
import { widthOf } from "../../text/utf16.js";
import { BaseCursor } from "./cursor.js";
import { closeLayout, placeToken, prepareLine } from "./layout.js";
import type { Scan } from "./scan.js";

/**
 * What hooks may spend on empty tokens in one place. A token costs 1, and each mode that it enters 2 more, which
 * leaving a mode pays back. So any stack can be unwound, and the empty tokens of a whole text stay linear in number.
 */
const EMPTY_TOKEN_BUDGET = 100;

export class RuleCursor extends BaseCursor implements HookCursor {
  type: TokenType;

  constructor(scan: Scan, rule: Rule, end: number) {
    super(scan, scan.position, end, end);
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
  const { indentation, rules } = scan.program.grammar;
  const { matchedRule } = scan;
  scan.matchedRule = 0;
  if (indentation && prepareLine(scan, indentation)) return;
  const mode = scan.modeOverride === NO_MODE ? scan.frame.mode : scan.modeOverride;
  if (matchedRule !== 0) return takeMatch(scan, mode, rules[matchedRule]!, scan.matchEnd);

  const { matcher } = scan;
  const rule = matcher.match(mode, scan.previous, scan.position);
  if (!scan.isCertain(matcher.lookaheadEnd)) return;
  if (!rule) takeUnmatched(scan, mode);
  else if (rule.isPlain && !changesMode(rule) && !indentation) scan.emit(rule.type, matcher.end);
  else takeMatch(scan, mode, rule, matcher.end);
}

function takeMatch(scan: Scan, mode: number, rule: Rule, end: number): void {
  const cursor = new RuleCursor(scan, rule, end);
  rule.scan?.(cursor);
  if (rule.error) cursor.error(rule.error.message, rule.error);
  if (rule.pop) cursor.pop();
  if (rule.next !== NO_MODE) cursor.frame = frameOn(cursor.frame.parent, rule.next);
  if (rule.push !== NO_MODE) cursor.enter(rule.push);
  if (!scan.isCertain(cursor.lookaheadEnd)) return;

  // `defineLexer` has shown that other empty tokens cannot loop.
  const mayLoop =
    cursor.to === cursor.from &&
    (rule.scan || cursor.problems || scan.modeOverride !== NO_MODE || scan.layout);
  if (mayLoop && isStuck(scan, cursor)) return takeUnmatched(scan, mode, rule);
  const type = placed(scan, cursor.type, cursor.to, cursor.frame);
  if (!type) return;
  if (mayLoop) {
    const cost = 1 + 2 * (cursor.frame.depth - scan.frame.depth);
    scan.emptyTokenBudget = Math.max(1, (scan.emptyTokenBudget || EMPTY_TOKEN_BUDGET) - cost);
  }
  cursor.commit();
  // A hook may give any text the kind of a literal.
  if (rule.scan && type.text !== undefined && type.text !== cursor.text) type.text = undefined;
  scan.emit(type, cursor.to);
}

function isStuck({ frame, previous, emptyTokenBudget }: Scan, cursor: RuleCursor): boolean {
  return (
    emptyTokenBudget === 1 || (cursor.frame === frame && (cursor.type.trivia || cursor.type.id === previous))
  );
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
    end = matcher.firstPossibleStart(mode, fallback.id, end);
    if (end === text.length) break;
    const rule = matcher.match(mode, fallback.id, end);
    if (!scan.isCertain(matcher.lookaheadEnd)) return;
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
