// Listing the members of a Unicode property takes milliseconds, so a set keeps its properties as host RegExps
// and they are asked about single code points as those turn up.
import {
  type CharSet,
  complement,
  MAX_CODE_POINT,
  normalize,
  type Range,
  setOf,
} from "../../definition/regexp/ranges.js";

export * from "../../definition/regexp/ranges.js";

export const pointsOf = (text: string): Range[] =>
  Array.from(text, (character) => [character.codePointAt(0)!, character.codePointAt(0)!]);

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

const memberCache = new WeakMap<RegExp, readonly Range[]>();
let allText: WeakRef<string[]> | undefined;

/** All members of a property. This is the slow way. */
function membersOf(test: RegExp): readonly Range[] {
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
