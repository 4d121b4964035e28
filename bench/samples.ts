import { existsSync, readdirSync, readFileSync } from "node:fs";
import { type Language, languageForFile, languages } from "lexwright/languages";

const FOLDER = "examples/languages";

const packOf = (language?: Language) => language?.dialectOf ?? language?.name;

/** A language's example file. One that has none gets another of its pack. */
export function exampleOf(language: string): string {
  const files = readdirSync(FOLDER);
  const pack = packOf(languages.find(({ name }) => name === language));
  const file =
    files.find((file) => languageForFile(file)?.name === language) ??
    files.find((file) => languageForFile(file)?.name === pack) ??
    files.find((file) => packOf(languageForFile(file)) === pack);
  return readFileSync(`${FOLDER}/${file}`, "utf8");
}

/** The real files among a language's full conformance cases, where those lie beside the checkout; else its example. */
export function samplesOf(language: string): string[] {
  const path = `../shared/conformance/${{ sql: "sqlite", tsql: "sqlite", gawk: "awk" }[language] ?? language}.jsonl`;
  const cases: { name: string; input: string }[] = existsSync(path)
    ? readFileSync(path, "utf8")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line))
    : [];
  const files = cases.filter(({ name }) => name.startsWith("file:")).map(({ input }) => input);
  return files.length > 0 ? files : [exampleOf(language)];
}
