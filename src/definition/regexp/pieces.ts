// How the pieces of a RegExp are spelled. With neither `u` nor `v` the syntax is the lenient one of the standard's
// Annex B, which is called "legacy" here.

const anyOf = (...options: RegExp[]): RegExp =>
  new RegExp(options.map(({ source }) => source).join("|"), "gs");

/** The closing bracket may be missing, since a template's text can end inside a class. */
const CLASS = /\[[^\\\]]*(?:\\.[^\\\]]*)*\]?/sy;
export const GROUP_OPENER = /\((?:\?(?:<?[=!]|<[^>]*>|([a-z]*)-?([a-z]*):))?/y;
export const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;
export const REFERENCE = /\\(?:[1-9]\d*|k<[^>]+>)/y;
export const OCTAL_ESCAPE = /\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/;
const CODE_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z])/;
const BRACED_ESCAPE = /\\(?:[pP]\{[\w=]+\}|u\{[\da-fA-F]+\})/;
export const PROPERTY_OF_STRINGS = /\\p\{(?:RGI_\w+|Basic_Emoji|Emoji_Keycap_Sequence)\}/;
export const WHOLE_PAIR = /[\ud800-\udbff][\udc00-\udfff]|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w/g;

// An atom is a character, or an escape for a character or a set. A `\c` that starts nothing is a backslash.
const UNICODE_ATOMS = /* @__PURE__ */ anyOf(BRACED_ESCAPE, WHOLE_PAIR, CODE_ESCAPE, /\\?./);
const LEGACY_ATOMS = /* @__PURE__ */ anyOf(CODE_ESCAPE, OCTAL_ESCAPE, /\\c[\d_]|\\[^c]|./);

// The tag `pattern` takes both syntaxes at once, so that `\p{L}` and `\"` can stand side by side.
const MIXED_ESCAPE = /* @__PURE__ */ anyOf(BRACED_ESCAPE, CODE_ESCAPE, REFERENCE, /\\\d+|\\./);
export const MIXED_ATOMS = /* @__PURE__ */ anyOf(/\\c[\d_]/, MIXED_ESCAPE, /./);
/** The pieces that may need another spelling under the `u` flag, and counts, whose braces do not. */
export const MIXED_PIECES = /* @__PURE__ */ anyOf(CLASS, MIXED_ESCAPE, /\{\d+(?:,\d*)?\}|[{}\]]/);

/** Openers and references, and the pieces within which the same characters are neither. */
export const GROUP_PIECES = /* @__PURE__ */ anyOf(GROUP_OPENER, CLASS, /\\k<[^>(]+>|\\./);

export const isUnicode = (flags: string): boolean => flags.includes("u") || flags.includes("v");

export const atomsFor = (flags: string): RegExp => (isUnicode(flags) ? UNICODE_ATOMS : LEGACY_ATOMS);

export function matchAt(piece: RegExp, source: string, index: number): RegExpExecArray | null {
  piece.lastIndex = index;
  return piece.exec(source);
}

/** The atom or the class that starts at `start`. */
export function atomAt(source: string, start: number, flags: string): string {
  const first = source[start]!;
  if (first !== "[") {
    if (first < "\x80" && first !== "\\") return first;
    const atom = matchAt(atomsFor(flags), source, start)![0];
    // Outside a class only a letter can follow `\c`.
    return atom.length === 3 && /\\c[\d_]/.test(atom) ? "\\" : atom;
  }
  if (!flags.includes("v")) return matchAt(CLASS, source, start)![0];
  // Under the `v` flag classes nest.
  let end = start + 1;
  while (source[end] !== "]") end += atomAt(source, end, flags).length;
  return source.slice(start, end + 1);
}

export const isAnchor = (atom: string): boolean => ["^", "$", "\\b", "\\B"].includes(atom);

/** What only the host can work out: under the `v` flag, nested classes, strings and operations on sets. */
export const isCompound = (source: string, flags: string): boolean =>
  flags.includes("v") && /.\[|--|&&|\\q/s.test(source.replace(/\\[^q]/g, "x"));

export const spellsHighHalf = (source: string): boolean => /[\ud800-\udbff]|\\u[dD][89abAB]/.test(source);

export const mayRefer = (source: string): boolean => /\\[1-9k]/.test(source);

export const isCapturing = (opener: string): boolean => opener === "(" || opener.endsWith(">");

const openersOf = (source: string): string[] =>
  source.match(GROUP_PIECES)?.filter((piece) => piece[0] === "(") ?? [];

export const hasModifiers = (source: string): boolean =>
  openersOf(source).some((opener) => /[a-z-]:/.test(opener));

/** The name in an opener or a reference, as it is written. */
export const nameIn = (piece: string): string | undefined =>
  piece.endsWith(">") ? piece.slice(3, -1) : undefined;

/** For each capturing group its name, if it has one. */
export const groupNamesOf = (source: string): (string | undefined)[] =>
  openersOf(source).filter(isCapturing).map(nameIn);

/** The members of a class: single atoms, and two with a hyphen between them. */
export function itemsOfClass(source: string, atomSyntax: RegExp): [first: string, last?: string][] {
  const atoms = source.slice(source[1] === "^" ? 2 : 1, -1).match(atomSyntax) ?? [];
  const items: [string, string?][] = [];
  for (let index = 0; index < atoms.length; index++) {
    const last = atoms[index + 1] === "-" ? atoms[index + 2] : undefined;
    items.push([atoms[index]!, last]);
    if (last) index += 2;
  }
  return items;
}
