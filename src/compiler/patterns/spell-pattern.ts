// A Pattern as the source of a RegExp that means just what the automaton takes the pattern to mean.
import { type CharSet, enumerate, intersect, type Range, subtract } from "./char-set.js";
import { HIGHS, highOf, isHighHalf, PAIRS } from "./halves.js";
import type { Capture, Condition, Pattern } from "./pattern.js";

export interface Spelling {
  /** Code points need the `u` or `v` flag. Without those, "pairs" spells them by their halves, and "units" has none. */
  readonly reads: "code points" | "pairs" | "units";
  /** The name of a group, "" if it captures without one, or nothing if it need not capture. */
  readonly nameOf: (capture: Capture) => string | undefined;
  /** Whether a backreference or a class of strings ignores case by a modifier, and not by the flag. */
  readonly usesModifiers?: boolean;
}

const NO_SPLIT = "(?!(?<=[\\ud800-\\udbff])[\\udc00-\\udfff])";

const unitOf = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
const codePointOf = (code: number): string => `\\u{${code.toString(16)}}`;
const lowOf = (codePoint: number): number => 0xdc00 + (codePoint & 0x3ff);

export const classOf = (ranges: readonly Range[], isUnicode: boolean): string => {
  const spell = isUnicode ? codePointOf : unitOf;
  const members = isUnicode ? ranges : subtract(ranges, PAIRS);
  return `[${members.map(([first, last]) => (first < last ? `${spell(first)}-${spell(last)}` : spell(first))).join("")}]`;
};

function halvesOf([first, last]: Range): string[] {
  const [from, to] = [highOf(first), highOf(last)];
  const pair = (highs: Range, lows: Range) => classOf([highs], false) + classOf([lows], false);
  if (from === to) return [pair([from, to], [lowOf(first), lowOf(last)])];
  return [
    pair([from, from], [lowOf(first), 0xdfff]),
    ...(from + 1 < to ? [pair([from + 1, to - 1], [0xdc00, 0xdfff])] : []),
    pair([to, to], [0xdc00, lowOf(last)]),
  ];
}

export function spell(whole: Pattern, { reads, nameOf, usesModifiers }: Spelling): string {
  const noSplit = reads === "pairs" ? NO_SPLIT : "";
  const caseless = (source: string, isCaseless: boolean) =>
    usesModifiers && isCaseless ? `(?i:${source})` : source;
  const lookaround = (side: string, sign: string, body: string) =>
    side === "behind" ? `(?<${sign}${noSplit}${body})` : `(?${sign}${body}${noSplit})`;

  function sourceOfSet(set: CharSet, takesHighHalf: boolean): string {
    const { ranges } = enumerate(set);
    if (reads !== "pairs") return classOf(ranges, reads === "code points");
    const highs = takesHighHalf ? [] : intersect(ranges, HIGHS);
    const options = [classOf(subtract(ranges, highs), false), ...intersect(ranges, PAIRS).flatMap(halvesOf)];
    if (highs.length > 0) options.push(classOf(highs, false) + NO_SPLIT);
    return options.length > 1 ? `(?:${options.join("|")})` : options[0]!;
  }

  function sourceOfCondition(condition: Condition): string {
    if ("set" in condition) return lookaround(condition.type, "=", sourceOfSet(condition.set, true));
    if (condition.type === "not") return `(?!${sourceOfCondition(condition.condition)})`;
    const sources = condition.conditions.map(sourceOfCondition);
    return `(?:${sources.join(condition.type === "any" ? "|" : "")})`;
  }

  function sourceOf(pattern: Pattern, hasHalves: boolean): string {
    const inner = (part: Pattern) => sourceOf(part, hasHalves);
    switch (pattern.type) {
      case "set":
        return sourceOfSet(pattern.set, hasHalves && isHighHalf(pattern.set));
      case "sequence": {
        const name = pattern.capture && nameOf(pattern.capture);
        return `(${name === undefined ? "?:" : name && `?<${name}>`}${pattern.items.map(inner).join("")})`;
      }
      case "choice":
        return pattern.options.length > 0 ? `(?:${pattern.options.map(inner).join("|")})` : "[]";
      case "repeat": {
        const { body, min, max, greedy } = pattern;
        return `(?:${inner(body)}){${min},${max === Infinity ? "" : max}}${greedy ? "" : "?"}`;
      }
      case "assert":
        return sourceOfCondition(pattern.condition);
      case "lookaround":
        return lookaround(pattern.side, pattern.negated ? "!" : "=", inner(pattern.body));
      case "backreference": {
        const source = caseless(`\\k<${nameOf(pattern.capture)}>`, pattern.caseless);
        return hasHalves ? source : noSplit + source + noSplit;
      }
      case "strings":
        return caseless(pattern.source, pattern.caseless);
      case "halves":
        return sourceOf(pattern.body, true);
    }
  }

  return sourceOf(whole, false) + noSplit;
}
