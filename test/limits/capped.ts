// Runs a job in a process whose memory and time are capped.
import { spawnSync } from "node:child_process";
import { expect } from "vitest";

export const heapCap = (megabytes) => `--max-old-space-size=${megabytes}`;
/** For the cases that are not about a default limit, so that a smaller input shows the same. */
export const SMALL_HEAP = 32;
/** Far above what any case needs, and far below what it would need if its time were quadratic. */
export const TIME_CAP = 60_000;

/** The bytes that a job's process still holds after collections. */
async function inUse() {
  // The host keeps the subject of the last match.
  /a/.test("a");
  for (let round = 0; round < 3; round++) await new Promise((done) => setTimeout(done, 10, gc()));
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Runs a function, which cannot use this file's names, on the built package and a language. Gives its result. */
export function capped(job, language = "go", megabytes = 256, given = null) {
  const script = `
    import * as lexwright from "lexwright";
    import { loadLanguage } from "lexwright/languages";
    const inUse = ${inUse};
    const pack = await loadLanguage("${language}");
    console.log(JSON.stringify(await (${job})({ ...lexwright, pack, inUse }, ${JSON.stringify(given)})));`;
  const flags = [heapCap(megabytes), "--expose-gc", "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, {
    encoding: "utf8",
    timeout: TIME_CAP,
  });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
