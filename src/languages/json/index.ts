// JSON as in RFC 8259. Common slips, such as single quotes, keep their likely kind and get a message of their own.

import { defineLexer, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { Escapes } from "../shared/escapes.js";
import { type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { checkQuoted, contentOf, unclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";

/** Options for `createJson`. */
export interface JsonOptions {
  /** Whether `//` and block comments are allowed. Otherwise each is a `Comment` with an error. */
  readonly comments?: boolean;
}

const CHARACTER_ESCAPES: Record<string, string> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
const escapes = new Escapes({
  characters: CHARACTER_ESCAPES,
  numeric: [{ prefix: "u", radix: 16, digits: 4, yields: "code point", allowsSurrogates: true }],
});

/** A JSON string is UTF-16 units, not bytes, so a lone surrogate stays what it is. */
function stringValue(text: string): string {
  return replaceEvery(
    contentOf(text),
    /\\(?:u[\da-fA-F]{4}|.)/g,
    (spelling) => escapes.read(spelling, 0).value as string,
  );
}

const NUMBER_CHECKS: readonly NumberCheck[] = [
  [/^\+/, "a number cannot start with +"],
  [/^-?(\.)/, "a number needs a digit before its point"],
  [/^-(?!\d)/, "a minus sign needs digits after it"],
  [/^-?(0)(?=\d)/, "a number cannot have a leading zero"],
  [/\.(?!\d)/, "a number needs a digit after its point"],
  [/^-?[\d.]+([eE][+-]?)$/, "exponent has no digits"],
];

const STRING = { kind: "String", category: "string", value: stringValue } as const;
const NUMBER = { kind: "Number", category: "number", value: Number } as const;

/** Makes a lexer for JSON. */
export function createJson(options: JsonOptions = {}) {
  warnOfUnknown("createJson", options, ["comments"]);
  const { comments = false } = options;
  const noComments = "JSON has no comments; to allow them, use the comments option or the language jsonc";
  return defineLexer({
    lazy: true,
    literals: ["{", "}", "[", "]", ":", ",", "true", "false", "null"],
    categories: { true: "constant", false: "constant", null: "constant" },
    rules: {
      ByteOrderMark,
      Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/ },
      Comment: {
        ...COMMENT,
        match: [/\/\/[^\r\n]*/, /\/\*.*?\*\//s],
        error: comments ? undefined : noComments,
      },
      OpenComment: {
        ...COMMENT,
        match: /\/\*.*?(?:\*\/|$)/s,
        error: unclosed("comment is not closed"),
      },

      String: { ...STRING, match: pattern`"(?:[^"\\\0-\x1f]|${escapes.surelyValid})*"` },
      BadString: {
        ...STRING,
        match: /"(?:[^"\\\r\n]|\\[^\r\n])*["\\]?/,
        scan: checkQuoted("string", escapes, /[\0-\x1f]/g),
      },
      SingleQuoted: {
        ...STRING,
        match: /'(?:[^'\\\r\n]|\\[^\r\n])*['\\]?/,
        error: "a JSON string needs double quotes",
      },

      Number: { ...NUMBER, match: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/ },
      BadNumber: {
        ...NUMBER,
        match: /(?:[+-]?\.?\d|-)(?:[eE][+-]|[\w.])*/,
        scan: (cursor) => reportMalformed(cursor, NUMBER_CHECKS),
      },

      Word: {
        match: /[A-Za-z_]\w*/,
        kind: "Error",
        error: "the only words in JSON are true, false and null; text needs double quotes",
      },
    },
  });
}

/** The lexer for strict JSON. */
export const json = /* @__PURE__ */ createJson();

/** The lexer for JSON with comments. */
export const jsonc = /* @__PURE__ */ createJson({ comments: true });
