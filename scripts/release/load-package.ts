import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** An entry point's module, its declaration file and its exports at run time. */
export interface EntryPoint {
  readonly url: string;
  readonly declarations: string;
  readonly exports: Record<string, unknown>;
}

/** A built copy of lexwright, as its users reach it. */
export interface Package {
  readonly root: string;
  readonly version: string;
  readonly command: string;
  readonly entries: ReadonlyMap<string, EntryPoint>;
}

/** A list that may grow, in the form in which it is recorded. */
export const setOf = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, true]));

const namesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);

const RESOLVE = `
  const resolve = (specifier) => { try { return import.meta.resolve(specifier); } catch { return null; } };
  console.log(JSON.stringify(process.argv.slice(1).map((specifier) => [specifier, resolve(specifier)])));`;

/** Loads every entry point of the package in `root`. Node resolves them from there, through `exports`. */
export async function loadPackage(root: string): Promise<Package> {
  const { version, bin, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const specifiers = Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .flatMap((path) =>
      path.endsWith("/*")
        ? namesIn(join(root, "dist", path.slice(0, -2))).map((name) => path.replace("*", name))
        : path,
    )
    .map((path) => path.replace(".", "lexwright"));
  const flags = ["--input-type=module", "--eval", RESOLVE, ...specifiers];
  const resolved = JSON.parse(execFileSync(process.execPath, flags, { cwd: root, encoding: "utf8" }));
  const entries = new Map<string, EntryPoint>();
  for (const [specifier, url] of resolved) {
    if (!url || !existsSync(new URL(url))) continue;
    const declarations = fileURLToPath(url).replace(/\.js$/, ".d.ts");
    entries.set(specifier, { url, declarations, exports: await import(url) });
  }
  return { root, version, command: join(root, bin.lexwright), entries };
}
