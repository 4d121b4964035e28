// For a script of unknown dialect. Each dialect is a mode, which the script enters by showing a sign of it.

import { defineLazily } from "../shared/lazy.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { copyRules } from "./psql-rules.js";
import { COMMON_LITERALS, commonRules } from "./tolerant-common.js";
import {
  bracketed,
  mysqlModeRules,
  postgresModeRules,
  sqliteModeRules,
  standardComments,
  standardModeRules,
} from "./tolerant-dialects.js";
import { guesses } from "./tolerant-guesses.js";
import { clientSigns, firstSigns, psqlCommand, sqliteSigns, tsqlSigns } from "./tolerant-signs.js";

const Whitespace = { ...WHITESPACE, match: /[ \t-\r\ufeff]+/ } as const;

/**
 * A lexer for everyday scripts of SQLite, PostgreSQL, MySQL and SQL Server alike. Where they differ, it keeps to
 * the dialect that the text so far has shown. Without a sign of one it guesses, and warns once.
 */
export const sql = /* @__PURE__ */ defineLazily(() => ({
  modes: {
    // A sign stands before the rule that would take the same text, and so wins the tie.
    main: {
      rules: { ...firstSigns(), ...guesses(), ...standardComments(), Bracketed: bracketed() },
      include: "common",
    },
    mysql: { rules: { ...sqliteSigns(), ...mysqlModeRules() }, include: "common" },
    postgres: {
      rules: { ...tsqlSigns(), ...postgresModeRules(), PsqlCommand: psqlCommand() },
      include: "common",
    },
    sqlite: { rules: sqliteModeRules(), include: "common" },
    standard: { rules: standardModeRules(), include: "common" },
    copy: { rules: copyRules(Whitespace.match), include: "postgres", manual: true },
    common: { rules: { Whitespace, ...clientSigns(), ...commonRules() }, literals: COMMON_LITERALS },
  },
}));
