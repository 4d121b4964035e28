import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { text as readAll } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { bytesOf, folderWith } from "./support.js";

const files = { "warn.go": bytesOf('"', [0xe9], '"'), "good.go": "a b", "bad.go": "#" };

/** Closes one output before the command can write to it, and gives the status and the other output. */
async function runWithout(closed, line) {
  const child = folderWith(files).start(line);
  child[closed].destroy();
  const [output, [status]] = await Promise.all([
    readAll(closed === "stdout" ? child.stderr : child.stdout),
    once(child, "close"),
  ]);
  return { status, output };
}

test.for([
  ["-f jsonl warn.go good.go", 0],
  ["highlight gone.go good.go", 2],
  ["check warn.go bad.go", 1],
  ["--no-such-flag", 2],
])("a closed standard error changes neither the output nor the status of %s", async ([line, status]) => {
  expect(await runWithout("stderr", line)).toEqual({ status, output: folderWith(files).run(line).stdout });
});

test.for([
  ["check good.go", 2],
  ["check bad.go", 1],
  ["good.go", 0],
  ["languages", 0],
  ["--help", 0],
])("on a closed standard output, %s ends quietly with status %i", async ([line, status]) => {
  expect(await runWithout("stdout", line)).toEqual({
    status,
    output: expect.not.stringContaining("lexwright:"),
  });
});

describe.runIf(existsSync("/dev/full"))("a full disk", () => {
  function full() {
    const descriptor = openSync("/dev/full", "w");
    onTestFinished(() => closeSync(descriptor));
    return descriptor;
  }

  test.for([
    "good.go",
    "check good.go",
    "highlight good.go",
    "lint -l json",
    "graph -l json",
    "languages",
    "--help",
  ])("for the output fails %s", (line) => {
    expect(folderWith(files).run(line, { stdio: ["pipe", full(), "pipe"] })).toMatchObject({
      status: 2,
      stderr: "lexwright: cannot write the output: no space left on device\n",
    });
  });

  test("for the messages fails the run, but leaves the output whole", () => {
    const { run } = folderWith(files);
    const { stdout } = run("warn.go good.go");
    expect(run("warn.go good.go", { stdio: ["pipe", "pipe", full()] })).toMatchObject({ status: 2, stdout });
  });
});
