import type { Category, TokenTraits } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";
import type { TokenType } from "./grammar.js";

/** Ids of types and rules are stored in 15 bits. */
export const MAX_IDS = 32_000;

export function addType(types: TokenType[], name: string, kind: string, traits: TokenTraits): TokenType {
  if (types.length >= MAX_IDS)
    throw new DefinitionError(`a lexer can have at most ${MAX_IDS} literals and rules`);
  const skip = Boolean(traits.skip);
  const type = {
    id: types.length,
    name,
    kind,
    value: traits.value,
    trivia: skip || Boolean(traits.trivia),
    skip,
    category: traits.category,
    isSpelling: !/^[A-Za-z]\w*$/.test(kind),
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
  if (/^\s+$/.test(spelling)) return "whitespace";
  if (/^[()[\]{},;:.]$/.test(spelling)) return "punctuation";
  const isWord = /^\W?\w/.test(spelling) || spelling.toLowerCase() !== spelling.toUpperCase();
  return isWord ? "keyword" : "operator";
}

/** Gives each type without a category that of its kind: the chosen one, another rule's, or else the default. */
export function shareCategories(
  types: readonly TokenType[],
  chosen: Readonly<Record<string, Category | undefined>>,
  defaults: ReadonlyMap<string, Category>,
): void {
  const byKind = new Map(Object.entries(chosen));
  for (const { kind, category } of types) if (category && !byKind.has(kind)) byKind.set(kind, category);
  for (const type of types) type.category ??= byKind.get(type.kind) ?? defaults.get(type.kind);
}
