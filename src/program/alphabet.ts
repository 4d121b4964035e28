// Code points that no pattern tells apart form a class, and the table has one column for each class:
// `/[a-z]+/` and `"if"` need four, for `i`, `f`, the other letters and all the rest.
//
// Classes are made of segments. Segment 0 is the edge of the input, and the next 128 are ASCII. Beyond ASCII there is
// one for each interval between range ends and each combination of Unicode properties. Some combinations hold
// no character; allowing for them costs a few columns and saves listing the properties.
import { lastAtMost } from "../text/search.js";

/** The class before the first character and after the last. */
export const EDGE = 0;

export const FIRST_WIDE_SEGMENT = 129;

/** How the code points beyond ASCII are divided into segments. */
export interface Division {
  /** Each matches one code point. */
  readonly properties: readonly RegExp[];
  /** The first code point of each interval, and then the end of the last. */
  readonly intervals: readonly number[];
}

export function firstSegmentOf({ properties, intervals }: Division, codePoint: number): number {
  if (codePoint < 0x80) return 1 + codePoint;
  const interval = lastAtMost(intervals.length, (index) => intervals[index]!, codePoint);
  return FIRST_WIDE_SEGMENT + (interval << properties.length);
}

export class Alphabet {
  readonly ascii: Uint16Array;
  /** The classes worked out so far, in pages of 256 code points; 0 is unknown. */
  readonly #pages: (Uint16Array | undefined)[] = [];

  constructor(
    readonly division: Division,
    readonly classOfSegment: Int32Array,
    readonly size: number,
  ) {
    this.ascii = new Uint16Array(classOfSegment.subarray(1, FIRST_WIDE_SEGMENT));
  }

  classOf(codePoint: number): number {
    if (codePoint < 0x80) return this.ascii[codePoint]!;
    return this.#pages[codePoint >> 8]?.[codePoint & 0xff] || this.#classify(codePoint);
  }

  #classify(codePoint: number): number {
    const character = String.fromCodePoint(codePoint);
    const combination = this.division.properties.reduce(
      (bits, test, bit) => bits | (Number(test.test(character)) << bit),
      0,
    );
    const found = this.classOfSegment[firstSegmentOf(this.division, codePoint) + combination]!;
    this.#pages[codePoint >> 8] ??= new Uint16Array(256);
    this.#pages[codePoint >> 8]![codePoint & 0xff] = found;
    return found;
  }
}
