import { readdirSync, readFileSync } from "node:fs";
import { languageForFile, languages, loadLanguage } from "lexwright/languages";
import { go } from "lexwright/languages/go";
import { expect, test } from "vitest";

test("a language is loaded by name, and a wrong name gets a suggestion", async () => {
  expect(await loadLanguage("Go")).toBe(go);
  expect(await loadLanguage("mysqlscript")).toBe(await loadLanguage("mysqlScript"));
  await expect(loadLanguage("lau")).rejects.toThrow('unknown language "lau"; did you mean "lua"?');
});

test("a file's name picks the language, in any case", () => {
  const names = ["src/MAIN.GO", "a.b.alloy", "~/.gitconfig", "tsconfig.jsonc", "go", "a.go.bak"];
  expect(names.map((name) => languageForFile(name)?.name)).toEqual([
    "go",
    "river",
    "gitconfig",
    "jsonc",
    undefined,
    undefined,
  ]);
});

test.for([
  ["gawk", "a.awk"],
  ["psql", "a.psql a.pgsql"],
  ["mysqlScript", "a.mysql"],
  [
    "jsonc",
    "a/turbo.json deno.json .babelrc .swcrc appsettings.Development.json .zed/settings.json a-color-theme.json",
  ],
  ["lua", "http-title.nse"],
  ["ini", "my.cnf a.desktop /etc/a.conf"],
  ["editorconfig", ".editorconfig a/.editorconfig"],
  ["gitconfig", "/etc/gitconfig .gitmodules a/.git/config .config/git/config .gitconfig.local"],
  ["npmrc", ".npmrc /etc/npmrc"],
  ["systemd", "a@.service a.timer /etc/systemd/logind.conf systemd/system/a.socket.d/b.conf"],
  ["jsonc", "tsconfig.json a/TSConfig.build.json jsconfig.json .eslintrc.json C:\\a\\.vscode\\tasks.json"],
  ["json", "package.json mytsconfig.json vscode/a.json .vscode/a/b.json tsconfig/a.json"],
  [undefined, "config a/config tsconfig.yaml"],
])("%s is the language of %s", ([name, files]) => {
  for (const file of files.split(" ")) expect([file, languageForFile(file)?.name]).toEqual([file, name]);
});

test.for([
  ["golang", "go"],
  ["proto", "protobuf"],
  ["protobuf3", "protobuf"],
  ["postgresql", "postgres"],
  ["MariaDB", "mysql"],
  ["mysql-script", "mysqlScript"],
  ["my-sql", "mysql"],
  ["sqlite3", "sqlite"],
  ["alloy", "river"],
  ["lua5.1", "lua51"],
  ["goall", "goal"],
  ["git", "gitconfig"],
])("the name %s suggests %s", async ([given, meant]) => {
  await expect(loadLanguage(given)).rejects.toThrow(`did you mean "${meant}"?`);
});

test.for(languages)("$name is an export of its pack", async ({ name, dialectOf = name, load }) => {
  expect((await import(`../../src/languages/${dialectOf}/index.ts`))[name]).toBe(await load());
});

test.for(languages)("every kind of $name has a category", async ({ load }) => {
  const lexer = await load();
  expect(lexer.kinds.filter((kind) => !lexer.categoryOf(kind))).toEqual([]);
});

test.for(readdirSync("examples/languages"))("the example %s has no errors", async (file) => {
  const tokens = (await languageForFile(file).load()).tokenize(readFileSync(`examples/languages/${file}`));
  expect([tokens.length > 10, tokens.errors]).toEqual([true, []]);
});
