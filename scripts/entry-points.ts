import { existsSync, readdirSync } from "node:fs";

const foldersWithIndex = (parent: string): string[] =>
  existsSync(parent) ? readdirSync(parent).filter((name) => existsSync(`${parent}/${name}/index.ts`)) : [];

/** Each import specifier that the package offers, with its source file. */
export const entryPoints: Record<string, string> = Object.fromEntries(
  [
    ["lexwright", "src/index.ts"],
    ["lexwright/languages", "src/languages/index.ts"],
    ["lexwright/lint", "src/lint/index.ts"],
    ...foldersWithIndex("src/ports").map((name) => [`lexwright/${name}`, `src/ports/${name}/index.ts`]),
    ...["languages", "adapters"].flatMap((group) =>
      foldersWithIndex(`src/${group}`).map((name) => [
        `lexwright/${group}/${name}`,
        `src/${group}/${name}/index.ts`,
      ]),
    ),
  ].filter(([, file]) => existsSync(file!)),
);
