// SQLite 3.40.

import { pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily, once } from "../shared/lazy.js";
import { unclosed } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  reportBadNumber,
  WORD,
  WORD_CHARACTER,
} from "./common.js";
import { sqliteKeywords } from "./keywords.js";
import { PsqlBackslash, TemplateBrace } from "./other-dialects.js";
import { BACKTICKS, DOUBLE_QUOTES, hexStrings, quoted, SINGLE_QUOTES } from "./quoted.js";

const PARAMETER_START = /[:@$#](?:::)*/;
const namedParameter = once(() => pattern`${PARAMETER_START}${WORD_CHARACTER}(?:${WORD_CHARACTER}|::)*`);
const withOpenSuffix = once(() => pattern`${namedParameter()}\([^) \t-\r]*`);

/** The lexer for SQLite. */
export const sqlite = /* @__PURE__ */ defineLazily(() => ({
  literals: PUNCTUATION,
  rules: {
    Whitespace: { ...WHITESPACE, match: [/[ \t\n\f\r][ \t-\r]*/, "\ufeff"] },
    Comment: { ...COMMENT, match: [/--[^\n]*/, /\/\*(?!$).*?(?:\*\/|$)/s] },

    Keyword: { ...KEYWORD, match: sqliteKeywords() },
    Identifier: { ...IDENTIFIER, match: pattern`(?!\ufeff)${WORD}` },

    ...quoted("String", "String", SINGLE_QUOTES),
    ...quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES),
    ...quoted("Backticked", "QuotedIdentifier", BACKTICKS),
    ...quoted("Bracketed", "QuotedIdentifier", {
      opener: /\[/,
      closer: "]",
      doubling: false,
      decode: String,
    }),
    ...hexStrings(),

    BadNumber: { ...NUMBER, match: pattern`${DECIMAL}(?=${WORD_CHARACTER})`, scan: reportBadNumber },
    Number: { ...NUMBER, match: [DECIMAL, /0[xX][\da-fA-F]+/] },

    Parameter: { ...PARAMETER, match: [/\?\d*/, namedParameter(), pattern`${withOpenSuffix()}\)`] },
    NamelessParameter: { ...PARAMETER, match: PARAMETER_START, error: "parameter has no name" },
    OpenParameter: {
      ...PARAMETER,
      match: withOpenSuffix(),
      error: unclosed("the ( of a parameter needs a ) before any white space"),
    },

    Operator: { ...OPERATOR, match: "+ - * / % = == != <> < <= > >= << >> & | || ~ -> ->>".split(" ") },

    PsqlBackslash,
    TemplateBrace,
  },
}));
