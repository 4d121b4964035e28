import { InternTable } from "lexwright";
import { formatToken, hexa, splitNumber, tokenizeInterned } from "lexwright/languages/hexa";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

const spell = ({ text, value }) => (typeof value === "string" ? value : splitNumber(text).numeral);

testConformance("hexa", hexa, { spell });

testSoups("hexa", hexa, [
  ..."\"'`\\/*.+01xenA_ \n\r\0\ufeffé",
  "/*",
  "*/",
  "/**",
  "**/",
  "#!",
  "u8",
  "f32",
  "0x",
]);

test.for([
  ["017", 17, undefined],
  ["1n", 1n, "n"],
  ["0xffu8", 255, "u8"],
  ["0x1f32", 0x1f32, undefined],
  ["1f32", 1, "f32"],
  ["18446744073709551615u64", 2n ** 64n - 1n, "u64"],
  ["1.5n", 1.5, "n"],
  ["2.e+i16", 2, "i16"],
])("%s has its natural value and its suffix", ([text, value, suffix]) => {
  const tokens = hexa.tokenize(text);
  expect([tokens.length, tokens.at(0).value, splitNumber(text).suffix]).toEqual([1, value, suffix]);
});

testFaults(hexa, [
  ["0x", "Integer", "0x", "hexadecimal number has no digits"],
  ["'a\\'", "String", "'a\\'", "string is not closed"],
  ["```", "RawString", "```", "raw string is not closed"],
  ["/* /* */", "Comment", "/*", "comment is not closed"],
  ["/***/", "DocComment", "/***/", 'documentation comment is not closed; "/**" needs "**/"'],
]);

test.for([
  ['"a\nb', 'String("a) Identifier(b)', 1],
  ["`a\nb", "RawString(`a) Identifier(b)", 1],
  ["/** a */ b", "DocComment(/** a */) Identifier(b)", 1],
  ["/** a */ **/", "DocComment(/** a */ **/)", 0],
  ["/* /*/ */ */a", "Comment(/* /*/ */ */) Identifier(a)", 0],
  ["/* /* */* */a", "Comment(/* /* */* */) Identifier(a)", 0],
  ["#!", "Comment(#!)", 0],
  ["\ufeff#!a\n#!", "Comment(#!a) # !", 0],
])("%j is split at the right places", ([text, expected, errorCount]) => {
  const tokens = hexa.tokenize(text);
  expect([dump(tokens), tokens.errorCount]).toEqual([expected, errorCount]);
});

test("interned tokens share one table across files", () => {
  const names = new InternTable();
  const [first] = tokenizeInterned("size", { names });
  expect(tokenizeInterned("// a\n1u8 'size'", { names })).toEqual([
    { kind: "Integer", value: "1", id: 1, suffix: "u8", line: 2, column: 1 },
    { kind: "String", value: "size", id: first.id, suffix: undefined, line: 2, column: 5 },
  ]);
  expect(names.size).toBe(2);
});

test("tokenizeInterned stops at the first error", () => {
  const diagnostic = expect.objectContaining({ file: "a.hexa", line: 2, column: 4 });
  expect(() => tokenizeInterned("a\ncafé é", { name: "a.hexa" })).toThrow(
    expect.objectContaining({ diagnostic }),
  );
});

test("tokens print as their spelling or value", () => {
  const text = 'function hello() return 0x7Bu8 "a" `b``c`';
  const printed = ["function", "hello", "(", ")", "return", "0x7B", "'a'", "`bc`"];
  expect([...hexa.tokenize(text)].map(formatToken)).toEqual(printed);
  expect(tokenizeInterned(text).map(formatToken)).toEqual(printed);
});
