import { spawnSync } from "node:child_process";

/** Runs a TypeScript file in a process of its own, where "lexwright" is the built package. */
export function runScript(path, args = [], nodeOptions = []) {
  return spawnSync(process.execPath, ["--import", "tsx", ...nodeOptions, path, ...args], {
    encoding: "utf8",
  });
}
