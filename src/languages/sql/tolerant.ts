// For a script of unknown dialect. Each dialect is a mode, which the script enters by showing a sign of it.

import { defineLazily } from "../shared/lazy.js";
import { MYSQL_CATEGORIES } from "./mysql.js";
import { commonMode } from "./tolerant-common.js";
import { mysqlModes, postgresModes, sqliteMode, tsqlMode } from "./tolerant-dialects.js";
import { everydayMode, oracleRules } from "./tolerant-everyday.js";
import { guesses } from "./tolerant-guesses.js";
import { batchEnds, firstSigns, likeModes } from "./tolerant-signs.js";

/**
 * A lexer for everyday scripts of SQLite, PostgreSQL, MySQL, SQL Server and Oracle alike. Once a text has shown its
 * dialect, it is read as that dialect's lexer reads it. Without a sign of one the lexer guesses, and warns once.
 */
export const sql = /* @__PURE__ */ defineLazily(() => ({
  categories: MYSQL_CATEGORIES,
  modes: {
    // A sign stands before the rule that would take the same text, and so wins the tie.
    main: { rules: { ...firstSigns(), ...guesses() }, include: "everyday" },
    standard: { rules: { ...batchEnds(), ...oracleRules() }, include: "everyday" },
    everyday: everydayMode(),
    ...mysqlModes(),
    ...postgresModes(),
    sqlite: sqliteMode(),
    tsql: tsqlMode(),
    ...likeModes(),
    common: commonMode(),
  },
}));
