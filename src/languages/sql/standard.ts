// Standard SQL, with a switch for each of the four things in which dialects differ most.

import { defineLexer, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  LETTER,
  LETTER_OR_DIGIT,
  LeadingMark,
  NUMBER,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  reportBadNumber,
  WORD_CHARACTER,
} from "./common.js";
import { standardKeywords } from "./keywords.js";
import { BACKTICKS, BRACKETS, DOUBLE_QUOTES, hexStrings, NATIONAL_QUOTES, quoted } from "./quoted.js";

/** Options for `createSql`. All are off by default, as in the standard. */
export interface SqlRuleset {
  /** `[a]` is a quoted identifier, in which `]]` stands for `]`. Otherwise brackets are punctuation. */
  readonly bracketsAreQuotes?: boolean;
  /** `` `a` `` is a quoted identifier. Otherwise a backtick is an error. */
  readonly backtickIsQuotemark?: boolean;
  /** `"a"` is a string. Otherwise it is a quoted identifier. */
  readonly doubleQuoteIsString?: boolean;
  /** `$` continues a word. Otherwise it is always a token of its own. */
  readonly dollarIsLetter?: boolean;
}

const FLAGS = ["bracketsAreQuotes", "backtickIsQuotemark", "doubleQuoteIsString", "dollarIsLetter"];

/** Makes a lexer for standard SQL, changed by a ruleset. */
export function createSql(ruleset: SqlRuleset = {}) {
  const unknown = Object.keys(ruleset).find((flag) => !FLAGS.includes(flag));
  if (unknown) throw new TypeError(`unknown ruleset flag "${unknown}"; the flags are ${FLAGS.join(", ")}`);
  const { bracketsAreQuotes, backtickIsQuotemark, doubleQuoteIsString, dollarIsLetter } = ruleset;
  return defineLexer({
    lazy: true,
    literals: [
      ...PUNCTUATION,
      ":",
      "::",
      "$",
      "@",
      ...(["[", "]"] as const).filter(() => !bracketsAreQuotes),
    ],
    rules: {
      LeadingMark,
      Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },
      Comment: { ...COMMENT, match: [/--[^\r\n]*/, BLOCK_COMMENT] },
      OpenComment: OPEN_COMMENT,

      Keyword: { ...KEYWORD, match: standardKeywords() },
      Identifier: {
        ...IDENTIFIER,
        match: pattern`${LETTER}${dollarIsLetter ? WORD_CHARACTER : LETTER_OR_DIGIT}*`,
      },

      ...quoted("String", "String", NATIONAL_QUOTES),
      ...quoted("DoubleQuoted", doubleQuoteIsString ? "String" : "QuotedIdentifier", DOUBLE_QUOTES),
      ...(backtickIsQuotemark ? quoted("Backticked", "QuotedIdentifier", BACKTICKS) : undefined),
      ...(bracketsAreQuotes ? quoted("Bracketed", "QuotedIdentifier", BRACKETS) : undefined),
      ...hexStrings(),

      BadNumber: { ...NUMBER, match: pattern`${DECIMAL}(?=${LETTER})`, scan: reportBadNumber },
      Number: { ...NUMBER, match: [DECIMAL, /0[xX][\da-fA-F]+/] },
      Parameter: { ...PARAMETER, match: "?" },
      Operator: { ...OPERATOR, match: "+ - * / % & | ^ ~ ! = == < > <= >= <> != << >> || =>".split(" ") },
    },
  });
}
