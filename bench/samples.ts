import { readdirSync, readFileSync } from "node:fs";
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
