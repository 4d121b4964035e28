import type { Lexer } from "../index.js";

/** A language that the package has a lexer for. */
export interface Language {
  /** The name that `loadLanguage` and `--lang` take. */
  readonly name: string;
  readonly title: string;
  /** Endings of file names, in lower case. */
  readonly extensions: readonly string[];
  readonly load: () => Promise<Lexer>;
}

const language = (name: string, title: string, extensions: string, load: () => Promise<Lexer>): Language => ({
  name,
  title,
  extensions: extensions.split(" ").filter(Boolean),
  load,
});

/** All languages, by name. Each is loaded and compiled only when it is asked for. */
export const languages: readonly Language[] = [
  language("awk", "AWK", ".awk", async () => (await import("./awk/index.js")).awk),
  language("css", "CSS", ".css", async () => (await import("./css/index.js")).css),
  language("cue", "CUE", ".cue", async () => (await import("./cue/index.js")).cue),
  language("evy", "Evy", ".evy", async () => (await import("./evy/index.js")).evy),
  language("go", "Go", ".go", async () => (await import("./go/index.js")).go),
  language("goal", "Goal", ".goal", async () => (await import("./goal/index.js")).goal),
  language("hexa", "Hexa", ".hexa", async () => (await import("./hexa/index.js")).hexa),
  language("hil", "HIL", ".hil", async () => (await import("./hil/index.js")).hil),
  language(
    "ini",
    "INI",
    ".ini .cfg .conf .inf .editorconfig .gitconfig",
    async () => (await import("./ini/index.js")).ini,
  ),
  language("json", "JSON", ".json .jsonl .ndjson", async () => (await import("./json/index.js")).json),
  language("jsonc", "JSON with comments", ".jsonc", async () => (await import("./json/index.js")).jsonc),
  language("lua", "Lua", ".lua .rockspec", async () => (await import("./lua/index.js")).lua),
  language("mysql", "MySQL and MariaDB", ".mysql", async () => (await import("./sql/index.js")).mysql),
  language("postgres", "PostgreSQL", ".pgsql .psql", async () => (await import("./sql/index.js")).postgres),
  language(
    "protobuf",
    "Protocol Buffers",
    ".proto",
    async () => (await import("./protobuf/index.js")).protobuf,
  ),
  language("river", "River and Alloy", ".river .alloy", async () => (await import("./river/index.js")).river),
  language("sql", "SQL of any dialect", ".sql .ddl", async () => (await import("./sql/index.js")).sql),
  language("sqlite", "SQLite", "", async () => (await import("./sql/index.js")).sqlite),
  language("tsql", "Transact-SQL", "", async () => (await import("./sql/index.js")).tsql),
];
