// For a script of unknown dialect. Where the dialects read the same text differently, its surroundings decide.

import { closedBy, defineLexer, describeCharacter, type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  IDENTIFIER,
  KEYWORD,
  LETTER,
  LETTER_OR_DIGIT,
  NUMBER,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  VARIABLE,
} from "./common.js";
import { EVERYDAY_KEYWORDS, SQLITE_KEYWORDS, STANDARD_KEYWORDS, TSQL_KEYWORDS } from "./keywords.js";
import { decodeEscapeString } from "./postgres-escapes.js";
import {
  BACKTICKS,
  BRACKETS,
  DOLLAR_STRING,
  DOUBLE_QUOTES,
  decodeMysql,
  doubled,
  quoted,
  undecoded,
} from "./quoted.js";

const KEYWORDS = new Set([...STANDARD_KEYWORDS, ...SQLITE_KEYWORDS, ...TSQL_KEYWORDS, ...EVERYDAY_KEYWORDS]);

const ADVICE = "; if the script is right, name its dialect with --lang sqlite, postgres, mysql or tsql";

/** The same rules, with the advice in each message. */
function advising<Rules extends Record<string, { match: RegExp; error?: { message: string } }>>(
  rules: Rules,
): Rules {
  const entries = Object.entries(rules).map(([name, { error, ...rule }]) => [
    name,
    { ...rule, error: error && { ...error, message: error.message + ADVICE } },
  ]);
  return Object.fromEntries(entries);
}

/**
 * A backslash hides a quote in MySQL only. The first `\'` closes the string if what comes next could follow one,
 * as in `'C:\', …`. Otherwise, as in `'it\'s'`, the whole string has MySQL's escapes.
 */
function byFirstBackslash(prefix: string, quote: string) {
  const goesOn = "[^ \\t\\r\\n,;)|+:]";
  const closer = `${quote}(?!${quote})`;
  const partsWithout = (excluded: string) => {
    const content = (notEscaped: string) =>
      `(?:[^${quote}\\\\${excluded}]|${quote}${quote}|\\\\[^${notEscaped}${excluded}])*`;
    return { head: prefix + quote + content(quote), tail: `\\\\${quote}(?=${goesOn})${content("")}` };
  };
  const [whole, oneLine] = [partsWithout(""), partsWithout("\\r\\n")];
  return {
    plain: new RegExp(`${whole.head}(?:${closer}|\\\\${quote}(?!${goesOn}))`),
    open: new RegExp(`${oneLine.head}(?:${oneLine.tail})?`),
    escaped: {
      kind: "String",
      match: new RegExp(whole.head + whole.tail + closer),
      value: (text: string) => decodeMysql(text.slice(text.indexOf(quote) + 1, -1), quote),
    },
  } as const;
}

