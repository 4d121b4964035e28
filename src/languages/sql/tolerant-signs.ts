// A sign is a token that shows a script's dialect. Each rule reads its token as that dialect does, and enters its mode.
// A sign that other dialects have too enters a mode such as `likeMysql`, where a later sign can overrule it.
// Keywords that are signs are rare, so a hook checks the token before them. Checking it with `after` would slow down
// every word that starts with the same letter.

import { type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import {
  IDENTIFIER,
  KEYWORD,
  KEYWORD_PATTERN,
  LETTER,
  LETTER_OR_DIGIT,
  lineAhead,
  OPERATOR,
  PARAMETER,
  startsStatement,
} from "./common.js";
import { escapeStrings, prefixedStrings } from "./postgres-rules.js";
import { enterCopy, NOT_TOUCHING_OPERAND, quotedVariable } from "./psql-rules.js";
import { hexStrings } from "./quoted.js";
import { ADVICE } from "./tolerant-advice.js";
import { LINE_START } from "./tolerant-clients.js";
import {
  backticked,
  bracketed,
  dollarString,
  hashRules,
  inWord,
  OracleString,
  STATEMENT_START,
} from "./tolerant-everyday.js";

const MYSQL = { next: "mysql" } as const;
const POSTGRES = { next: "postgres" } as const;
const TSQL = { next: "tsql" } as const;
const ORACLE = { next: "standard" } as const;
const LIKE_MYSQL = { next: "likeMysql" } as const;
const LIKE_POSTGRES = { next: "likePostgres" } as const;
const LIKE_SQLITE = { next: "likeSqlite" } as const;
const LIKE_TSQL = { next: "likeTsql" } as const;

const onlyAfter =
  (...kinds: string[]) =>
  (cursor: HookCursor) => {
    if (!kinds.includes(cursor.previous ?? "")) cursor.decline();
  };

const BATCH_END = { ...KEYWORD_PATTERN, ...TSQL, followedBy: /(?:[ \t]+\d+)?[ \t]*(?:[\r\n]|--)|;/ } as const;

/** A line `GO`, perhaps with a count. */
export const batchEnds = once(
  () =>
    ({
      BatchEnd: { ...BATCH_END, match: pattern`${LINE_START}[gG][oO]` },
      IndentedBatchEnd: {
        ...BATCH_END,
        match: /go/i,
        scan: onlyAfter(";"),
      },
    }) as const,
);

/** These overrule every shared sign. In MySQL and PostgreSQL, `q'a'` is a name and a string. */
const overrulers = once(
  () =>
    ({
      ...batchEnds(),
      PostgresBody: { ...postgresBody(), after: "BeforeBody" },
      BracketedOracleString: { ...OracleString, ...ORACLE, match: /[nN]?[qQ]'[(<[{]/ },
    }) as const,
);

const ORACLE_PRAGMA =
  /^\s+(?:autonomous_transaction|exception_init|inline|restrict_references|serially_reusable|udf)\b/i;

const sqliteSigns = once(
  () =>
    ({
      Pragma: {
        ...KEYWORD,
        match: "pragma",
        scan(cursor: HookCursor) {
          if (ORACLE_PRAGMA.test(lineAhead(cursor))) cursor.setMode(ORACLE.next);
          else if (startsStatement(cursor)) cursor.setMode(LIKE_SQLITE.next);
        },
      },
      Autoincrement: { ...KEYWORD, ...LIKE_SQLITE, match: "autoincrement" },
    }) as const,
);

const bracketedName = once(
  () =>
    ({
      ...bracketed(),
      match: pattern`${NOT_TOUCHING_OPERAND}\[${LETTER}(?:${LETTER_OR_DIGIT}| )*\](?!\])`,
    }) as const,
);

const tsqlTables = once(
  () =>
    ({
      TsqlTemporaryTable: { ...hashRules().TemporaryTable, ...LIKE_TSQL, after: "BeforeTable" },
      TsqlTable: { ...bracketed(), ...LIKE_TSQL, after: "BeforeTable" },
    }) as const,
);

const Cast = { match: "::", kind: "::", ...LIKE_POSTGRES } as const;
const postgresBody = once(() => ({ ...dollarString(), ...POSTGRES }) as const);

/** Each is a dialect's mode, with the signs that overrule it and what its look-alikes read differently. */
export const likeModes = () =>
  ({
    likeMysql: {
      rules: {
        ...overrulers(),
        ...sqliteSigns(),
        BracketedName: { ...bracketedName(), ...LIKE_SQLITE },
        Bracketed: bracketed(),
        // Others that have backticks want no blank after `--`, so only `a--b` and `--1` are arithmetic.
        LooseComment: { ...COMMENT, match: pattern`${NOT_TOUCHING_OPERAND}--+(?![-\d(@.])[^\n]*` },
      },
      include: "mysql",
    },
    likePostgres: {
      rules: {
        ...overrulers(),
        ...tsqlTables(),
        // A backtick is an operator's character, but around a plain name it comes from a dialect that also has `::`.
        Backticked: { ...backticked().Backticked, match: pattern`\x60${LETTER}(?:${inWord()}|[ .])*\x60` },
      },
      include: "postgres",
    },
    likeSqlite: {
      rules: { ...overrulers(), Cast },
      include: "sqlite",
    },
    likeTsql: {
      rules: {
        ...overrulers(),
        ...sqliteSigns(),
        Backticked: { ...backticked().Backticked, ...LIKE_SQLITE },
        Blob: { ...hexStrings().HexString, ...LIKE_SQLITE },
        DoubleEquals: { ...OPERATOR, ...LIKE_SQLITE, match: "==" },
        // A lone `#` is a legal name, which nobody uses.
        HashComment: { ...COMMENT, match: /#+[ \t][^\r\n]*/ },
        JsonOperator: hashRules().JsonOperator,
      },
      include: "tsql",
    },
  }) as const;

/** An excerpt of a dump may start at the end of a COPY. */
function scanStdin(cursor: HookCursor): void {
  if (cursor.previous !== undefined) return;
  const end = cursor.offset;
  const hasEnd = cursor.skipTo("\n\\.");
  cursor.moveTo(end);
  if (!hasEnd) {
    const details = { code: "guessed-dialect", severity: "warning" } as const;
    cursor.error(
      `stdin is read as the end of a COPY, whose rows take the rest of the script${ADVICE}`,
      details,
    );
  }
  cursor.setMode(POSTGRES.next);
  enterCopy(cursor, "options");
}

/** These count only while a script has shown nothing. Other dialects have them too, or may use them as names. */
export const firstSigns = () =>
  ({
    ...backticked(),
    Backticked: { ...backticked().Backticked, ...LIKE_MYSQL },
    LeadingHashComment: { ...COMMENT, ...LIKE_MYSQL, match: /#[^\n]*/, after: STATEMENT_START },
    MysqlComment: { ...COMMENT, ...MYSQL, match: /-- (?:MySQL|MariaDB) dump[^\n]*|\/\*M?!\d.*?\*\//s },
    AutoIncrement: { ...KEYWORD, ...MYSQL, match: "auto_increment" },
    TableEngine: { ...KEYWORD, ...MYSQL, match: "engine", followedBy: /[ \t]*=[ \t]*(?:InnoDB|MyISAM)/i },

    // T-SQL writes `::` after a few words, as in `SCHEMA::dbo`.
    Cast: { ...Cast, notAfter: ["ScopeKeyword", "ScopeName", "BeforeTable"] },
    ScopeName: {
      ...IDENTIFIER,
      caseless: true,
      match: "assembly certificate geography geometry hierarchyid login object role type".split(" "),
    },
    DollarString: postgresBody(),
    EscapeString: { ...escapeStrings().EscapeString, ...POSTGRES },
    UnicodeString: { ...prefixedStrings().UnicodeString, ...POSTGRES },
    // A colon after a value belongs to it, as in `{'a':'b'}`.
    QuotedVariable: {
      ...PARAMETER,
      ...POSTGRES,
      match: pattern`${NOT_TOUCHING_OPERAND}${quotedVariable()}`,
      notAfter: "String",
    },
    ArrayOfVariable: { match: "[", kind: "[", ...POSTGRES, followedBy: quotedVariable(), after: "ArrayWord" },
    // A placeholder never stands between a name and a string.
    KeyTest: {
      ...OPERATOR,
      ...POSTGRES,
      match: "?",
      followedBy: / ?'/,
      scan: onlyAfter("Identifier", "QuotedIdentifier", "String", ")"),
    },
    PostgresComment: { ...COMMENT, ...POSTGRES, match: /-- PostgreSQL database [^\r\n]*/ },
    PostgresName: {
      ...IDENTIFIER,
      ...POSTGRES,
      caseless: true,
      match: "bigserial bytea hstore jsonb pg_catalog plpgsql search_path standard_conforming_strings".split(
        " ",
      ),
    },
    PostgresCreate: {
      ...KEYWORD,
      ...POSTGRES,
      match: "create",
      followedBy: /\s+(?:extension\b|operator\s+[^\s(]+\s*\(\s*\w+\s*=)/i,
    },
    Stdin: { ...KEYWORD, match: "stdin", scan: scanStdin },

    ...tsqlTables(),
    ...sqliteSigns(),
    BracketedName: { ...bracketedName(), ...LIKE_TSQL },
    ...batchEnds(),
    OracleString: { ...OracleString, ...ORACLE },
    OracleType: { ...IDENTIFIER, ...ORACLE, caseless: true, match: "varchar2" },
  }) as const;
