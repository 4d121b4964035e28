// The options of the packs, and the files that select them.
// biome-ignore-all lint/suspicious/noExplicitAny: the package is any release, so its types are not known here
import { setOf } from "./load-package.js";
import { kindsOf, type Load } from "./observing.js";

/** A pack, its factory, an option, a value that is not the default, and a text on which that shows. */
const PACK_OPTIONS: [string, string, string, unknown, string][] = [
  ["awk", "createAwk", "detectRegexes", false, "/a/"],
  ["awk", "createGawk", "detectRegexes", false, "/a/"],
  ["css", "createCss", "legacy", true, "a~=b"],
  ["cue", "createCue", "insertCommas", false, "a\n"],
  ["cue", "createCue", "resumeInterpolations", false, '"\\(a)'],
  ["go", "createGo", "insertSemicolons", false, "a\n"],
  ["go", "createGo", "allowIllegalCharacters", true, "#"],
  ["goal", "createGoal", "monads", ["twice"], "twice"],
  ["goal", "createGoal", "dyads", ["plus"], "plus"],
  ["goal", "createGoal", "shebang", false, "#!a\nb"],
  ["ini", "createIni", "inlineComments", true, "a=b ;c"],
  ["ini", "createIni", "continuations", false, "a=b\n c=d"],
  ["ini", "createIni", "backslashContinuations", true, "a=b\\\nc"],
  ["ini", "createIni", "delimiters", ["="], "a:b"],
  ["json", "createJson", "comments", true, "/**/"],
  ["lua", "createLua", "version", "5.1", "a//b"],
  ["sql", "createPostgres", "extendedNumbers", true, "0x1F"],
  ["sql", "createSql", "bracketsAreQuotes", true, "[a]"],
  ["sql", "createSql", "backtickIsQuotemark", true, "`a`"],
  ["sql", "createSql", "doubleQuoteIsString", true, '"a"'],
  ["sql", "createSql", "dollarIsLetter", true, "a$b"],
];

function packOptions(load: Load) {
  const rows = PACK_OPTIONS.map(([pack, factory, option, value, text]) => {
    const scan = (options?: object) => load(`languages/${pack}`)[factory](options).tokenize(text);
    const [usual, changed] = [scan(), scan({ [option]: value })].map(
      (tokens) => `${kindsOf(tokens)} (${tokens.errorCount})`,
    );
    return [`${factory} ${option}`, `${usual} → ${changed}`];
  });
  return Object.fromEntries(rows);
}

/** Each ending must select some language. Which one is left open, since a closer dialect may come. */
function endings(load: Load) {
  return setOf(
    load("languages")
      .languages.flatMap(({ extensions }: any) => extensions)
      .filter((ending: string) => load("languages").languageForFile(`a${ending}`)),
  );
}

/** Paths that select a dialect whatever their ending. */
const PATHS = `.gitconfig.a gitconfig a.git/config git/config tsconfiga.json a.tsconfig.json jsconfiga.json
  .eslintrc.json .vscode/a.json devcontainer.json .devcontainer.json tslint.json typedoc.json
  api-extractor.json language-configuration.json npmrc systemd/a.conf systemd/a.d/a.conf
  systemd/a/a.d/a.conf a.service.d/a.conf`.split(/\s+/);

const paths = (load: Load) =>
  Object.fromEntries(PATHS.map((path) => [path, load("languages").languageForFile(path)?.name]));

function dialects(load: Load) {
  const all = load("languages").languages.filter(({ dialectOf }: any) => dialectOf);
  return Object.fromEntries(all.map(({ name, dialectOf }: any) => [name, dialectOf]));
}

export const observePacks = (load: Load) => ({
  options: packOptions(load),
  endings: endings(load),
  paths: paths(load),
  dialects: dialects(load),
});
