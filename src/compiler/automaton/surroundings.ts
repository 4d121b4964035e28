import type { CharSet } from "../patterns/char-set.js";
import type { Condition } from "../patterns/pattern.js";
import type { Alphabet } from "./alphabet.js";
import { partition, representatives } from "./partition.js";

/** The classes, grouped by what the lookarounds on one side can tell apart. Group 0 holds the edge of the input. */
export interface Side {
  readonly groupOf: Int32Array;
  /** One class from each group. */
  readonly samples: readonly number[];
}

export function buildSide(alphabet: Alphabet, sets: ReadonlySet<CharSet>): Side {
  const classesOfSets = [...sets].map((set) => alphabet.classesIn(set));
  const groupOf = partition(alphabet.size, classesOfSets);
  return { groupOf, samples: representatives(groupOf) };
}

/** Whether a condition is met between a character of class `behind` and one of class `ahead`. */
export function holds(condition: Condition, alphabet: Alphabet, behind: number, ahead: number): boolean {
  switch (condition.type) {
    case "ahead":
    case "behind":
      return alphabet.classesIn(condition.set).includes(condition.type === "ahead" ? ahead : behind);
    case "not":
      return !holds(condition.condition, alphabet, behind, ahead);
    case "all":
      return condition.conditions.every((part) => holds(part, alphabet, behind, ahead));
    case "any":
      return condition.conditions.some((part) => holds(part, alphabet, behind, ahead));
  }
}
