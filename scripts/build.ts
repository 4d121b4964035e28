// Node takes longer to load many small modules than to compile a lexer. So the core becomes one file, and each
// entry point one more that imports it.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { posix, relative, resolve, sep } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { entryPoints } from "./entry-points.js";

const IN_CORE = /^src\/(?:index\.ts|text|definition|grammar|automaton|engine|runtime)/;
const COMMAND = "src/cli/main.ts";
const entries = [...Object.values(entryPoints), COMMAND];
const usedFromCore = new Set<string>();

const builtPath = (source: string) => source.replace(/^src/, "dist").replace(/\.ts$/, ".js");

/** Leaves the core and the other entry points out of an entry point's bundle. */
const linkFrom = (entry: string): Plugin => ({
  name: "link",
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const source = relative(".", resolve(resolveDir, path)).replaceAll(sep, "/").replace(/\.js$/, ".ts");
      const isCore = IN_CORE.test(source);
      if (!isCore && (source === entry || !entries.includes(source))) return undefined;
      if (isCore) usedFromCore.add(source);
      const link = posix.relative(
        posix.dirname(builtPath(entry)),
        isCore ? "dist/core.js" : builtPath(source),
      );
      return { path: link.startsWith(".") ? link : `./${link}`, external: true };
    });
  },
});

const COMMON: BuildOptions = {
  bundle: true,
  packages: "external",
  format: "esm",
  target: "node20.19",
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await Promise.all(
  entries.map((entry) =>
    build({
      ...COMMON,
      entryPoints: [entry],
      outdir: posix.dirname(builtPath(entry)),
      splitting: entry === COMMAND,
      plugins: [linkFrom(entry)],
    }),
  ),
);
const contents = [...usedFromCore]
  .sort()
  .map((source) => `export * from "./${source}";`)
  .join("\n");
await build({ ...COMMON, stdin: { contents, resolveDir: "." }, outfile: "dist/core.js" });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
