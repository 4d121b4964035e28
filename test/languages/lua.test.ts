import * as pack from "lexwright/languages/lua";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";
import { randomInts } from "../support/readings.js";

const { lua, formatPosition, formatToken, parseNumber, quote, unquote } = pack;

function spell({ value }) {
  if (typeof value === "number") return String(value).replace(/^\d+$/, "$&.0");
  return value instanceof Uint8Array ? undefined : String(value);
}

testConformance("lua", lua, { spell, alwaysValued: ["String", "Number"], lineBreak: /\r\n?|\n\r?/ });

testSoups("lua", lua, [
  ..."\"'\\[]=-#.019xepuz{} \n\r\ufeffé!",
  "--",
  "[[",
  "]]",
  "[=[",
  "]=]",
  "0x",
  "\\u{",
  "end",
]);

test.for([
  ["3", 3n],
  ["3.0", 3],
  ["0x1ffffffffffffffff", -1n],
  ["0009223372036854775807", 2n ** 63n - 1n],
  ["9223372036854775808", 2 ** 63],
  ["0x.8", 0.5],
  [`0x1.00000000000008${"0".repeat(40)}`, 1],
  [`0x1.00000000000008${"0".repeat(40)}1`, 1 + 2 ** -52],
  ["0b1", NaN],
  ['"\\u{D83D}\\u{DE00}"', Uint8Array.of(0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80)],
  ["[==[\n\ra\r\r\n]]]==]", "a\n\n]]"],
  ["[=[a]]", "a]]"],
])("%j has its natural value", ([text, value]) => {
  expect(lua.tokenize(text).at(0).value).toEqual(value);
});

testFaults(lua, [
  ["0x", "Number", "0x", "hexadecimal number has no digits"],
  ["1..2", "Number", "..", '".." needs a space between it and a number'],
  ["1.2.3", "Number", ".", "number has a second point"],
  ["1e+", "Number", "e+", "exponent has no digits"],
  ["0x1p", "Number", "p", "exponent has no digits"],
  ["1e2.5", "Number", ".", "an exponent cannot have a point"],
  ["1then", "Number", "t", '"t" cannot be part of this number'],
  ["0xfg", "Number", "g", '"g" cannot be part of this number'],
  [
    '"a\\qb"',
    "String",
    "\\q",
    "escape \\q is unknown; for Lua 5.1, which allows it, use the version option or the language lua51",
  ],
  ['"\\256"', "String", "\\256", "escape \\256 is above 255, the greatest byte"],
  ['"\\u{41"', "String", "\\u{41", "escape \\u needs hex digits in braces, as in \\u{20AC}"],
  ['"\\u{80000000}"', "String", "\\u{80000000}", "escape \\u{…} is above 7FFFFFFF"],
  ["'a", "String", "'a", "string is not closed"],
  ["[=[a]]", "String", "[=[", "long string is not closed"],
  ["--[[a\nb", "Comment", "--[[", "long comment is not closed"],
  ["[==", "String", "[==", 'a long string needs a second "[" after the "="'],
]);

test("an unclosed quote spoils one line only", () => {
  expect(dump(lua.tokenize('"a\nb'))).toBe('String("a) Identifier(b)');
});

test.for([
  ["\ufeff#!a\rb\n#", "Comment(#!a\rb) #"],
  [" #a", "# Identifier(a)"],
  [" \ufeff#", "Error(\ufeff) #"],
])("only a first line is a comment by its #: %j", ([text, tokens]) => {
  expect(dump(lua.tokenize(text))).toBe(tokens);
});

test("parseInt reads signed 64-bit integers", () => {
  const texts = [" +12\n", "-9223372036854775808", "0xffffffffffffffff", "-0X10", "-0x8000000000000000"];
  expect(texts.map(pack.parseInt)).toEqual([12n, -(2n ** 63n), -1n, -16n, -(2n ** 63n)]);
  expect(() => pack.parseInt("9223372036854775808")).toThrow(RangeError);
  for (const text of ["", "1.0", "1e1", "1_0", "--1", "- 1", "0x", "\u00a01"])
    expect(() => pack.parseInt(text)).toThrow("is not a Lua integer");
});

test("parseNumber reads any numeral", () => {
  const texts = ["\t-1.5e1 ", "5.", "0xffffffffffffffff", "0x1p-1", "-1e999", "9223372036854775808"];
  expect(texts.map(parseNumber)).toEqual([-15, 5, -1, 0.5, -Infinity, 2 ** 63]);
  for (const text of ["", ".", "inf", "nan", "Infinity", "1_0", "0b1", "0o7", "1e", "+-1", "1 2"])
    expect(() => parseNumber(text)).toThrow("is not a Lua number");
});

test("quote writes pure ASCII", () => {
  expect(quote("\"\\'\x07\b\f\n\r\t\v\0a\x001\x1b\x7fé😀")).toBe(
    String.raw`"\"\\'\a\b\f\n\r\t\v\0a\x001\x1b\x7f\u{e9}\u{1f600}"`,
  );
  expect(quote(Uint8Array.of(0xc3, 0xa9, 0xc3, 0, 0x31, 0xc0, 0x80))).toBe(
    String.raw`"\u{e9}\xc3\x001\xc0\x80"`,
  );
});

test("unquote undoes quote for any bytes", () => {
  const random = randomInts(1);
  const pool = [0, 0x31, 0x22, 0x5c, 0x80, 0x90, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff];
  for (let round = 0; round < 2000; round++) {
    const bytes = Uint8Array.from({ length: random(7) }, () => pool[random(pool.length)]);
    expect(Buffer.from(unquote(quote(bytes)))).toEqual(Buffer.from(bytes));
  }
});

test("unquote takes exactly one string", () => {
  expect([unquote("'a\\z  b'"), unquote("[[\na]]")]).toEqual(["ab", "a"]);
  expect(() => unquote("'a\\q'")).toThrow(
    "escape \\q is unknown; for Lua 5.1, which allows it, use the version option or the language lua51",
  );
  for (const text of ["", "a", " 'a'", "'a' ", "'a''b'", "'a", "[=", "'a'!"])
    expect(() => unquote(text)).toThrow(SyntaxError);
});

test("tokens print as source, and positions can count bytes", () => {
  const scanner = lua.scanner("'é' 0x10 ?");
  const tokens = [scanner.next(), scanner.next(), scanner.next(), scanner.next()];
  expect(tokens.map(formatToken)).toEqual(["'é'", "0x10", "<eof>", "<eof>"]);
  expect(formatPosition(scanner.source.positionAt(scanner.errors[0].start, "utf-8"))).toBe("1:11");
  expect(formatPosition({ line: 3, column: 0 })).toBe("3");
});
