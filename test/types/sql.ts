import {
  createSql,
  createSqlite,
  mysql,
  mysqlScript,
  postgres,
  psql,
  sql,
  sqlite,
  tsql,
} from "lexwright/languages/sql";
import { expectTypeOf } from "vitest";

expectTypeOf(sqlite.scanner("").expect("Number").value).toEqualTypeOf<number | bigint>();
expectTypeOf(sqlite.scanner("").expect("QuotedIdentifier", "HexString").value).toEqualTypeOf<string>();
expectTypeOf(mysql.scanner("").expect("String", "BitString", "@@").value).toEqualTypeOf<string>();
expectTypeOf(postgres.scanner("").expect("String").value).toEqualTypeOf<string | Uint8Array>();
expectTypeOf(createSql().scanner("").expect("String", "QuotedIdentifier", "[").value).toEqualTypeOf<string>();
expectTypeOf(psql.scanner("").expect("Command", "CopyData", "Parameter").value).toEqualTypeOf<string>();
expectTypeOf(
  sql.scanner("").expect("Command", "CopyData", "Delimiter", "Template").value,
).toEqualTypeOf<string>();
expectTypeOf(sql.scanner("").expect("String").value).toEqualTypeOf<string | Uint8Array>();
expectTypeOf(mysqlScript.scanner("").expect("Delimiter", "Command", "String").value).toEqualTypeOf<string>();
expectTypeOf(createSqlite({ extendedNumbers: true })).toEqualTypeOf(sqlite);

// @ts-expect-error: the server knows no delimiters
mysql.scanner("").accept("Delimiter");
// @ts-expect-error: a misspelt kind
mysqlScript.scanner("").accept("Keywrod");
// @ts-expect-error: the server knows no client commands
postgres.scanner("").accept("Command");
// @ts-expect-error: a kind of another dialect
sqlite.scanner("").accept("Variable");
// @ts-expect-error: a misspelt kind
postgres.scanner("").accept("Keywrod");
// @ts-expect-error: a misspelt kind
mysql.scanner("").accept("Keywrod");
// @ts-expect-error: a misspelt kind
tsql.scanner("").accept("Keywrod");
// @ts-expect-error: a misspelt kind
sql.scanner("").accept("Keywrod");
// @ts-expect-error: the name of a rule, not of a kind
createSql().scanner("").accept("Bracketed");
