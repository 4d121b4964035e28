import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { G_TOKEN_EOF, GScanner } from "lexwright/glib";
import { onTestFinished, vi } from "vitest";

/** A scanner on `text`, whose messages are collected in its `userData`. */
export function gscannerOn(text, config = {}, options = {}) {
  const scanner = new GScanner(config, options);
  scanner.userData = [];
  scanner.msgHandler = ({ userData }, message) => userData.push(message);
  scanner.inputText(text);
  return scanner;
}

/** `[token, value]` of each token before the next EOF. */
export function rest(scanner) {
  const tokens = [];
  while (scanner.getNextToken() !== G_TOKEN_EOF) tokens.push([scanner.token, scanner.value]);
  return tokens;
}

/** A path in a folder that is removed after the test. */
export function temporaryPath() {
  const folder = fs.mkdtempSync(join(tmpdir(), "lexwright-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return join(folder, "input");
}

/** A descriptor that is closed after the test. */
export function open(path, flags = "r") {
  const fd = fs.openSync(path, flags);
  onTestFinished(() => fs.closeSync(fd));
  return fd;
}

export function fileWith(content) {
  const path = temporaryPath();
  fs.writeFileSync(path, content);
  return path;
}

const FAKE_FD = 1 << 20;

/** Returns what `job` returns, given a descriptor whose reads go to `reader`. */
export function withDescriptor(reader, job) {
  const spy = vi.spyOn(fs, "readSync").mockImplementation((_fd, buffer) => reader(buffer));
  try {
    return job(FAKE_FD);
  } finally {
    spy.mockRestore();
  }
}

/** What `job` writes to standard error. */
export function standardErrorOf(job) {
  const spy = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    job();
    return spy.mock.calls.map(([text]) => text).join("");
  } finally {
    spy.mockRestore();
  }
}
