// What the command takes and prints. Most runs use a lexer of their own, so that mending a pack changes nothing here.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Package, setOf } from "./load-package.js";

const filesFor = (core: string) => ({
  "words.mjs": `import { defineLexer } from ${JSON.stringify(core)};
    export default defineLexer({ literals: ["if"], rules: {
      Space: { match: /\\s+/, skip: true }, Note: { match: /#.*/, trivia: true, category: "comment" },
      Word: { match: /[a-zé<]+/, category: "string" }, Bang: { match: "!", error: "no shouting" } } });
    export const hidden = defineLexer({ rules: { A: "a" }, modes: { other: { manual: true, rules: { Any: /b+/, One: /b/ } } } });`,
  "good.txt": "if é< # c\nb",
  "in/bad.w": Buffer.from("\xe9 ! ! # c", "latin1"),
});

const READING =
  "--lexer words.mjs --ext w --encoding latin1 --engine wasm --max-errors 1 --max-token-length 99";

export function observeCommand({ command, version, entries }: Package) {
  const cwd = mkdtempSync(join(tmpdir(), "lexwright-"));
  const { NO_COLOR, FORCE_COLOR, ...env } = process.env;
  const run = (line: string, input = "") => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(" ")], {
      cwd,
      env,
      input,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  /** Keeps, of an output whose wording is free or which may grow, only what the patterns find. */
  const runFinding = (line: string, patterns: RegExp[]) => {
    const { status, stdout, stderr } = run(line);
    const find = (text: string) => setOf(patterns.flatMap((pattern) => text.match(pattern) ?? []));
    return { status, stdout: find(stdout), stderr: find(stderr) };
  };
  const exact = [
    "--lexer words.mjs good.txt",
    "--lexer words.mjs --color --trivia --format table good.txt",
    `${READING} --no-color --no-trivia --format jsonl in`,
    `check ${READING} in`,
    "highlight --lexer words.mjs good.txt",
  ];
  const partial: [string, ...RegExp[]][] = [
    ["highlight -f html --lexer words.mjs good.txt", /^<!doctype html>|<pre>.*<\/pre>/gs],
    ["lint words.mjs", /^words\.mjs#\w+: | \[[\w-]+\]$|^\d+ finding$/gm],
    ["lint words.mjs --order", /^words\.mjs#\w+: |^\w+ differences?$/gm],
    ["lint --lang json", /^\w+ findings?$/gm],
    ["graph words.mjs#hidden --mode other", /^digraph "\w+" \{|label="Any"/gm],
    ["languages", /^\w+(?= {2})/gm, /(?<=^go {2,})Go|(?<=^go .* {2})\.go\b/gm],
    ["check gone.go", /^lexwright: gone\.go: /g],
    ["--no-such-flag", /^lexwright: /g],
    ...["", "check ", "highlight ", "lint ", "graph "].map((name): [string, ...RegExp[]] => [
      `${name}--help`,
      /(?<=^ {2}(?:-\w, )?)--[\w-]+(?: <)?/gm,
      /(?<=^ {2})(?:-\w, --[\w-]+|[a-z]+)/gm,
      /(?<=choices: [^)]*)"\w+"/g,
    ]),
  ];
  try {
    mkdirSync(join(cwd, "in"));
    for (const [name, content] of Object.entries(filesFor(entries.get("lexwright")!.url)))
      writeFileSync(join(cwd, name), content);
    return {
      ...Object.fromEntries(exact.map((line) => [line, run(line)])),
      ...Object.fromEntries(partial.map(([line, ...patterns]) => [line, runFinding(line, patterns)])),
      "-l json -f jsonl -": run("-l json -f jsonl -", "[1]"),
      "--version prints the version": run("--version").stdout === `${version}\n`,
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
