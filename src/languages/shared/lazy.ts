// A pack with several dialects is one module, and a user of one dialect should not wait for the others' rules.
import { defineLexer, type LexerDefinition } from "../../index.js";

/** A function that works out its result on the first call, and keeps it. */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** In the order in which the lexer reads them, so literals stand before rules. */
const FIELDS = ["literals", "rules", "modes", "categories"] as const;
type Fields = (typeof FIELDS)[number];
type NoOtherFields = { readonly [Field in Exclude<keyof LexerDefinition, Fields>]?: never };

/**
 * A lazy lexer whose definition, too, is made on first use. Written as `LexerOf`, its type would carry the whole
 * definition into users' declarations.
 */
export function defineLazily<const Definition extends Pick<LexerDefinition, Fields> & NoOtherFields>(
  make: () => Definition,
): ReturnType<typeof defineLexer<Definition>> {
  const made = once(make);
  const definition: LexerDefinition = { lazy: true };
  for (const field of FIELDS)
    Object.defineProperty(definition, field, { enumerable: true, get: () => made()[field] });
  return defineLexer(definition) as never;
}
