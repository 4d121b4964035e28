// A token is four 16-bit units: the low and the high part of its start, its type, and its length. The few tokens
// that are too long for that keep their lengths in a map.
//
// The units are kept in strings. A typed array is allocated outside the heap, zeroed, and often on pages that the
// process has to fault in, which can cost as much as scanning. A string is one copy into memory that the heap reuses.
// Each unit holds 15 bits, so that none is a surrogate and any UTF-16 decoder can make the string.

const UNIT_BITS = 15;
export const UNIT_MASK = 2 ** UNIT_BITS - 1;
/** The length recorded for a token whose length is in the map. */
export const LONG = UNIT_MASK;

const PAGE_BITS = 12;
export const PAGE_TOKENS = 2 ** PAGE_BITS;

export class TokenRecords {
  readonly pages: readonly string[];
  readonly longLengths: ReadonlyMap<number, number> | undefined;

  constructor(
    pages: readonly string[],
    readonly length: number,
    longLengths: ReadonlyMap<number, number> | undefined,
  ) {
    this.pages = pages;
    this.longLengths = longLengths;
  }

  typeAt(index: number): number {
    return this.pages[index >> PAGE_BITS]!.charCodeAt(4 * (index & (PAGE_TOKENS - 1)) + 2);
  }

  startAt(index: number): number {
    const page = this.pages[index >> PAGE_BITS]!;
    const at = 4 * (index & (PAGE_TOKENS - 1));
    return page.charCodeAt(at) | (page.charCodeAt(at + 1) << UNIT_BITS);
  }

  lengthAt(index: number): number {
    const length = this.pages[index >> PAGE_BITS]!.charCodeAt(4 * (index & (PAGE_TOKENS - 1)) + 3);
    return length === LONG ? this.longLengths!.get(index)! : length;
  }

  endAt(index: number): number {
    return this.startAt(index) + this.lengthAt(index);
  }
}

export const NO_RECORDS = new TokenRecords([], 0, undefined);
