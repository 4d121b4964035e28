import { existsSync, readdirSync, readFileSync } from "node:fs";
import { languageForFile } from "lexwright/languages";

const FOLDER = "examples/languages";

/** A language's example file. A dialect without one gets that of its family. */
export function exampleOf(language: string): string {
  const files = readdirSync(FOLDER);
  const fileOf = (name: string) => files.find((file) => languageForFile(file)?.name === name);
  return readFileSync(
    `${FOLDER}/${fileOf(language) ?? fileOf(language === "jsonc" ? "json" : "sql")}`,
    "utf8",
  );
}

/** The real files among a language's full conformance cases, where those lie beside the checkout; else its example. */
export function samplesOf(language: string): string[] {
  const path = `../shared/conformance/${{ sql: "sqlite", tsql: "sqlite" }[language] ?? language}.jsonl`;
  const cases: { name: string; input: string }[] = existsSync(path)
    ? readFileSync(path, "utf8")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line))
    : [];
  const files = cases.filter(({ name }) => name.startsWith("file:")).map(({ input }) => input);
  return files.length > 0 ? files : [exampleOf(language)];
}
