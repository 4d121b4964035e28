// Characters that an exact lexer rejects and another dialect uses. These rules change only the message: each takes
// just what would be one `Error` token without it.

import { describeCharacter, type HookCursor } from "../../index.js";

/** A hook that reports the token's first character as unexpected, and ends the message with `advice`. */
export const reportUnexpected = (advice: string) => (cursor: HookCursor) =>
  cursor.error(`unexpected character ${describeCharacter(cursor.text[0]!)}${advice}`, {
    code: "unexpected-character",
  });

/** `match` must look ahead at the start of a token. With `notAfter`, it cannot split a run of unmatched text. */
const rejected = (match: RegExp, advice: string) =>
  ({ match, kind: "Error", notAfter: "Error", scan: reportUnexpected(`; ${advice}`) }) as const;

export const PsqlBackslash = rejected(
  /\\(?=[A-Za-z.;:?])/,
  "backslash commands and the rows of COPY belong to the psql dialect (--lang psql)",
);
export const ClientBackslash = rejected(
  /\\(?=[A-Za-z.;:?!])/,
  "backslash commands belong to psql (--lang psql) or to the mysql client (--lang sql)",
);
export const MysqlBacktick = rejected(
  /`(?=[\w \t\r\n(),;.]|$)/,
  "backticks quote names in the mysql and sqlite dialects (--lang mysql, --lang sqlite)",
);
export const TsqlBracket = rejected(
  /\[(?=\w)/,
  "brackets quote names in the tsql and sqlite dialects (--lang tsql, --lang sqlite), and index arrays in postgres",
);
export const TemplateBrace = rejected(
  /\{\{(?=[ \w-])|\{(?=[%#])/,
  "the sql dialect reads templates (--lang sql)",
);
