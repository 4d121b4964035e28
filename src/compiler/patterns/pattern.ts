import { type CharSet, setOf } from "../../definition/regexp/ranges.js";
import { type Condition, type Pattern, partsOf, sequenceOf } from "../../definition/regexp/tree.js";
import { casesOf } from "./case-folding.js";

export * from "../../definition/regexp/tree.js";

/**
 * Patterns share one object for each character of a literal and each spelling of a set, which keeps the alphabet quick
 * to build. Later lexers use them too while they are few, for a program may make and drop any number of lexers.
 */
const sharedPatterns = new Map<number | string, Pattern>();
/** In ranges, of which this many take less than a megabyte. */
const MOST_SHARED_WEIGHT = 8000;
const WEIGHT_OF_SET = 6;
/** The members of a property may come to be listed. */
const WEIGHT_OF_PROPERTY = 250;
let sharedWeight = 0;

export const sharedPattern = (key: number | string): Pattern | undefined => sharedPatterns.get(key);

export function share(key: number | string, pattern: Pattern): Pattern {
  sharedPatterns.set(key, pattern);
  const isPlain = pattern.type === "set" && pattern.set.properties.length === 0;
  sharedWeight += isPlain ? WEIGHT_OF_SET + pattern.set.ranges.length : WEIGHT_OF_PROPERTY;
  if (typeof key === "string") sharedWeight += key.length >> 2;
  return pattern;
}

/** To be called only between definitions, so that even a huge one shares all its sets. */
export function trimSharedPatterns(): void {
  if (sharedWeight <= MOST_SHARED_WEIGHT) return;
  sharedPatterns.clear();
  sharedWeight = 0;
}

export function characterPattern(codePoint: number, caseless: boolean): Pattern {
  const key = 2 * codePoint + Number(caseless);
  const known = sharedPatterns.get(key);
  if (known) return known;
  const codePoints = caseless ? casesOf(codePoint) : [codePoint];
  return share(key, { type: "set", set: setOf(codePoints.map((member) => [member, member])) });
}

export function literalPattern(text: string, caseless: boolean, readsUnits = false): Pattern {
  const items: Pattern[] = [];
  for (let index = 0; index < text.length; index++) {
    const code = readsUnits ? text.charCodeAt(index) : text.codePointAt(index)!;
    if (code > 0xffff) index++;
    items.push(characterPattern(code, caseless));
  }
  return sequenceOf(items);
}

/** No emoji sequence has more code points. */
export const LONGEST_STRING_OF_PROPERTY = 16;

/** The least and the greatest number of characters in a match. */
export function lengthsOf(pattern: Pattern): [least: number, most: number] {
  switch (pattern.type) {
    case "set":
      return [1, 1];
    case "sequence":
      return pattern.items.map(lengthsOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return pattern.options
        .map(lengthsOf)
        .reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, 0]);
    case "repeat": {
      const [least, most] = lengthsOf(pattern.body);
      return [pattern.min * least || 0, pattern.max * most || 0];
    }
    case "backreference":
      return pattern.texts ? lengthsOf(pattern.texts) : [0, Infinity];
    case "strings":
      return [Number(!pattern.hasEmpty), LONGEST_STRING_OF_PROPERTY + pattern.source.length];
    case "halves": {
      const [least, most] = lengthsOf(pattern.body);
      return [Math.ceil(least / 2), most];
    }
    default:
      return [0, 0];
  }
}

type Role = "set" | "ahead" | "behind" | "lookahead";

/** Calls `visit` for each set in a pattern, with its role: consumed, in a condition, or in a lookahead's body. */
export function forEachSet(
  node: Pattern | Condition,
  visit: (set: CharSet, role: Role) => void,
  roleOfSets: Role = "set",
): void {
  switch (node.type) {
    case "set":
      return visit(node.set, roleOfSets);
    case "ahead":
    case "behind":
      return visit(node.set, node.type);
    case "assert":
    case "not":
      return forEachSet(node.condition, visit);
    case "lookaround":
      return forEachSet(node.body, visit, "lookahead");
  }
  const parts = "conditions" in node ? node.conditions : partsOf(node as Pattern);
  for (let index = 0; index < parts.length; index++) forEachSet(parts[index]!, visit, roleOfSets);
}
