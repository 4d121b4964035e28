import { python } from "lexwright/languages/python";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { testFaults, testTemplateSoups } from "../support/pack-checks.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";

testConformance("python", python);

testTemplateSoups(python, {
  openers: ["", "if a:\n  (", 'f"', "rt'''{", 'f"{a:', "f'{[f\"{"],
  pieces: [..."{}{}()[]\"'\\:=!# \t\f\n\rfbxN0._é😀", '"""', "\r\n", "\\N{a}", "\ndef ", "\nabc ", "1if"],
  mayLackValue: ["String", "FStringMiddle", "TStringMiddle"],
});

/** The tokens on one line, with short names for the commonest kinds. */
const brief = (tokens) =>
  dump(tokens)
    .replace(/Identifier\((.*?)\)/g, "$1")
    .replace(/Newline\(\s*\)/g, "⏎")
    .replace(/([FT])String/g, "$1");

test.for([
  ['f"{a:{{}}}"', 'FStart(f") { a : { { } } } FEnd(") ⏎'],
  ['f"{a:{b}{{c}}}"', 'FStart(f") { a : { b } FMiddle({{c) } FMiddle(}}) FEnd(") ⏎'],
  ['rf"{a:\\N{b}}"', 'FStart(rf") { a : FMiddle(\\N) { b } } FEnd(") ⏎'],
  ['t"""{a:"\n}"""', 'TStart(t""") { a : TMiddle("\n) } TEnd(""") ⏎'],
  ["f'{a if'b'else c}'", "FStart(f') { a if String('b') else c } FEnd(') ⏎"],
  ["0xfor 1.if 1e1else 1jin a", "Number(0xf) or Number(1.) if Number(1e1) else Number(1j) in a ⏎"],
  ["(yield\nfrom a,\n\n  define ,\nasync for)", "( yield from a , define , async for ) ⏎"],
  ['match "a":\r case "b": c', 'match String("a") : ⏎ Indent() case String("b") : c ⏎ Dedent()'],
  ["if a:\n  b\n\\\n  c", "if a : ⏎ Indent() b ⏎ c ⏎ Dedent()"],
  ["\ufeffa <> b", "a <> b ⏎"],
])("%j is read as CPython reads it", ([text, expected]) => {
  const tokens = python.tokenize(text);
  expect([brief(tokens), tokens.errors]).toEqual([expected, []]);
});

test.for([
  ["ﬁn", "fin"],
  ["1_000", 1000],
  ["0X_fE", 254],
  ["0o17", 15],
  ["00", 0],
  ["1_0.5e-1J", 1.05],
  ["1e20", 1e20],
  ["9_007_199_254_740_993", 9007199254740993n],
  ["'\\x41\\101\\u00e9\\U0001F600\\777\\q\\\r\n\\''", "AAé😀ǿ\\q'"],
  ["'''a\r\n'b'\r'''", "a\n'b'\n"],
  ["R'\\n\\'\\x'", "\\n\\'\\x"],
  ["'\\\\N{a}'", "\\N{a}"],
  ["'\\N{BULLET}'", undefined],
  ["b'a\\xff\\777'", Uint8Array.of(97, 255, 255)],
  ["b'''\\u\\N'''", Uint8Array.of(92, 117, 92, 78)],
  ["rb'\\x'", Uint8Array.of(92, 120)],
  ["f'{{\\n\\}}'", "{\n\\}"],
  ["f'\\x7b\\x7b'", "{{"],
  ["rt'{{\\n'", "{\\n"],
  ["t'\\N{BULLET}'", undefined],
])("%j has its natural value", ([text, value]) => {
  const tokens = python.tokenize(text);
  expect([tokens.at(/Start/.test(tokens.kindAt(0)) ? 1 : 0).value, tokens.errors]).toEqual([value, []]);
});

