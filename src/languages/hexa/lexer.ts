import { defineLexer, nested, pattern } from "../../index.js";
import { COMMENT, FLAT_COMMENT_REST, shebang } from "../shared/comments.js";
import { unclosed } from "../shared/quoted.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import { floatValue, INTEGER_SUFFIX, integerValue, rawStringValue, stringValue } from "./values.js";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "_", "and", "as", "break", "case", "catch", "class", "continue", "declare", "do", "else", "enum", "extends", "false",
  "for", "fun", "function", "if", "implements", "import", "in", "interface", "is", "let", "module", "new", "not", "null",
  "or", "private", "return", "static", "super", "switch", "this", "throw", "true", "try", "var", "while",
  "...", ">>>", "++", "--", "<<", ">>", "!=", "<=", ">=", "==", "||", "&&", "=>", "?.",
  "@", "$", "#", "!", "%", "&", "(", ")", "*", "+", ",", "-", ".", "/", ":", ";", "<", "=", ">", "?",
  "[", "\\", "]", "^", "{", "|", "}", "~",
] as const;

const suffix = pattern`${INTEGER_SUFFIX}|f32`;
const exponent = /[eE][+-]?\d*/;

/** The lexer for Hexa. */
export const hexa = /* @__PURE__ */ defineLexer({
  lazy: true,
  literals: LITERALS,
  rules: {
    ByteOrderMark,
    Whitespace: { ...WHITESPACE, match: /[\0- ]+/ },

    Shebang: shebang("#!"),
    Comment: { ...COMMENT, match: [/\/\/[^\n]*/, pattern`/\*(?!\*)${FLAT_COMMENT_REST}`] },
    NestedComment: { ...COMMENT, match: /\/\*/, scan: nested("/*", "*/") },
    DocComment: { match: /\/\*\*.*?\*\*\//s, value: (text) => text.slice(3, -3), category: "comment" },
    // The likely slip is a plain closer, so the token ends at one.
    OpenDocComment: {
      kind: "DocComment",
      match: /\/\*(?=\*).*?(?:\*\/|$)/s,
      value: (text) => text.slice(3, text.endsWith("*/") ? -2 : undefined),
      error: unclosed('documentation comment is not closed; "/**" needs "**/"'),
    },

    Identifier: { match: /[a-z_]\w*/, category: "identifier" },
    UpperIdentifier: { match: /[A-Z]\w*/, category: "type" },

    Integer: {
      match: pattern`0x[\da-fA-F]+${INTEGER_SUFFIX}?|\d+${suffix}?`,
      value: integerValue,
      category: "number",
    },
    BarePrefix: {
      kind: "Integer",
      match: "0x",
      value: integerValue,
      error: { message: "hexadecimal number has no digits", code: "invalid-number" },
    },
    Float: {
      match: pattern`\d+(?:\.(?!\.)\d*${exponent}?|${exponent})${suffix}?`,
      value: floatValue,
      category: "number",
    },

    // Strings may span lines, but one that is never closed spoils its first line only.
    String: { match: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s, value: stringValue, category: "string" },
    OpenString: {
      kind: "String",
      match: /"(?:[^"\\\n]|\\[^\n]?)*|'(?:[^'\\\n]|\\[^\n]?)*/,
      value: (text) => text.slice(1),
      error: unclosed("string is not closed"),
    },
    RawString: { match: /`(?:[^`]|``)*`(?!`)/, value: rawStringValue, category: "string" },
    OpenRawString: {
      kind: "RawString",
      match: /`(?:[^`\n]|``)*/,
      value: (text) => rawStringValue(`${text}\``),
      error: unclosed("raw string is not closed"),
    },
  },
});
