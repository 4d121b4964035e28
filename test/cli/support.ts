import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { renderDiagnostic } from "lexwright";
import { go } from "lexwright/languages/go";
import { expect, onTestFinished } from "vitest";

export const MAIN = resolve("dist/cli/main.js");
export const IMPORT = `import { defineLexer } from "${pathToFileURL(resolve("dist/index.js"))}";\n`;

const { NO_COLOR, FORCE_COLOR, NODE_OPTIONS, ...ENV } = process.env;

/** A scratch folder with some files, and ways to run the built command in it. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "lexwright-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    /** `line` is a list of arguments, or a string of them with spaces between. */
    run(line, { main = MAIN, env, ...options } = {}) {
      const args = typeof line === "string" ? line.split(" ") : line;
      const settings = { cwd, env: { ...ENV, ...env }, encoding: "utf8", maxBuffer: Infinity, ...options };
      const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], settings);
      return { status, stdout, stderr };
    },
    start: (line) => spawn(process.execPath, [MAIN, ...line.split(" ")], { cwd, env: ENV }),
  };
}

export const jsonLinesOf = (tokens) =>
  Array.from(
    tokens,
    ({ kind, text, start, end, line, column }) =>
      `${JSON.stringify({ kind, text, start, end, line, column })}\n`,
  ).join("");

export const parseLines = (output) =>
  output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The first lines that differ, since a diff of megabytes helps nobody. */
export function firstDifference(actual, expected) {
  if (actual === expected) return undefined;
  const [got, wanted] = [actual.split("\n"), expected.split("\n")];
  const index = got.findIndex((line, at) => line !== wanted[at]);
  return { index, got: got[index]?.slice(0, 300), wanted: wanted[index]?.slice(0, 300) };
}

export const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const utf16 = (text) => Buffer.from(text, "utf16le");

/** Checks that the command's tokens, diagnostics and status for a Go file are those of `tokenize` for its bytes. */
export function expectTokensOfBytes(bytes) {
  const headings = (output) => output.split("\n").filter((line) => line.startsWith("a.go"));
  const { status, stdout, stderr } = folderWith({ "a.go": bytes }).run("-f jsonl a.go");
  const list = go.tokenize(bytes, { name: "a.go" });
  expect(firstDifference(stdout, jsonLinesOf(list))).toBeUndefined();
  expect(headings(stderr)).toEqual(list.errors.map((error) => renderDiagnostic(error)));
  expect(status).toBe(Number(list.errors.some(({ severity }) => severity === "error")));
}
