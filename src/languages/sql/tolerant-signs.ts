// A sign is a token that shows a script's dialect. Each rule reads its token as that dialect does, and enters its mode.
// Keywords that are signs are rare, so a hook checks the token before them. Checking it with `after` would slow down
// every word that starts with the same letter.

import { type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import { IDENTIFIER, KEYWORD, KEYWORD_PATTERN, LETTER, LETTER_OR_DIGIT, PARAMETER } from "./common.js";
import { escapeStrings, prefixedStrings } from "./postgres-rules.js";
import {
  anyCommand,
  COMMAND,
  commandArguments,
  ESCAPED_PUNCTUATION,
  enterCopy,
  followCommand,
  NOT_TOUCHING_OPERAND,
  quotedVariable,
  startsStatement,
  WHOLE_LINE_COMMAND,
} from "./psql-rules.js";
import { dollarString, LINE_START, OracleString } from "./tolerant-common.js";
import { backticked, bracketed, hashRules, MysqlHashComment, STATEMENT_START } from "./tolerant-dialects.js";

const MYSQL = { next: "mysql" } as const;
const POSTGRES = { next: "postgres" } as const;
const SQLITE = { next: "sqlite" } as const;
const STANDARD = { next: "standard" } as const;

/** A COPY has a mode of its own on top of `postgres`, which must stay until its rows have come. */
function showDialect(cursor: HookCursor, mode: "postgres" | "sqlite"): void {
  if (cursor.mode !== "copy") cursor.setMode(mode);
}

/** The commands that psql has and the mysql client lacks, and `\c` with a database. */
const PSQL_COMMAND =
  /^\\(?:c[ \t]+\S|(?:[iox]|cd|connect|copy|d[a-z]{1,3}|echo|encoding|g(?:x|set|exec)|if|include\w*|ir|prompt|pset|qecho|quit|restrict|set|setenv|timing|unset|warn)\b)/i;

function scanCommand(cursor: HookCursor): void {
  if (PSQL_COMMAND.test(cursor.text)) showDialect(cursor, "postgres");
  followCommand(cursor);
}

/** `DELIMITER` is also an option of PostgreSQL's COPY, and a name. */
function scanDelimiterWord(cursor: HookCursor): void {
  const end = cursor.offset;
  const isSpaced = cursor.acceptRun(" \t") > 0;
  const isDollars = cursor.lookingAt("$$");
  const isCommand =
    cursor.mode !== "copy" &&
    isSpaced &&
    (startsStatement(cursor) ||
      (isDollars && cursor.mode !== "postgres") ||
      (cursor.mode === "mysql" && cursor.lookingAt(";")));
  cursor.moveTo(end);
  if (isCommand) cursor.setMode("mysql", isDollars ? "$$" : undefined);
}

/** Commands for a client such as psql belong to one dialect, so they count even after the signs of another. */
export const clientSigns = once(
  () =>
    ({
      // MySQL's NULL, which looks like a command.
      Null: { ...KEYWORD_PATTERN, match: /\\N/ },
      Command: {
        ...COMMAND,
        // Inside a line, the mysql client's one-letter commands have no arguments, nor has an escape in a misread string.
        match: pattern`${ESCAPED_PUNCTUATION}|${NOT_TOUCHING_OPERAND}${WHOLE_LINE_COMMAND}|(?:${LINE_START}\\|${NOT_TOUCHING_OPERAND}\\(?=[a-fh-z])|\\g(?=[a-z]))${commandArguments()}|\\[A-Za-z]+`,
        scan: scanCommand,
      },
      DotCommand: {
        ...COMMAND,
        match: pattern`${LINE_START}\.[a-z][^\r\n]*`,
        after: [null, ";", "Command"],
        scan: (cursor: HookCursor) => showDialect(cursor, "sqlite"),
      },
      DelimiterWord: { ...KEYWORD, match: "delimiter", scan: scanDelimiterWord },
      Copy: {
        ...KEYWORD,
        match: "copy",
        scan(cursor: HookCursor) {
          if (!startsStatement(cursor)) return;
          showDialect(cursor, "postgres");
          enterCopy(cursor, "source");
        },
      },
      // Snowflake's statement of that name has nothing to do with PostgreSQL's.
      CopyInto: { ...KEYWORD, match: "copy", followedBy: /\s+into\b/i },
    }) as const,
);

/** In a PostgreSQL script, a command has arguments wherever it stands. */
export const psqlCommand = once(() => ({ ...clientSigns().Command, match: anyCommand() }) as const);

/** SQLite has backticks too, so these correct a script that was taken for MySQL's. */
export const sqliteSigns = once(
  () =>
    ({
      Pragma: {
        ...KEYWORD,
        match: "pragma",
        scan(cursor: HookCursor) {
          if (startsStatement(cursor)) showDialect(cursor, "sqlite");
        },
      },
      Autoincrement: { ...KEYWORD, ...SQLITE, match: "autoincrement" },
      BracketedName: {
        ...bracketed(),
        ...SQLITE,
        match: pattern`${NOT_TOUCHING_OPERAND}\[${LETTER}(?:${LETTER_OR_DIGIT}| )*\](?!\])`,
      },
    }) as const,
);

/** The tables `#t` and `[t]`, which correct a script whose `::` was taken for a cast. */
export const tsqlSigns = once(
  () =>
    ({
      TsqlTemporaryTable: { ...hashRules().TemporaryTable, ...STANDARD, after: "BeforeTable" },
      TsqlTable: { ...bracketed(), ...STANDARD, after: "BeforeTable" },
    }) as const,
);

/** These count only while a script has shown nothing. Other dialects have them too, or may use them as names. */
export const firstSigns = once(
  () =>
    ({
      ...backticked(),
      Backticked: { ...backticked().Backticked, ...MYSQL },
      LeadingHashComment: { ...MysqlHashComment, ...MYSQL, after: STATEMENT_START },
      MysqlComment: { ...COMMENT, ...MYSQL, match: /-- (?:MySQL|MariaDB) dump[^\n]*|\/\*M?!\d.*?\*\//s },
      AutoIncrement: { ...KEYWORD, ...MYSQL, match: "auto_increment" },
      TableEngine: { ...KEYWORD, ...MYSQL, match: "engine", followedBy: /[ \t]*=[ \t]*(?:InnoDB|MyISAM)/i },

      // T-SQL writes `::` behind a few words, as in `SCHEMA::dbo`.
      Cast: { match: "::", kind: "::", ...POSTGRES, notAfter: ["ScopeKeyword", "ScopeName", "BeforeTable"] },
      DollarString: { ...dollarString(), ...POSTGRES },
      EscapeString: { ...escapeStrings().EscapeString, ...POSTGRES },
      UnicodeString: { ...prefixedStrings().UnicodeString, ...POSTGRES },
      // A colon behind a value belongs to it, as in `{'a':'b'}`.
      QuotedVariable: {
        ...PARAMETER,
        ...POSTGRES,
        match: pattern`${NOT_TOUCHING_OPERAND}${quotedVariable()}`,
        notAfter: "String",
      },
      ArrayOfVariable: {
        match: "[",
        kind: "[",
        ...POSTGRES,
        followedBy: quotedVariable(),
        after: "ArrayWord",
      },
      PostgresComment: { ...COMMENT, ...POSTGRES, match: /-- PostgreSQL database [^\r\n]*/ },
      PostgresName: {
        ...IDENTIFIER,
        ...POSTGRES,
        caseless: true,
        match: `bigserial bytea hstore jsonb pg_catalog plpgsql search_path
      standard_conforming_strings`.split(/\s+/),
      },
      PostgresCreate: {
        ...KEYWORD,
        ...POSTGRES,
        match: "create",
        followedBy: /\s+(?:extension\b|operator\s+[^\s(]+\s*\(\s*\w+\s*=)/i,
      },
      // An excerpt of a dump may start at the end of a COPY.
      Stdin: {
        ...KEYWORD,
        match: "stdin",
        scan(cursor: HookCursor) {
          if (cursor.previous !== undefined) return;
          showDialect(cursor, "postgres");
          enterCopy(cursor, "options");
        },
      },

      ...tsqlSigns(),
      ...sqliteSigns(),
      BracketedName: { ...sqliteSigns().BracketedName, ...STANDARD },
      BatchEnd: { ...KEYWORD_PATTERN, ...STANDARD, match: pattern`${LINE_START}[gG][oO](?![^\r\n])` },
      OracleString: { ...OracleString, ...STANDARD },
    }) as const,
);
