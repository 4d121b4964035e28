// Node takes longer to load many small modules than to compile a lexer. So the core becomes one file, and each
// entry point one more that imports it. Rollup joins the modules because it keeps `const` and `class`, where
// esbuild's bundler writes `var`, which halves the speed at which V8 makes tokens.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { transform } from "esbuild";
import { type Plugin, rollup } from "rollup";
import { markBuilt } from "./build-stamp.js";
import { entryPoints } from "./entry-points.js";

const IN_CORE = /^src\/(?:index\.ts|text|definition|grammar|automaton|engine|runtime)/;
const CORE = "src/core.ts";
const COMMAND = "src/cli/main.ts";
const entries = [...Object.values(entryPoints), COMMAND];
const usedFromCore = new Set<string>();

const builtPath = (source: string) => source.replace(/^src/, "dist").replace(/\.ts$/, ".js");

/** Compiles TypeScript, and leaves packages, the core and other entry points out of an entry point's file. */
const pluginFor = (entry: string): Plugin => ({
  name: "lexwright",
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (!specifier.startsWith(".")) return false;
    const source = posix.join(posix.dirname(importer), specifier).replace(/\.js$/, ".ts");
    const isCore = IN_CORE.test(source);
    if (entry === CORE || source === entry || (!isCore && !entries.includes(source))) return source;
    if (isCore) usedFromCore.add(source);
    const link = posix.relative(posix.dirname(builtPath(entry)), builtPath(isCore ? CORE : source));
    return { id: link.startsWith(".") ? link : `./${link}`, external: true };
  },
  load: (id) =>
    id === CORE
      ? [...usedFromCore]
          .sort()
          .map((source) => `export * from "../${source}";`)
          .join("\n")
      : null,
  transform: async (code, id) =>
    (await transform(code, { loader: "ts", target: "node20.19", sourcefile: id })).code,
});

async function bundle(entry: string): Promise<void> {
  const build = await rollup({
    input: entry,
    plugins: [pluginFor(entry)],
    makeAbsoluteExternalsRelative: false,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await build.write({ dir: posix.dirname(builtPath(entry)), hoistTransitiveImports: false });
}

rmSync("dist", { recursive: true, force: true });
await Promise.all(entries.map(bundle));
await bundle(CORE);
chmodSync(builtPath(COMMAND), 0o755);
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
markBuilt();
