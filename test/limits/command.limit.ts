// The command on inputs too large to be read whole or to fit in a pipe.
import { once } from "node:events";
import { text as readAll } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bytesOf, expectTokensOfBytes, folderWith, utf16 } from "../cli/support.js";

/** Enough to make a file too large to be read whole. */
const filler = (word) => `x = "${word}" // ${`${word} `.repeat(41)}\r\n`.repeat(6000);

describe("a large file gives what tokenize gives for its bytes", () => {
  test.each([
    ["large UTF-8", bytesOf(filler("é€😀"), "#")],
    ["large UTF-16", utf16(`\ufeff${filler("é€😀")}`).swap16()],
    ["a late bad byte after ASCII", bytesOf(filler("abcd"), '# "', [0x80], '" #')],
    ["a late bad byte after UTF-8", bytesOf(filler("é€"), '# "', [0x80], '" #', filler("é€"))],
    ["a late bad byte after a mark", bytesOf("\ufeff", filler("é€"), '"', [0x80], '"')],
    ["a character cut off at the end", bytesOf(filler("é€"), "// ", [0xe2, 0x82])],
    ["a bad byte in a large token", bytesOf("`", filler("é€"), [0xff], filler("é€"), "`")],
  ])("%s", (_, bytes) => expectTokensOfBytes(bytes));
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
