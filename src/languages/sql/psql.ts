// Scripts for psql, the client of PostgreSQL 15.

import { pattern } from "../../index.js";
import { defineLazily } from "../shared/lazy.js";
import { ByteOrderMark } from "../shared/whitespace.js";
import {
  IDENTIFIER,
  KEYWORD,
  LETTER,
  LETTER_OR_DIGIT,
  PARAMETER,
  WORD_CHARACTER,
  WORD_START,
} from "./common.js";
import { postgresKeywords } from "./keywords.js";
import { POSTGRES_LITERALS, PostgresWhitespace, postgresRules } from "./postgres-rules.js";
import {
  anyCommand,
  COMMAND,
  copyRules,
  enterCopy,
  followCommand,
  NOT_TOUCHING_OPERAND,
  quotedVariable,
  startsStatement,
} from "./psql-rules.js";

/** The lexer for psql scripts: PostgreSQL 15 with backslash commands, variables and the rows of `COPY … FROM STDIN`. */
export const psql = /* @__PURE__ */ defineLazily(() => ({
  literals: POSTGRES_LITERALS,
  rules: {
    ByteOrderMark,
    Whitespace: PostgresWhitespace,
    Copy: {
      ...KEYWORD,
      match: "copy",
      scan(cursor) {
        if (startsStatement(cursor)) enterCopy(cursor, "source");
      },
    },
    ...postgresRules(false),
    Keyword: { ...KEYWORD, match: postgresKeywords().filter((word) => word !== "copy") },
    Identifier: { ...IDENTIFIER, match: pattern`${WORD_START}${WORD_CHARACTER}*` },
    Variable: {
      ...PARAMETER,
      match: [quotedVariable(), pattern`${NOT_TOUCHING_OPERAND}:${LETTER}${LETTER_OR_DIGIT}*`],
    },
    Command: { ...COMMAND, match: anyCommand(), scan: followCommand },
  },
  modes: { copy: { rules: copyRules(PostgresWhitespace.match), include: "main", manual: true } },
}));
