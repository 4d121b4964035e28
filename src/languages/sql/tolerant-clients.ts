// What a script of any dialect may say to a client. Most of these lines also show the dialect.

import { type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import { COMMAND, KEYWORD, lineAhead, startsStatement } from "./common.js";
import { startsDelimiterCommand } from "./mysql-client.js";
import {
  commandArguments,
  ESCAPED_PUNCTUATION,
  enterCopy,
  followCommand,
  NOT_TOUCHING_OPERAND,
  WHOLE_LINE_COMMAND,
} from "./psql-rules.js";

export const LINE_START = /(?<![^\r\n\ufeff])/u;

/** A COPY has a mode of its own on top of `postgres`, which must stay until its rows have come. */
function showDialect(cursor: HookCursor, mode: string): void {
  if (cursor.mode !== "copy") cursor.setMode(mode);
}

/** The commands that psql has and the mysql client lacks, and `\c` with a database. */
const PSQL_COMMAND =
  /^\\(?:c[ \t]+\S|(?:[iox]|cd|connect|copy|d[a-z]{1,3}|echo|encoding|g(?:x|set|exec)|if|include\w*|ir|prompt|pset|qecho|quit|restrict|set|setenv|timing|unset|warn)\b)/i;

export function scanBackslashCommand(cursor: HookCursor): void {
  if (PSQL_COMMAND.test(cursor.text)) showDialect(cursor, "postgres");
  followCommand(cursor);
}

/** For the dialects without backslash commands of their own. */
export const backslashCommand = once(
  () =>
    ({
      ...COMMAND,
      // Inside a line, the mysql client's one-letter commands have no arguments, nor has an escape in a misread string.
      match: pattern`${ESCAPED_PUNCTUATION}|${NOT_TOUCHING_OPERAND}${WHOLE_LINE_COMMAND}|(?:${LINE_START}\\|${NOT_TOUCHING_OPERAND}\\(?=[a-fh-z])|\\g(?=[a-z]))${commandArguments()}|\\[A-Za-z]+`,
      scan: scanBackslashCommand,
    }) as const,
);

/** Among the mysql client's commands, one of psql's must start its line. */
export const leadingPsqlCommand = () =>
  ({
    ...COMMAND,
    match: pattern`${LINE_START}(?:${WHOLE_LINE_COMMAND}|\\(?=[a-z])${commandArguments()})`,
    scan(cursor: HookCursor) {
      if (PSQL_COMMAND.test(cursor.text)) scanBackslashCommand(cursor);
      else cursor.decline();
    },
  }) as const;

/** In a procedure, a statement may start with a variable: `rem := 1;` or `prompt VARCHAR2(9);`. */
const USES_VARIABLE =
  /^[\w$#.(:]|^[ \t]*:=|^[ \t]+(?:constant[ \t]+)?(?:[\w.]+%\w+|n?(?:var)?char2?|number|\w*int(?:eger)?|boolean|clob|date|text)[ \t]*(?:\(\d|;|:=|default\b)/i;
/** How a statement may go on after a column's name. */
const GOES_ON = /^[ \t]*(?:[,;)]|(?:[<>!]?=|[-+*/<>]|\|\||as|from|in|is|like)[ \t]|$)/i;

/** A hook for the first word of SQL*Plus's `REMARK` or `PROMPT`. */
function scanSqlPlusLine(cursor: HookCursor): void {
  if (USES_VARIABLE.test(lineAhead(cursor))) return cursor.decline();
  if (/^r/i.test(cursor.text)) cursor.kind = "Comment";
  cursor.skipToAny("\r\n");
  if (cursor.mode === "main") cursor.setMode("standard");
}

const SqlPlusLine = { ...COMMAND, caseless: true, match: ["rem", "remark", "pro", "prompt"] } as const;
const SlashComment = {
  ...COMMENT,
  match: "//",
  scan: (cursor: HookCursor) => void cursor.skipToAny("\r\n"),
} as const;

/** For T-SQL, where `GO` stands between statements too. */
export const SqlPlusLineAfterGo = {
  ...SqlPlusLine,
  after: ["Go", "BatchEnd"],
  scan: scanSqlPlusLine,
} as const;

/** Whether a line inside what seems to be a statement is SQL*Plus's. After `SELECT` or `=`, a name is more likely. */
function looksLikeSqlPlus(cursor: HookCursor): boolean {
  const { previous = "", text } = cursor;
  const line = lineAhead(cursor);
  if (GOES_ON.test(line) || [",", "(", "."].includes(previous)) return false;
  return (
    !["Keyword", "Operator"].includes(previous) ||
    text === text.toUpperCase() ||
    line.split("'").length % 2 === 0
  );
}

/** A command such as `SET ECHO OFF` or `/` needs no `;`, so in the first column these count after any token. */
export const firstColumnLines = () =>
  ({
    LeadingSqlPlusLine: {
      ...COMMAND,
      match: /(?<![^\r\n\ufeff])(?:rem(?:ark)?|prompt)/i,
      scan: (cursor: HookCursor) => (looksLikeSqlPlus(cursor) ? scanSqlPlusLine(cursor) : cursor.decline()),
    },
    LeadingSlashComment: { ...SlashComment, match: pattern`${LINE_START}\/\/` },
  }) as const;

/** Much as `startsStatement`. But `after` knows rules by name, and so can tell `GO` from other keywords. */
const BETWEEN_STATEMENTS = [null, ";", "Command", "CopyData", "Delimiter", "Go", "BatchEnd"] as const;

function takeSqlcmdLine(cursor: HookCursor): void {
  cursor.skipToAny("\r\n");
  showDialect(cursor, "tsql");
}

/** The commands of sqlcmd that cannot be a placeholder with more SQL after it. */
const CERTAIN_SQLCMD =
  /^:(?:setvar[ \t]+\w|on[ \t]+error\b|r[ \t]+(?:"[^"]*|[^\s"']*)(?:\\\S|\.sql\b|\$\())/i;

/** These count in every dialect. */
export const clientLines = once(
  () =>
    ({
      SqlPlusLine: {
        ...SqlPlusLine,
        scan: (cursor: HookCursor) =>
          startsStatement(cursor) && cursor.previous !== "Template"
            ? scanSqlPlusLine(cursor)
            : cursor.decline(),
      },
      SlashComment: { ...SlashComment, after: BETWEEN_STATEMENTS },
      SqlcmdLine: {
        ...COMMAND,
        caseless: true,
        match: ":r :setvar :on :connect :out :error :xml :list :listvar :reset :exit :quit !!".split(" "),
        after: BETWEEN_STATEMENTS,
        scan(cursor: HookCursor) {
          // One of psql's variables may hold a whole statement, and PL/SQL assigns to a placeholder.
          const isVariable = cursor.text !== "!!" && !/^(?:[ \t]+[^\s:=;]|[ \t]*$)/.test(lineAhead(cursor));
          if (isVariable || ["postgres", "copy"].includes(cursor.mode)) cursor.decline();
          else takeSqlcmdLine(cursor);
        },
      },
      CertainSqlcmdLine: {
        ...COMMAND,
        caseless: true,
        match: [":r", ":setvar", ":on"],
        scan: (cursor: HookCursor) =>
          CERTAIN_SQLCMD.test(cursor.text + lineAhead(cursor)) ? takeSqlcmdLine(cursor) : cursor.decline(),
      },
      DotCommand: {
        ...COMMAND,
        match: pattern`${LINE_START}\.[a-z][^\r\n]*`,
        after: [null, ";", "Command"],
        scan: (cursor: HookCursor) => showDialect(cursor, "sqlite"),
      },
      // `DELIMITER` is also an option of PostgreSQL's COPY, and a name.
      DelimiterWord: {
        ...KEYWORD,
        match: "delimiter",
        scan(cursor: HookCursor) {
          if (startsDelimiterCommand(cursor) && !USES_VARIABLE.test(lineAhead(cursor)))
            showDialect(cursor, "newDelimiter");
        },
      },
      Copy: {
        ...KEYWORD,
        match: "copy",
        scan(cursor: HookCursor) {
          // Snowflake's COPY INTO has nothing to do with PostgreSQL's.
          if (!startsStatement(cursor) || /^[ \t]*:|^\s+into\b/i.test(lineAhead(cursor))) return;
          showDialect(cursor, "postgres");
          enterCopy(cursor, "source");
        },
      },
    }) as const,
);
