import { readdirSync, readFileSync } from "node:fs";
import { languageForFile, languages, loadLanguage } from "lexwright/languages";
import { go } from "lexwright/languages/go";
import { expect, test } from "vitest";

test("a language is loaded by name, and a wrong name gets a suggestion", async () => {
  expect(await loadLanguage("Go")).toBe(go);
  await expect(loadLanguage("lau")).rejects.toThrow('unknown language "lau"; did you mean "lua"?');
});

test("a file's name picks the language, in any case", () => {
  const names = ["src/MAIN.GO", "a.b.alloy", "~/.gitconfig", "tsconfig.jsonc", "go", "a.go.bak"];
  expect(names.map((name) => languageForFile(name)?.name)).toEqual([
    "go",
    "river",
    "ini",
    "jsonc",
    undefined,
    undefined,
  ]);
});

test.for(languages)("every kind of $name has a category", async ({ load }) => {
  const lexer = await load();
  expect(lexer.kinds.filter((kind) => !lexer.categoryOf(kind))).toEqual([]);
});

test.for(readdirSync("examples/languages"))("the example %s has no errors", async (file) => {
  const tokens = (await languageForFile(file).load()).tokenize(readFileSync(`examples/languages/${file}`));
  expect([tokens.length > 10, tokens.errors]).toEqual([true, []]);
});
