// Tells whether dist is what the build would make, so that a test run can do without building it again.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = ".cache/build-stamp";
const INPUTS = [
  "src",
  "scripts",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.build.json",
];

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function hashOf(paths: readonly string[]): string {
  const hash = createHash("sha256").update(process.version);
  for (const file of paths.flatMap(filesIn)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Taken before the build reads anything, so that an edit during the build makes its result stale. */
const inputs = hashOf(INPUTS);
const stamp = () => `${inputs} ${hashOf(["dist"])}`;

export const isBuilt = (): boolean => existsSync(STAMP) && readFileSync(STAMP, "utf8") === stamp();

export function markBuilt(): void {
  mkdirSync(".cache", { recursive: true });
  writeFileSync(STAMP, stamp());
}
