import { river } from "lexwright/languages/river";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

testConformance("river", river, { alwaysValued: ["String"] });

testSoups("river", river, [..."a1.e+() \n\r*/\"'`\\&\0\ufeff", "/*", "*/", "/*x*/", "//", "null"]);

test.for([
  ["007", 7],
  ["18446744073709551616", 2n ** 64n],
  ["1.", 1],
  [".5e1", 5],
  ['"\\xff"', Uint8Array.of(255)],
])("%s has its natural value", ([text, value]) => {
  expect(river.tokenize(text).at(0).value).toEqual(value);
});

testFaults(river, [
  ["1.5e+", "Float", "e+", "exponent has no digits"],
  ["'a'", "String", "'a'", "single quotes do not make a string; use double quotes"],
  ["&", "&&", "&", "a single & is no operator; write &&"],
  ["|", "||", "|", "a single | is no operator; write ||"],
  ['"a\\\'"', "String", "\\'", "escape \\' is unknown"],
  ["`a", "String", "`a", "raw string is not closed"],
  ["/* \0 */", "Comment", "\0", "U+0000 (null) is not allowed in a comment"],
]);

test.for([
  ["a /*x*/ // y", "Identifier(a) Terminator() Comment(/*x*/) Comment(// y)"],
  ["a /*x*/ b", "Identifier(a) Comment(/*x*/) Identifier(b) Terminator()"],
  ["a /*x*/", "Identifier(a) Terminator() Comment(/*x*/)"],
  ["a /*\n*/ b", "Identifier(a) Terminator() Comment(/*\n*/) Identifier(b) Terminator()"],
  ["a /*/", "Identifier(a) Terminator() Comment(/*/)"],
  ['"a\nb', 'String("a) Terminator() Identifier(b) Terminator()'],
])("terminators in %j", ([text, expected]) => {
  expect(dump(river.tokenize(text))).toBe(expected);
});

test("skipping comments changes no other token, and a terminator's value is a line feed", () => {
  const tokens = [...river.tokenize("a // b\n", { trivia: false })];
  expect(tokens.map(({ kind, start, value }) => [kind, start, value])).toEqual([
    ["Identifier", 0, "a"],
    ["Terminator", 2, "\n"],
  ]);
});

test("a handler hears each error with its place, and the scanner counts them", () => {
  const heard = [];
  const scanner = river.scanner("a & b\n 1e", { onError: ({ line, column }) => heard.push([line, column]) });
  expect([...scanner].length).toBe(6);
  expect([heard.join(" "), scanner.errorCount]).toEqual(["1,3 2,3", 2]);
  expect(scanner.source.positionAt(7)).toEqual({ offset: 7, line: 2, column: 2 });
});
