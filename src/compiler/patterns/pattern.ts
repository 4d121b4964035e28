import { casesOf } from "./case-folding.js";
import { type CharSet, setOf } from "./char-set.js";

/** A test on the characters on either side of a place. */
export type Condition =
  | { readonly type: "ahead" | "behind"; readonly set: CharSet }
  | { readonly type: "not"; readonly condition: Condition }
  | { readonly type: "all" | "any"; readonly conditions: readonly Condition[] };

/** The identity of a group that a backreference may name. */
export interface Capture {
  readonly name: string | undefined;
}

/** A lookaround of more than one character. Shorter ones are conditions. */
export interface Lookaround {
  readonly type: "lookaround";
  readonly side: "ahead" | "behind";
  readonly negated: boolean;
  readonly body: Pattern;
}

/** A RegExp with its flags worked in. The automaton gets no lookbehind, backreference, `strings` or `halves`. */
export type Pattern =
  | { readonly type: "set"; readonly set: CharSet }
  | { readonly type: "sequence"; readonly items: readonly Pattern[]; readonly capture?: Capture }
  /** `sources` has each option as it was written. */
  | { readonly type: "choice"; readonly options: readonly Pattern[]; readonly sources: readonly string[] }
  | {
      readonly type: "repeat";
      readonly body: Pattern;
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
    }
  | { readonly type: "assert"; readonly condition: Condition }
  | Lookaround
  /** `texts` matches all that the group can have captured, if that is known. */
  | {
      readonly type: "backreference";
      readonly capture: Capture;
      readonly texts: Pattern | undefined;
      readonly caseless: boolean;
    }
  /** A class with a Unicode property of strings, such as `\p{RGI_Emoji}`. */
  | {
      readonly type: "strings";
      readonly source: string;
      readonly caseless: boolean;
      readonly hasEmpty: boolean;
    }
  /** A pattern that takes the halves of a surrogate pair in a way that halves.ts cannot join. */
  | { readonly type: "halves"; readonly body: Pattern };

export const sequenceOf = (items: readonly Pattern[]): Pattern => ({ type: "sequence", items });

export const choiceOf = (options: readonly Pattern[]): Pattern => ({
  type: "choice",
  options,
  sources: options.map(() => ""),
});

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

const NO_PARTS: readonly Pattern[] = [];

export function partsOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.type === "sequence") return pattern.items;
  if (pattern.type === "choice") return pattern.options;
  return "body" in pattern ? [pattern.body] : NO_PARTS;
}

export function mapParts(pattern: Pattern, change: (part: Pattern) => Pattern): Pattern {
  if (pattern.type === "sequence") return { ...pattern, items: pattern.items.map((item) => change(item)) };
  if (pattern.type === "choice")
    return { ...pattern, options: pattern.options.map((option) => change(option)) };
  return "body" in pattern ? { ...pattern, body: change(pattern.body) } : pattern;
}

/** Whether the pattern or a part of it, at any depth, passes a test. */
export function hasPart(pattern: Pattern, test: (part: Pattern) => boolean): boolean {
  if (test(pattern)) return true;
  const parts = partsOf(pattern);
  for (let index = 0; index < parts.length; index++) if (hasPart(parts[index]!, test)) return true;
  return false;
}

/**
 * Whether the pattern can match nothing at a place where `holds` says which conditions are met. A lookaround is
 * taken to hold.
 */
export function canBeEmpty(pattern: Pattern, holds?: (condition: Condition) => boolean): boolean {
  switch (pattern.type) {
    case "set":
      return false;
    case "strings":
      return pattern.hasEmpty;
    case "halves":
      return canBeEmpty(pattern.body);
    case "sequence":
      return pattern.items.every((item) => canBeEmpty(item, holds));
    case "choice":
      return pattern.options.some((option) => canBeEmpty(option, holds));
    case "repeat":
      return pattern.min === 0 || canBeEmpty(pattern.body, holds);
    case "assert":
      return holds?.(pattern.condition) ?? true;
    default:
      return true;
  }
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
