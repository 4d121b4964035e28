import { once } from "node:events";
import { text as readAll } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { renderDiagnostic } from "lexwright";
import { go } from "lexwright/languages/go";
import { describe, expect, test } from "vitest";
import { firstDifference, folderWith, jsonLinesOf, parseLines } from "./support.js";

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const utf16 = (text) => Buffer.from(text, "utf16le");
/** Enough to make a file too large to be read whole. */
const filler = (word) => `x = "${word}" // ${`${word} `.repeat(41)}\r\n`.repeat(6000);
const headings = (output) => output.split("\n").filter((line) => line.startsWith("a.go"));

describe("a file gives what tokenize gives for its bytes", () => {
  test.each([
    ["UTF-8 with a mark", bytesOf('\ufeffa "é"')],
    ["UTF-16 without a mark", utf16("package a // é\n")],
    ["Windows-1252 after UTF-8", bytesOf('"é" "', [0x80], '"')],
    ["nothing", bytesOf()],
    ["large UTF-8", bytesOf(filler("é€😀"), "#")],
    ["large UTF-16", utf16(`\ufeff${filler("é€😀")}`).swap16()],
    ["a late bad byte after ASCII", bytesOf(filler("abcd"), '# "', [0x80], '" #')],
    ["a late bad byte after UTF-8", bytesOf(filler("é€"), '# "', [0x80], '" #', filler("é€"))],
    ["a late bad byte after a mark", bytesOf("\ufeff", filler("é€"), '"', [0x80], '"')],
    ["a character cut off at the end", bytesOf(filler("é€"), "// ", [0xe2, 0x82])],
    ["a bad byte in a large token", bytesOf("`", filler("é€"), [0xff], filler("é€"), "`")],
  ])("%s", (_, bytes) => {
    const { status, stdout, stderr } = folderWith({ "a.go": bytes }).run("-f jsonl a.go");
    const list = go.tokenize(bytes, { name: "a.go" });
    expect(firstDifference(stdout, jsonLinesOf(list))).toBeUndefined();
    expect(headings(stderr)).toEqual(list.errors.map((error) => renderDiagnostic(error)));
    expect(status).toBe(Number(list.errors.some(({ severity }) => severity === "error")));
  });
});

test("--encoding names the encoding", () => {
  const { stdout, stderr } = folderWith({ "a.go": bytesOf([0x93, 0xfa]) }).run(
    "--encoding shift_jis -f jsonl a.go",
  );
  expect([parseLines(stdout)[0].text, stderr]).toEqual(["日", ""]);
});

test("a pipe reports a bad byte that follows other UTF-8", () => {
  const { status, stderr } = folderWith().run("-l go", { input: bytesOf('"é" "', [0x80], '"') });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^<stdin>:1:6: error: byte 0x80 at offset 6 is not UTF-8.*--encoding/);
});

test.each([1000, 2_000_000])("a binary file of %i bytes is refused", (length) => {
  const bytes = Uint8Array.from({ length }, (_, index) => index * 7);
  expect(folderWith({ "a.go": bytes }).run("a.go")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^lexwright: a\.go: the input is binary data.*--encoding/),
  });
});

test("a token beyond the limit is refused, after the tokens before it", () => {
  const input = `a\n\`${"x".repeat(500_000)}`;
  const { status, stdout, stderr } = folderWith().run("-l go -f jsonl --max-token-length 100000", { input });
  expect([status, parseLines(stdout)[0].text]).toEqual([2, "a"]);
  expect(stderr).toMatch(/line 2, column 1 is longer than 100000 characters.*raise --max-token-length\n$/);
});

test("tokens come out before the input ends", async () => {
  const child = folderWith().start("-l json -f jsonl");
  child.stdin.write("[1, ");
  const [first] = await once(child.stdout, "data");
  expect(parseLines(String(first))[0].text).toBe("[");
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("input waits while nobody takes the output", async () => {
  const child = folderWith().start("-l json -f jsonl");
  child.stdin.end(`"${"x".repeat(97)}"\n`.repeat(100_000));
  await once(child.stdout, "readable");
  await setTimeout(500);
  expect(child.stdin.writableFinished).toBe(false);
  expect((await readAll(child.stdout)).split("\n")).toHaveLength(100_001);
});

test.each(["a.json", "-f jsonl a.json", "highlight a.json"])(
  "%s ends quietly on a closed pipe",
  async (line) => {
    const child = folderWith({ "a.json": "[1, 2]\n".repeat(300_000) }).start(line);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await Promise.all([readAll(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
  },
);
