// Characters that an exact lexer rejects and another dialect uses. These rules change only the message: each takes
// just what would be one `Error` token without it.

import { describeCharacter, type HookCursor } from "../../index.js";

/** The end of a message that names other lexers. The command puts its flag in the place of "the lexer". */
export const advice = (purpose: string, lexers: string): string => `; ${purpose}, use the lexer ${lexers}`;

/** A hook that reports the token's first character as unexpected, and ends the message with `ending`. */
export const reportUnexpected = (ending: string) => (cursor: HookCursor) =>
  cursor.error(`unexpected character ${describeCharacter(cursor.text[0]!)}${ending}`, {
    code: "unexpected-character",
  });

/** `match` must look ahead at the start of a token. With `notAfter`, it cannot split a run of unmatched text. */
const rejected = (match: RegExp, purpose: string, lexers: string) =>
  ({ match, kind: "Error", notAfter: "Error", scan: reportUnexpected(advice(purpose, lexers)) }) as const;

export const PsqlBackslash = rejected(
  /\\(?=[A-Za-z.;:?])/,
  "for backslash commands and the rows of COPY",
  "psql",
);
export const ClientBackslash = rejected(
  /\\(?=[A-Za-z.;:?!])/,
  "for a client's backslash commands",
  "mysqlScript or psql",
);
export const MysqlBacktick = rejected(/`(?=[\w \t\r\n(),;.]|$)/, "for names in backticks", "mysql or sqlite");
export const TsqlBracket = rejected(
  /\[(?=\w)/,
  "for brackets around names or indexes",
  "tsql, sqlite or postgres",
);
export const TemplateBrace = rejected(/\{\{(?=[ \w-])|\{(?=[%#])/, "for templates", "sql");
