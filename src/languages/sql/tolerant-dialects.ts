// The modes of `sql` for the dialects that have an exact lexer. Each is made of that lexer's own rules, so the two
// agree but for what is added here and in the mode `common`.

import { type HookCursor, nested, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { LETTER, LETTER_OR_DIGIT, PARAMETER, PUNCTUATION } from "./common.js";
import { MYSQL_LITERALS, member, mysqlRules } from "./mysql.js";
import { HashComment, mysqlClientRules } from "./mysql-client.js";
import { delimiterModes } from "./mysql-delimiters.js";
import { POSTGRES_LITERALS, PostgresWhitespace, postgresRules } from "./postgres-rules.js";
import { copyRules, NOT_TOUCHING_OPERAND, plainVariable, psqlRules } from "./psql-rules.js";
import { sqliteRules } from "./sqlite.js";
import { DollarTemplate, nameBeforeTemplate, OperatorBeforePlaceholder } from "./templates.js";
import { ADVICE, advising } from "./tolerant-advice.js";
import {
  backslashCommand,
  leadingPsqlCommand,
  SqlPlusLineAfterGo,
  scanBackslashCommand,
} from "./tolerant-clients.js";
import { keywords } from "./tolerant-common.js";
import { dollarString, STATEMENT_START } from "./tolerant-everyday.js";
import { TSQL_LETTER, TSQL_LITERALS, tsqlRules } from "./tsql.js";

const scanNestingComment = nested("/*", "*/", `comment is not closed${ADVICE}`);

/** No statement of PostgreSQL or SQLite starts with `#`. */
const LeadingHashComment = { ...COMMENT, match: /#[^\r\n]*/, after: STATEMENT_START } as const;

export function mysqlModes() {
  const host = { home: "mysql", keywords: keywords(), spellings: ["//", "::", "!!", "GO", "go"] } as const;
  return {
    mysql: {
      literals: MYSQL_LITERALS,
      rules: {
        PsqlCommand: leadingPsqlCommand(),
        ...mysqlClientRules(host),
        ...advising(mysqlRules()),
        HashComment,
        Placeholder: { ...PARAMETER, match: plainVariable() },
        NameBeforeTemplate: nameBeforeTemplate(),
      },
      include: "common",
    },
    member: {
      rules: {
        Member: member(),
        MemberBeforeTemplate: { ...member(), followedBy: "${" },
        DollarTemplate: { ...DollarTemplate, pop: true },
      },
    },
    ...delimiterModes(host),
  } as const;
}

export function postgresModes() {
  const server = advising(postgresRules(true));
  const client = psqlRules();
  return {
    postgres: {
      literals: POSTGRES_LITERALS,
      rules: {
        LeadingHashComment,
        ...server,
        NestingComment: { ...server.NestingComment, scan: scanNestingComment },
        DollarString: dollarString(),
        ...client,
        Command: { ...client.Command, scan: scanBackslashCommand },
        Placeholder: { ...PARAMETER, match: pattern`\$${LETTER}${LETTER_OR_DIGIT}*` },
        OperatorBeforePlaceholder,
        NameBeforeTemplate: nameBeforeTemplate(),
      },
      include: "common",
    },
    copy: { rules: copyRules(PostgresWhitespace.match), include: "postgres", manual: true },
  } as const;
}

/** SQLite lets an open comment take the rest of the script, but that it is SQLite's script may be a wrong guess. */
function warnOfOpenComment(cursor: HookCursor): void {
  if (!/[\r\n]\s*\S/.test(cursor.text)) return;
  const details = { code: "unclosed", severity: "warning", end: cursor.start + "/*".length } as const;
  cursor.error(`comment is not closed, so it takes the rest of the script, as in SQLite${ADVICE}`, details);
}

export function sqliteMode() {
  const server = advising(sqliteRules(true));
  return {
    literals: PUNCTUATION,
    rules: {
      LeadingHashComment,
      ...server,
      OpenComment: { ...server.OpenComment, scan: warnOfOpenComment },
      Command: backslashCommand(),
      NameBeforeTemplate: nameBeforeTemplate(),
    },
    include: "common",
  } as const;
}

export function tsqlMode() {
  const server = advising(tsqlRules());
  return {
    literals: TSQL_LITERALS,
    rules: {
      ...server,
      NestingComment: { ...server.NestingComment, scan: scanNestingComment },
      Command: backslashCommand(),
      SqlPlusLineAfterGo,
      Placeholder: {
        ...PARAMETER,
        match: pattern`${NOT_TOUCHING_OPERAND}:${TSQL_LETTER}(?:${TSQL_LETTER}|\d)*`,
      },
      NameBeforeTemplate: nameBeforeTemplate(),
    },
    include: "common",
  } as const;
}
