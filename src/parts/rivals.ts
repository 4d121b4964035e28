// A rule gives way if its hook declines, if the host disagrees, or if its match was found late and is the shorter.
// The table is then walked again with that rule left out: from the start of the rules after it where the first match
// wins, and otherwise past its matches. Rules are left out in the order that they gave way.
import type { Rule } from "../program/rules.js";
import { isTentative } from "../program/table.js";
import type { Matcher, Outcome } from "../scan/matcher.js";
import type { Walk } from "../scan/walker.js";
import { splitsPair } from "../text/utf16.js";

export function walkWithout(
  matcher: Matcher,
  mode: number,
  previous: number,
  start: number,
  leftOut: readonly Rule[] | undefined,
  wasDeclined?: boolean,
): Walk {
  const listAfter = leftOut && matcher.program.table!.listsAfter[mode]![leftOut.at(-1)!.id];
  return matcher.walk(listAfter ?? mode, previous, start, listAfter ? undefined : leftOut, wasDeclined);
}

export function matchWithout(
  matcher: Matcher,
  mode: number,
  previous: number,
  start: number,
  leftOut: readonly Rule[],
): Outcome {
  const walk = walkWithout(matcher, mode, previous, start, leftOut);
  const { match, matchedAt } = walk;
  // A keyword competes too, at any length, though the rule that would find it may be left out.
  const { text } = matcher;
  const keywords = matcher.program.table!.keywordsOf(mode);
  for (let end = Math.min(text.length, start + keywords.longest); end >= matchedAt; end--) {
    const keyword = keywords.find(text, start, end);
    if (keyword && !splitsPair(text, end)) return matcher.outcomeOf(keyword, start, end, walk);
  }
  if (match && isTentative(match)) return confirm(matcher, walk, mode, previous, start, leftOut);
  return matcher.outcomeOf(match?.rule, start, matchedAt, walk);
}

export function confirm(
  matcher: Matcher,
  walk: Walk,
  mode: number,
  previous: number,
  start: number,
  leftOut: readonly Rule[] = [],
): Outcome {
  const { program, parts, text } = matcher;
  const { rule, delay } = walk.match!;
  const { rules, prefersFirst } = program.modes[mode]!;
  const end = rule.host
    ? parts.askHost!(rule, text, start, walk.seenEnd)
    : program.table!.stepBack(text, walk.matchedAt, delay);
  if (end >= 0 && (prefersFirst || end >= walk.matchedAt)) return matcher.outcomeOf(rule, start, end, walk);
  const rival = matchWithout(matcher, mode, previous, start, [...leftOut, rule]);
  const seen = {
    seenEnd: Math.max(walk.seenEnd, rival.seenEnd),
    openMatch: walk.openMatch ?? rival.openMatch,
  };
  const isBeaten =
    rival.rule && (rival.matchEnd - end || rules.indexOf(rule) - rules.indexOf(rival.rule)) > 0;
  return end < 0 || isBeaten
    ? matcher.outcomeOf(rival.rule, start, rival.matchEnd, seen)
    : matcher.outcomeOf(rule, start, end, seen);
}
