// Transact-SQL, with QUOTED_IDENTIFIER on.

import { pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily, once } from "../shared/lazy.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import {
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  NESTING_COMMENTS,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  VARIABLE,
  WORD_CHARACTER,
  WORD_START,
} from "./common.js";
import { tsqlKeywords } from "./keywords.js";
import { MysqlBacktick, PsqlBackslash } from "./other-dialects.js";
import { BRACKETS, DOUBLE_QUOTES, NATIONAL_QUOTES, quoted } from "./quoted.js";

const restOfName = once(() => pattern`(?:${WORD_CHARACTER}|[@#])*`);

/** The lexer for SQL Server's Transact-SQL. */
export const tsql = /* @__PURE__ */ defineLazily(() => ({
  literals: [...PUNCTUATION, ":", "::", "{", "}", "$"],
  rules: {
    ByteOrderMark,
    Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },
    Comment: { ...COMMENT, match: /--[^\r\n]*/ },
    ...NESTING_COMMENTS,

    Keyword: { ...KEYWORD, match: tsqlKeywords() },
    // `#t` is a temporary table, and `$action` a pseudo-column.
    Identifier: { ...IDENTIFIER, match: pattern`(?:#|\$?${WORD_START})${restOfName()}` },
    Variable: { ...VARIABLE, match: pattern`@${restOfName()}` },
    Parameter: { ...PARAMETER, match: "?" },

    ...quoted("String", "String", NATIONAL_QUOTES),
    ...quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES),
    ...quoted("Bracketed", "QuotedIdentifier", BRACKETS),

    Number: { ...NUMBER, match: DECIMAL },
    Money: { ...NUMBER, match: /\$(?:\d+(?:\.\d*)?|\.\d+)/, value: (text) => NUMBER.value(text.slice(1)) },
    HexString: { match: /0[xX][\da-fA-F]*/, category: "string" },

    Operator: {
      ...OPERATOR,
      match: "+ - * / % & | ^ ~ = < > <= >= <> != !< !> << >> || += -= *= /= %= &= |= ^=".split(" "),
    },

    MysqlBacktick,
    PsqlBackslash,
  },
}));
