import { existsSync, readdirSync } from "node:fs";

const entriesIn = (folder: string, prefix: string): [string, string][] =>
  readdirSync(folder)
    .map((name): [string, string] => [`${prefix}/${name}`, `${folder}/${name}/index.ts`])
    .filter(([, file]) => existsSync(file));

/** Each import specifier that the package offers, with its source file. */
export const entryPoints: Record<string, string> = Object.fromEntries([
  ["lexwright", "src/index.ts"],
  ["lexwright/languages", "src/languages/index.ts"],
  ["lexwright/lint", "src/lint/index.ts"],
  ...entriesIn("src/ports", "lexwright"),
  ...entriesIn("src/languages", "lexwright/languages"),
  ...entriesIn("src/adapters", "lexwright/adapters"),
  ...entriesIn("src/compat", "lexwright/compat"),
]);
