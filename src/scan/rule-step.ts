// One token of a lexer made of rules, with all that engines leave out: hooks, errors, unmatched text, layout.

import { changesMode, NO_MODE, type Rule, type TokenType } from "../compiler/grammar/grammar.js";
import { RuleCursor } from "../parts/hooks.js";
import { closeLayout, placeToken, prepareLine } from "../parts/indentation.js";
import { describeCharacter, quoteText } from "../text/characters.js";
import { widthOf } from "../text/utf16.js";
import { type Frame, frameOn, MAX_OVERSHOOT } from "./engine.js";
import type { Scan } from "./scan.js";

/**
 * Limits the empty tokens that hooks make in one place. Each counts 1, plus 2 for a mode that it enters and minus 2
 * for one that it leaves. So any stack can be unwound, and the empty tokens of a whole text stay linear in number.
 */
const EMPTY_TOKEN_BUDGET = 100;

export function stepByRules(scan: Scan): void {
  const { indentation, rules } = scan.program.grammar;
  const { matchedRule, position, previous } = scan;
  let end = scan.matchEnd;
  const pending = scan.hasPendingMatch ? (scan.hookCursor as RuleCursor) : undefined;
  scan.matchedRule = scan.matchEnd = 0;
  scan.hasPendingMatch = false;
  if (indentation && prepareLine(scan, indentation)) return;
  const mode = scan.modeOverride === NO_MODE ? scan.frame.mode : scan.modeOverride;
  if (pending?.from === position && pending.previousType === previous) return takeMatch(scan, mode, pending);

  let rule = rules[matchedRule];
  if (!rule) {
    if (end > position) return takeUnmatched(scan, mode, end);
    if (position === scan.text.length && !scan.program.automaton!.matchesAtEnd(mode, previous, scan.text))
      return takeEnd(scan);
    const { matcher } = scan;
    rule = matcher.match(mode, previous, position);
    end = matcher.end;
    if (!scan.isCertain(matcher.lookaheadEnd)) return;
    if (rule?.isPlain && !changesMode(rule) && !indentation) return scan.emit(rule.type, end);
  }
  const cursor = rule && runHooks(scan, mode, RuleCursor.at(scan, rule, previous, position, end));
  if (cursor) takeMatch(scan, mode, cursor);
  else if (scan.status === "running") takeUnmatched(scan, mode, position);
}

/** Runs a match's hook, and while hooks decline, tries the other rules. Gives nothing if none is left, or if the scan needs input. */
function runHooks(scan: Scan, mode: number, cursor: RuleCursor): RuleCursor | undefined {
  for (let declined: readonly Rule[] | undefined; ; ) {
    const { rule, previousType: previous, from, to } = cursor;
    rule.scan?.(cursor);
    if (!scan.isCertain(cursor.lookaheadEnd)) return undefined;
    if (!cursor.hasDeclined) return cursor;

    const { matcher } = scan;
    if (to - from > MAX_OVERSHOOT) matcher.memoizeDeclined(mode, previous, from, declined);
    declined = declined ? [...declined, ...rule.siblings] : rule.siblings;
    const next = matcher.match(mode, previous, from, declined);
    if (!scan.isCertain(matcher.lookaheadEnd) || !next) return undefined;
    cursor = RuleCursor.at(scan, next, previous, from, matcher.end);
  }
}

function takeMatch(scan: Scan, mode: number, cursor: RuleCursor): void {
  const { rule } = cursor;
  if (rule.error) cursor.error(rule.error.message, rule.error);
  if (rule.pop) cursor.pop();
  if (rule.next !== NO_MODE) cursor.frame = frameOn(cursor.frame.parent, rule.next);
  if (rule.push !== NO_MODE) cursor.enter(rule.push);
  if (!scan.isCertain(cursor.lookaheadEnd)) return;

  // `defineLexer` has shown that other empty tokens cannot loop.
  const mayLoop =
    cursor.to === cursor.from &&
    (!rule.isPlain || cursor.problems || scan.modeOverride !== NO_MODE || scan.layout);
  if (mayLoop && isStuck(scan, cursor)) return takeUnmatched(scan, mode, scan.position, rule);
  const type = typeInLayout(scan, cursor.type, cursor.to, cursor.frame);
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

function typeInLayout(scan: Scan, type: TokenType, end: number, frame: Frame): TokenType | undefined {
  const { indentation } = scan.program.grammar;
  return indentation ? placeToken(scan, indentation, type, end, frame) : type;
}

function takeEnd(scan: Scan): void {
  const { indentation } = scan.program.grammar;
  if (scan.isCertain(scan.position + 1) && !(indentation && closeLayout(scan, indentation)))
    scan.status = "finished";
}

/**
 * Takes all text up to where a rule matches again, as one token. None matches before `unmatchedEnd`.
 * A `stuckRule` matches here, but gets nowhere.
 */
function takeUnmatched(scan: Scan, mode: number, unmatchedEnd: number, stuckRule?: Rule): void {
  const { text, matcher, position: start } = scan;
  if (start === text.length) return takeEnd(scan);
  const { fallback } = scan.program.grammar.modes[mode]!;
  const automaton = scan.program.automaton!;
  const first = String.fromCodePoint(automaton.characterAt(text, start));
  let end = Math.max(unmatchedEnd, start + first.length);
  let pending: RuleCursor | undefined;
  for (; end < text.length; end += widthOf(automaton.characterAt(text, end))) {
    end = matcher.firstPossibleStart(mode, fallback.id, end);
    if (end === text.length) break;
    const rule = matcher.match(mode, fallback.id, end);
    if (!scan.isCertain(matcher.lookaheadEnd)) return;
    if (rule?.scan) pending = runHooks(scan, mode, RuleCursor.at(scan, rule, fallback.id, end, matcher.end));
    if (scan.status !== "running") return;
    if (pending || (rule && !rule.scan)) break;
  }
  if (!scan.isCertain(end + 1) || !typeInLayout(scan, fallback, end, scan.frame)) return;
  scan.hasPendingMatch = pending !== undefined;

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
