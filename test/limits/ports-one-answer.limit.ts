// However an input arrives, as a string, as bytes or in pieces, the calls give the same results.
import fc from "fast-check";
import { GScanner } from "lexwright/glib";
import { expect, test } from "vitest";
import { IDENT_RUNES, readerOf, replayGScanner, replayTextScanner } from "../ports/replay.js";
import { withDescriptor } from "../ports/support.js";

const RUNS = { seed: 5, numRuns: 1000 };
const PIECE_SIZE = 1 << 16;

const FRAGMENTS = [
  ..."abexp019_.$+-'\"`\\/*#; \n\r\0é😀\ufeff",
  "/*",
  "*/",
  "//",
  "0x",
  "0b",
  "word",
  "NULL",
];
const texts = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: "max" })
  .map((parts) => parts.join(""));
// Cutting a text's bytes anywhere leaves broken sequences.
const brokenBytes = fc
  .array(fc.tuple(texts, fc.nat(20)), { maxLength: 3 })
  .map((parts) => Buffer.concat(parts.map(([text, length]) => Buffer.from(text).subarray(0, length))));
const inputs = fc.oneof(texts, brokenBytes);
const pieceSizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 });
const stepsOf = (...steps) => fc.array(fc.oneof(...steps), { minLength: 30, maxLength: 40 });
const call = (op, weight) => ({ arbitrary: fc.constant([op, []]), weight });

const flags = Object.entries(new GScanner().config).filter(([, value]) => typeof value === "boolean");
const settings = fc.oneof(
  fc.tuple(fc.constantFrom(...flags.map(([name]) => name)), fc.boolean()),
  fc.constantFrom(
    ["cpairCommentSingle", "/;"],
    ["csetIdentifierNth", "abdorw\n\xc3\xa9"],
    ["csetSkipCharacters", "a/"],
  ),
);
const gscannerCases = fc.record({
  config: fc.array(settings).map(Object.fromEntries),
  steps: stepsOf(call("getNextToken", 6), call("peekNextToken", 1), {
    arbitrary: settings.map((setting) => ["setConfig", ...setting, null]),
    weight: 1,
  }).map((steps) => [["addSymbol", "word", 300, null], ...steps]),
});

const textScannerCases = fc.record({
  config: fc.record({
    whitespace: fc.constantFrom(undefined, [], [0, 32, 0xe9]),
    identRune: fc.option(fc.constantFrom(...Object.keys(IDENT_RUNES)), { freq: 2 }),
  }),
  steps: stepsOf(call("scan", 8), call("next", 1), call("peek", 1), call("pos", 1), {
    arbitrary: fc.nat(1023).map((mode) => ["setMode", mode, null]),
    weight: 1,
  }),
});

const fromText = (calls, text) => replayGScanner(calls, (scanner) => scanner.inputText(text));
const fromPieces = (calls, bytes, sizes) =>
  withDescriptor(readerOf(bytes, sizes), (fd) => replayGScanner(calls, (scanner) => scanner.inputFile(fd)));

// The end of a file may count as one position, which that of a text never does.
const withoutEofPositions = (steps) =>
  steps.map((step) => (step[0].endsWith("NextToken") && step[1][0] === 0 ? step[1].slice(0, 3) : step));

test("GScanner gives one answer", () => {
  const check = (calls, input, sizes) => {
    const bytes = Buffer.from(input);
    const whole = fromText(calls, bytes);
    expect(fromText(calls, input)).toEqual(whole);
    const piecewise = fromPieces(calls, bytes, sizes);
    expect(piecewise).toEqual(fromPieces(calls, bytes, [PIECE_SIZE]));
    expect(withoutEofPositions(piecewise)).toEqual(withoutEofPositions(whole));
  };
  fc.assert(fc.property(gscannerCases, inputs, pieceSizes, check), RUNS);
});

test("TextScanner gives one answer", () => {
  const check = (calls, input, sizes) => {
    const bytes = Buffer.from(input);
    const whole = replayTextScanner(calls, bytes);
    expect(replayTextScanner(calls, input)).toEqual(whole);
    expect(replayTextScanner(calls, readerOf(bytes, sizes))).toEqual(whole);
  };
  fc.assert(fc.property(textScannerCases, inputs, pieceSizes, check), RUNS);
});

test("a long string gives the same answer wherever its first piece ends", () => {
  const check = (gscannerCalls, { steps }, text, overlap) => {
    const long = "\t".repeat(PIECE_SIZE - overlap) + text;
    const calls = { config: {}, steps };
    expect(replayTextScanner(calls, long)).toEqual(
      replayTextScanner(calls, readerOf(Buffer.from(long), [50_000])),
    );
    expect(withoutEofPositions(fromText(gscannerCalls, long))).toEqual(
      withoutEofPositions(fromPieces(gscannerCalls, Buffer.from(long), [50_000])),
    );
  };
  fc.assert(fc.property(gscannerCases, textScannerCases, texts, fc.nat(20), check), {
    ...RUNS,
    numRuns: 80,
  });
});
