// A pack with several dialects is one module, and a user of one dialect should not wait for the others' rules.
import { defineLexer, type LexerDefinition } from "../../index.js";

/** A function that works out its result on the first call, and keeps it. */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The order of a definition's fields counts, and in this one literals stand before rules. */
const FIELDS = ["literals", "rules", "modes", "categories"] as const;
type Fields = (typeof FIELDS)[number];
type NoOtherFields = { readonly [Field in Exclude<keyof LexerDefinition, Fields>]?: never };

/**
 * A lazy lexer whose definition, too, is made on first use. The return type avoids `LexerOf`, which would copy the
 * type of the whole definition into users' declaration files.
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
