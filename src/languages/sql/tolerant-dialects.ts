// How `sql` reads strings, comments, `#` and `[` in each dialect.

import { type HookCursor, nested, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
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
  escapeStrings,
  inOperator,
  National,
  plainStrings,
  prefixedStrings,
  unicodeIdentifiers,
} from "./postgres-rules.js";
import { NOT_TOUCHING_OPERAND, quotedVariable } from "./psql-rules.js";
import { BACKTICKS, BRACKETS, DOUBLE_QUOTES, mysqlStrings, NATIONAL_QUOTES, quoted } from "./quoted.js";
import { ADVICE, advising } from "./tolerant-advice.js";
import { dollarString, inWord, LINE_START, OracleString } from "./tolerant-common.js";

export const STATEMENT_START = [null, ";", "BlockStart"] as const;

const openComment = once(() => advising({ OpenComment: OPEN_COMMENT }).OpenComment);
export const backticked = once(() => advising(quoted("Backticked", "QuotedIdentifier", BACKTICKS)));
const doubleQuoted = once(() => advising(quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES)));
export const standardQuotes = once(() => ({
  ...advising(quoted("String", "String", NATIONAL_QUOTES)),
  ...doubleQuoted(),
}));

const IN_COMMENT = /[^*/]|\*(?!\/)|\/(?!\*)/;
const commentAround = (inner: RegExp) => pattern`\/\*(?:${IN_COMMENT}|${inner})*\*\/`;
/** A comment with others inside, two deep. Where they do not balance, the first closer ends it. */
const nestedComment = once(() => commentAround(commentAround(pattern`\/\*${IN_COMMENT}*\*\/`)));
const LINE_COMMENT = /--[^\r\n]*/;

export const standardComments = once(
  () =>
    ({
      Comment: { ...COMMENT, match: [LINE_COMMENT, BLOCK_COMMENT, nestedComment()] },
      OpenComment: openComment(),
    }) as const,
);

/** A bracket that touches an operand, or opens on a value, belongs to a subscript or an array. */
export const bracketed = once(
  () =>
    ({
      ...quoted("Bracketed", "QuotedIdentifier", BRACKETS).Bracketed,
      match: pattern`${NOT_TOUCHING_OPERAND}\[(?![\d'$[\]-])(?:[^\]\r\n]|\]\])*\](?!\])`,
      notAfter: "ArrayWord",
    }) as const,
);

/** For dialects without a `#` of their own. Inside a line, `#t` is a temporary table and `#>` an operator. */
export const hashRules = once(
  () =>
    ({
      HashComment: {
        ...COMMENT,
        match: pattern`(?:${LINE_START}#|##?(?![#>-])(?!${LETTER})|##[#>-])[^\r\n]*`,
      },
      // No table is named where a statement may start.
      HashWordComment: {
        ...COMMENT,
        match: pattern`##?${LETTER}[^\r\n]*`,
        after: [...STATEMENT_START, ")"],
      },
      TemporaryTable: { ...IDENTIFIER, match: pattern`##?${LETTER}${inWord()}*` },
      JsonOperator: { ...OPERATOR, match: /#>>?|#-/ },
    }) as const,
);

export const hashOperator = once(
  () => ({ ...OPERATOR, match: pattern`${inOperator()}*#${inOperator()}*` }) as const,
);

/** T-SQL and Oracle. */
export const standardModeRules = once(
  () =>
    ({
      ...standardQuotes(),
      ...backticked(),
      ...standardComments(),
      ...hashRules(),
      Bracketed: bracketed(),
      OracleString,
    }) as const,
);

export const sqliteModeRules = once(
  () =>
    ({
      ...standardQuotes(),
      ...backticked(),
      ...hashRules(),
      // Oracle has PRAGMA too.
      OracleString,
      Comment: { ...COMMENT, match: [/--[^\n]*/, /\/\*.*?(?:\*\/|$)/s] },
      Bracketed: { ...bracketed(), match: /\[[^\]]*\]/ },
    }) as const,
);

export const postgresModeRules = once(
  () =>
    ({
      NameWithDollars: {
        ...IDENTIFIER,
        match: pattern`(?!\ufeff)${LETTER}${inWord()}*\$\$${WORD_CHARACTER}*`,
      },
      Comment: { ...COMMENT, match: LINE_COMMENT },
      FlatComment: NESTING_COMMENTS.FlatComment,
      NestingComment: {
        ...NESTING_COMMENTS.NestingComment,
        scan: nested("/*", "*/", `comment is not closed${ADVICE}`),
      },
      // No statement starts with an operator.
      HashComment: { ...COMMENT, match: /#[^\r\n]*/, after: STATEMENT_START },
      HashOperator: hashOperator(),
      // A backtick is an operator's character, but around a plain name it comes from a dialect that also has `::`.
      BacktickOperator: { ...OPERATOR, match: "`" },
      Backticked: { ...backticked().Backticked, match: pattern`\x60${LETTER}(?:${inWord()}|[ .])*\x60` },
      National,
      ...doubleQuoted(),
      ...advising({
        ...plainStrings(),
        ...prefixedStrings(),
        ...unicodeIdentifiers(),
        ...escapeStrings(),
      }),
      QuotedVariable: { ...PARAMETER, match: quotedVariable() },
    }) as const,
);

/** After MySQL's `DELIMITER $$`, and until the next `DELIMITER`, `$$` opens no string. Mode data keeps it. */
function scanDelimiter(cursor: HookCursor): void {
  if (cursor.data === cursor.text) return;
  cursor.kind = "DollarString";
  dollarString().scan(cursor);
}

export const MysqlHashComment = { ...COMMENT, match: /#[^\n]*/ } as const;

export const mysqlModeRules = once(
  () =>
    ({
      ...advising(mysqlStrings()),
      ...backticked(),
      // Looking at the whole line makes this a longer match than a command.
      LeadingNull: { ...KEYWORD_PATTERN, match: pattern`${LINE_START}\\N`, followedBy: /[^\r\n]*/ },
      // MySQL wants a space behind `--`. Others that have backticks do not, so only `a--b` and `--1` are arithmetic.
      Comment: {
        ...COMMENT,
        match: [pattern`(?:--(?![^\0- \x7f])|${NOT_TOUCHING_OPERAND}--+(?![-\d(@.]))[^\n]*`, BLOCK_COMMENT],
      },
      OpenComment: openComment(),
      MysqlHashComment,
      Bracketed: bracketed(),
      Delimiter: { match: "$$", scan: scanDelimiter, category: "punctuation" },
    }) as const,
);
