import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";

/** Runs a TypeScript file in a process of its own, where "lexwright" is the built package. */
export function runScript(path, args = []) {
  // Compiling it here takes a fraction of the time that a loader needs to start in each process.
  const outfile = `.cache/${path.replace(/\.ts$/, ".js")}`;
  buildSync({
    entryPoints: [path],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
  });
  return spawnSync(process.execPath, [outfile, ...args], { encoding: "utf8" });
}
