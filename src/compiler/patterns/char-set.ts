// Listing the members of a Unicode property takes milliseconds, so a set keeps its properties as host RegExps
// and they are asked about single code points as those turn up.

export const MAX_CODE_POINT = 0x10ffff;

/** First and last code point, both included. */
export type Range = readonly [number, number];

/** The code points in `ranges` or in any of `properties`; if `negated`, all the others. */
export interface CharSet {
  /** Sorted and apart. */
  readonly ranges: readonly Range[];
  /** Each matches one code point. */
  readonly properties: readonly RegExp[];
  readonly negated: boolean;
}

const byFirst = (a: Range, b: Range): number => a[0] - b[0];

// These two run for nearly every set at start-up, where an iterator costs more than the rest of the loop.
export function normalize(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  ranges.toSorted(byFirst).forEach((range) => {
    const last = merged.at(-1);
    if (last && range[0] <= last[1] + 1) last[1] = Math.max(last[1], range[1]);
    else merged.push([range[0], range[1]]);
  });
  return merged;
}

export function complement(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  ranges.toSorted(byFirst).forEach((range) => {
    if (range[0] > next) gaps.push([next, range[0] - 1]);
    next = Math.max(next, range[1] + 1);
  });
  if (next <= MAX_CODE_POINT) gaps.push([next, MAX_CODE_POINT]);
  return gaps;
}

export const subtract = (ranges: readonly Range[], removed: readonly Range[]): Range[] =>
  complement([...complement(ranges), ...removed]);

export const intersect = (ranges: readonly Range[], others: readonly Range[]): Range[] =>
  subtract(ranges, complement(others));

export const setOf = (ranges: readonly Range[]): CharSet => ({
  ranges: ranges.length > 1 ? normalize(ranges) : ranges,
  properties: [],
  negated: false,
});

export const pointsOf = (text: string): Range[] =>
  Array.from(text, (character) => [character.codePointAt(0)!, character.codePointAt(0)!]);

/** What `\s` matches. */
export const SPACES: Range[] = [
  [9, 13],
  [0x2000, 0x200a],
  ...pointsOf(" \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"),
];

export const isBmpOnly = ({ ranges, properties, negated }: CharSet): boolean =>
  !negated && properties.length === 0 && (ranges.at(-1)?.[1] ?? 0) <= 0xffff;

const propertyCache = new Map<string, RegExp>();

/** The one RegExp object for a Unicode property. It is kept for ever, so a user's class must not be passed. */
export function property(source: string, flags: string): RegExp {
  const key = `${flags}/${source}`;
  if (!propertyCache.has(key)) propertyCache.set(key, new RegExp(source, flags));
  return propertyCache.get(key)!;
}

/** The code points from `first` to `last` as one string. */
export function textOfRange(first: number, last: number): string {
  let text = "";
  for (let next = first; next <= last; ) {
    const codePoints: number[] = [];
    while (next <= last && codePoints.length < 4096) codePoints.push(next++);
    text += String.fromCodePoint(...codePoints);
  }
  return text;
}

const memberCache = new WeakMap<RegExp, Range[]>();
let allText: WeakRef<string[]> | undefined;

/** All members of a property. This is the slow way. */
function membersOf(test: RegExp): Range[] {
  let members = memberCache.get(test);
  if (!members) {
    // Two parts, so that no high surrogate stands before a low one.
    const parts = allText?.deref() ?? [textOfRange(0, 0xdbff), textOfRange(0xdc00, MAX_CODE_POINT)];
    allText = new WeakRef(parts);
    // Under the `v` flag, Node 20 gets a negated class wrong where it is repeated.
    const runs = new RegExp(
      test.flags.includes("v") ? test.source : `(?:${test.source}){1,4096}`,
      `${test.flags}g`,
    );
    members = normalize(
      parts.flatMap((part) =>
        Array.from(
          part.matchAll(runs),
          ([run]): Range => [run.codePointAt(0)!, [...run.slice(-2)].at(-1)!.codePointAt(0)!],
        ),
      ),
    );
    memberCache.set(test, members);
  }
  return members;
}

/** The same set with its properties listed as ranges. */
export function enumerate({ ranges, properties, negated }: CharSet): CharSet {
  const members = [...ranges, ...properties.flatMap(membersOf)];
  return setOf(negated ? complement(members) : members);
}
