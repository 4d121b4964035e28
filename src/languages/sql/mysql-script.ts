// Scripts for the client of MySQL and MariaDB.

import { defineLazily } from "../shared/lazy.js";
import { LeadingMark } from "./common.js";
import { mysqlKeywords } from "./keywords.js";
import { MYSQL_CATEGORIES, MYSQL_LITERALS, member, mysqlKeywordRules, mysqlRules } from "./mysql.js";
import { HashComment, mysqlClientRules } from "./mysql-client.js";
import { delimiterModes } from "./mysql-delimiters.js";
import { PsqlBackslash, TsqlBracket } from "./other-dialects.js";

const host = () => ({ home: "main", keywords: mysqlKeywords() }) as const;

/** The lexer for MySQL's and MariaDB's scripts: `mysql` with `DELIMITER` and the client's other commands. */
export const mysqlScript = /* @__PURE__ */ defineLazily(() => ({
  literals: MYSQL_LITERALS,
  categories: MYSQL_CATEGORIES,
  rules: {
    LeadingMark,
    ...mysqlClientRules(host()),
    ...mysqlRules(),
    HashComment,
    ...mysqlKeywordRules(),
    PsqlBackslash,
    TsqlBracket,
  },
  modes: {
    member: { rules: { Member: member() } },
    ...delimiterModes(host()),
  },
}));
