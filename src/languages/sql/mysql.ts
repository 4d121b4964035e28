// MySQL, as MariaDB 10.11 reads it in its default SQL mode, with MySQL's `->` and `->>`.

import { defineLexer, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { reportMalformed } from "../shared/numbers.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  KEYWORD_PATTERN,
  NUMBER,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  VARIABLE,
  WORD_CHARACTER,
} from "./common.js";
import { MYSQL_FUNCTIONS, MYSQL_KEYWORDS } from "./keywords.js";
import { ClientBackslash, TsqlBracket } from "./other-dialects.js";
import { BACKTICKS, BIT_STRINGS, HEX_STRINGS, MYSQL_STRINGS, quoted } from "./quoted.js";

/** A word may start with digits, unless they go on as a number with an exponent. */
const WORD = pattern`(?:(?!\d)${WORD_CHARACTER}|\d+(?:(?![\deE])${WORD_CHARACTER}|[eE](?!\d)))${WORD_CHARACTER}*`;
const POINT_BEFORE_NAME = pattern`\.(?=${WORD_CHARACTER})`;

/** The lexer for MySQL and MariaDB. */
export const mysql = /* @__PURE__ */ defineLexer({
  lazy: true,
  literals: ["(", ")", ",", ";", ":", "{", "}", "@"],
  categories: { ".": "punctuation", "@": "punctuation", "@@": "punctuation" },
  rules: {
    Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },
    Comment: { ...COMMENT, match: [/(?:#|--(?![^\0- \x7f]))[^\n]*/, BLOCK_COMMENT] },
    OpenComment: OPEN_COMMENT,

    // In `t.5` the point belongs to the name. Looking at the whole number makes this the longest match.
    PointBeforeDigits: {
      match: pattern`(?<=${WORD_CHARACTER})\.`,
      followedBy: /\d+(?:[eE][+-]?\d*)?/,
      after: ["Identifier", "Variable"],
      kind: ".",
      push: "member",
    },
    PointBeforeName: { match: POINT_BEFORE_NAME, kind: ".", push: "member" },
    ".": /\./,

    Number: { ...NUMBER, match: [DECIMAL, /0x[\da-fA-F]+|0b[01]+/] },
    BadNumber: {
      ...NUMBER,
      match: pattern`(?:\d+\.\d*|\.\d+)[eE][+-]?`,
      scan: (cursor) => reportMalformed(cursor, [[/e[+-]?$/i, "exponent has no digits"]]),
    },

    Keyword: { ...KEYWORD, match: MYSQL_KEYWORDS },
    FunctionWord: { ...KEYWORD, match: MYSQL_FUNCTIONS, followedBy: "(" },
    Null: { ...KEYWORD_PATTERN, match: /\\N/ },
    Identifier: { ...IDENTIFIER, match: WORD },
    Qualifier: { ...IDENTIFIER, match: pattern`(?!\d)${WORD_CHARACTER}+`, followedBy: POINT_BEFORE_NAME },

    ...MYSQL_STRINGS,
    ...quoted("Backticked", "QuotedIdentifier", BACKTICKS),
    ...HEX_STRINGS,
    ...BIT_STRINGS,

    Variable: { ...VARIABLE, match: pattern`@@${WORD_CHARACTER}+|@(?:${WORD_CHARACTER}|\.)+` },
    "@@": /@@(?=`)/,
    NamelessVariable: { ...VARIABLE, match: /@@/, error: "@@ needs the name of a system variable" },
    Parameter: { ...PARAMETER, match: "?" },

    Operator: {
      ...OPERATOR,
      match: "+ - * / % ^ ~ & | ! = < > <= >= <> != <=> << >> && || := -> ->>".split(" "),
    },

    ClientBackslash,
    TsqlBracket,
  },
  modes: {
    member: { rules: { Member: { ...IDENTIFIER, match: pattern`${WORD_CHARACTER}+`, pop: true } } },
  },
});
