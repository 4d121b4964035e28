import { inspect } from "node:util";
import { defineLexer, Source } from "lexwright";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { calc } from "../support/lexers.js";

test("a list is read by index, with or without making tokens", () => {
  const tokens = calc.tokenize("let x = 1.5");
  expect([tokens.length, tokens.kindAt(1), tokens.startAt(3), tokens.endAt(3)]).toEqual([
    4,
    "Identifier",
    8,
    11,
  ]);
  expect([tokens.at(-1).value, tokens.at(4), tokens.at(-5)]).toEqual([1.5, undefined, undefined]);
  expect([0, 2, 3, 4, 10, 11].map((offset) => tokens.indexAt(offset))).toEqual([0, 0, -1, 1, 3, -1]);
  expect([3, 11].map((offset) => tokens.indexFrom(offset))).toEqual([1, 4]);
  expect(() => tokens.kindAt(4)).toThrow("there is no token at index 4; the list has 4");
});

test("the trivia option chooses what is left out", () => {
  expect([true, undefined, false].map((trivia) => dump(calc.tokenize("a #b", { trivia })))).toEqual([
    "Identifier(a) Space( ) Comment(#b)",
    "Identifier(a) Comment(#b)",
    "Identifier(a)",
  ]);
});

test("tokens print well", () => {
  const tokens = calc.tokenize("a\r\n 12");
  expect(JSON.stringify(tokens.at(1))).toBe(
    '{"kind":"Number","text":"12","start":4,"end":6,"line":2,"column":2,"value":12}',
  );
  expect(inspect(tokens.at(0))).toBe(
    "Token { kind: 'Identifier', text: 'a', start: 0, end: 1, line: 1, column: 1 }",
  );
  expect(inspect(tokens)).toMatch(/^TokenList\(2\) \[\n {2}Token \{/);
  expect(
    JSON.stringify(defineLexer({ rules: { Big: { match: /\d+/, value: BigInt } } }).tokenize("7")),
  ).toContain('"value":"7"');
});

test("a start position moves offsets, lines and columns", () => {
  const tokens = calc.tokenize("a\n?", { name: "page", start: { offset: 100, line: 7, column: 20 } });
  expect(tokens.at(0).toJSON()).toMatchObject({ text: "a", start: 100, line: 7, column: 20 });
  expect(tokens.errors).toMatchObject([{ file: "page", start: 102, line: 8, column: 1, severity: "error" }]);
});

test("a source is used as it is", () => {
  const source = new Source("a");
  expect(calc.tokenize(source).source).toBe(source);
});

test("errors beyond the limit are counted and handled, but not kept", () => {
  let heard = 0;
  const tokens = calc.tokenize("? ".repeat(10), { maxErrors: 3, onError: () => heard++ });
  expect([tokens.length, tokens.errorCount, heard]).toEqual([10, 10, 10]);
  expect(tokens.errors.map(({ code }) => code)).toEqual([
    "unexpected-character",
    "unexpected-character",
    "unexpected-character",
    "too-many-errors",
  ]);
});

test("wrong arguments are named", () => {
  expect(() => calc.tokenize(5)).toThrow("input must be a string, a Uint8Array or a Source, not number");
  expect(() => calc.tokenize("", { engine: "fast" })).toThrow('unknown engine "fast"');
  expect(() => calc.tokenize("", { maxErrors: 0 })).toThrow("maxErrors must be a whole number from 1");
  expect(() => calc.tokenize("", { start: { line: 0 } })).toThrow("a line and a column from 1");
});

test("a bigint at any depth of a value is written as its digits", () => {
  const valueFor = (value) =>
    defineLexer({ rules: { A: { match: "a", value: () => value } } })
      .tokenize("a")
      .at(0);
  class Amount {
    cents = 5n;
  }
  const { value } = JSON.parse(
    JSON.stringify(valueFor({ n: 1n, list: [[2n], null, 3], amount: new Amount() })),
  );
  expect(value).toEqual({ n: "1", list: [["2"], null, 3], amount: { cents: "5" } });
  const circle = {};
  circle.self = circle;
  for (const plain of [new Date(0), circle]) expect(valueFor(plain).toJSON().value).toBe(plain);
});
