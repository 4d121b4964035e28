// The declarations exist once, as CommonJS, which both module formats can import. Those of the ES modules only pass
// them on, since a second copy of a class with private members would be another type.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { COMMONJS, ES_MODULES, linkBetween } from "./paths.js";

const SPECIFIER = /(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm;
const ROOT = "index.d.ts";

const read = (file: string) => readFileSync(posix.join(COMMONJS, file), "utf8");
const asModule = (file: string) => file.replace(/\.d\.ts$/, ".js");

function write(folder: string, file: string, text: string): void {
  mkdirSync(posix.dirname(posix.join(folder, file)), { recursive: true });
  writeFileSync(posix.join(folder, file), text);
}

const specifiersIn = (file: string): string[] =>
  Array.from(
    read(file)
      .replace(/^\s*\/\*\*.*?\*\//gms, "")
      .matchAll(SPECIFIER),
    ([, specifier]) => specifier!,
  );

const importsOf = (file: string): string[] =>
  specifiersIn(file)
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".d.ts"));

function reachedFrom(files: readonly string[]): Set<string> {
  const reached = new Set(files);
  for (const file of reached) for (const imported of importsOf(file)) reached.add(imported);
  return reached;
}

/** A default export means something else in each format, and another package may have types for each. */
const dependsOnFormat = (file: string): boolean =>
  /^export default |^export \{[^}]*\bdefault\b/m.test(read(file)) ||
  [...reachedFrom([file])].flatMap(specifiersIn).some((specifier) => !specifier.startsWith("."));

/** The compiler can name a type in a user's declarations only if it has seen the entry point that exports it. */
const importOfRoot = (file: string): string =>
  file !== ROOT && reachedFrom([file]).has("reading/lexer.d.ts")
    ? `import "${linkBetween(file, asModule(ROOT))}";\n`
    : "";

function writeForEsModules(entries: readonly string[]): void {
  const files = new Set(entries);
  for (const file of files) {
    const twin = linkBetween(posix.join(ES_MODULES, file), posix.join(COMMONJS, asModule(file)));
    const isCopied = dependsOnFormat(file);
    write(ES_MODULES, file, importOfRoot(file) + (isCopied ? read(file) : `export * from "${twin}";\n`));
    if (isCopied) for (const imported of importsOf(file)) files.add(imported);
  }
}

/** Writes the declarations that the entry points need, for both formats. */
export function buildDeclarations(sources: readonly string[]): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  const entries = sources.map((source) => posix.relative("src", source).replace(/\.ts$/, ".d.ts"));
  const needed = reachedFrom(entries);
  for (const path of readdirSync(COMMONJS, { recursive: true, encoding: "utf8" })) {
    const file = path.replaceAll("\\", "/");
    // Typed arrays take no type argument before TypeScript 5.7.
    if (needed.has(file))
      write(COMMONJS, file, read(file).replace(/(?<=\dArray)<ArrayBuffer(?:Like)?>/g, ""));
    else if (file.endsWith(".d.ts")) rmSync(posix.join(COMMONJS, file));
  }
  writeForEsModules(entries);
  for (const file of entries) write(COMMONJS, file, importOfRoot(file) + read(file));
}
