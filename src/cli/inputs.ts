// From the command's arguments to a list of files.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { languages } from "../languages/index.js";
import { languageAt } from "./choose-lexer.js";
import { reasonOf } from "./failure.js";
import type { Flags } from "./flags.js";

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

/** The other languages whose files a language also reads. */
const ALSO_READS = new Map<string, readonly string[]>([
  ["awk", ["gawk"]],
  ["ini", ["editorconfig", "gitconfig"]],
  ["jsonc", ["json"]],
  ["postgres", ["sql", "psql"]],
  ...["lua51", "luajit"].map((name) => [name, ["lua"]] as const),
  ...["sqlite", "psql", "mysql", "tsql"].map((name) => [name, ["sql"]] as const),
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
  const endings = languages.flatMap(({ name, extensions }) => (names.includes(name) ? extensions : []));
  return (path) => hasEnding(path, endings) || names.includes(languageAt(path)?.name ?? "");
}

/** What cannot be looked at counts as a file, so that reading it reports the cause. */
function typeOf(path: string): "file" | "folder" | "other" {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch {
    return "file";
  }
}

/** Links to folders are not followed, since they can form a cycle. */
function* filesIn(folder: string, isWanted: FileFilter): Generator<Input> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) yield* filesIn(path, isWanted);
      else if (isWanted(path) && (entry.isFile() || typeOf(path) === "file"))
        yield { name: path, path, isFound: true };
    }
  } catch (error) {
    yield { name: folder, fault: reasonOf(error) };
  }
}

/** `isMany` depends on the arguments alone, so that the output has one shape whatever a folder holds. */
export function inputsOf(paths: readonly string[], flags: Flags): { inputs: Input[]; isMany: boolean } {
  let isMany = paths.length > 1;
  const inputs = (paths.length > 0 ? paths : ["-"]).flatMap((path): Input[] => {
    if (path === "-") return [{ name: "<stdin>" }];
    if (typeOf(path) !== "folder") return [{ name: path, path }];
    isMany = true;
    const found = [...filesIn(path, filterOf(flags))];
    const fault =
      "the folder has no files to read; name their endings with --ext and their language with --lang";
    return found.length > 0 ? found : [{ name: path, fault }];
  });
  return { inputs, isMany };
}
