// How `sql` reads strings, comments, `#` and `[` in each dialect.

import { type HookCursor, nested, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import {
  BLOCK_COMMENT,
  IDENTIFIER,
  KEYWORD_PATTERN,
  LETTER,
  NESTING_COMMENTS,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  WORD_CHARACTER,
} from "./common.js";
import {
  EscapeString,
  IN_OPERATOR,
  National,
  OpenEscapeString,
  PLAIN_STRINGS,
  PREFIXED_STRINGS,
  UNICODE_IDENTIFIERS,
} from "./postgres-rules.js";
import { APART, QUOTED_VARIABLE } from "./psql-rules.js";
import { BACKTICKS, BRACKETS, DOUBLE_QUOTES, doubled, MYSQL_STRINGS, quoted } from "./quoted.js";
import { ADVICE, advising } from "./tolerant-advice.js";
import { DollarString, IN_WORD, LINE_START, OracleString } from "./tolerant-common.js";

export const STATEMENT_START = [null, ";", "BlockStart"] as const;

const { OpenComment } = advising({ OpenComment: OPEN_COMMENT });
export const BACKTICKED = advising(quoted("Backticked", "QuotedIdentifier", BACKTICKS));
const DOUBLE_QUOTED = advising(quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES));
export const STANDARD_QUOTES = {
  ...advising(quoted("String", "String", doubled(/[nN]?'/, "'"))),
  ...DOUBLE_QUOTED,
};

/** A comment with others inside, two deep. Where they do not balance, the first closer ends it. */
const IN_COMMENT = /[^*/]|\*(?!\/)|\/(?!\*)/;
const commentAround = (inner: RegExp) => pattern`\/\*(?:${IN_COMMENT}|${inner})*\*\/`;
const NESTED_COMMENT = commentAround(commentAround(pattern`\/\*${IN_COMMENT}*\*\/`));
const LINE_COMMENT = /--[^\r\n]*/;

export const STANDARD_COMMENTS = {
  Comment: { ...COMMENT, match: [LINE_COMMENT, BLOCK_COMMENT, NESTED_COMMENT] },
  OpenComment,
} as const;

/** A bracket that touches an operand, or opens on a value, belongs to a subscript or an array. */
export const Bracketed = {
  ...quoted("Bracketed", "QuotedIdentifier", BRACKETS).Bracketed,
  match: pattern`${APART}\[(?![\d'$[\]-])(?:[^\]\r\n]|\]\])*\](?!\])`,
  notAfter: "ArrayWord",
} as const;

/** For dialects without a `#` of their own. Inside a line, `#t` is a temporary table and `#>` an operator. */
export const HASH_RULES = {
  HashComment: { ...COMMENT, match: pattern`(?:${LINE_START}#|##?(?![#>-])(?!${LETTER})|##[#>-])[^\r\n]*` },
  // No table is named where a statement may start.
  HashWordComment: {
    ...COMMENT,
    match: pattern`##?${LETTER}[^\r\n]*`,
    after: [...STATEMENT_START, ")"],
  },
  TemporaryTable: { ...IDENTIFIER, match: pattern`##?${LETTER}${IN_WORD}*` },
  JsonOperator: { ...OPERATOR, match: /#>>?|#-/ },
} as const;

export const HashOperator = { ...OPERATOR, match: pattern`${IN_OPERATOR}*#${IN_OPERATOR}*` } as const;

/** T-SQL and Oracle. */
export const STANDARD_RULES = {
  ...STANDARD_QUOTES,
  ...BACKTICKED,
  ...STANDARD_COMMENTS,
  ...HASH_RULES,
  Bracketed,
  OracleString,
} as const;

export const SQLITE_RULES = {
  ...STANDARD_QUOTES,
  ...BACKTICKED,
  ...HASH_RULES,
  // Oracle has PRAGMA too.
  OracleString,
  Comment: { ...COMMENT, match: [/--[^\n]*/, /\/\*.*?(?:\*\/|$)/s] },
  Bracketed: { ...Bracketed, match: /\[[^\]]*\]/ },
} as const;

export const POSTGRES_RULES = {
  NameWithDollars: { ...IDENTIFIER, match: pattern`(?!\ufeff)${LETTER}${IN_WORD}*\$\$${WORD_CHARACTER}*` },
  Comment: { ...COMMENT, match: LINE_COMMENT },
  FlatComment: NESTING_COMMENTS.FlatComment,
  NestingComment: {
    ...NESTING_COMMENTS.NestingComment,
    scan: nested("/*", "*/", `comment is not closed${ADVICE}`),
  },
  // No statement starts with an operator.
  HashComment: { ...COMMENT, match: /#[^\r\n]*/, after: STATEMENT_START },
  HashOperator,
  // A backtick is an operator's character, but around a plain name it comes from a dialect that also has `::`.
  BacktickOperator: { ...OPERATOR, match: "`" },
  Backticked: { ...BACKTICKED.Backticked, match: pattern`\x60${LETTER}(?:${IN_WORD}|[ .])*\x60` },
  National,
  ...DOUBLE_QUOTED,
  ...advising({
    ...PLAIN_STRINGS,
    ...PREFIXED_STRINGS,
    ...UNICODE_IDENTIFIERS,
    EscapeString,
    OpenEscapeString,
  }),
  QuotedVariable: { ...PARAMETER, match: QUOTED_VARIABLE },
} as const;

/** After MySQL's `DELIMITER $$`, and until the next `DELIMITER`, `$$` opens no string. Mode data keeps it. */
function scanDelimiter(cursor: HookCursor): void {
  if (cursor.data === cursor.text) return;
  cursor.kind = "DollarString";
  DollarString.scan(cursor);
}

export const MysqlHashComment = { ...COMMENT, match: /#[^\n]*/ } as const;

export const MYSQL_RULES = {
  ...advising(MYSQL_STRINGS),
  ...BACKTICKED,
  // Looking at the whole line makes this a longer match than a command.
  LeadingNull: { ...KEYWORD_PATTERN, match: pattern`${LINE_START}\\N`, followedBy: /[^\r\n]*/ },
  // MySQL wants a space behind `--`. Others that have backticks do not, so only `a--b` and `--1` are arithmetic.
  Comment: {
    ...COMMENT,
    match: [pattern`(?:--(?![^\0- \x7f])|${APART}--+(?![-\d(@.]))[^\n]*`, BLOCK_COMMENT],
  },
  OpenComment,
  MysqlHashComment,
  Bracketed,
  Delimiter: { match: "$$", scan: scanDelimiter, category: "punctuation" },
} as const;
