import type { Category, TokenTraits } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";

/** What the tokens of one rule share. A token's record holds only the `id`. */
export interface TokenType {
  readonly id: number;
  /** The rule's name; for a literal, its spelling. */
  readonly name: string;
  kind: string;
  readonly value: ((text: string) => unknown) | undefined;
  readonly trivia: boolean;
  readonly skip: boolean;
  category: Category | undefined;
  /** Whether the kind is the spelling of its tokens, and not a name for them. */
  isSpelling: boolean;
  /** The text of its rule's matches, if that is fixed. It spares their tokens a slice. */
  text: string | undefined;
}

/** The types that every lexer has. START_TYPE is only ever a previous type; rules emit those from ERROR_TYPE on. */
export const START_TYPE = 0;
export const EOF_TYPE = 1;
export const ERROR_TYPE = 2;

/** Which tokens are left out: none, those of `skip` rules, or all trivia. */
export type Hidden = "nothing" | "skip" | "trivia";

export const isHidden = (type: TokenType, hidden: Hidden): boolean =>
  hidden === "skip" ? type.skip : hidden === "trivia" && type.trivia;

/** How many types and rules a definition may have. Their ids, with the built-in ones, are stored in 15 bits. */
export const MAX_IDS = 32_000;

const LETTER_BEYOND_ASCII = "(?!\\w)[\\p{Alpha}\\p{Nd}]\\p{M}*|(?<=\\w)\\p{M}+";

/** Writes each letter, mark and digit beyond ASCII as `a`. An ASCII grammar never pays for the Unicode properties. */
export const withAsciiLetters = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(new RegExp(LETTER_BEYOND_ASCII, "gu"), "a") : text;

/** Whether a kind is made of words, as `kebab-name` and `string.quoted` are, in any script. */
const isName = (kind: string): boolean => /^[_$]*[A-Za-z]\w*(?:[-.:/ ]\w+)*$/.test(withAsciiLetters(kind));

export function addType(
  types: TokenType[],
  name: string,
  kind: string,
  traits: TokenTraits,
  isSpelling = !isName(kind),
): TokenType {
  if (types.length > ERROR_TYPE + MAX_IDS)
    throw new DefinitionError(
      `a lexer can have at most ${MAX_IDS} literals and rules, where a fallback or a listed kind counts as one and indentation as four`,
    );
  const skip = Boolean(traits.skip);
  const type = {
    id: types.length,
    name,
    kind,
    value: traits.value,
    trivia: skip || Boolean(traits.trivia),
    skip,
    category: traits.category,
    isSpelling,
    text: undefined,
  };
  types.push(type);
  return type;
}

export function builtInTypes(): TokenType[] {
  const types: TokenType[] = [];
  addType(types, "", "", {});
  addType(types, "EOF", "EOF", {});
  addType(types, "Error", "Error", { category: "error" });
  return types;
}
