import { defineLexer, InputError } from "lexwright";
import { expect, test } from "vitest";
import { randomInts, resultOf } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

const words = defineLexer({ rules: { Space: /\s+/, Word: /[^\s?]+/ } });
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");

/** The tokens and diagnostics, or the refusal. Any other exception fails the test. */
function outcomeOf(read) {
  try {
    const lists = read();
    return resultOf(
      lists.flatMap((list) => [...list]),
      lists.flatMap((list) => list.errors),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { code: error.code, message: error.message };
  }
}

function inChunks(bytes, encoding, nextLength) {
  return outcomeOf(() => {
    const stream = words.stream({ encoding });
    const lists = [];
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + nextLength(start);
      lists.push(stream.write(bytes.subarray(start, end)));
    }
    return [...lists, stream.end()];
  });
}

function expectOneOutcome(bytes, encoding, chunkings) {
  const expected = inChunks(bytes, encoding, () => bytes.length);
  if (!expected.message?.startsWith("the stream starts like UTF-8"))
    expect(
      outcomeOf(() => [words.tokenize(bytes, { encoding })]),
      bytes.toString("hex"),
    ).toEqual(expected);
  for (const nextLength of [() => 1, ...chunkings])
    expect(inChunks(bytes, encoding, nextLength), bytes.toString("hex")).toEqual(expected);
}

const everyCut = (bytes) => Array.from(bytes, (_, cut) => (start) => (start === 0 ? cut + 1 : bytes.length));

// Whole, open and broken sequences of each family of encodings, and the byte order marks.
const PIECES =
  `61 616263 20 0a 3f 30 3d31 00 80 81 8e 8f a1 a4a2 b0a1 8c63 8862 fe ff c3a9 e282ac e282 f09f9880 f09f
  eda080 efbfbd efbbbf fffe feff fdff fffd 3dd8 d83d 00de de00 6100 0061 575b 8130 81308130 8431a437 90308130 8fb0
  1b 1b24 1b2442 1b2842 1b2849 1b2428 2422 0e`
    .split(/\s+/)
    .map(hex);

test.for([
  undefined,
  ..."utf-8 utf-16le utf-16be latin1 koi8-r windows-874 iso-8859-16 x-user-defined".split(" "),
  ..."shift_jis euc-jp iso-2022-jp euc-kr big5 gbk gb18030".split(" "),
])("no chunking changes what random bytes give with the encoding %s", (encoding) => {
  const random = randomInts(7);
  for (let round = 0; round < roundsOf(encoding ? 100 : 500); round++) {
    const pieces = Array.from({ length: random(10) }, () => PIECES[random(random(3) ? PIECES.length : 7)]);
    // Some inputs have their odd bytes around the end of the first kilobyte, which tells the encoding.
    if (round % 50 === 0) pieces.unshift(Buffer.alloc(1015 + random(10), round % 100 ? "ab " : "ab"));
    expectOneOutcome(Buffer.concat(pieces), encoding, [() => random(4), () => 1 + random(9)]);
  }
});

test.for([
  ["latin1", "61 62 63 e9", "abcé", undefined],
  ["utf-16le", "57 5b 57 5b", "字字", undefined],
  ["latin1", "ef bb bf c3 a9", "é", undefined],
  ["latin1", "ef bb", "ï»", undefined],
  ["gb18030", "61 62 63 64 81 30 81 20", /^abcd\ufffd.* $/, 4],
  ["gb18030", "84 31 a4 37 81 30 20", /^\ufffd\ufffd.* $/, 1],
  ["euc-jp", "61 62 63 64 8f b0 20", /^abcd\ufffd+ $/, 4],
  ["iso-2022-jp", "61 62 63 64 1b 24 28 20", /^abcd\ufffd/, 4],
  ["euc-jp", "61 85 62", "a\ufffdb", 1],
])("%s reads %s alike at every cut", ([encoding, spelled, text, fault]) => {
  const bytes = hex(spelled);
  const { source, errors } = words.tokenize(bytes, { encoding });
  expect(source.text).toEqual(typeof text === "string" ? text : expect.stringMatching(text));
  expect(errors.map(({ start }) => start)).toEqual(fault === undefined ? [] : [fault]);
  expectOneOutcome(bytes, encoding, everyCut(bytes));
});

test.for(["字字字字\nab cd", "上海 is a city\n", "张三 = 1\n", "あいう a b\n", "नमस a b\n"])(
  "%j in UTF-16 without a mark is told at every cut",
  (text) => {
    for (const bytes of [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
      expect(words.tokenize(bytes).source.text).toBe(text);
      expectOneOutcome(bytes, undefined, everyCut(bytes));
    }
  },
);

test("UTF-16 that starts as everyday UTF-8 is read as a whole text, and refused by a stream at every cut", () => {
  const bytes = Buffer.from("┬┬ a b c\n", "utf16le");
  expect(words.tokenize(bytes).source.text).toBe("┬┬ a b c\n");
  expect(() => words.stream().end(bytes)).toThrow("starts like UTF-8 but goes on like utf-16le");
  expectOneOutcome(bytes, undefined, everyCut(bytes));
});

test.for([
  ["let x", undefined],
  ["[1,2]?a", undefined],
  ["a?b", "utf-8"],
  ["a?b", "shift_jis"],
])("the bytes of %j give a token at once with the encoding %s", ([text, encoding]) => {
  expect(words.stream({ encoding }).write(Buffer.from(text)).length).toBeGreaterThan(0);
});
