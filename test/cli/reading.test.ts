import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { bytesOf, expectTokensOfBytes, folderWith, parseLines, utf16 } from "./support.js";

describe("a file gives what tokenize gives for its bytes", () => {
  test.each([
    ["UTF-8 with a mark", bytesOf('\ufeffa "é"')],
    ["UTF-16 without a mark", utf16("package a // é\n")],
    ["a bad byte after UTF-8", bytesOf('"é" "', [0x80], '"')],
    ["nothing", bytesOf()],
  ])("%s", (_, bytes) => expectTokensOfBytes(bytes));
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
