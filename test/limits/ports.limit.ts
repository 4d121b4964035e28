// These inputs are long enough that recursion would overflow the stack and quadratic work would never end.
// The benchmark measures how the time grows.
import { G_TOKEN_EOF, GScanner } from "lexwright/glib";
import { EOF, TextScanner } from "lexwright/text-scanner";
import { describe, expect, test } from "vitest";
import { readerOf } from "../ports/replay.js";
import { withDescriptor } from "../ports/support.js";

const N = 1_000_000;

function countGScanner(open) {
  const scanner = new GScanner();
  open(scanner);
  let tokens = 0;
  while (scanner.getNextToken() !== G_TOKEN_EOF) tokens++;
  return tokens;
}

const countGScannerFrom = (reader) =>
  withDescriptor(reader, (fd) => countGScanner((scanner) => scanner.inputFile(fd)));

function countTextScanner(input) {
  const scanner = new TextScanner(input, { error() {} });
  let tokens = 0;
  while (scanner.scan() !== EOF) if (scanner.tokenText() !== "") tokens++;
  return [tokens, scanner.errorCount];
}

// The opening, the unit that is repeated, the closing; GScanner's tokens; TextScanner's tokens and errors.
describe.for([
  ["", "/* ", "", 1, [0, 1]],
  ["", "/**/", "", 0, [0, 0]],
  ["", '"\n', "", N / 2, [N, N]],
  ["", " ", "", 0, [0, 0]],
  ["", "name", "", 1, [1, 0]],
  ["", "9", "", 1, [1, 0]],
  ["0x", "0", "ffffffffffffffff", 1, [1, 0]],
  ["1.", "9", "", 1, [1, 0]],
  ['"', "\\1", '"', 1, [1, N]],
  ["'", "é", "'", 1, [1, 1]],
  ["", "ab,", "", 2 * N, [2 * N, 0]],
  ["", "09 ", "", N, [N, N]],
])("%j, a million of %j, %j", ([opening, unit, closing, gscannerTokens, textScannerCounts]) => {
  const text = opening + unit.repeat(N) + closing;

  test("GScanner", () => {
    expect(countGScanner((scanner) => scanner.inputText(text))).toBe(gscannerTokens);
  });

  test("TextScanner, from small pieces", () => {
    expect(countTextScanner(readerOf(Buffer.from(text), [13]))).toEqual(textScannerCounts);
  });
});

test.for([
  ["/*", "note "],
  ["", " \n"],
  ["", "word 12 "],
])("%j and a million of %j pass through a window that does not grow", ([opening, unit]) => {
  for (const count of [countGScannerFrom, countTextScanner]) {
    const read = readerOf(Buffer.from(opening + unit.repeat(N)), [N]);
    const windows = new Set();
    count((buffer) => windows.add(buffer.buffer) && read(buffer));
    expect(windows.size).toBe(1);
  }
});
