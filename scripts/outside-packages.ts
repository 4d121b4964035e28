// Real code and published lexers for `npm run test:real` and the benchmark. They are installed on first use under
// .cache, apart from the project's own dependencies, and never enter the repository.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Fills a folder once for each list of wishes, and gives its path. */
export function cached(name: string, wishes: string, fill: (folder: string) => void): string {
  const folder = resolve(".cache/outside", name);
  const receipt = join(folder, "installed.txt");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === wishes) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  fill(folder);
  writeFileSync(receipt, wishes);
  return folder;
}

/** Installs npm packages, given with exact versions, without running their scripts. Gives the folder with `node_modules`. */
export function npmPackages(name: string, versions: Readonly<Record<string, string>>): string {
  const manifest = JSON.stringify({ private: true, dependencies: versions });
  return cached(name, manifest, (cwd) => {
    writeFileSync(join(cwd, "package.json"), manifest);
    const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund", "--loglevel=error"];
    execFileSync("npm", ["install", ...flags], { cwd, stdio: "inherit" });
  });
}

/** Unpacks Debian packages without installing them, which needs `apt-get update` to have run. Gives their root. */
export function debianPackages(name: string, packages: readonly string[]): string {
  return cached(name, packages.join(" "), (cwd) => {
    execFileSync("apt-get", ["download", "-qq", ...packages], { cwd, stdio: "inherit" });
    for (const archive of readdirSync(cwd)) execFileSync("dpkg", ["-x", archive, "."], { cwd });
  });
}