const singleQuotes = byFirstBackslash("[nN]?", "'");
const doubleQuotes = byFirstBackslash("", '"');
const { Single, OpenSingle } = quoted("Single", "String", doubled(/[nN]?'/, "'"));
const { Double, OpenDouble } = quoted("Double", "QuotedIdentifier", DOUBLE_QUOTES);
const { Bracketed } = quoted("Bracketed", "QuotedIdentifier", BRACKETS);

/** A comment with others inside, two deep. Where they do not balance, the first closer ends it. */
const IN_COMMENT = /[^*/]|\*(?!\/)|\/(?!\*)/;
const commentAround = (inner: RegExp) => pattern`\/\*(?:${IN_COMMENT}|${inner})*\*\/`;
const NESTED_COMMENT = commentAround(commentAround(pattern`\/\*${IN_COMMENT}*\*\/`));

/** A word stops before `$$`, which may end a statement: `END$$`. */
const IN_WORD = pattern`${LETTER_OR_DIGIT}|\$(?!\$)`;
const NAME = pattern`${LETTER}${IN_WORD}*`;
/** Not touching a word, a quoted name or a bracket. */
const APART = /(?<![\w"[\])\x80-\ufefe])/;
const LINE_START = /(?<![^\r\n\ufeff])/;
const DIGITS = /\d(?:_?\d)*/;

const closeDollarString = closedBy(undefined, `string is not closed${ADVICE}`);

/** After MySQL's `DELIMITER $$`, and until the next `DELIMITER`, `$$` opens no string. Mode data keeps it. */
function scanDollars(cursor: HookCursor): void {
  if (cursor.data === cursor.text) cursor.kind = "Delimiter";
  else closeDollarString(cursor);
}

function reportStray(cursor: HookCursor): void {
  cursor.error(`unexpected character ${describeCharacter(cursor.text[0]!)}${ADVICE}`, {
    code: "unexpected-character",
  });
}

/** A lexer for everyday scripts of SQLite, PostgreSQL, MySQL and SQL Server alike. It guesses where they differ. */
export const sql = /* @__PURE__ */ defineLexer({
  lazy: true,
  rules: {
    Whitespace: { ...WHITESPACE, match: /[ \t-\r\ufeff]+/ },
    Comment: { ...COMMENT, match: [/--[^\r\n]*/, BLOCK_COMMENT, NESTED_COMMENT] },
    // Inside a line, `#t` is a temporary table and `#>` an operator.
    HashComment: {
      ...COMMENT,
      match: pattern`(?:${LINE_START}#|##?(?![#>-])(?!${LETTER})|##[#>-])[^\r\n]*`,
    },
    // No table is named where a statement may start.
    HashWordComment: {
      ...COMMENT,
      match: pattern`##?${LETTER}[^\r\n]*`,
      after: [null, ";", ")", "BlockStart", "Delimiter"],
    },

    BlockStart: { ...KEYWORD, match: "begin" },
    Keyword: { ...KEYWORD, match: [...KEYWORDS].filter((word) => word !== "begin") },
    Null: { ...KEYWORD, match: /\\N/ },
    Number: {
      ...NUMBER,
      match: [
        pattern`(?:${DIGITS}(?:\.(?!\.)${DIGITS}?)?|\.${DIGITS})(?:[eE][+-]?\d+)?`,
        /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+/,
      ],
    },
    Identifier: { ...IDENTIFIER, match: pattern`(?:(?!\ufeff)${LETTER}|(?:\d+|##?)${LETTER})${IN_WORD}*` },
    Variable: { ...VARIABLE, match: pattern`@@?${IN_WORD}+` },
    Parameter: { ...PARAMETER, match: pattern`\?\d*|[$]${LETTER_OR_DIGIT}+|${APART}:${NAME}` },

    String: { ...Single, match: singleQuotes.plain },
    MysqlString: singleQuotes.escaped,
    QuotedIdentifier: { ...Double, match: doubleQuotes.plain },
    MysqlDoubleQuoted: doubleQuotes.escaped,
    // A bracket that touches an operand, or opens on a value, belongs to a subscript or an array.
    Bracketed: {
      ...Bracketed,
      match: pattern`${APART}\[(?![\d'$[\]-])(?:[^\]\r\n]|\]\])*\](?!\])`,
    },
    DollarString: { ...DOLLAR_STRING, scan: scanDollars },
    ...advising({
      OpenComment: OPEN_COMMENT,
      OpenSingle: { ...OpenSingle, match: singleQuotes.open },
      OpenDouble: { ...OpenDouble, match: doubleQuotes.open },
      ...quoted("Backticked", "QuotedIdentifier", BACKTICKS),
      ...quoted("EscapeString", "String", {
        opener: /[eE]'/,
        closer: "'",
        backslashes: true,
        decode: decodeEscapeString,
      }),
      ...quoted("HexString", "HexString", undecoded(/[xX]'/)),
      ...quoted("BitString", "BitString", undecoded(/[bB]'/)),
    }),

    // What scripts say to the client rather than to the server.
    BackslashCommand: {
      kind: "Command",
      match: pattern`${LINE_START}\\[^\r\n]*|\\[A-Za-z]+`,
      category: "attribute",
    },
    DotCommand: {
      kind: "Command",
      match: pattern`${LINE_START}\.[a-z][^\r\n]*`,
      after: [null, ";", "Command"],
    },
    DelimiterWord: { ...KEYWORD, match: "delimiter" },
    Delimiter: {
      match: "$$",
      after: "DelimiterWord",
      scan: (cursor) => cursor.setMode("main", cursor.text),
      category: "punctuation",
    },
    UsualDelimiter: { match: ";", kind: ";", after: "DelimiterWord", next: "main" },
    Stdin: { ...KEYWORD, match: "stdin" },
    CopyEnd: { match: ";", kind: ";", after: "Stdin" },
    CopyData: { match: /\r?\n(?:[^\n]*\n)*?\\\./, after: "CopyEnd", category: "text" },

    Operator: {
      ...OPERATOR,
      match: `+ - * / % & | ^ ~ ! @ = == < > <= >= <> != !< !> <=> << >> && || := => += -= *= /= %= &= |= ^=
        -> ->> #> #>> #- @> <@ @@ @? ?| ?& ~* !~ !~* ~~ <->`.split(/\s+/),
    },
    Stray: { match: /[\0-\x08\x0e-\x1f\x7f]+|\\/, kind: "Error", scan: reportStray },
  },
  literals: [...PUNCTUATION, "[", "]", "{", "}", ":", "::", "..", "$"],
});
