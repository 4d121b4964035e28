// Loads a user's lexers. The module may have its own copy of this package, so nothing here uses `instanceof`.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Lexer } from "../index.js";
import { suggest } from "../text/suggest.js";
import { codeOf, describeDanglingLink, Failure } from "./failure.js";
import { describeLoadError } from "./load-errors.js";

type Exports = Record<string, unknown>;

/** How Node refuses TypeScript, when it runs none or only some. */
const NEEDS_LOADER =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_TYPESCRIPT_SYNTAX|UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING)$/;

const isLexer = (value: unknown): value is Lexer =>
  typeof (value as Lexer | undefined)?.tokenizeChunks === "function";

/** An export itself if it is a lexer, or the `lexer` of a stand-in for another library's. */
function lexerIn(value: unknown): Lexer | undefined {
  if (isLexer(value)) return value;
  const lexer = (value as { lexer?: unknown } | undefined)?.lexer;
  return isLexer(lexer) ? lexer : undefined;
}

/** Whether a default export is a plain object of exports with one named `lexer`, which would pass for a stand-in. */
const isNamespace = (value: unknown): boolean =>
  value instanceof Object &&
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.keys(value).includes("lexer");

/** Where `specifier` leads from the first of some files that can reach it. */
function resolveFrom(files: readonly string[], specifier: string): string | undefined {
  for (const file of files) {
    try {
      return createRequire(file).resolve(specifier);
    } catch {}
  }
  return undefined;
}

async function importFile(path: string): Promise<Exports> {
  const url = pathToFileURL(path).href;
  try {
    return await import(url);
  } catch (error) {
    if (!/\.[cm]?tsx?$/i.test(path)) throw error;
    const loader = resolveFrom([path, resolve("index.js"), import.meta.url], "tsx");
    if (loader) {
      await import(pathToFileURL(loader).href);
      // Node remembers that the plain URL failed.
      return import(`${url}?loaded`);
    }
    if (!NEEDS_LOADER.test(codeOf(error) ?? "")) throw error;
    throw new Failure(
      `Node ${process.versions.node} cannot run this TypeScript; install a loader (npm install --save-dev tsx), or compile the module to JavaScript`,
    );
  }
}

/** With nothing left to run, Node would end the process without a word. */
function unlessStuck(loading: Promise<Exports>): Promise<Exports> {
  return new Promise((resolve, reject) => {
    loading.then(resolve, reject);
    process.once("beforeExit", () => reject(new Failure("it awaits a promise that never settles")));
  });
}

async function exportsOf(module: string): Promise<Exports> {
  const path = existsSync(module) ? resolve(module) : module;
  const file = resolveFrom([resolve("index.js")], path);
  if (!file) {
    const link = existsSync(module) ? undefined : describeDanglingLink(module);
    throw new Failure(link ? `cannot load ${module}: ${link}` : `cannot find the module ${module}`);
  }
  try {
    const exports = await unlessStuck(importFile(file));
    // The names of a CommonJS module stand in its default export.
    const inner = exports.default as Exports | undefined;
    if (!isNamespace(inner)) return lexerIn(inner) ? exports : { ...exports, ...inner };
    return {
      ...Object.fromEntries(Object.entries(exports).filter(([, value]) => value !== inner)),
      ...inner,
    };
  } catch (error) {
    throw new Failure(`cannot load ${module}: ${describeLoadError(error, file)}`);
  }
}

/** The lexers that `MODULE` or `MODULE#NAME` stands for, each under one name. The default export comes first. */
export async function lexersOf(specifier: string): Promise<[name: string, lexer: Lexer][]> {
  const [, module = specifier, wanted] =
    (!existsSync(specifier) && /^(.+)#([^#/\\]+)$/.exec(specifier)) || [];
  const exports = await exportsOf(module);
  // A stand-in makes its lexer when asked, and may refuse, so only the wanted one is asked.
  const named = wanted === undefined ? undefined : lexerIn(exports[wanted]);
  if (named) return [[wanted!, named]];
  const lexers = Object.entries({ default: undefined, ...exports })
    .map(([name, value]) => [name, lexerIn(value)])
    .filter((entry): entry is [string, Lexer] => entry[1] !== undefined);
  if (lexers.length === 0)
    throw new Failure(
      `${module} exports no lexer; export what defineLexer returns, or a lexer of lexwright/compat`,
    );
  if (wanted === undefined)
    return lexers.filter(([, lexer], index) => lexers.findIndex((entry) => entry[1] === lexer) === index);
  throw new Failure(
    `${module} exports no lexer "${wanted}"; ${suggest(
      wanted,
      lexers.map(([name]) => name),
    )}`,
  );
}

/** The default export, or else the only lexer. */
export async function lexerOf(specifier: string): Promise<Lexer> {
  const lexers = await lexersOf(specifier);
  const [name, lexer] = lexers[0]!;
  if (lexers.length === 1 || name === "default") return lexer;
  const names = lexers.map((entry) => entry[0]).join(", ");
  throw new Failure(`${specifier} exports several lexers (${names}); choose one, as in ${specifier}#${name}`);
}
