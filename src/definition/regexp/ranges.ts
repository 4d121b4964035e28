// Sets of code points, and how the halves of surrogate pairs make characters above U+FFFF.

export const MAX_CODE_POINT = 0x10ffff;

/** First and last code point, both included. */
export type Range = readonly [number, number];
export type Ranges = readonly Range[];

/** The code points in `ranges` or in any of `properties`; if `negated`, all the others. */
export interface CharSet {
  /** Sorted and apart. */
  readonly ranges: Ranges;
  /** Each matches one code point. */
  readonly properties: readonly RegExp[];
  readonly negated: boolean;
}

const byFirst = (a: Range, b: Range): number => a[0] - b[0];

// These two run for nearly every set at start-up, where an iterator costs more than the rest of the loop.
export function normalize(ranges: Ranges): Ranges {
  if (ranges.length < 2) return ranges;
  const merged: [number, number][] = [];
  ranges.toSorted(byFirst).forEach((range) => {
    const last = merged.at(-1);
    if (last && range[0] <= last[1] + 1) last[1] = Math.max(last[1], range[1]);
    else merged.push([range[0], range[1]]);
  });
  return merged;
}

export function complement(ranges: Ranges): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  ranges.toSorted(byFirst).forEach((range) => {
    if (range[0] > next) gaps.push([next, range[0] - 1]);
    next = Math.max(next, range[1] + 1);
  });
  if (next <= MAX_CODE_POINT) gaps.push([next, MAX_CODE_POINT]);
  return gaps;
}

export const subtract = (ranges: Ranges, removed: Ranges): Range[] =>
  complement([...complement(ranges), ...removed]);

export const intersect = (ranges: Ranges, others: Ranges): Range[] => subtract(ranges, complement(others));

export const setOf = (ranges: Ranges): CharSet => ({
  ranges: normalize(ranges),
  properties: [],
  negated: false,
});

export const HIGHS: Ranges = [[0xd800, 0xdbff]];
export const LOWS: Ranges = [[0xdc00, 0xdfff]];
export const PAIRS: Ranges = [[0x10000, MAX_CODE_POINT]];

export const overlaps = (ranges: Ranges, [block]: Ranges): boolean =>
  ranges.some(([first, last]) => first <= block![1] && last >= block![0]);

/** A set that has low halves or whole characters too, such as `.`, never takes half of a pair first. */
export const isHighHalf = ({ ranges }: CharSet): boolean =>
  overlaps(ranges, HIGHS) && !overlaps(ranges, LOWS) && !overlaps(ranges, PAIRS);

export const highOf = (codePoint: number): number => 0xd7c0 + (codePoint >> 10);
export const pairOf = (high: number, low: number): number => ((high - 0xd7c0) << 10) + low - 0xdc00;

/** The characters whose high half is in one set and whose low half is in another. */
export function pairsOf(firsts: Ranges, seconds: Ranges): Range[] {
  const lows = intersect(seconds, LOWS);
  const pairs: Range[] = [];
  for (const [firstHigh, lastHigh] of intersect(firsts, HIGHS)) {
    if (lows[0]?.[0] === 0xdc00 && lows[0][1] === 0xdfff)
      pairs.push([pairOf(firstHigh, 0xdc00), pairOf(lastHigh, 0xdfff)]);
    else {
      for (let high = firstHigh; high <= lastHigh; high++)
        for (const [first, last] of lows) pairs.push([pairOf(high, first), pairOf(high, last)]);
    }
  }
  return pairs;
}
