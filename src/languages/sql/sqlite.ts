// SQLite 3.40, and the numbers of 3.46 as an option.

import { pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily, once } from "../shared/lazy.js";
import { unclosed } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  reportBadNumber,
  SEPARATED_DIGITS,
  WORD,
  WORD_CHARACTER,
} from "./common.js";
import { sqliteKeywords } from "./keywords.js";
import { PsqlBackslash, TemplateBrace } from "./other-dialects.js";
import { BACKTICKS, DOUBLE_QUOTES, hexStrings, quoted, SINGLE_QUOTES } from "./quoted.js";

const PARAMETER_START = /[:@$#](?:::)*/u;
const namedParameter = once(() => pattern`${PARAMETER_START}${WORD_CHARACTER}(?:${WORD_CHARACTER}|::)*`);
const withOpenSuffix = once(() => pattern`${namedParameter()}\([^) \t-\r]*`);

const HEX = /0[xX][\da-fA-F]+/;
const SEPARATED_HEX = /0[xX][\da-fA-F](?:_?[\da-fA-F])*/u;
const separatedDecimal = (digits = SEPARATED_DIGITS) =>
  pattern`(?:${digits}(?:\.${digits}?)?|\.${digits})(?:[eE][+-]?${digits})?`;

/** All rules but that for keywords. */
export function sqliteRules(extendedNumbers: boolean) {
  const numbers = extendedNumbers ? [separatedDecimal(), SEPARATED_HEX] : [DECIMAL, HEX];
  // Version 3.40 lets a word touch a hex number.
  const standAlone = extendedNumbers ? numbers : [DECIMAL];
  return {
    Whitespace: { ...WHITESPACE, match: [/[ \t\n\f\r][ \t-\r]*/, "\ufeff"] },
    Comment: { ...COMMENT, match: [/--[^\n]*/, BLOCK_COMMENT] },
    OpenComment: { ...COMMENT, match: /\/\*(?:[^*]|\*(?!\/))+$/ },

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

    BadNumber: {
      ...NUMBER,
      match: standAlone.map((number) => pattern`${number}(?=${WORD_CHARACTER})`),
      scan: reportBadNumber,
    },
    Number: { ...NUMBER, match: numbers },

    Parameter: { ...PARAMETER, match: [/\?\d*/, namedParameter(), pattern`${withOpenSuffix()}\)`] },
    NamelessParameter: { ...PARAMETER, match: PARAMETER_START, error: "parameter has no name" },
    OpenParameter: {
      ...PARAMETER,
      match: withOpenSuffix(),
      error: unclosed("the ( of a parameter needs a ) before any white space"),
    },

    Operator: { ...OPERATOR, match: "+ - * / % = == != <> < <= > >= << >> & | || ~ -> ->>".split(" ") },
  } as const;
}

/** Options for `createSqlite`. */
export interface SqliteOptions {
  /** Whether numbers are those of SQLite 3.46, where `_` may stand between two digits. `false` by default. */
  readonly extendedNumbers?: boolean;
}

/** Makes a lexer for SQLite. */
export function createSqlite(options: SqliteOptions = {}) {
  warnOfUnknown("createSqlite", options, ["extendedNumbers"]);
  const { extendedNumbers = false } = options;
  return defineLazily(() => ({
    literals: PUNCTUATION,
    rules: {
      ...sqliteRules(extendedNumbers),
      Keyword: { ...KEYWORD, match: sqliteKeywords() },
      PsqlBackslash,
      TemplateBrace,
    },
  }));
}

/** The lexer for SQLite 3.40. */
export const sqlite = /* @__PURE__ */ createSqlite();
