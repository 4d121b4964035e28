// Bundles each entry point, because Node takes longer to load many small modules than to compile a lexer.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { entryPoints } from "./entry-points.js";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: [...Object.values(entryPoints), "src/cli/main.ts"].filter((file) => existsSync(file)),
  outbase: "src",
  outdir: "dist",
  chunkNames: "chunks/[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "node20.19",
  logLevel: "warning",
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
