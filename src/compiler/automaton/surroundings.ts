import type { Partition } from "../../program/table.js";
import type { ParsedRule } from "../grammar/grammar.js";
import type { CharSet } from "../patterns/char-set.js";
import { type Condition, forEachSet, type Pattern } from "../patterns/pattern.js";
import { buildAlphabet, type SetAlphabet } from "./alphabet.js";
import { partition } from "./partition.js";

/** The classes of characters, and their groups as the conditions on either side see them. Group 0 holds the edge. */
export interface Surroundings {
  readonly alphabet: SetAlphabet;
  readonly behind: Partition;
  readonly ahead: Partition;
}

export function setsOf(rules: readonly ParsedRule[]) {
  const sets = { all: new Set<CharSet>(), ahead: new Set<CharSet>(), behind: new Set<CharSet>() };
  const add = (set: CharSet, role: string) => {
    sets.all.add(set);
    if (role === "ahead" || role === "behind") sets[role].add(set);
  };
  // Rules often share their patterns, and literals their characters.
  const patterns: Pattern[] = [];
  rules.forEach(({ source, pattern, trailer }) => {
    if (typeof source === "string" && source.length < 1000 && pattern.type === "sequence")
      patterns.push(...pattern.items);
    else patterns.push(pattern);
    if (trailer) patterns.push(trailer.pattern);
  });
  for (const pattern of new Set(patterns)) forEachSet(pattern, add);
  return sets;
}

export function groupClasses(alphabet: SetAlphabet, sets: ReadonlySet<CharSet>): Partition {
  const classesOfSets = [...sets].map((set) => alphabet.classesIn(set));
  return partition(alphabet.size, classesOfSets);
}

export function surroundingsOf(rules: readonly ParsedRule[], isExact: boolean): Surroundings {
  const sets = setsOf(rules);
  const alphabet = buildAlphabet(sets.all, isExact);
  return { alphabet, behind: groupClasses(alphabet, sets.behind), ahead: groupClasses(alphabet, sets.ahead) };
}

/** Whether a condition is met between a character of class `behind` and one of class `ahead`. */
export function holds(condition: Condition, alphabet: SetAlphabet, behind: number, ahead: number): boolean {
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
