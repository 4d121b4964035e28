import { execFileSync } from "node:child_process";
import { cached } from "../outside-packages.js";

/** The folder of a release, which is built from the git history on first use. */
export const builtRelease = (commit: string): string =>
  cached(`release-${commit}`, commit, (cwd) => {
    const archive = execFileSync("git", ["archive", commit], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd, input: archive });
    execFileSync("npm", ["ci", "--no-audit", "--no-fund", "--loglevel=error"], { cwd, stdio: "inherit" });
  });
