// Published packages whose lexers are built on moo or Chevrotain. Each is bundled so that its import of that library
// can be answered with the original or with the stand-in, which is the one-line change that a user would make.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { Lexer as StandInLexer } from "lexwright/compat/chevrotain";
import standInMoo from "lexwright/compat/moo";
import { npmPackages } from "../../scripts/outside-packages.js";

export const VERSIONS = {
  "pgsql-ast-parser": "12.0.2",
  "@messageformat/parser": "5.2.0",
  nearley: "2.20.1",
  "sql-ddl-to-json-schema": "6.0.0",
  "java-parser": "3.0.1",
  "@xml-tools/parser": "1.0.12",
  "@toml-tools/lexer": "1.0.1",
  "@mermaid-js/parser": "1.2.1",
};

export type PackageName = keyof typeof VERSIONS;
export const PACKAGE_NAMES = Object.keys(VERSIONS) as PackageName[];

const ENTRIES: Partial<Record<PackageName, string>> = {
  nearley: "nearley/lib/nearley-language-bootstrapped.js",
  // The parser takes long to load, and `exports` hides this file.
  "java-parser": "./node_modules/java-parser/src/lexer.js",
};

// biome-ignore lint/suspicious/noExplicitAny: the packages are loaded without their types.
export type Untyped = any;

export interface RealLexer {
  readonly library: "moo" | "chevrotain";
  /** The time that the package's own call took to define it. */
  readonly milliseconds: number;
  /** The package's own lexer, which it may have changed since. */
  readonly lexer: Untyped;
  /** Makes the same call again. */
  readonly define: () => Untyped;
}

export const packagesFolder = (): string => npmPackages("lexers", VERSIONS);

const swappingImports: Plugin = {
  name: "swap",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:moo|chevrotain)$/, namespace: "file" }, async (request) => {
      if (request.pluginData) return undefined;
      const { path: name, resolveDir, kind } = request;
      const { path } = await bundler.resolve(name, { resolveDir, kind, namespace: "file", pluginData: true });
      return { path, namespace: name };
    });
    for (const namespace of ["moo", "chevrotain"]) {
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `module.exports = swap("${namespace}", require(${JSON.stringify(path)}));`,
        resolveDir: "/",
      }));
    }
    // Mermaid has Langium and Chevrotain inside its own files.
    bundler.onLoad({ filter: /@mermaid-js.*\.mjs$/, namespace: "file" }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(
        "new Lexer(lexerTokens",
        'new (swap("chevrotain", { Lexer }).Lexer)(lexerTokens',
      ),
    }));
  },
};

/** Bundles a module as a function of `swap`, and gives the bundle's path. */
export async function bundleOf(entry: string, folder: string): Promise<string> {
  const outfile = join(folder, `${entry.replace(/\W/g, "-")}.cjs`);
  if (existsSync(outfile)) return outfile;
  await build({
    entryPoints: [entry],
    absWorkingDir: folder,
    outfile,
    bundle: true,
    platform: "node",
    logLevel: "error",
    banner: { js: "module.exports = (swap, module, exports) => {" },
    footer: { js: "return module.exports; };" },
    plugins: [swappingImports],
  });
  return outfile;
}

/** Runs a bundle afresh. `lexers` grows as the package defines them. */
export function runBundle(path: string, usesStandIn: boolean): { exports: Untyped; lexers: RealLexer[] } {
  const lexers: RealLexer[] = [];
  function record(library: RealLexer["library"], define: () => Untyped) {
    const started = performance.now();
    const lexer = define();
    lexers.push({ library, milliseconds: performance.now() - started, lexer, define });
    return lexer;
  }
  function swap(library: RealLexer["library"], original: Untyped) {
    if (library === "chevrotain") {
      const construct = (Lexer: Untyped, args: unknown[], Subclass: Untyped) =>
        record(library, () => Reflect.construct(Lexer, args, Subclass));
      return { ...original, Lexer: new Proxy(usesStandIn ? StandInLexer : original.Lexer, { construct }) };
    }
    const moo = usesStandIn ? standInMoo : original;
    return {
      ...moo,
      compile: (rules: Untyped) => record(library, () => moo.compile(rules)),
      states: (states: Untyped, start?: string) => record(library, () => moo.states({ ...states }, start)),
    };
  }
  const module = { exports: {} };
  return { exports: createRequire(path)(path)(swap, module, module.exports), lexers };
}

/** Loads a package. The first of its lexers is the one that its texts are for. */
export async function loadPackage(name: PackageName, usesStandIn: boolean) {
  const loaded = runBundle(await bundleOf(ENTRIES[name] ?? name, packagesFolder()), usesStandIn);
  if (name === "@mermaid-js/parser") loaded.exports.createGitGraphServices().GitGraph.parser.LangiumParser;
  return loaded;
}

/** A function that reads a whole text and gives the number of its tokens. A text that moo refuses counts up to there. */
export function counterOf({ library }: RealLexer, lexer: Untyped): (text: string) => number {
  if (library === "chevrotain") return (text) => lexer.tokenize(text).tokens.length;
  return (text) => {
    let count = 0;
    try {
      for (lexer.reset(text); lexer.next(); ) count++;
    } catch (error) {
      if (!(error as Error).message.startsWith("invalid syntax")) throw error;
    }
    return count;
  };
}
