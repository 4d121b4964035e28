// `start_chars_hint` changes tokens where a pattern can match at a character that its hint leaves out.
import { isRegExp } from "../../text/arguments.js";
import { hasKnownStart } from "./regexp-analysis.js";
import type { TokenType } from "./types.js";

/** Beyond Latin-1, Chevrotain tells characters apart only by blocks of this many. */
const BLOCK = 255;

export const codeOf = (character: string | number): number =>
  typeof character === "string" ? character.charCodeAt(0) : character;

export const hasHint = ({ PATTERN, START_CHARS_HINT }: TokenType): boolean =>
  typeof PATTERN !== "string" && Array.isArray(START_CHARS_HINT);

/** Hints count only in a mode where the first characters of every type are known. */
export const obeysHints = (types: readonly TokenType[]): boolean =>
  types.some(hasHint) &&
  types.every((type) => {
    const { PATTERN } = type;
    return typeof PATTERN === "string" || hasHint(type) || (isRegExp(PATTERN) && hasKnownStart(PATTERN));
  });

/** The source of a class with the characters at which a type is tried. */
export function hintedClassOf({ START_CHARS_HINT }: TokenType): string {
  const spell = (code: number) => `\\u${Math.min(code, 0xffff).toString(16).padStart(4, "0")}`;
  const blocks = new Set<number>();
  let members = "";
  for (const hint of START_CHARS_HINT!) {
    const code = codeOf(hint);
    if (code <= BLOCK) members += spell(code);
    else if (code <= 0xffff) blocks.add(code - (code % BLOCK));
  }
  for (const first of blocks) members += `${spell(Math.max(first, BLOCK + 1))}-${spell(first + BLOCK - 1)}`;
  return `[${members}]`;
}
