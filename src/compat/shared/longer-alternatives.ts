// Chevrotain's `longer_alt` as an order for the automaton: the first rule that matches wins, unless one of its longer
// alternatives matches more text. The lint judges a stand-in's rules by the same order.
import type { Arbiter } from "../../compiler/automaton/arbiter.js";
import type { Grammar, ParsedRule } from "../../compiler/grammar/grammar.js";
import type { ReleasedRule } from "../../compiler/grammar/released-form.js";

/** Later rules of the same mode, which are regular and have no hook. The first that matches more text wins. */
export const longerAlternativesOfRule = (rule: ParsedRule): readonly ParsedRule[] =>
  (rule as ReleasedRule).longerAlternatives;

/**
 * `leader` has matched, and may still be replaced by its alternatives up to the one at `lastAlternative`. A contender
 * is a rule that would win by matching anything: the leader, or a rule before it.
 */
class Race implements Arbiter {
  readonly key: string;

  constructor(
    readonly leader?: ParsedRule,
    readonly lastAlternative = 0,
  ) {
    this.key = leader ? `${leader.id},${lastAlternative}` : "first";
  }

  judge(...[matches, before, after, threads]: Parameters<Arbiter["judge"]>): ReturnType<Arbiter["judge"]> {
    let { leader, lastAlternative } = this;
    // A stand-in has no `include`, so ids give the order of its rules.
    const isContender = (rule: ParsedRule) => !this.leader || rule.id <= this.leader.id;
    let match = matches.find(({ rule }) => isContender(rule));
    if (match) {
      leader = match.rule;
      lastAlternative = longerAlternativesOfRule(leader).length;
    } else if (!leader) return { matches, threads: after, arbiter: this };
    const open = longerAlternativesOfRule(leader!).slice(0, lastAlternative + 1);
    if (!match) {
      const matchOf = (rule: ParsedRule) => matches.find((other) => other.rule === rule);
      const index = open.findIndex(matchOf);
      if (index >= 0) {
        lastAlternative = index;
        open.length = index + 1;
        match = matchOf(open[index]!);
      }
    }
    const counted = match ? [match] : [];
    if (after.length === 0) return { matches: counted, threads: after, arbiter: this };

    const earlier = before.map((thread) => threads.ruleOf(thread));
    const rules = after.map((thread) => threads.ruleOf(thread));
    const uncut = new Set(
      match?.rule === leader
        ? earlier.slice(0, earlier.lastIndexOf(leader!) + 1)
        : earlier.filter(isContender),
    );
    const contenders = new Set(rules.filter((rule) => uncut.has(rule)));
    const wanted = new Set([...contenders, ...open, ...[...contenders].flatMap(longerAlternativesOfRule)]);
    const aliveCount = new Set(rules.filter((rule) => wanted.has(rule))).size;
    // Where every rule that is left would win by matching, the leader is forgotten, which merges many states.
    const needsLeader = aliveCount > contenders.size && (contenders.size > 0 || aliveCount > 1);
    return {
      matches: counted,
      threads: after.filter((_, index) => wanted.has(rules[index]!)),
      arbiter: needsLeader ? new Race(leader, lastAlternative) : WITH_LONGER_ALTERNATIVES,
    };
  }
}

export const WITH_LONGER_ALTERNATIVES: Arbiter = /* @__PURE__ */ new Race();

/** Gives the rules of a grammar their longer alternatives, which `names` lists by the name of each rule. */
export function linkLongerAlternatives(
  { modes }: Grammar,
  names: ReadonlyMap<string, readonly string[]>,
): void {
  for (const { rules } of modes) {
    const byName = new Map(rules.map((rule) => [rule.type.name, rule]));
    for (const rule of rules) {
      const longerAlternatives = names.get(rule.type.name)?.flatMap((name) => byName.get(name) ?? []) ?? [];
      Object.assign(rule, { longerAlternatives });
    }
  }
}
