// Node takes longer to load many small modules than to compile a lexer. So the core becomes one file, and each
// entry point one more that imports it. Rollup joins the modules because it keeps `const` and `class`, where
// esbuild's bundler writes `var`, with which V8 makes tokens about an eighth more slowly.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { transform } from "esbuild";
import { type Plugin, type RenderedChunk, rollup } from "rollup";
import { languages } from "../src/languages/catalog.js";
import { buildDeclarations } from "./build/declarations.js";
import { COMMONJS, ES_MODULES, linkBetween } from "./build/paths.js";
import { pureConstants } from "./build/pure-constants.js";
import { markBuilt } from "./build-stamp.js";
import { entryPoints } from "./entry-points.js";

const IN_CORE = /^src\/(?:index|define|text|decoding|definition|program|compiler|scan|parts|wasm|reading)\b/;
/** A port gets its own copy of the little that it uses of the core, so that it loads as one small file. */
const IN_PORTS = /^src\/ports\//;
const CORE = "src/core.ts";
const COMMAND = "src/cli/main.ts";
const entries = [...Object.values(entryPoints), COMMAND];
const usedFromCore = new Set<string>();

const packsWithDialects = languages.flatMap(({ dialectOf }) =>
  dialectOf ? [entryPoints[`lexwright/languages/${dialectOf}`]] : [],
);

const builtPath = (source: string, folder = ES_MODULES) =>
  source.replace(/^src/, folder).replace(/\.ts$/, ".js");

/** Jest's jsdom environment hides these classes. */
const textCodecsFor = ({ modules }: RenderedChunk): string =>
  Object.values(modules).some(({ code }) => /new Text(?:De|En)coder/.test(code ?? ""))
    ? 'const { TextDecoder, TextEncoder } = globalThis.TextDecoder && globalThis.TextEncoder ? globalThis : process.getBuiltinModule("node:util");'
    : "";

/** Compiles TypeScript, and leaves packages, the core and other entry points out of an entry point's file. */
const pluginFor = (entry: string): Plugin => ({
  name: "lexwright",
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (!specifier.startsWith(".")) return false;
    const source = posix.join(posix.dirname(importer), specifier).replace(/\.js$/, ".ts");
    const isCore = IN_CORE.test(source) && !IN_PORTS.test(entry);
    if (entry === CORE || source === entry || (!isCore && !entries.includes(source))) return source;
    if (isCore) usedFromCore.add(source);
    return { id: linkBetween(builtPath(entry), builtPath(isCore ? CORE : source)), external: true };
  },
  load: (id) =>
    id === CORE
      ? [...usedFromCore]
          .sort()
          .map((source) => `export * from "../${source}";`)
          .join("\n")
      : null,
  transform: (code, id) =>
    transform(code, { loader: "ts", target: "node20.19", sourcefile: id, sourcemap: true }),
});

async function bundle(entry: string): Promise<void> {
  const build = await rollup({
    input: entry,
    plugins: [pluginFor(entry), (entry === CORE || packsWithDialects.includes(entry)) && pureConstants],
    makeAbsoluteExternalsRelative: false,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await build.write({ dir: posix.dirname(builtPath(entry)), hoistTransitiveImports: false, sourcemap: true });
  if (entry === COMMAND) return;
  await build.write({
    dir: posix.dirname(builtPath(entry, COMMONJS)),
    format: "cjs",
    exports: "named",
    esModule: true,
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    generatedCode: { preset: "es2015", symbols: false },
    intro: textCodecsFor,
  });
}

rmSync(ES_MODULES, { recursive: true, force: true });
await Promise.all(entries.map(bundle));
await bundle(CORE);
chmodSync(builtPath(COMMAND), 0o755);
writeFileSync(`${COMMONJS}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
buildDeclarations(Object.values(entryPoints));
markBuilt();
