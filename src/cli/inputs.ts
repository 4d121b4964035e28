// From the command's arguments to a list of files.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { languages } from "../languages/index.js";
import { languageAt } from "./choose-lexer.js";
import type { Exclusions } from "./exclusions.js";
import { reasonOf } from "./failure.js";
import type { Flags } from "./flags.js";
import { pathFromBytes, pathsMeantBy, systemPath } from "./paths.js";

export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Absent for standard input. */
  readonly path?: string;
  /** Whether it was found in a folder, and not named. */
  readonly isFound?: boolean;
  /** Why it cannot be read, if that is known already. */
  readonly fault?: string;
}

/** The other languages whose files a language also reads, all in lower case. */
const ALSO_READS = new Map<string, readonly string[]>([
  ["awk", ["gawk"]],
  ["ini", ["editorconfig", "gitconfig"]],
  ["jsonc", ["json"]],
  ["mysql", ["sql", "mysqlscript"]],
  ["mysqlscript", ["sql", "mysql"]],
  ["postgres", ["sql", "psql"]],
  ...["lua51", "luajit"].map((name) => [name, ["lua"]] as const),
  ...["sqlite", "psql", "tsql"].map((name) => [name, ["sql"]] as const),
]);

type FileFilter = (path: string) => boolean;

const hasEnding = (path: string, endings: readonly string[]): boolean =>
  endings.some((ending) => path.toLowerCase().endsWith(ending));

/** Which files to take from folders. */
function filterOf({ ext, lang, lexer }: Flags): FileFilter {
  if (ext) return (path) => hasEnding(path, ext);
  if (lexer !== undefined) return () => true;
  if (lang === undefined) return (path) => languageAt(path) !== undefined;
  const names = [lang.toLowerCase(), ...(ALSO_READS.get(lang.toLowerCase()) ?? [])];
  const endings = languages.flatMap(({ name, extensions }) =>
    names.includes(name.toLowerCase()) ? extensions : [],
  );
  return (path) => hasEnding(path, endings) || names.includes(languageAt(path)?.name.toLowerCase() ?? "");
}

/** What cannot be looked at counts as a file, so that reading it reports the cause. */
function typeOf(path: string): "file" | "folder" | "other" {
  try {
    const stats = statSync(systemPath(path));
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch {
    return "file";
  }
}

/** Links to folders are not followed, since they can form a cycle. */
function* filesIn(
  folder: string,
  isWanted: FileFilter,
  readExclusions: () => Exclusions | undefined,
): Generator<Input> {
  try {
    const entries = readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" })
      .map((entry) => ({ entry, name: pathFromBytes(entry.name) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const exclusions = readExclusions();
    for (const { entry, name } of entries) {
      if (name.startsWith(".") || name === "node_modules" || exclusions?.has(name, entry.isDirectory()))
        continue;
      const path = join(folder, name);
      if (entry.isDirectory()) yield* filesIn(path, isWanted, () => exclusions?.within(name));
      else if (isWanted(path) && (entry.isFile() || typeOf(path) === "file"))
        yield { name: path, path, isFound: true };
    }
  } catch (error) {
    yield { name: folder, fault: reasonOf(error) };
  }
}

/** Arguments that differ only in bytes that are not UTF-8 arrive alike, and the first stands for all. */
const pathsOf = (given: readonly string[]): string[] =>
  given.flatMap((path, index) =>
    path.includes("\ufffd") && given.indexOf(path) < index ? [] : pathsMeantBy(path),
  );

/** `isMany` depends on the arguments alone, so that the output has one shape whatever a folder holds. */
export async function inputsOf(
  given: readonly string[],
  flags: Flags,
): Promise<{ inputs: Input[]; isMany: boolean }> {
  const excluding = flags.exclude || flags.gitignore ? await import("./exclusions.js") : undefined;
  const paths = given.length > 0 ? pathsOf(given) : ["-"];
  let isMany = paths.length > 1;
  const inputs = paths.flatMap((path): Input[] => {
    if (path === "-") return [{ name: "<stdin>" }];
    if (typeOf(path) !== "folder") return [{ name: path, path }];
    isMany = true;
    const found = [...filesIn(path, filterOf(flags), () => excluding?.exclusionsIn(path, flags))];
    const besides = excluding ? " besides any that --exclude or --gitignore leaves out" : "";
    const fault = `the folder has no files to read${besides}; name their endings with --ext and their language with --lang`;
    return found.length > 0 ? found : [{ name: path, fault }];
  });
  return { inputs, isMany };
}
