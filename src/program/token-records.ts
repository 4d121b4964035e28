// A token's record is two 32-bit words: its start, and then its type and its length in 15 bits each. The few tokens
// that are too long for that keep their lengths in a map.
//
// Each record is stored as the bits of one double, because a plain array of doubles lies in the young heap, whose
// memory is reused. A typed array lies outside it, often on pages that the process has to fault in, which in a
// browser costs more than scanning. Only a list that will outlive the young heap anyway goes on in typed arrays.

export const TYPE_BITS = 15;
export const FIELD_MASK = 0x7fff;
/** Set in every second word. With lengths up to LONG, it makes the double a normal number, which a copy leaves as it is. */
export const RECORD_BIT = 0x4000_0000;
/** Set in the second word if the token's text may differ from the fixed text of its type, as after a hook. */
export const OWN_TEXT_BIT = -0x8000_0000;
/** The length recorded for a token whose length is in the map. */
export const LONG = 32_700;

const PAGE_BITS = 12;
export const PAGE_TOKENS = 4096;

export type Page = readonly number[] | Float64Array;

const buffer = /* @__PURE__ */ new ArrayBuffer(8);
const words = /* @__PURE__ */ new Int32Array(buffer);
const double = /* @__PURE__ */ new Float64Array(buffer);

/** The two words of a record, for code that V8 must inline in little space. They hold until the next call of any function here. */
export function wordsOf(record: number): Int32Array {
  double[0] = record;
  return words;
}

// These repeat `wordsOf`, since calling it would slow a parser's loop.
export function startOf(record: number): number {
  double[0] = record;
  return words[0]!;
}

export function typeOf(record: number): number {
  double[0] = record;
  return words[1]! & FIELD_MASK;
}

export class TokenRecords {
  constructor(
    readonly pages: readonly Page[],
    readonly length: number,
    readonly longLengths: ReadonlyMap<number, number> | undefined,
  ) {}

  at(index: number): number {
    return this.pages[index >> PAGE_BITS]![index & (PAGE_TOKENS - 1)]!;
  }

  typeAt(index: number): number {
    return typeOf(this.at(index));
  }

  startAt(index: number): number {
    return startOf(this.at(index));
  }

  endAt(index: number): number {
    const record = this.at(index);
    return startOf(record) + this.lengthOf(record, index);
  }

  /** The length of the token at `index`, whose record the caller has read already. */
  lengthOf(record: number, index: number): number {
    double[0] = record;
    const length = (words[1]! >> TYPE_BITS) & FIELD_MASK;
    return length === LONG ? this.longLengths!.get(index)! : length;
  }
}

export const NO_RECORDS = /* @__PURE__ */ new TokenRecords([], 0, undefined);
