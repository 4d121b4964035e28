import { casesOf } from "./case-folding.js";
import { type CharSet, setOf } from "./char-set.js";

/** A test on the characters on either side of a place. */
export type Condition =
  | { readonly type: "ahead" | "behind"; readonly set: CharSet }
  | { readonly type: "not"; readonly condition: Condition }
  | { readonly type: "all" | "any"; readonly conditions: readonly Condition[] };

/** A regular expression over code points, with groups and flags worked in. */
export type Pattern =
  | { readonly type: "set"; readonly set: CharSet }
  | { readonly type: "sequence"; readonly items: readonly Pattern[] }
  /** `sources` has each option as it was written. */
  | { readonly type: "choice"; readonly options: readonly Pattern[]; readonly sources: readonly string[] }
  | {
      readonly type: "repeat";
      readonly body: Pattern;
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
    }
  | { readonly type: "assert"; readonly condition: Condition };

/** Literals share one set for each character, which keeps the alphabet quick to build. */
const characterPatterns = new Map<number, Pattern>();

function characterPattern(codePoint: number, caseless: boolean): Pattern {
  const key = 2 * codePoint + Number(caseless);
  let pattern = characterPatterns.get(key);
  if (!pattern) {
    const codePoints = caseless ? casesOf(codePoint) : [codePoint];
    pattern = { type: "set", set: setOf(codePoints.map((member) => [member, member])) };
    characterPatterns.set(key, pattern);
  }
  return pattern;
}

export function literalPattern(text: string, caseless: boolean): Pattern {
  const items: Pattern[] = [];
  for (const character of text) items.push(characterPattern(character.codePointAt(0)!, caseless));
  return { type: "sequence", items };
}

/** Whether the pattern can match nothing at a place where `holds` says which conditions are met. */
export function canBeEmpty(pattern: Pattern, holds: (condition: Condition) => boolean = () => true): boolean {
  switch (pattern.type) {
    case "set":
      return false;
    case "sequence":
      return pattern.items.every((item) => canBeEmpty(item, holds));
    case "choice":
      return pattern.options.some((option) => canBeEmpty(option, holds));
    case "repeat":
      return pattern.min === 0 || canBeEmpty(pattern.body, holds);
    case "assert":
      return holds(pattern.condition);
  }
}

/** The number of code points in every match, or NaN if it varies. */
export function fixedLength(pattern: Pattern): number {
  switch (pattern.type) {
    case "set":
      return 1;
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + fixedLength(item), 0);
    case "choice":
      return pattern.options.map(fixedLength).reduce((a, b) => (a === b ? a : NaN));
    case "repeat":
      return pattern.min === pattern.max ? pattern.min * fixedLength(pattern.body) : NaN;
    case "assert":
      return 0;
  }
}

/** Calls `visit` for each set in a pattern, with its role. */
export function forEachSet(
  node: Pattern | Condition,
  visit: (set: CharSet, role: "set" | "ahead" | "behind") => void,
): void {
  switch (node.type) {
    case "set":
    case "ahead":
    case "behind":
      visit(node.set, node.type);
      break;
    case "repeat":
      forEachSet(node.body, visit);
      break;
    case "assert":
    case "not":
      forEachSet(node.condition, visit);
      break;
    default:
      for (const child of node.type === "sequence"
        ? node.items
        : node.type === "choice"
          ? node.options
          : node.conditions) {
        forEachSet(child, visit);
      }
  }
}

/** The pattern with each set that it consumes replaced. */
export function mapSets(pattern: Pattern, change: (set: CharSet) => CharSet): Pattern {
  switch (pattern.type) {
    case "set":
      return { type: "set", set: change(pattern.set) };
    case "sequence":
      return { ...pattern, items: pattern.items.map((item) => mapSets(item, change)) };
    case "choice":
      return { ...pattern, options: pattern.options.map((option) => mapSets(option, change)) };
    case "repeat":
      return { ...pattern, body: mapSets(pattern.body, change) };
    case "assert":
      return pattern;
  }
}
