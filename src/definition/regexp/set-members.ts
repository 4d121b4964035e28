// What the pieces of a RegExp that match one character list, before any folding of case.
import { isHighSurrogate, isLowSurrogate } from "../../text/utf16.js";
import { atomsFor, itemsOfClass } from "./pieces.js";
import { complement, normalize, pairOf, type Range, type Ranges } from "./ranges.js";

// biome-ignore format: a table
export const LINE_TERMINATORS: Ranges = [[10, 10], [13, 13], [0x2028, 0x2029]];
// biome-ignore format: a table
export const WORD_CHARACTERS: Ranges = [[0x30, 0x39], [0x41, 0x5a], [0x5f, 0x5f], [0x61, 0x7a]];
// biome-ignore format: a table
export const SPACES: Ranges = [
  [9, 13], [0x20, 0x20], [0xa0, 0xa0], [0x1680, 0x1680], [0x2000, 0x200a], [0x2028, 0x2029], [0x202f, 0x202f],
  [0x205f, 0x205f], [0x3000, 0x3000], [0xfeff, 0xfeff],
];
const CLASS_ESCAPES: Record<string, Ranges> = { d: [[0x30, 0x39]], s: SPACES, w: WORD_CHARACTERS };
const CONTROL_ESCAPES: Record<string, number> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** A character, the members of a class escape, or a Unicode property as it is written. */
type Meaning = number | Ranges | string;

export function meaningOf(atom: string): Meaning {
  if (atom[0] !== "\\" || atom.length === 1) return atom.codePointAt(0)!;
  const letter = atom[1]!;
  if (letter >= "0" && letter <= "7") return Number.parseInt(atom.slice(1), 8);
  if (atom.length === 2) {
    const members = CLASS_ESCAPES[letter.toLowerCase()];
    if (members) return letter < "a" ? complement(members) : members;
    return CONTROL_ESCAPES[letter] ?? atom.charCodeAt(1);
  }
  if (letter === "p" || letter === "P") return atom;
  if (letter === "c") return atom.charCodeAt(2) % 32;
  return atom
    .match(/[\da-f]+/gi)!
    .map((digits) => Number.parseInt(digits, 16))
    .reduce(pairOf);
}

/**
 * The members of a dot, an atom or a class. `joinsPairs` makes two halves in a row one character. Only a set with
 * properties is left negated.
 */
export function membersOf(source: string, flags: string, joinsPairs: boolean) {
  const ranges: Range[] = [];
  const properties: string[] = [];
  const add = (member: Meaning) => {
    if (typeof member === "number") ranges.push([member, member]);
    else if (typeof member === "string") properties.push(member);
    else ranges.push(...member);
  };
  if (source === ".") add(complement(flags.includes("s") ? [] : LINE_TERMINATORS));
  else if (source[0] !== "[") add(meaningOf(source));
  else {
    let previous: number | undefined;
    itemsOfClass(source, atomsFor(flags)).forEach((item) => {
      const first = meaningOf(item[0]);
      const last = item[1] && meaningOf(item[1]);
      const single = last === undefined && typeof first === "number" ? first : undefined;
      if (joinsPairs && previous && single && isHighSurrogate(previous) && isLowSurrogate(single)) {
        ranges.pop();
        add(pairOf(previous, single));
      } else if (last === undefined) add(first);
      else if (typeof first === "number" && typeof last === "number") ranges.push([first, last]);
      // Beside a class escape, as in `[\w-.]`, the hyphen stands for itself.
      else [first, 0x2d, last].forEach(add);
      previous = single;
    });
  }
  const negated = source.startsWith("[^");
  if (negated && properties.length === 0) return { ranges: complement(ranges), properties, negated: false };
  return { ranges: normalize(ranges), properties, negated };
}

/** The strings that a class with the `v` flag lists. Only `\q{ab|c}` can have braces there that stand alone. */
export function stringsOf(source: string): number[][] {
  const strings: number[][] = [];
  let isInBraces = false;
  for (const atom of source.match(atomsFor("v"))!) {
    if (atom === "{" || atom === "}") isInBraces = atom === "{";
    if (atom === "{" || atom === "|") strings.push([]);
    else if (isInBraces) strings.at(-1)!.push(meaningOf(atom) as number);
  }
  return strings;
}
