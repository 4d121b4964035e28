import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { resultOf } from "../support/readings.js";

const rules = { Line: /[^\r\n]+/, Break: /\r\n?|\n/ };
const lexer = defineLexer({ rules, encodingOf: (head) => /%([\w-]+)/.exec(head)?.[1] });
const bytesOf = (text) => Buffer.from(text, "latin1");

function streamed(bytes, size, options) {
  const stream = lexer.stream(options);
  const lists = [];
  for (let start = 0; start < bytes.length; start += size)
    lists.push(stream.write(bytes.subarray(start, start + size)));
  lists.push(stream.end());
  return resultOf(
    lists.flatMap((list) => [...list]),
    lists.flatMap((list) => list.errors),
  );
}

test.for([
  ["the first line", "%koi8-r \xc4\xc1", "да", []],
  ["the second line", "\xc4\r\n%koi8-r\r\n\xc1", "д\r\n%koi8-r\r\nа", []],
  ["behind a long line", `${"a".repeat(3000)}\n%koi8-r\n\xc1`, "а", []],
  ["bytes that are valid UTF-8 too", "%latin1\n\n\xc3\xa9", "Ã©", []],
  ["two bytes a character", "%shift_jis\n\n\x95\x5c", "表", []],
  ["the third line, too late", "\r\r%koi8-r \xc3\xa9", "é", []],
  ["beyond 64 KB, too late", `${"a".repeat(1 << 16)}%koi8-r \xc3\xa9`, "é", []],
  ["a byte order mark wins", "\xef\xbb\xbf%koi8-r \xc3\xa9", "é", []],
  ["the option wins", "%koi8-r \xe9", "é", [], { encoding: "latin1" }],
  ["UTF-8 without a fallback", "%utf-8\n\xe9", "\ufffd", [["error", "\ufffd"]]],
  ["an unknown label", "a\n%klingon\n\xc3\xa9", "é", [["warning", "klingon"]], { start: { offset: 9 } }],
  ["an unknown label behind an accent", "\xc3\xa9 %x", "é %x", [["warning", "é"]]],
  ["UTF-16, which ASCII cannot name", "%utf-16\nab", "ab", [["warning", "utf-16"]]],
])("a declared encoding: %s", ([, input, ending, faults, options]) => {
  const bytes = bytesOf(input);
  const tokens = lexer.tokenize(bytes, options);
  const { source } = tokens;
  expect(source.text.slice(-ending.length)).toBe(ending);
  expect(tokens.errors.map(({ severity, start, end }) => [severity, source.slice(start, end)])).toEqual(
    faults,
  );

  const expected = resultOf(tokens, tokens.errors);
  const document = lexer.document(bytes, options);
  expect(resultOf(document, document.errors)).toEqual(expected);
  expect(lexer.scanner(bytes, options).source.text).toBe(source.text);
  for (const size of bytes.length > 5000 ? [999, 1 << 16] : [1, 2, 3, 7, 5000])
    expect(streamed(bytes, size, options)).toEqual(expected);
});

test("a stream holds back no more than two lines", () => {
  const stream = lexer.stream();
  const counts = ["one line\r", "\ntwo", "\n"].map((chunk) => stream.write(bytesOf(chunk)).length);
  expect(counts).toEqual([0, 0, 4]);
});

test("encodingOf must be a function", () => {
  expect(() => defineLexer({ rules, encodingOf: "utf-8" })).toThrow("encodingOf must be a function");
});
