// From the command's arguments to a list of files.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { languages } from "../languages/index.js";
import { reasonOf } from "./failure.js";
import type { Flags } from "./flags.js";

export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Absent for standard input. */
  readonly path?: string;
  /** Why it cannot be read, if that is known already. */
  readonly fault?: string;
}

/** A dialect also reads the files of its language. */
const DIALECTS = new Map([
  ["jsonc", "json"],
  ...["sqlite", "postgres", "mysql", "tsql"].map((name) => [name, "sql"] as const),
]);

/** The endings of the files to take from folders. */
function endingsOf({ ext, lang, lexer }: Flags): readonly string[] {
  if (ext) return ext;
  if (lexer !== undefined) return [""];
  const wanted = lang?.toLowerCase();
  return languages
    .filter(({ name }) => wanted === undefined || name === wanted || name === DIALECTS.get(wanted))
    .flatMap(({ extensions }) => extensions);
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
function* filesIn(folder: string, endings: readonly string[]): Generator<Input> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      const isWanted = endings.some((ending) => entry.name.toLowerCase().endsWith(ending));
      if (entry.isDirectory()) yield* filesIn(path, endings);
      else if (isWanted && (entry.isFile() || typeOf(path) === "file")) yield { name: path, path };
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
    const found = [...filesIn(path, endingsOf(flags))];
    const fault =
      "the folder has no files to read; name their endings with --ext and their language with --lang";
    return found.length > 0 ? found : [{ name: path, fault }];
  });
  return { inputs, isMany };
}
