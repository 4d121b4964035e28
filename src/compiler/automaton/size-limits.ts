// States are built only as a text needs them, but a definition that is too large must throw at once. What makes it
// so is a counted repeat, so the rules that have long ones are built in full beforehand.

import { ruleError } from "../../text/errors.js";
import type { Grammar, ParsedRule } from "../grammar/grammar.js";
import { canBeEmpty, type Pattern, partsOf } from "../patterns/pattern.js";
import { Dfa, MAX_STATES } from "./dfa.js";
import type { Surroundings } from "./surroundings.js";

const MAX_STEPS = 200_000;
/** Each count after an open-ended repeat can double the states, and this many doublings come near the limit. */
const LONG_COUNT = 13;

/** At most how many times the NFA writes out a pattern's parts. */
function copiesOf(pattern: Pattern): number {
  if (pattern.type !== "repeat") return 1;
  const { body, min, max } = pattern;
  return max < Infinity ? max : min === 1 && !canBeEmpty(body) ? 1 : min + 1;
}

/** How many times counted repeats write out the part that they repeat most. */
const mostCopiesIn = (pattern: Pattern): number =>
  copiesOf(pattern) * partsOf(pattern).reduce((most, part) => Math.max(most, mostCopiesIn(part)), 1);

const stepsOf = (pattern: Pattern): number =>
  copiesOf(pattern) * partsOf(pattern).reduce((sum, part) => sum + stepsOf(part), 1);

const hasCount = (match: RegExp | string): boolean => typeof match !== "string" && /\{\d/.test(match.source);

export function refuseHugeRules({ rules, toleratesAnyRule }: Grammar, surroundings: Surroundings): void {
  let steps = 0;
  const refuse = ({ type, modeName }: ParsedRule, problem: string) => ruleError(type.name, modeName, problem);
  rules.forEach((rule) => {
    if (!rule.trailer && !hasCount(rule.source)) return;
    const patterns = rule.trailer ? [rule.pattern, rule.trailer.pattern] : [rule.pattern];
    for (const pattern of patterns) steps += stepsOf(pattern);
    if (steps > MAX_STEPS)
      throw refuse(
        rule,
        `the patterns are too large (the limit is ${MAX_STEPS} steps); use smaller repeat counts, or count in a scan hook`,
      );
    if (
      toleratesAnyRule ||
      rule.hasExtendedSyntax ||
      patterns.every((pattern) => mostCopiesIn(pattern) < LONG_COUNT)
    )
      return;
    const dfa = new Dfa(surroundings);
    if (!dfa.complete([dfa.stateOfRules([rule], 0)]))
      throw refuse(
        rule,
        `the automaton is too large (the limit is ${MAX_STATES} states, fewer if they are large); avoid long counted repeats, above all after an open-ended one, or check lengths in a scan hook`,
      );
  });
}
