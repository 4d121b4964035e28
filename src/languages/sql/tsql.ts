// Transact-SQL, with QUOTED_IDENTIFIER on.

import { pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily } from "../shared/lazy.js";
import { replaceEvery } from "../shared/replace.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  LeadingMark,
  NESTING_COMMENTS,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  VARIABLE,
} from "./common.js";
import { tsqlKeywords } from "./keywords.js";
import { MysqlBacktick, PsqlBackslash } from "./other-dialects.js";
import { BRACKETS, DOUBLE_QUOTES, NATIONAL_QUOTES, quoted } from "./quoted.js";

const BLANKS = /[\0- \x85\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000]+/;
/** An ASCII letter, `_`, or any character beyond ASCII that is no blank. */
export const TSQL_LETTER = /[^\0-@[-^`{-\x7f\x85\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000]/u;
/** A letter, a digit, or one of `$@#`. */
const IN_NAME = /[^\0-"%-/:-?[-^`{-\x7f\x85\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000]/u;
const CURRENCY =
  /[$\xa2-\xa5\u09f2\u09f3\u0e3f\u17db\u20a0-\u20b1\ufdfc\ufe69\uff04\uffe0\uffe1\uffe5\uffe6]/u;

/** A backslash before a line break continues a string or a binary literal, and neither is part of the value. */
const joinLines = (text: string): string => replaceEvery(text, /\\(?:\r\n?|\n)/g, "");

export const TSQL_LITERALS = [...PUNCTUATION, ":", "::", "{", "}", "$"] as const;

/** All rules but those for keywords and the byte order mark. */
export function tsqlRules() {
  const nameStart = pattern`#|\$${TSQL_LETTER}|(?!${CURRENCY})${TSQL_LETTER}|(?!\$)${CURRENCY}(?!\d)`;
  return {
    Whitespace: { ...WHITESPACE, match: BLANKS },
    Comment: { ...COMMENT, match: /--[^\r\n]*/ },
    ...NESTING_COMMENTS,

    // `#t` is a temporary table, and `$action` a pseudo-column.
    Identifier: { ...IDENTIFIER, match: pattern`${nameStart}${IN_NAME}*` },
    Variable: { ...VARIABLE, match: pattern`@${IN_NAME}*` },
    Parameter: { ...PARAMETER, match: "?" },

    ...quoted("String", "String", {
      ...NATIONAL_QUOTES,
      decode: (content) => joinLines(replaceEvery(content, "''", "'")),
    }),
    ...quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES),
    ...quoted("Bracketed", "QuotedIdentifier", BRACKETS),

    Number: { ...NUMBER, match: DECIMAL },
    Money: {
      ...NUMBER,
      match: pattern`${CURRENCY}(?:\d+(?:\.\d*)?|\.\d+)`,
      value: (text: string) => NUMBER.value(text.slice(1)),
    },
    HexString: { match: /0[xX](?:[\da-fA-F]|\\(?:\r\n?|\n))*/, category: "string", value: joinLines },

    Operator: {
      ...OPERATOR,
      match: "+ - * / % & | ^ ~ = < > <= >= <> != !< !> << >> || += -= *= /= %= &= |= ^=".split(" "),
    },
  } as const;
}

/** The lexer for SQL Server's Transact-SQL. */
export const tsql = /* @__PURE__ */ defineLazily(() => ({
  literals: TSQL_LITERALS,
  rules: {
    LeadingMark,
    ...tsqlRules(),
    Keyword: { ...KEYWORD, match: tsqlKeywords() },
    MysqlBacktick,
    PsqlBackslash,
  },
}));
