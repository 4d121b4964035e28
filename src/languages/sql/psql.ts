// Scripts for psql, the client of PostgreSQL 15.

import { defineLazily } from "../shared/lazy.js";
import { KEYWORD, LeadingMark } from "./common.js";
import { postgresKeywords } from "./keywords.js";
import { POSTGRES_LITERALS, PostgresWhitespace, postgresRules } from "./postgres-rules.js";
import { copyRules, psqlRules } from "./psql-rules.js";

/** The lexer for psql scripts: PostgreSQL 15 with backslash commands, variables and the rows of `COPY … FROM STDIN`. */
export const psql = /* @__PURE__ */ defineLazily(() => ({
  literals: POSTGRES_LITERALS,
  rules: {
    LeadingMark,
    ...postgresRules(false),
    Keyword: { ...KEYWORD, match: postgresKeywords().filter((word) => word !== "copy") },
    ...psqlRules(),
  },
  modes: { copy: { rules: copyRules(PostgresWhitespace.match), include: "main", manual: true } },
}));
