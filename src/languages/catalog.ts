import type { Lexer } from "../index.js";

/** A language that the package has a lexer for. */
export interface Language {
  /** The name that `loadLanguage` and `--lang` take. */
  readonly name: string;
  readonly title: string;
  /** Endings of file names, in lower case. */
  readonly extensions: readonly string[];
  /** The last parts of paths that it takes whatever their ending, in lower case. `*` is any text without a slash. */
  readonly paths?: readonly string[];
  /** For a dialect, the language whose pack exports it. */
  readonly dialectOf?: string;
  readonly load: () => Promise<Lexer>;
}

const PACKS = {
  awk: () => import("./awk/index.js"),
  css: () => import("./css/index.js"),
  cue: () => import("./cue/index.js"),
  evy: () => import("./evy/index.js"),
  go: () => import("./go/index.js"),
  goal: () => import("./goal/index.js"),
  hexa: () => import("./hexa/index.js"),
  hil: () => import("./hil/index.js"),
  ini: () => import("./ini/index.js"),
  javascript: () => import("./javascript/index.js"),
  json: () => import("./json/index.js"),
  lua: () => import("./lua/index.js"),
  protobuf: () => import("./protobuf/index.js"),
  python: () => import("./python/index.js"),
  river: () => import("./river/index.js"),
  sql: () => import("./sql/index.js"),
};

type Pack = keyof typeof PACKS;
type Exports<Name extends Pack> = Awaited<ReturnType<(typeof PACKS)[Name]>>;

/** `files` lists endings, and after a `|` paths. */
function language<Name extends Pack>(
  pack: Name,
  name: keyof Exports<Name> & string,
  title: string,
  files = "",
): Language {
  const [extensions = [], paths] = files.split("|").map((list) => list.split(/\s+/).filter(Boolean));
  return {
    name,
    title,
    extensions,
    ...(paths && { paths }),
    ...(name !== (pack as string) && { dialectOf: pack }),
    load: async () => ((await PACKS[pack]()) as Exports<Name>)[name] as Lexer,
  };
}

const GIT_FILES = ".gitconfig .gitmodules | .gitconfig.* gitconfig *.git/config git/config";

const JSONC_FILES = `.jsonc .code-workspace .code-snippets .sublime-settings .sublime-project .sublime-keymap
  .sublime-build .sublime-commands .sublime-menu |
  tsconfig*.json *.tsconfig.json jsconfig*.json tsdoc.json typedoc.json api-extractor*.json deno.json bun.lock
  turbo.json nx.json project.json lerna.json rush.json common/config/rush/*.json angular.json .ember-cli wrangler.json
  .babelrc .babelrc.json babel.config.json .swcrc .mocharc.json
  .eslintrc .eslintrc.json tslint.json .jshintrc .jslintrc .jscsrc .hintrc .oxlintrc.json .oxfmtrc.json biome.json
  dprint.json .dprint.json knip.json .knip.json cspell.json .cspell.json cspell.config.json .markdownlint.json
  renovate.json .renovaterc .renovaterc.json pyrightconfig.json .luarc.json
  appsettings*.json launchsettings.json omnisharp.json
  .vscode/*.json code/user/*.json .zed/*.json zed/settings.json zed/keymap.json coc-settings.json
  devcontainer.json .devcontainer.json devcontainer-feature.json
  language-configuration.json *-language-configuration.json *color-theme.json *icon-theme.json`;

const SYSTEMD_FILES =
  ".service .socket .target .timer .path .mount .automount .swap .slice .network .netdev .link .nspawn | " +
  "systemd/*.conf systemd/*.d/*.conf systemd/*/*.d/*.conf *.service.d/*.conf";

/** All languages, by name. Each is loaded and compiled only when it is asked for. */
export const languages: readonly Language[] = [
  language("awk", "awk", "AWK"),
  language("css", "css", "CSS", ".css"),
  language("cue", "cue", "CUE", ".cue"),
  language("ini", "editorconfig", "EditorConfig", ".editorconfig"),
  language("evy", "evy", "Evy", ".evy"),
  language("awk", "gawk", "GNU awk", ".awk .gawk"),
  language("ini", "gitconfig", "Git configuration", GIT_FILES),
  language("go", "go", "Go", ".go"),
  language("goal", "goal", "Goal", ".goal"),
  language("hexa", "hexa", "Hexa", ".hexa"),
  language("hil", "hil", "HIL", ".hil"),
  language("ini", "ini", "INI", ".ini .cfg .conf .inf .cnf .desktop"),
  language("javascript", "javascript", "JavaScript", ".js .mjs .cjs .jsx"),
  language("json", "json", "JSON", ".json .jsonl .ndjson"),
  language("json", "jsonc", "JSON with comments", JSONC_FILES),
  language("lua", "lua", "Lua", ".lua .rockspec .nse"),
  language("lua", "lua51", "Lua 5.1"),
  language("lua", "luajit", "LuaJIT"),
  language("sql", "mysql", "MySQL and MariaDB"),
  language("sql", "mysqlScript", "MySQL and MariaDB scripts", ".mysql"),
  language("ini", "npmrc", "npm configuration", ".npmrc | npmrc"),
  language("sql", "postgres", "PostgreSQL"),
  language("protobuf", "protobuf", "Protocol Buffers", ".proto"),
  language("sql", "psql", "psql scripts", ".psql .pgsql"),
  language("python", "python", "Python", ".py .pyi .pyw"),
  language("river", "river", "River and Alloy", ".river .alloy"),
  language("sql", "sql", "SQL of any dialect", ".sql .ddl"),
  language("sql", "sqlite", "SQLite"),
  language("ini", "systemd", "systemd units", SYSTEMD_FILES),
  language("sql", "tsql", "Transact-SQL"),
  language("javascript", "tsx", "TypeScript with JSX", ".tsx"),
  language("javascript", "typescript", "TypeScript", ".ts .mts .cts"),
];
