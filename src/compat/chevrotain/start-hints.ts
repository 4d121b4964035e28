// Chevrotain tries a type only at the characters that its hint lists, or that it has worked out from the RegExp. That
// changes tokens where the pattern can match at other characters too.
import { isRegExp } from "../../text/arguments.js";
import { hasKnownStart, misreadStartOf } from "./regexp-analysis.js";
import type { TokenType } from "./types.js";

/** Beyond Latin-1, Chevrotain tells characters apart only by blocks of this many. */
const BLOCK = 255;
const LAST_UNIT = 0xffff;

export const codeOf = (character: string | number): number =>
  typeof character === "string" ? character.charCodeAt(0) : character;

/** The source of a class with the characters at which a type is tried. Unset if that is wherever it matches. */
export function hintOf({ PATTERN, START_CHARS_HINT }: TokenType): string | undefined {
  if (typeof PATTERN === "string") return undefined;
  const blocks = new Set<number>();
  const latin = new Set<number>();
  const add = (code: number) => (code <= BLOCK ? latin.add(code) : blocks.add(code - (code % BLOCK)));
  if (Array.isArray(START_CHARS_HINT)) {
    for (let index = 0; index < START_CHARS_HINT.length; index++) add(codeOf(START_CHARS_HINT[index]!));
  } else {
    const ranges = isRegExp(PATTERN) ? misreadStartOf(PATTERN) : undefined;
    if (!ranges) return undefined;
    for (const [first, last] of ranges)
      for (let code = first; code <= Math.min(last, LAST_UNIT); code++) add(code);
  }
  const spell = (code: number) => `\\u${Math.min(code, LAST_UNIT).toString(16).padStart(4, "0")}`;
  const spellBlock = (first: number) => `${spell(Math.max(first, BLOCK + 1))}-${spell(first + BLOCK - 1)}`;
  const wide = [...blocks].filter((first) => first <= LAST_UNIT);
  return `[${[...latin].map(spell).join("")}${wide.map(spellBlock).join("")}]`;
}

/** Hints count only in a mode where the first characters of every type are known. */
export const hasKnownStarts = (types: readonly TokenType[]): boolean =>
  types.every(
    ({ PATTERN, START_CHARS_HINT }) =>
      typeof PATTERN === "string" ||
      Array.isArray(START_CHARS_HINT) ||
      (isRegExp(PATTERN) && hasKnownStart(PATTERN)),
  );
