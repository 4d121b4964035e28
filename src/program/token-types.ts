import { ERROR_TYPE, type TokenType } from "../compiler/grammar/grammar.js";
import { property } from "../compiler/patterns/char-set.js";
import type { Category, TokenTraits } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";

/** How many types and rules a definition may have. Their ids, with the built-in ones, are stored in 15 bits. */
export const MAX_IDS = 32_000;

/** Writes each letter, mark and digit beyond ASCII as `a`. An ASCII grammar never pays for the Unicode properties. */
const withAsciiLetters = (text: string): string =>
  /[^ -~]/.test(text)
    ? text.replace(property("(?!\\w)[\\p{Alpha}\\p{Nd}]\\p{M}*|(?<=\\w)\\p{M}+", "gu"), "a")
    : text;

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

/** The category of a kind that is named by its spelling. */
export function categoryOfSpelling(spelling: string): Category {
  if (/^\w/.test(spelling)) return "keyword";
  if (/^\s+$/.test(spelling)) return "whitespace";
  if (/^[()[\]{},;:.]$/.test(spelling)) return "punctuation";
  return /^\W?\w|[A-Za-z]/.test(withAsciiLetters(spelling)) ? "keyword" : "operator";
}

/** Replaces each kind by the host's interned copy of that string, got as a property key. A parser's constants then compare by address. */
export function internalizeKinds(types: readonly TokenType[]): void {
  const keys: Record<string, string> = Object.create(null);
  for (let id = 0; id < types.length; id++) keys[types[id]!.kind] = "";
  for (const key in keys) keys[key] = key;
  for (let id = 0; id < types.length; id++) types[id]!.kind = keys[types[id]!.kind]!;
}

/** Gives each type without a category that of its kind: the chosen one, another rule's, or else the default. */
export function shareCategories(
  types: readonly TokenType[],
  chosen: Readonly<Record<string, Category | undefined>>,
  defaults: ReadonlyMap<string, Category>,
): void {
  const byKind = new Map(Object.entries(chosen));
  types.forEach(({ kind, category }) => {
    if (category && !byKind.has(kind)) byKind.set(kind, category);
  });
  types.forEach((type) => {
    type.category ??= byKind.get(type.kind) ?? defaults.get(type.kind);
  });
}
