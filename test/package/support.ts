import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, inject } from "vitest";
import { entryPoints } from "../../scripts/entry-points.js";
import { TYPESCRIPT_5, typescriptModules } from "../../scripts/tool-chains.js";

export const { root, installed, tarball } = inject("folders");

/** The entry points that load without another package. */
export const standalone = Object.keys(entryPoints).filter(
  (name) => !/adapters\/(?:chevrotain|codemirror)/.test(name),
);

export const tool = (name) => resolve("node_modules/.bin", name);

/** The script of each compiler, by its version. */
export const compilers = {
  ...Object.fromEntries(
    Object.values(TYPESCRIPT_5).map((version) => [
      version,
      join(typescriptModules(version), "typescript/bin/tsc"),
    ]),
  ),
  "of the project": resolve("node_modules/typescript/bin/tsc"),
};

/** A new folder with the files, from which the installed tarball can be imported. An object is written as JSON. */
export function project(files) {
  const folder = mkdtempSync(join(installed, "project-"));
  for (const [name, content] of Object.entries({ "package.json": {}, ...files }))
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return folder;
}

export const ENVIRONMENT = { ...process.env, NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

export const attempt = (cwd, command, ...args) =>
  spawnSync(command, args, { cwd, encoding: "utf8", env: ENVIRONMENT });

/** The output of a command that must succeed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
