import type { Category } from "../../definition/definition.js";
import { type TokenType, withAsciiLetters } from "../../program/token-types.js";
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
