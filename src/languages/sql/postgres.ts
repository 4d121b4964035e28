// PostgreSQL 15, and the numbers of 16 as an option.

import { warnOfUnknown } from "../../text/ignored-options.js";
import { defineLazily } from "../shared/lazy.js";
import { KEYWORD, LeadingMark } from "./common.js";
import { postgresKeywords } from "./keywords.js";
import { PsqlBackslash, TemplateBrace } from "./other-dialects.js";
import { POSTGRES_LITERALS, postgresRules } from "./postgres-rules.js";

/** Options for `createPostgres`. */
export interface PostgresOptions {
  /** Whether numbers are those of PostgreSQL 16: `0x1F`, `0o17`, `0b1` and `1_000`. `false` by default. */
  readonly extendedNumbers?: boolean;
}

/** Makes a lexer for PostgreSQL. */
export function createPostgres(options: PostgresOptions = {}) {
  warnOfUnknown("createPostgres", options, ["extendedNumbers"]);
  const { extendedNumbers = false } = options;
  return defineLazily(() => ({
    literals: POSTGRES_LITERALS,
    rules: {
      LeadingMark,
      ...postgresRules(extendedNumbers),
      Keyword: { ...KEYWORD, match: postgresKeywords() },
      PsqlBackslash,
      TemplateBrace,
    },
  }));
}

/** The lexer for PostgreSQL 15. */
export const postgres = /* @__PURE__ */ createPostgres();
