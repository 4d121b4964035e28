// Sorts the code points into the classes of an alphabet.

import { Alphabet, type Division, EDGE, FIRST_WIDE_SEGMENT, firstSegmentOf } from "../../program/alphabet.js";
import { type CharSet, complement, enumerate, MAX_CODE_POINT, textOfRange } from "../patterns/char-set.js";
import { partition } from "./partition.js";

const MOST_LAZY_PROPERTIES = 5;

/** An alphabet that knows the classes of the sets that it was made for. */
export class SetAlphabet extends Alphabet {
  readonly classesOfSet = new Map<CharSet, readonly number[]>();

  classesIn(set: CharSet): readonly number[] {
    return this.classesOfSet.get(set)!;
  }
}

const segmentCountOf = (division: Division): number => firstSegmentOf(division, MAX_CODE_POINT + 1);

/** With `exact`, properties are listed in full, so that every class holds a character. */
export function buildAlphabet(sets: ReadonlySet<CharSet>, exact: boolean): SetAlphabet {
  const given = [...sets];
  const properties = [...new Set(given.flatMap((set) => set.properties))];
  const isLazy = !exact && properties.length <= MOST_LAZY_PROPERTIES;
  const listed = isLazy ? given : given.map(enumerate);

  const starts = new Set([0x80, MAX_CODE_POINT + 1]);
  for (const { ranges } of listed) {
    for (const range of ranges) if (range[1] >= 0x80) starts.add(Math.max(0x80, range[0])).add(range[1] + 1);
  }
  const division = { properties: isLazy ? properties : [], intervals: [...starts].sort((a, b) => a - b) };

  const outlines = listed.map((set) => outlineOf(set, division));
  const subsets = [[EDGE], ...outlines.map(({ segments }) => segments)];
  // A set holds all of a class or none, so the first segment of each class can stand for it.
  const { groupOf: classOfSegment, samples: firstSegments } = partition(segmentCountOf(division), subsets);
  const allClasses = [...firstSegments.keys()].slice(1);
  function classesOf({ segments, isComplement }: Outline): number[] {
    const classes: number[] = [];
    for (let index = 0; index < segments.length; index++) {
      const column = classOfSegment[segments[index]!]!;
      if (firstSegments[column] === segments[index]) classes.push(column);
    }
    if (!isComplement) return classes;
    const lacking = new Set(classes);
    return allClasses.filter((column) => !lacking.has(column));
  }
  const alphabet = new SetAlphabet(division, classOfSegment, firstSegments.length);
  outlines.forEach((outline, index) => void alphabet.classesOfSet.set(given[index]!, classesOf(outline)));
  return alphabet;
}

/** The segments of a set, or those that it lacks. Both divide the segments alike, and `[^"]` lacks only one. */
interface Outline {
  readonly segments: readonly number[];
  readonly isComplement: boolean;
}

function outlineOf({ ranges, properties, negated }: CharSet, division: Division): Outline {
  const listsGaps = properties.length === 0 && ranges.at(-1)?.[1] === MAX_CODE_POINT;
  const segments: number[] = [];
  for (const range of listsGaps ? complement(ranges) : ranges) {
    const end = firstSegmentOf(division, range[1] + 1);
    for (let segment = firstSegmentOf(division, range[0]); segment < end; segment++) segments.push(segment);
  }
  if (properties.length === 0) return { segments, isComplement: listsGaps !== negated };

  const segmentCount = segmentCountOf(division);
  for (const test of properties) {
    for (const code of asciiMembers(test)) segments.push(1 + code);
    const bit = 1 << division.properties.indexOf(test);
    for (let segment = FIRST_WIDE_SEGMENT; segment < segmentCount; segment++)
      if ((segment - FIRST_WIDE_SEGMENT) & bit) segments.push(segment);
  }
  return { segments: [...new Set(segments)], isComplement: negated };
}

const asciiMemberCache = new WeakMap<RegExp, number[]>();

function asciiMembers(test: RegExp): number[] {
  if (!asciiMemberCache.has(test)) {
    asciiMemberCache.set(
      test,
      [...textOfRange(0, 127)]
        .filter((character) => test.test(character))
        .map((character) => character.charCodeAt(0)),
    );
  }
  return asciiMemberCache.get(test)!;
}
