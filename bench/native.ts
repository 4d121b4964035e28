// A native peer is a program that reads the files named on its standard input, scans them all a few times,
// and prints the token count and the seconds of its last pass.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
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
  // Forking makes this process fault on its own pages for a while, so a shell starts the peer on request instead.
  const [paths, requests, replies] = [`${program}.paths`, `${program}.requests`, `${program}.replies`];
  writeFileSync(paths, `${corpus.paths.join("\n")}\n`);
  execFileSync("sh", ["-c", `rm -f ${requests} ${replies} && mkfifo ${requests} ${replies}`]);
  const shell = spawn("sh", ["-c", `while read _ <${requests}; do ${program} <${paths} >${replies}; done`], {
    stdio: "ignore",
  });
  shell.unref();
  process.on("exit", () => shell.kill());
  const run = () => {
    writeFileSync(requests, "\n");
    const [tokens, seconds] = readFileSync(replies, "utf8").trim().split(" ").map(Number);
    return { tokens: tokens!, seconds: seconds! };
  };
  return [{ name, run }];
}
