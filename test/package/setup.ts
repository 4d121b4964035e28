// Packs the package and installs it once, outside the checkout. Each check makes its projects below that folder.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TYPESCRIPT_5, typescriptModules } from "../../scripts/tool-chains.js";

export default function setup({ provide }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "lexwright-")));
  const installed = mkdtempSync(join(root, "tarball-"));
  execFileSync("npm", ["pack", "--loglevel=error", "--pack-destination", installed]);
  const tarball = join(installed, readdirSync(installed)[0]);
  writeFileSync(join(installed, "package.json"), '{ "type": "module" }');
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", tarball], {
    cwd: installed,
  });
  // Several checks use these, and must not install them at the same time.
  for (const version of Object.values(TYPESCRIPT_5)) typescriptModules(version);
  provide("folders", { root, installed, tarball });
  return () => rmSync(root, { recursive: true });
}
