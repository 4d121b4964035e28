// For a script of unknown dialect. Each dialect is a mode, which the script enters by showing a sign of it.

import { defineLexer } from "../../index.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { copyRules } from "./psql-rules.js";
import { COMMON_LITERALS, COMMON_RULES } from "./tolerant-common.js";
import {
  Bracketed,
  MYSQL_RULES,
  POSTGRES_RULES,
  SQLITE_RULES,
  STANDARD_COMMENTS,
  STANDARD_RULES,
} from "./tolerant-dialects.js";
import { GUESSES } from "./tolerant-guesses.js";
import { CLIENT_SIGNS, FIRST_SIGNS, PsqlCommand, SQLITE_SIGNS, TSQL_SIGNS } from "./tolerant-signs.js";

const Whitespace = { ...WHITESPACE, match: /[ \t-\r\ufeff]+/ } as const;

/**
 * A lexer for everyday scripts of SQLite, PostgreSQL, MySQL and SQL Server alike. Where they differ, it keeps to
 * the dialect that the text so far has shown. Without a sign of one it guesses, and warns once.
 */
export const sql = /* @__PURE__ */ defineLexer({
  lazy: true,
  modes: {
    // A sign stands before the rule that would take the same text, and so wins the tie.
    main: { rules: { ...FIRST_SIGNS, ...GUESSES, ...STANDARD_COMMENTS, Bracketed }, include: "common" },
    mysql: { rules: { ...SQLITE_SIGNS, ...MYSQL_RULES }, include: "common" },
    postgres: { rules: { ...TSQL_SIGNS, ...POSTGRES_RULES, PsqlCommand }, include: "common" },
    sqlite: { rules: SQLITE_RULES, include: "common" },
    standard: { rules: STANDARD_RULES, include: "common" },
    copy: { rules: copyRules(Whitespace.match), include: "postgres", manual: true },
    common: { rules: { Whitespace, ...CLIENT_SIGNS, ...COMMON_RULES }, literals: COMMON_LITERALS },
  },
});
