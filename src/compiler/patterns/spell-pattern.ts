// A Pattern as the source of a RegExp that means just what the automaton takes the pattern to mean.
import { type Leaf, type Writing, writeClass, writePattern } from "../../definition/regexp/write-pattern.js";
import {
  type CharSet,
  enumerate,
  HIGHS,
  highOf,
  intersect,
  isHighHalf,
  PAIRS,
  type Range,
  type Ranges,
  subtract,
} from "./char-set.js";
import type { Pattern } from "./pattern.js";

export interface Spelling extends Pick<Writing, "nameOf"> {
  /** Code points need the `u` or `v` flag. Without those, "pairs" spells them by their halves, and "units" has none. */
  readonly reads: "code points" | "pairs" | "units";
  /** Whether a backreference or a class of strings ignores case by a modifier, and not by the flag. */
  readonly usesModifiers?: boolean;
}

const NO_SPLIT = "(?!(?<=[\\ud800-\\udbff])[\\udc00-\\udfff])";

const unitOf = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
const lowOf = (codePoint: number): number => 0xdc00 + (codePoint & 0x3ff);

export const classOf = (ranges: Ranges, isUnicode: boolean): string =>
  isUnicode ? writeClass(ranges) : writeClass(subtract(ranges, PAIRS), unitOf);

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

  function sourceOfSet(set: CharSet, takesHighHalf: boolean): string {
    const { ranges } = enumerate(set);
    if (reads !== "pairs") return classOf(ranges, reads === "code points");
    const highs = takesHighHalf ? [] : intersect(ranges, HIGHS);
    const options = [classOf(subtract(ranges, highs), false), ...intersect(ranges, PAIRS).flatMap(halvesOf)];
    if (highs.length > 0) options.push(classOf(highs, false) + NO_SPLIT);
    return options.length > 1 ? `(?:${options.join("|")})` : options[0]!;
  }

  function sourceOfLeaf(leaf: Leaf, hasHalves: boolean): string {
    if ("set" in leaf)
      return sourceOfSet(leaf.set, leaf.type !== "set" || (hasHalves && isHighHalf(leaf.set)));
    if (leaf.type === "halves") return sourceOf(leaf.body, true);
    const plain = leaf.type === "strings" ? leaf.source : `\\k<${nameOf(leaf.capture)}>`;
    const source = usesModifiers && leaf.caseless ? `(?i:${plain})` : plain;
    return hasHalves || leaf.type === "strings" ? source : noSplit + source + noSplit;
  }

  const sourceOf = (pattern: Pattern, hasHalves: boolean): string =>
    writePattern(pattern, { sourceOfLeaf: (leaf) => sourceOfLeaf(leaf, hasHalves), nameOf, farEnd: noSplit });

  return sourceOf(whole, false) + noSplit;
}