testFaults(python, [
  ["01", "Number", "0", "an integer cannot start with 0; for an octal one, write 0o"],
  ["1__0", "Number", "_", "_ must stand between digits"],
  ["1._5", "Number", "_", "_ must stand between digits"],
  ["1e5_", "Number", "_", "_ must stand between digits"],
  ["0xf_", "Number", "_", "_ must stand between digits"],
  ["0x", "Number", "0x", "0x needs digits after it"],
  ["0b12", "Number", "2", "a binary number cannot end in 2"],
  ["0or", "Number", "r", "an octal number cannot end in r"],
  ["0xfg", "Number", "g", "a hex number cannot end in g"],
  ["1e", "Number", "e", "the exponent has no digits"],
  ["1.real", "Number", "real", "a number cannot end in real"],
  ["10L", "Number", "L", "a number cannot end in L"],
  ["'a\\x1'", "String", "\\x1", "escape \\x1 needs 2 hex digits"],
  ["'C:\\Users'", "String", "\\U", "escape \\U needs 8 hex digits"],
  ["'\\U00110000'", "String", "\\U00110000", "escape \\U00110000 is above U+10FFFF, the last code point"],
  ["'\\Nx'", "String", "\\N", "escape \\N needs a character's name in braces"],
  ["b'é'", "String", "é", 'bytes can hold only ASCII; write "é" (U+00E9) with \\x escapes'],
  ["'''a\nb''", "String", "'''a\nb''", "triple-quoted string is not closed"],
  ["\\", "Error", "\\", "a backslash outside a string must end its line"],
]);

const OPEN_FIELD = "replacement field is not closed; a } is missing";
const OPEN_BRACKET = "a closing bracket is missing before this line ends";

test.for([
  ['p("a)\nb', 'p ( String("a)) ⏎ b ⏎', '"a)', "string is not closed"],
  ['p("a(),\nb)', 'p ( String("a(),) b ) ⏎', '"a(),', "string is not closed"],
  ['p(f"{a} c)\nb', 'p ( FStart(f") { a } FMiddle( c)) ⏎ b ⏎', " c)", "f-string is not closed"],
  ["t'{a}\nb", "TStart(t') { a } TEnd() ⏎ b ⏎", "", "t-string is not closed"],
  ['p(f"{a", "c")', 'p ( FStart(f") { a FEnd(") , String("c") ) ⏎', '"', OPEN_FIELD],
  ['f"{"\nb', 'FStart(f") { FEnd(") ⏎ b ⏎', '"', OPEN_FIELD],
  ['f"""{p(a"""\n"""c"""', 'FStart(f""") { p ( a FEnd(""") ⏎ String("""c""") ⏎', '"""', OPEN_FIELD],
  ['f"{a:{b:>3" + c', 'FStart(f") { a : { b : FMiddle(>3) FEnd(") + c ⏎', '"', OPEN_FIELD],
  ['p(f"{b")\nc', 'p ( FStart(f") { String(b")) ⏎ c ⏎', 'b")', "string is not closed"],
  ['p(f"{t")\nc', 'p ( FStart(f") { TStart(t") TMiddle()) ⏎ c ⏎', ")", "t-string is not closed"],
  ['f"{a\nreturn', 'FStart(f") { a ⏎ return ⏎', "\n", OPEN_FIELD],
  ['f"a}b"', 'FStart(f") FMiddle(a}b) FEnd(") ⏎', "}", "a single } is not allowed here; write }}"],
  ['f"\\x{a}"', 'FStart(f") FMiddle(\\x) { a } FEnd(") ⏎', "\\x", "escape \\x needs 2 hex digits"],
  ["if a:\n  p([\r\n\nasync def b", "if a : ⏎ Indent() p ( [ ⏎ Dedent() async def b ⏎", "\r\n", OPEN_BRACKET],
  ["(a", "( a ⏎", "", OPEN_BRACKET],
  ["a $ b", "a Error($) b ⏎", "$", 'unexpected character "$"'],
  [
    "if a:\n  b\n c",
    "if a : ⏎ Indent() b ⏎ c ⏎ Dedent()",
    "",
    "this line's indentation matches no outer level",
  ],
])("%j gets one diagnostic, and what follows is unharmed", ([text, expected, ...fault]) => {
  const tokens = python.tokenize(text);
  expect([brief(tokens), faults(tokens)]).toEqual([expected, [fault]]);
  assertOneAnswer(python, text);
});

test("a scan that a parser has moved into brackets comes to an end", () => {
  const scanner = python.scanner("a + b");
  scanner.setMode("brackets");
  expect(brief(scanner)).toBe("a + b ⏎");
});

