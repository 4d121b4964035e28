// Lua 5.4. Valid forms come first; a looser rule after them takes what is left, and its hook finds the fault.
import { closedBy, defineLexer, pattern, type Token } from "../../index.js";
import { COMMENT, shebang } from "../shared/comments.js";
import { checkQuoted } from "../shared/quoted.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import { NUMBER_EXTENT, NUMERAL, numberValue, reportNumber } from "./numbers.js";
import { closerOf, escapes, longStringValue, stringValue } from "./strings.js";

export { parseInteger as parseInt, parseNumber } from "./numbers.js";
export { quote } from "./strings.js";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
  "+", "-", "*", "/", "//", "%", "^", "#", "&", "~", "|", "<<", ">>", "==", "~=", "<=", ">=", "<", ">", "=",
  "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".", "..", "...",
] as const;

const NUMBER = { kind: "Number", category: "number", value: numberValue } as const;
const STRING = { kind: "String", category: "string", value: stringValue } as const;
const LONG_STRING = { ...STRING, value: longStringValue } as const;

const valid = pattern`${escapes.surelyValid}|\\u\{[\da-fA-F]{1,5}\}`;
/** The levels in common use, spelled out so that they need no hook. */
const longBrackets = /\[\[[\s\S]*?\]\]|\[=\[[\s\S]*?\]=\]|\[==\[[\s\S]*?\]==\]/;
const anyEscape = /\\(?:z[ \t-\r]*|\r\n|\n\r|[\s\S])/;

/** The lexer for Lua. */
export const lua = /* @__PURE__ */ defineLexer({
  lazy: true,
  literals: LITERALS,
  rules: {
    ByteOrderMark,
    Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },

    Shebang: shebang("#"),
    // It stops inside a long opener, so that the long comment wins.
    Comment: { ...COMMENT, match: /--(?:[^[\r\n][^\r\n]*|\[=*(?:[^[=\r\n][^\r\n]*)?)?/ },
    LongComment: { ...COMMENT, match: pattern`--${longBrackets}` },
    LeveledComment: { ...COMMENT, match: /--\[=*\[/, scan: closedBy(closerOf, "long comment is not closed") },

    Identifier: { match: /[A-Za-z_]\w*/, category: "identifier" },

    Number: { ...NUMBER, match: NUMERAL },
    BadNumber: { ...NUMBER, match: NUMBER_EXTENT, scan: reportNumber },

    String: { ...STRING, match: pattern`"(?:[^"\\\r\n]|${valid})*"|'(?:[^'\\\r\n]|${valid})*'` },
    CheckedString: {
      ...STRING,
      match: pattern`"(?:[^"\\\r\n]|${anyEscape})*["\\]?|'(?:[^'\\\r\n]|${anyEscape})*['\\]?`,
      scan: checkQuoted("string", escapes),
    },
    LongString: { ...LONG_STRING, match: longBrackets },
    LeveledString: { ...LONG_STRING, match: /\[=*\[/, scan: closedBy(closerOf, "long string is not closed") },
    BadLongOpener: { ...LONG_STRING, match: /\[=+/, error: 'a long string needs a second "[" after the "="' },
  },
});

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
