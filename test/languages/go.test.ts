import { createGo, go, goPositions } from "lexwright/languages/go";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";

testConformance("go", go, { alwaysValued: ["String", "Char"] });

test.for([
  ["42", 42],
  ["0755", 493],
  ["0o1_7", 15],
  ["0B11", 3],
  ["0xffffffffffffffff", 2n ** 64n - 1n],
  ["1_0.5e1", 105],
  ["0x1.8p1", 3],
  ["0x1p-1074", 5e-324],
  ["0x1.00000000000008p0", 1],
  ["0x1.000000000000081p0", 1 + 2 ** -52],
  ["017i", 17],
  ["0x10i", 16],
  ['"\\xff"', Uint8Array.of(255)],
  ["'\\377'", "ÿ"],
])("%s has its natural value", ([text, value]) => {
  expect(go.tokenize(text).at(0).value).toEqual(value);
});

test.for([
  ["0x", "Int", "0x", "number has no digits after its prefix"],
  ["0b102", "Int", "2", "2 is not a binary digit"],
  ["0179", "Int", "9", "9 is not an octal digit"],
  ["0o1.5", "Float", ".", "binary and octal numbers cannot have a point or an exponent"],
  ["1p2", "Float", "p", "a p exponent needs a hexadecimal number"],
  ["0x1.8", "Float", "0x1.8", "a hexadecimal number with a point needs a p exponent"],
  ["1e+i", "Imaginary", "e+", "exponent has no digits"],
  ["1_0__0", "Int", "_", "_ must stand between two digits"],
  ["1e_5", "Float", "_", "_ must stand between two digits"],
  ['"a\\qb"', "String", "\\q", "escape \\q is unknown"],
  ['"\\ud800"', "String", "\\ud800", "escape \\ud800 names a surrogate, which is no character"],
  ['"\\x1"', "String", "\\x1", "escape \\x1 needs 2 hex digits"],
  ["'ab'", "Char", "'ab'", "rune literal has more than one character; a string needs double quotes"],
  ["// a\0", "Comment", "\0", "U+0000 (null) is not allowed in a comment"],
  ["/*/", "Comment", "/*/", "comment is not closed"],
])("%j keeps its kind and points at the fault", ([text, kind, ...fault]) => {
  const tokens = go.tokenize(text);
  expect([tokens.kindAt(0), tokens.endAt(0), faults(tokens)]).toEqual([kind, text.length, [fault]]);
});

test("an unclosed quote spoils one line only", () => {
  expect(dump(go.tokenize('"a\nb'))).toBe('String("a) InsertedSemicolon() Identifier(b) InsertedSemicolon()');
});

test("semicolon insertion can be turned off", () => {
  expect(dump(createGo({ insertSemicolons: false }).tokenize("a\nb /*\n*/"))).toBe(
    "Identifier(a) Identifier(b) Comment(/*\n*/)",
  );
});

test("illegal characters can be allowed", () => {
  const tokens = createGo({ allowIllegalCharacters: true }).tokenize("$a");
  expect([dump(tokens), tokens.errors]).toEqual(["Illegal($) Identifier(a) InsertedSemicolon()", []]);
});

test("line directives move the positions after them", () => {
  const text = "a\n//line c:/x.y:10\nb\n/*line :20:5*/c d\n e\n //line no:1\nf\n//line no:0\ng";
  const tokens = go.tokenize(text, { name: "main.go" });
  const places = (options) =>
    [...tokens]
      .filter(({ kind }) => kind === "Identifier")
      .map(({ start }) => goPositions(tokens, options)(start))
      .map(({ file, line, column }) => `${file}:${line}:${column}`);
  expect(places()).toEqual([
    "main.go:1:1",
    "c:/x.y:10:0",
    "c:/x.y:20:5",
    "c:/x.y:20:7",
    "c:/x.y:21:2",
    "c:/x.y:23:1",
    "c:/x.y:25:1",
  ]);
  expect(places({ lineDirectives: false })[1]).toBe("main.go:3:1");
});
