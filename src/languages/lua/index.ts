import type { Token } from "../../index.js";
import { createLua } from "./lexer.js";

export type { LuaOptions } from "./lexer.js";
export { parseInteger as parseInt, parseNumber } from "./numbers.js";
export { quote } from "./strings.js";
export { createLua };

/** The lexer for Lua 5.4. */
export const lua = /* @__PURE__ */ createLua();

/** The lexer for Lua 5.1. */
export const lua51 = /* @__PURE__ */ createLua({ version: "5.1" });

/** The lexer for LuaJIT 2.1. */
export const luajit = /* @__PURE__ */ createLua({ version: "jit" });

/** The value of exactly one quoted or long string: text, or bytes that are not UTF-8. Throws a `SyntaxError` otherwise. */
export function unquote(literal: string): string | Uint8Array {
  const tokens = lua.tokenize(literal, { trivia: true, maxErrors: 2 });
  const first = tokens.at(0);
  if (first?.kind !== "String") throw new SyntaxError(`expected a Lua string, found ${first ?? "nothing"}`);
  const [error] = tokens.errors;
  if (error && error.start < first.end) throw new SyntaxError(error.message);
  if (tokens.length > 1) throw new SyntaxError(`expected nothing after the string, found ${tokens.at(1)}`);
  return first.value;
}

/** A token as Lua source. The end of the input and an `Error` token are `<eof>`. */
export function formatToken({ kind, text }: Token): string {
  return kind === "EOF" || kind === "Error" ? "<eof>" : text;
}

/** A position as `line:column`, or as the line alone where the column is 0. */
export function formatPosition({ line, column }: { readonly line: number; readonly column: number }): string {
  return column === 0 ? `${line}` : `${line}:${column}`;
}
