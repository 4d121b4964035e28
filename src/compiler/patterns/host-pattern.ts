// A rule as the host's RegExps. Its patterns are spelled anew, since they may have been written without the
// `u` flag, or changed for indentation, and since `match` and `followedBy` must share one set of flags.

import { hasModifiers, isUnicode } from "../../definition/regexp/pieces.js";
import type { HostRegExp, RegExpSource } from "../../program/rules.js";
import { approximationOf, withoutAssertions } from "./approximation.js";
import { isBackreference, refersTo } from "./backreferences.js";
import { foldCase } from "./case-folding.js";
import { enumerate, subtract } from "./char-set.js";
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

/** One pattern, with any second one as a lookahead after it. */
function hostRegExpOf(needs: Needs, patterns: readonly Pattern[], readsUnits: boolean): HostRegExp {
  const { ignoresCase, usesModifiers, unicodeFlag } = needs;
  function regExpFor(reads: Spelling["reads"]): RegExpSource {
    const [first, second] = patterns.map((pattern, index) => {
      const numbers = new Map<Capture, number>();
      // A group that nothing refers to may have been copied when a backreference was written out.
      const nameOf = (capture: Capture) =>
        refersTo(pattern, capture)
          ? `g${index}_${numbers.get(capture) ?? numbers.set(capture, numbers.size).get(capture)}`
          : undefined;
      return spell(pattern, { reads, nameOf, usesModifiers });
    });
    const flags = (ignoresCase ? "iy" : "y") + (reads === "code points" ? unicodeFlag || "u" : "");
    return [first + (second ? `(?=${second})` : ""), flags];
  }
  const [least, most] = lengthsOf(patterns[0]!);
  const hasFixedLength = least === most;
  if (readsUnits && unicodeFlag !== "v") return { forAnyText: regExpFor("units"), hasFixedLength };
  const forAnyText = regExpFor(unicodeFlag === "" ? "pairs" : "code points");
  return { forAnyText, forUnits: unicodeFlag ? undefined : regExpFor("units"), hasFixedLength };
}

export function hostRegExpsOf(head: Part, trailer: Part | undefined, readsUnits: boolean): HostRegExp[] {
  let needs = needsOf(head);
  const patterns = [head.pattern];
  if (!trailer) return [hostRegExpOf(needs, patterns, readsUnits)];
  const [least, most] = lengthsOf(head.pattern);
  if (least < most) {
    // The head must give text back until the trailer matches. If their flags differ, a looser trailer stands in.
    if (fits(head, needsOf(trailer))) needs = needsOf(trailer);
    patterns.push(
      fits(trailer, needs) ? trailer.pattern : withoutAssertions(approximationOf(trailer.pattern)),
    );
  }
  return [
    hostRegExpOf(needs, patterns, readsUnits),
    hostRegExpOf(needsOf(trailer), [trailer.pattern], readsUnits),
  ];
}
