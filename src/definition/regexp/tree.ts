import type { CharSet } from "./ranges.js";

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
  /** A pattern that takes the halves of a surrogate pair in a way that join-halves.ts cannot join. */
  | { readonly type: "halves"; readonly body: Pattern };

export const sequenceOf = (items: readonly Pattern[]): Pattern => ({ type: "sequence", items });

export const choiceOf = (options: readonly Pattern[]): Pattern => ({
  type: "choice",
  options,
  sources: options.map(() => ""),
});

export const not = (condition: Condition): Condition => ({ type: "not", condition });

export const repeatOf = (body: Pattern, min: number, max: number, greedy = true): Pattern => ({
  type: "repeat",
  body,
  min,
  max,
  greedy,
});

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