test.for([
  ["# -*- coding: latin-1 -*-\n", [0xc3, 0xa9], "Ã©"],
  ["#!/bin/python\r\n# vim: fileencoding=KOI8_R\r\n", [0xc4], "д"],
  ["\n # coding=cp932\n", [0x95, 0x5c], "表"],
  ["# coding: iso8859_15\n# coding: koi8-r\n", [0xa4], "€"],
  ["# coding: utf-8-unix\n", [0xc3, 0xa9], "é"],
  ["# coding: Latin_1-dos\n", [0x80, 0x93, 0xff], "\x80\x93ÿ"],
  ["# coding: ISO-8859-9\n", [0x80, 0xd0, 0xfd], "\x80Ğı"],
  ["# coding: tis-620\n", [0x85, 0xa1, 0xfb], "\x85ก๛"],
  ["# coding: cp437\n", [0x80, 0x9b, 0xe1, 0xff], "Ç¢ß\xa0"],
  ["# coding: IBM850\n", [0x9b, 0xd5, 0xf0], "øı\xad"],
  ["# coding: 858\n", [0x9b, 0xd5], "ø€"],
  ["# coding: koi8_u\n", [0xae, 0xa4], "╝є"],
  ["# coding: sjis\n", [0x81, 0x60, 0x81, 0x91], "\u301c¢"],
  ["# coding: cp932\n", [0x81, 0x60], "\uff5e"],
  ["# coding: euc_jp\n", [0xa1, 0xdd, 0xa2, 0xcc], "\u2212¬"],
  ["# coding: gb2312\n", [0xa1, 0xa4], "\u30fb"],
  ["# coding: big5\n", [0xa1, 0x45], "\u2022"],
  ["# coding: cp950\n", [0xa1, 0x45, 0xf9, 0xfe], "\u2027\u2593"],
  ["a\n# coding: koi8-r\n", [0xc3, 0xa9], "é"],
  ["a # coding: koi8-r\n", [0xc3, 0xa9], "é"],
  ["\n\n# coding: koi8-r\n", [0xc3, 0xa9], "é"],
])("bytes behind %j are decoded as Python does", ([head, bytes, value]) => {
  const tokens = python.tokenize(Uint8Array.of(...Buffer.from(head), 0x22, ...bytes, 0x22));
  expect([tokens.at(tokens.length - 2).value, tokens.errors]).toEqual([value, []]);
});

test("a coding comment that the host cannot follow is pointed at", () => {
  const tokens = python.tokenize(Buffer.from("# coding: Rot_13\n"));
  expect(faults(tokens)).toEqual([["Rot_13", expect.stringContaining("cannot be used here")]]);
});

test("a byte that the declared encoding lacks is an error, in a stream too", () => {
  const bytes = Buffer.from('# coding: ascii\n\n"\xe9\xe8"', "latin1");
  const stream = python.stream();
  const streamed = [...Array.from(bytes, (byte) => stream.write(Uint8Array.of(byte))), stream.end()];
  const expected = [{ severity: "error", start: 18, message: expect.stringContaining("not ascii") }];
  expect(python.tokenize(bytes).errors).toMatchObject(expected);
  expect(streamed.flatMap(({ errors }) => errors)).toMatchObject(expected);
});

test("the advice for an encoding that cannot be read works", () => {
  const { errors } = python.tokenize(Buffer.from('# coding: cp852\n"\x88"', "latin1"));
  expect(errors[0].message).toMatch(/convert it to UTF-8.* name utf-8 with the encoding option/);
  const converted = python.tokenize(Buffer.from('# coding: cp852\n"ł"'), { encoding: "utf-8" });
  expect([converted.at(converted.length - 2).value, converted.errors]).toEqual(["ł", []]);
});

const FUNCTION = `def f(a, b=[1]):\n    """Doc."""\n    if a:\n        return f"{a:>{b}}" + rt'{b["c"]}'\n\n`;

test("typing in the middle of a large document gives the tokens of a fresh scan", () => {
  const document = python.document(FUNCTION.repeat(150));
  const random = randomInts(1);
  const placesOf = (tokens) => Array.from(tokens, ({ kind, start, end }) => `${kind} ${start} ${end}`).join();
  for (const typed of [..."\"'{}():\\#\n\t", '"""', 'f"{'].flatMap((text) => [text, text])) {
    const at = 75 * FUNCTION.length + random(FUNCTION.length);
    document.edit(at, at, typed);
    const fresh = python.tokenize(document.text);
    expect([placesOf(document), document.errors]).toEqual([placesOf(fresh), fresh.errors]);
    document.edit(at, at + typed.length, "");
  }
});

test("an opener typed anywhere in a function leaves the next function as it was", () => {
  // A broken triple quote pairs up with the next one, however far away.
  const code = FUNCTION.replace('"""Doc."""', "c = 1");
  const expected = brief(python.tokenize(code));
  for (const typed of "([{'\"") {
    for (let at = 0; at < code.length - 1; at++) {
      const text = code.slice(0, at) + typed + code.slice(at) + code;
      expect([text, brief(python.tokenize(text)).slice(-expected.length)]).toEqual([text, expected]);
    }
  }
});
