import type { Lexer } from "../index.js";
import { suggest } from "../text/suggest.js";

/** The entries of an option that is keyed by kinds. Throws for a kind that the lexer does not have. */
export function entriesByKind<Value>(
  lexer: Lexer,
  option: { readonly [kind: string]: Value | undefined } | undefined,
): Map<string, Value> {
  const entries = new Map<string, Value>();
  for (const [kind, value] of Object.entries(option ?? {})) {
    if (!lexer.kinds.includes(kind))
      throw new RangeError(`unknown kind ${JSON.stringify(kind)}; ${suggest(kind, lexer.kinds)}`);
    if (value !== undefined) entries.set(kind, value);
  }
  return entries;
}
