// Matches a rule by the host's RegExp. Its patterns are spelled anew, since they may have been written without the
// `u` flag, or changed for indentation, and since `match` and `followedBy` must share one set of flags.

import type { HostMatch } from "../grammar/grammar.js";
import { approximationOf, withoutAssertions } from "./approximation.js";
import { isBackreference, refersTo } from "./backreferences.js";
import { foldCase } from "./case-folding.js";
import { enumerate, subtract } from "./char-set.js";
import { hasModifiers } from "./parse-pattern.js";
import { isUnicode } from "./parse-set.js";
import { type Capture, forEachSet, hasPart, lengthsOf, type Pattern } from "./pattern.js";
import { classOf, type Spelling, spell } from "./spell-pattern.js";

/** A rule's `match` or its `followedBy`. */
export interface Part {
  readonly pattern: Pattern;
  readonly source: RegExp | string;
}

/** What a pattern needs of the flags of the RegExp that it stands in. */
interface Needs {
  /** Sets hold all their cases already, but a backreference or a class of strings must be told to ignore case. */
  readonly ignoresCase: boolean;
  readonly usesModifiers: boolean;
  /** Absent if it can be spelled for any. It matters to `i`, which folds fewer letters without `u` or `v`. */
  readonly unicodeFlag: "" | "u" | "v" | undefined;
}

const hasStrings = (pattern: Pattern): boolean => hasPart(pattern, ({ type }) => type === "strings");

function needsOf({ pattern, source }: Part): Needs {
  const isCaseless = hasPart(pattern, (part) => "caseless" in part && part.caseless);
  const usesModifiers = isCaseless && hasModifiers((source as RegExp).source);
  let unicodeFlag: Needs["unicodeFlag"];
  if (hasStrings(pattern)) unicodeFlag = "v";
  else if (isCaseless || hasPart(pattern, ({ type }) => type === "halves"))
    unicodeFlag = isUnicode((source as RegExp).flags) ? "u" : "";
  return { ignoresCase: isCaseless && !usesModifiers, usesModifiers, unicodeFlag };
}

/** Whether a pattern keeps its meaning under the flags that another needs. */
function fits(part: Part, { ignoresCase, usesModifiers, unicodeFlag }: Needs): boolean {
  const own = needsOf(part);
  if (own.unicodeFlag !== undefined)
    return (
      own.unicodeFlag === unicodeFlag &&
      own.ignoresCase === ignoresCase &&
      own.usesModifiers === usesModifiers
    );
  if (!ignoresCase) return true;
  let isBlindToCase = !hasPart(part.pattern, isBackreference);
  forEachSet(part.pattern, (set) => {
    const { ranges } = enumerate(set);
    const folded = foldCase(ranges, classOf(ranges, unicodeFlag !== ""), `i${unicodeFlag}`);
    isBlindToCase &&= subtract(folded, ranges).length === 0;
  });
  return isBlindToCase;
}

const hasSurrogates = (text: string): boolean => /[\ud800-\udfff]/.test(text);

/** One pattern as a sticky RegExp, with a second as a lookahead after it. */
class HostRegExp {
  readonly #needs: Needs;
  readonly #patterns: readonly Pattern[];
  readonly #readsUnits: boolean;
  readonly #compiled: Partial<Record<Spelling["reads"], RegExp>> = {};

  constructor(needs: Needs, patterns: readonly Pattern[], readsUnits: boolean) {
    this.#needs = needs;
    this.#patterns = patterns;
    this.#readsUnits = readsUnits;
  }

  /** The end of the first match at `start` that has none of the `refused` ends, or -1. It reads `from` up to `to`. */
  endAt(text: string, start: number, from: number, to: number, refused?: readonly number[]): number {
    const { unicodeFlag } = this.#needs;
    const endBy = (reads: Spelling["reads"]) => {
      if (refused) return this.#endExcept(refused, reads, text, start, from);
      this.#compiled[reads] ??= this.#compile(reads, "");
      return endOf(this.#compiled[reads], text, start);
    };
    if (unicodeFlag === "v") return endBy("code points");
    if (this.#readsUnits) return endBy("units");
    if (unicodeFlag === "") return endBy(hasSurrogates(text.slice(from, to)) ? "pairs" : "units");
    try {
      return endBy("code points");
    } catch (error) {
      // Under the `u` flag even a loop over one class fills the host's stack, which it does not do without.
      if (unicodeFlag || hasSurrogates(text.slice(from, to))) throw error;
      return endBy("units");
    }
  }

  #endExcept(
    refused: readonly number[],
    reads: Spelling["reads"],
    text: string,
    start: number,
    from: number,
  ) {
    const distanceTo = (end: number) =>
      reads === "code points" ? [...text.slice(from, end)].length : end - from;
    const tests = refused.map((end) => `(?<!^[\\s\\S]{${distanceTo(end)}})`);
    const end = endOf(this.#compile(reads, tests.join("")), text.slice(from), start - from);
    return end < 0 ? end : from + end;
  }

  #compile(reads: Spelling["reads"], ending: string): RegExp {
    const { ignoresCase, usesModifiers, unicodeFlag } = this.#needs;
    const [first, second] = this.#patterns.map((pattern, index) => {
      const numbers = new Map<Capture, number>();
      // A group that nothing refers to may have been copied when a backreference was written out.
      const nameOf = (capture: Capture) =>
        refersTo(pattern, capture)
          ? `g${index}_${numbers.get(capture) ?? numbers.set(capture, numbers.size).get(capture)}`
          : undefined;
      return spell(pattern, { reads, nameOf, usesModifiers });
    });
    const flags = (ignoresCase ? "iy" : "y") + (reads === "code points" ? unicodeFlag || "u" : "");
    return new RegExp(first + (second ? `(?=${second})` : "") + ending, flags);
  }
}

function endOf(regExp: RegExp, text: string, start: number): number {
  regExp.lastIndex = start;
  return regExp.test(text) ? regExp.lastIndex : -1;
}

export function hostMatcherOf(
  head: Part,
  trailer: Part | undefined,
  lookbehindLength: number,
  readsUnits: boolean,
): HostMatch["endOfMatch"] {
  let first: HostRegExp | undefined;
  let second: HostRegExp | undefined;
  const [least, most] = lengthsOf(head.pattern);

  function prepare(): HostRegExp {
    let needs = needsOf(head);
    const patterns = [head.pattern];
    if (trailer) second = new HostRegExp(needsOf(trailer), [trailer.pattern], readsUnits);
    if (trailer && least < most) {
      // The head must give text back until the trailer matches. If their flags differ, a looser trailer stands in.
      if (fits(head, needsOf(trailer))) needs = needsOf(trailer);
      patterns.push(
        fits(trailer, needs) ? trailer.pattern : withoutAssertions(approximationOf(trailer.pattern)),
      );
    }
    return new HostRegExp(needs, patterns, readsUnits);
  }

  return (text, start, lookaheadEnd) => {
    first ??= prepare();
    const from = Math.max(0, start - 2 * lookbehindLength - 2);
    for (let refused: number[] | undefined; ; ) {
      const headEnd = first.endAt(text, start, from, lookaheadEnd, refused);
      if (headEnd < 0 || !second) return headEnd;
      const end = second.endAt(text, headEnd, from, lookaheadEnd);
      if (end >= 0 || least === most) return end;
      refused = [...(refused ?? []), headEnd];
    }
  };
}
