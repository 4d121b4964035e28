// Where the longest match wins, the rules run side by side and none affects another. Any other order has an arbiter.
import type { ThreadMatch, Threads } from "./threads.js";

export interface Verdict {
  /** The match that counts before this character, if any. */
  readonly matches: readonly ThreadMatch[];
  /** The threads that may still give a better one, and the arbiter for them. */
  readonly threads: readonly number[];
  readonly arbiter: Arbiter;
}

export interface Arbiter {
  /** Equal for arbiters that judge alike. */
  readonly key: string;
  /** Judges one step, which led from the threads `before` to some matches and to the threads `after`. */
  judge(
    matches: readonly ThreadMatch[],
    before: readonly number[],
    after: readonly number[],
    threads: Threads,
  ): Verdict;
}

/** A rule that matches cuts the threads of all later rules. */
export const FIRST_MATCH: Arbiter = {
  key: "first",
  judge(matches, before, after, threads) {
    if (matches.length === 0 || after.length === 0)
      return { matches: matches.slice(0, 1), threads: after, arbiter: this };
    const rules = before.map((thread) => threads.ruleOf(thread));
    const uncut = new Set(rules.slice(0, rules.lastIndexOf(matches[0]!.rule) + 1));
    const kept = after.filter((thread) => uncut.has(threads.ruleOf(thread)));
    return { matches: matches.slice(0, 1), threads: kept, arbiter: this };
  },
};
