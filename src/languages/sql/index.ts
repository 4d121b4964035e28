export { mysql } from "./mysql.js";
export { mysqlScript } from "./mysql-script.js";
export { createPostgres, type PostgresOptions, postgres } from "./postgres.js";
export { psql } from "./psql.js";
export { createSqlite, type SqliteOptions, sqlite } from "./sqlite.js";
export { createSql, type SqlRuleset } from "./standard.js";
export { sql } from "./tolerant.js";
export { tsql } from "./tsql.js";
