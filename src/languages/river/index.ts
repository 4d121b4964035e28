// River, and its successor Grafana Alloy. Comments, names and strings are Go's.

import { defineLexer, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import {
  BadBlockComment,
  BadLineComment,
  FORBIDDEN,
  Identifier,
  quotedStrings,
  RAW_STRINGS,
  STRING,
} from "../shared/go-style.js";
import { HALF_OPERATORS } from "../shared/logical-operators.js";
import { integerOf, reportMalformed } from "../shared/numbers.js";
import { contentOf } from "../shared/quoted.js";
import { AT_LINE_END, TERMINATOR, whitespaceWithTerminators } from "../shared/whitespace.js";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "true", "false", "null",
  "&&", "||", "!", "!=", "=", "==", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "^",
  "{", "}", "(", ")", "[", "]", ",", ".",
] as const;

const ENDS_STATEMENT = [
  "Identifier",
  "true",
  "false",
  "null",
  "Int",
  "Float",
  "String",
  ")",
  "]",
  "}",
] as const;

// A terminator goes before the comments that finish a line. Its rule looks at them in full, so that it is as long as
// any comment's rule, and wins the tie.
const commentInLine = /\/\*(?:[^*\n]|\*+[^*/\n])*\*+\//;
const commentPastLine = /\/\*(?:[^*\n]|\*+[^*/\n])*\**(?:$|\n[\s\S]*?(?:\*\/|$))/;
const COMMENTS_ENDING_LINE = pattern`(?:${commentInLine}[ \t\r]*)*(?:\/\/[^\n]*|${commentPastLine}|${commentInLine}[ \t\r]*(?:\n|$))`;

const mantissa = /\d+(?:\.\d*)?|\.\d+/;
const FLOAT = { kind: "Float", value: Number, category: "number" } as const;

/** The lexer for River and Alloy. */
export const river = /* @__PURE__ */ defineLexer({
  lazy: true,
  literals: LITERALS,
  categories: { true: "constant", false: "constant", null: "constant" },
  rules: {
    ...whitespaceWithTerminators(ENDS_STATEMENT),
    Terminator: { ...TERMINATOR, match: AT_LINE_END, after: ENDS_STATEMENT },
    TerminatorBeforeComment: {
      ...TERMINATOR,
      kind: "Terminator",
      match: "",
      followedBy: COMMENTS_ENDING_LINE,
      after: ENDS_STATEMENT,
    },

    Comment: { ...COMMENT, match: [/\/\/[^\n\0\ufeff]*/, /\/\*[^\0\ufeff]*?\*\//] },
    BadLineComment,
    BadBlockComment,

    Identifier,

    Int: { match: /\d+/, value: integerOf, category: "number" },
    Float: { ...FLOAT, match: pattern`${mantissa}(?:[eE][+-]?\d+)?` },
    BadFloat: {
      ...FLOAT,
      match: pattern`${mantissa}[eE][+-]?`,
      scan: (cursor) => reportMalformed(cursor, [[/e[+-]?/i, "exponent has no digits"]]),
    },

    ...quotedStrings(FORBIDDEN),
    ...RAW_STRINGS,
    SingleQuoted: {
      ...STRING,
      match: /'(?:[^'\\\n]|\\[^\n])*['\\]?/,
      value: contentOf,
      error: "single quotes do not make a string; use double quotes",
    },
    ...HALF_OPERATORS,
  },
});
