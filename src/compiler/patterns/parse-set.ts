// The parts of a RegExp that match one character. The host has checked their syntax, which with neither `u` nor `v`
// is the lenient one of the standard's Annex B.
import { isHighSurrogate, isLowSurrogate } from "../../text/utf16.js";
import { casesOf, foldCase } from "./case-folding.js";
import {
  type CharSet,
  complement,
  normalize,
  pointsOf,
  property,
  type Range,
  SPACES,
  setOf,
} from "./char-set.js";

export const LINE_TERMINATORS = /* @__PURE__ */ pointsOf("\n\r\u2028\u2029");
export const WORD_CHARACTERS: Range[] = [
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
];
const CLASS_ESCAPES: Record<string, Range[]> = { d: [[0x30, 0x39]], s: SPACES, w: WORD_CHARACTERS };
const CONTROL_ESCAPES: Record<string, number> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** The spelling of one character or class escape, with and without `u`. A `\c` that starts nothing is a backslash. */
const UNICODE_ATOM = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|.)|./suy;
const LEGACY_ATOM = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c\w|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])|./sy;

export const isUnicode = (flags: string): boolean => flags.includes("u") || flags.includes("v");

export function atomAt(source: string, index: number, flags: string): string {
  if (source.charCodeAt(index) < 0x80 && source[index] !== "\\") return source[index]!;
  const atom = isUnicode(flags) ? UNICODE_ATOM : LEGACY_ATOM;
  atom.lastIndex = index;
  return atom.exec(source)![0];
}

/** The character that an atom stands for, or the members of its class, or its Unicode property. */
export function meaningOf(atom: string): number | readonly Range[] | RegExp {
  if (atom[0] !== "\\" || atom.length === 1) return atom.codePointAt(0)!;
  const letter = atom[1]!;
  if (letter >= "0" && letter <= "7") return Number.parseInt(atom.slice(1), 8);
  if (atom.length === 2) {
    const members = CLASS_ESCAPES[letter.toLowerCase()];
    if (members) return letter < "a" ? complement(members) : members;
    return CONTROL_ESCAPES[letter] ?? atom.charCodeAt(1);
  }
  if (letter === "p" || letter === "P") return property(atom, "u");
  if (letter === "c") return atom.charCodeAt(2) % 32;
  const numbers = atom.match(/[\da-f]+/gi)!.map((digits) => Number.parseInt(digits, 16));
  return numbers.length === 1 ? numbers[0]! : pairOf(numbers[0]!, numbers[1]!);
}

export const pairOf = (high: number, low: number): number => String.fromCharCode(high, low).codePointAt(0)!;

/** Adds the members of a class, ignoring case folding. `joinsPairs` makes two halves in a row one character. */
function collect(
  body: string,
  flags: string,
  joinsPairs: boolean,
  ranges: Range[],
  properties: RegExp[],
): void {
  const atoms: string[] = [];
  for (let index = 0; index < body.length; index += atoms.at(-1)!.length)
    atoms.push(atomAt(body, index, flags));
  const add = (member: ReturnType<typeof meaningOf>) => {
    if (typeof member === "number") ranges.push([member, member]);
    else if (member instanceof RegExp) properties.push(member);
    else ranges.push(...member);
  };
  for (let index = 0; index < atoms.length; index++) {
    const first = meaningOf(atoms[index]!);
    if (atoms[index + 1] === "-" && index + 2 < atoms.length) {
      index += 2;
      const last = meaningOf(atoms[index]!);
      // Beside a class escape, as in `[\w-.]`, the hyphen stands for itself.
      if (typeof first === "number" && typeof last === "number") ranges.push([first, last]);
      else for (const member of [first, 0x2d, last]) add(member);
      continue;
    }
    const isHigh =
      joinsPairs && typeof first === "number" && isHighSurrogate(first) && index + 1 < atoms.length;
    const low =
      isHigh && !(atoms[index + 2] === "-" && index + 3 < atoms.length) && meaningOf(atoms[index + 1]!);
    if (typeof low === "number" && isLowSurrogate(low)) {
      add(pairOf(first as number, low));
      index++;
    } else add(first);
  }
}

/** What only the host can work out: under the `v` flag, nested classes, strings and operations on sets. */
const isCompound = (body: string, flags: string): boolean =>
  flags.includes("v") && /\[|--|&&|\\q/.test(body.replace(/\\[^q]/g, "x"));

/** The set of `source`, which is a dot, an atom or a class. `flags` holds those of `i`, `s`, `u` and `v` that apply. */
export function parseSet(source: string, flags: string, joinsPairs: boolean): CharSet {
  const ranges: Range[] = [];
  const properties: RegExp[] = [];
  const isClass = source[0] === "[";
  const negated = isClass && source[1] === "^";
  const body = isClass ? source.slice(negated ? 2 : 1, -1) : source;
  const asksHost = (): CharSet => ({ ranges: [], properties: [new RegExp(source, flags)], negated: false });
  if (isClass && isCompound(body, flags)) return asksHost();
  if (source === ".") ranges.push(...complement(flags.includes("s") ? [] : LINE_TERMINATORS));
  else collect(body, flags, joinsPairs, ranges, properties);

  const ignoresCase = flags.includes("i");
  if (properties.length > 0)
    return ignoresCase ? asksHost() : { ranges: normalize(ranges), properties, negated };
  const members = negated ? complement(ranges) : normalize(ranges);
  if (!ignoresCase) return { ranges: members, properties, negated: false };
  const [first, last] = members[0] ?? [];
  if (members.length > 1 || first !== last || first === undefined)
    return setOf(foldCase(members, source, flags));
  // A lone character's own spelling may mean something else on its own, as `\2` or `{` can.
  if (isUnicode(flags)) return setOf(foldCase(members, `\\u{${first.toString(16)}}`, flags));
  return setOf(casesOf(first).map((member) => [member, member]));
}
