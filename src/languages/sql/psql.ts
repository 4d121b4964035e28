// Scripts for psql, the client of PostgreSQL 15.

import { defineLexer, pattern } from "../../index.js";
import { ByteOrderMark } from "../shared/whitespace.js";
import { IDENTIFIER, LETTER, LETTER_OR_DIGIT, PARAMETER, WORD_CHARACTER, WORD_START } from "./common.js";
import { POSTGRES_LITERALS, PostgresWhitespace, postgresRules } from "./postgres-rules.js";
import {
  APART,
  ARGUMENTS,
  COMMAND,
  COPY_MODES,
  COPY_STARTS,
  ESCAPED_PUNCTUATION,
  QUOTED_VARIABLE,
  WHOLE_LINE_COMMAND,
} from "./psql-rules.js";

/** The lexer for psql scripts: PostgreSQL 15 with backslash commands, variables and the rows of `COPY … FROM STDIN`. */
export const psql = /* @__PURE__ */ defineLexer({
  lazy: true,
  modes: {
    main: {
      rules: { ByteOrderMark, Whitespace: PostgresWhitespace, ...COPY_STARTS },
      include: "postgresTokens",
    },
    postgresTokens: {
      literals: POSTGRES_LITERALS,
      rules: {
        ...postgresRules(false),
        Identifier: { ...IDENTIFIER, match: pattern`${WORD_START}${WORD_CHARACTER}*` },
        Variable: { ...PARAMETER, match: [QUOTED_VARIABLE, pattern`${APART}:${LETTER}${LETTER_OR_DIGIT}*`] },
        Command: {
          ...COMMAND,
          match: pattern`${ESCAPED_PUNCTUATION}|${WHOLE_LINE_COMMAND}|\\(?=\S)${ARGUMENTS}`,
        },
      },
    },
    ...COPY_MODES,
  },
});
