// What a token type says, whichever copy of Chevrotain made it.
import { isRegExp } from "../../text/arguments.js";
import type { IToken, TokenType } from "./types.js";

export type Match = (readonly string[] & { payload?: unknown }) | null;
export type Matcher = (text: string, offset: number, tokens: IToken[], groups: object) => Match;

const SKIPPED_START = "This marks a skipped Token pattern";
export const SKIPPED = `${SKIPPED_START}, this means each token identified by it will be consumed and then thrown into oblivion, this can be used to for example to completely ignore whitespace.`;
export const NA = /NOT_APPLICABLE/;

/** The versions of Chevrotain spell the rest of the text differently. */
export const isSkippedGroup = (group: unknown): boolean =>
  typeof group === "string" && group.startsWith(SKIPPED_START);

export const isAbstract = ({ PATTERN }: TokenType): boolean =>
  isRegExp(PATTERN) && PATTERN.source === NA.source;

export const longerAlternativesOf = ({ LONGER_ALT }: TokenType): TokenType[] =>
  Array.isArray(LONGER_ALT) ? LONGER_ALT : LONGER_ALT === undefined ? [] : [LONGER_ALT];

/** The text of a pattern that is a string, or a RegExp of nothing but plain characters. */
export function spellingOf(type: TokenType): string | undefined {
  const { PATTERN } = type;
  if (typeof PATTERN === "string") return PATTERN;
  const isPlain = isRegExp(PATTERN) && !isAbstract(type) && !/[.\\[\]|^$()?*+{]/.test(PATTERN.source);
  return isPlain ? PATTERN.source : undefined;
}

/** Of a pattern's flags only `i` counts. */
export const flagsOf = (pattern: RegExp): string => (pattern.ignoreCase ? "i" : "");

export function isCustom({ PATTERN }: TokenType): boolean {
  if (typeof PATTERN === "function") return true;
  return typeof PATTERN === "object" && PATTERN !== null && !isRegExp(PATTERN) && "exec" in PATTERN;
}

/** Any pattern as a function that tries it at one offset. */
export function matcherOf({ PATTERN }: TokenType): Matcher {
  if (typeof PATTERN === "function") return PATTERN as Matcher;
  if (typeof PATTERN === "string")
    return (text, offset) => (text.startsWith(PATTERN, offset) ? [PATTERN] : null);
  if (!isRegExp(PATTERN))
    return (text, offset, tokens, groups) =>
      (PATTERN as { exec: Matcher }).exec(text, offset, tokens, groups);
  const sticky = new RegExp(PATTERN.source, `${flagsOf(PATTERN)}y`);
  return (text, offset) => {
    sticky.lastIndex = offset;
    return sticky.exec(text);
  };
}
