// A native peer is a program that reads the files named on its standard input, scans them all a few times,
// and prints the token count and the seconds of its last pass.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import type { Corpus } from "./corpus.js";
import type { Contender } from "./harness.js";

/** Builds a peer with a shell command that writes `$OUT`. Gives no contender where the tools are missing. */
export function nativePeer(name: string, buildCommand: string, corpus: Corpus): Contender[] {
  const program = `.cache/${name.replace(/\W+/g, "-")}`;
  mkdirSync(".cache", { recursive: true });
  try {
    execFileSync("sh", ["-c", buildCommand], { env: { ...process.env, OUT: program }, stdio: "pipe" });
  } catch (error) {
    console.log(`\n${name} is left out: ${(error as Error).message.trim()}`);
    return [];
  }
  const run = () => {
    const output = execFileSync(program, { input: `${corpus.paths.join("\n")}\n`, encoding: "utf8" });
    const [tokens, seconds] = output.trim().split(" ").map(Number);
    return { tokens: tokens!, seconds: seconds! };
  };
  return [{ name, run }];
}
