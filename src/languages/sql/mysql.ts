// MySQL, as MariaDB 10.11 reads it in its default SQL mode, with MySQL's `->` and `->>`.

import { type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily, once } from "../shared/lazy.js";
import { reportMalformed } from "../shared/numbers.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  DECIMAL,
  IDENTIFIER,
  KEYWORD,
  KEYWORD_PATTERN,
  LeadingMark,
  NUMBER,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  VARIABLE,
  WORD_CHARACTER,
} from "./common.js";
import { mysqlFunctions, mysqlKeywords } from "./keywords.js";
import { ClientBackslash, TsqlBracket } from "./other-dialects.js";
import { BACKTICKS, bitStrings, hexStrings, mysqlStrings, quoted } from "./quoted.js";

/** A word may start with digits, unless they go on as a number with an exponent. */
const word = once(
  () => pattern`(?:(?!\d)${WORD_CHARACTER}|\d+(?:(?![\deE])${WORD_CHARACTER}|[eE](?!\d)))${WORD_CHARACTER}*`,
);
const pointBeforeName = once(() => pattern`\.(?=${WORD_CHARACTER})`);

export const MYSQL_LITERALS = ["(", ")", ",", ";", ":", "{", "}", "@"] as const;
export const MYSQL_OPERATOR = /<=>|->>?|[<>!:]=|<[<>]|>>|&&|\|\||[-+*/%^~&|!=<>]/u;
export const MYSQL_CATEGORIES = { ".": "punctuation", "@": "punctuation", "@@": "punctuation" } as const;

/** All rules but those for keywords and the byte order mark. They need a mode `member` with the rule `member()`. */
export const mysqlRules = once(
  () =>
    ({
      Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },
      Comment: { ...COMMENT, match: [/--(?![^\0- \x7f])[^\n]*/, BLOCK_COMMENT] },
      HashComment: { ...COMMENT, match: /#[^\n]*/ },
      OpenComment: OPEN_COMMENT,

      // In `t.5` the point belongs to the name. Looking at the whole number makes this the longest match.
      PointBeforeDigits: {
        match: pattern`(?<=${WORD_CHARACTER})\.`,
        followedBy: /\d+(?:[eE][+-]?\d*)?/,
        after: ["Identifier", "Variable"],
        kind: ".",
        push: "member",
      },
      PointBeforeName: { match: pointBeforeName(), kind: ".", push: "member" },
      Point: { match: /\./, kind: "." },

      Number: { ...NUMBER, match: [DECIMAL, /0x[\da-fA-F]+|0b[01]+/] },
      BadNumber: {
        ...NUMBER,
        match: pattern`(?:\d+\.\d*|\.\d+)[eE][+-]?`,
        scan: (cursor: HookCursor) => reportMalformed(cursor, [[/e[+-]?$/i, "exponent has no digits"]]),
      },

      Null: { ...KEYWORD_PATTERN, match: /\\N/ },
      Identifier: { ...IDENTIFIER, match: word() },
      Qualifier: {
        ...IDENTIFIER,
        match: pattern`(?!\d)${WORD_CHARACTER}+`,
        followedBy: pointBeforeName(),
      },

      ...mysqlStrings(),
      ...quoted("Backticked", "QuotedIdentifier", BACKTICKS),
      ...hexStrings(),
      ...bitStrings(),

      Variable: { ...VARIABLE, match: pattern`@@${WORD_CHARACTER}+|@(?:${WORD_CHARACTER}|\.)+` },
      "@@": { match: /@@(?=`)/ },
      NamelessVariable: { ...VARIABLE, match: /@@/, error: "@@ needs the name of a system variable" },
      Parameter: { ...PARAMETER, match: "?" },

      Operator: { ...OPERATOR, match: MYSQL_OPERATOR },
    }) as const,
);

/** The name after a point, which may look like a keyword or a number. */
export const member = once(() => ({ ...IDENTIFIER, match: pattern`${WORD_CHARACTER}+`, pop: true }) as const);

export const mysqlKeywordRules = () =>
  ({
    Keyword: { ...KEYWORD, match: mysqlKeywords() },
    FunctionWord: { ...KEYWORD, match: mysqlFunctions(), followedBy: "(" },
  }) as const;

/** The lexer for MySQL and MariaDB. */
export const mysql = /* @__PURE__ */ defineLazily(() => ({
  literals: MYSQL_LITERALS,
  categories: MYSQL_CATEGORIES,
  rules: { LeadingMark, ...mysqlRules(), ...mysqlKeywordRules(), ClientBackslash, TsqlBracket },
  modes: { member: { rules: { Member: member() } } },
}));
