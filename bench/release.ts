import { execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as lexwright from "lexwright";

const COMMIT = "83ab4ed";

/** The first release, built from the git history on first use. */
export async function firstRelease(): Promise<typeof lexwright> {
  const folder = `.cache/release-${COMMIT}`;
  const entry = resolve(folder, "dist/index.js");
  if (!existsSync(entry)) {
    mkdirSync(folder, { recursive: true });
    execSync(`git archive ${COMMIT} | tar -x -C ${folder} && cd ${folder} && npm ci`, { stdio: "inherit" });
  }
  return import(pathToFileURL(entry).href);
}
