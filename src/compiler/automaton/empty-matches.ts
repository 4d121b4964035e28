// Which rules really give an empty token. A pattern that has a way to match nothing may never take it: in
// `/(?=\.?\d)\d*(?:\.\d*)?/` a longer way comes first wherever the lookahead holds.

import { EDGE } from "../../program/alphabet.js";
import type { ParsedRule } from "../grammar/grammar.js";
import { regularLikenessOf } from "../patterns/approximation.js";
import { Nfa } from "./nfa.js";
import { surroundingsOf } from "./surroundings.js";
import { Threads } from "./threads.js";

/** A search that would take longer gives up, and takes all its rules to be empty at once. */
const MOST_STEPS = 200_000;

/** Threads of a rule with this do not count how long ago they matched, which keeps their number finite. */
const UNCOUNTED = { isApproximate: false } as ParsedRule["host"];

/**
 * What only the host can match is tried as if it always held, and as if it never did. That may miss an empty token,
 * but a step sees every token of such a rule, and stops a loop there.
 */
function likenessesOf(rule: ParsedRule): ParsedRule[] {
  const [head, trailer] = rule.host?.patterns ?? [rule.pattern, rule.trailer?.pattern];
  return (rule.host?.isApproximate ? [true, false] : [true]).map((holds) => ({
    ...rule,
    pattern: regularLikenessOf(head!, holds),
    trailer: rule.trailer && { ...rule.trailer, pattern: regularLikenessOf(trailer!, holds) },
    host: UNCOUNTED,
  }));
}

interface Place {
  readonly threads: readonly number[];
  /** The class of the character behind. */
  readonly behind: number;
  /** The rules whose last match so far is empty. */
  readonly empty: readonly ParsedRule[];
}

/** The lists of those rules that give an empty token at one place of some text. A list may come more than once. */
export function* emptyTogether(given: readonly ParsedRule[]): Generator<readonly ParsedRule[]> {
  const rules = given.flatMap(likenessesOf);
  const { alphabet, behind: sides } = surroundingsOf(rules, true);
  const { groupOf, samples } = sides;
  const nfa = new Nfa(alphabet);
  const runner = new Threads(nfa);
  const afterEmpty = new Set<number>();
  const entries = rules.map((rule) => nfa.entryWithEmptyEnd(rule, afterEmpty));

  const places = new Map<string, Place>();
  const visit = (place: Place) =>
    places.set(`${place.behind}:${place.threads}:${place.empty.map((rule) => rules.indexOf(rule))}`, place);
  for (const behind of samples) visit({ threads: entries, behind, empty: [] });
  let stepsLeft = MOST_STEPS;
  for (const place of places.values()) {
    for (let column = EDGE; column < alphabet.size; column++) {
      const { steps, matches } = runner.close(place.threads, place.behind, column);
      stepsLeft -= 1 + steps.length;
      if (stepsLeft < 0) return yield given;
      const empty = rules.filter((rule) => {
        const match = matches.find((other) => other.rule === rule);
        return match ? afterEmpty.has(match.node) : place.empty.includes(rule);
      });
      const moved = steps.flatMap(({ thread, classes }) => (classes.includes(column) ? [thread] : []));
      const mayEndEmpty = moved.filter((thread) => afterEmpty.has(runner.nodeOf(thread)));
      const undecided = new Set([...empty, ...mayEndEmpty.map((thread) => runner.ruleOf(thread))]);
      const threads = [...new Set(moved)].filter((thread) => undecided.has(runner.ruleOf(thread)));
      if (threads.length > 0) visit({ threads, behind: samples[groupOf[column]!]!, empty });
      else yield given.filter(({ id }) => empty.some((rule) => rule.id === id));
    }
  }
}
