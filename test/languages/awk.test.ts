import { readFileSync } from "node:fs";
import { awk, createAwk, keywordKind, kindName, scanRegex } from "lexwright/languages/awk";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

testConformance("awk", awk, { alwaysValued: ["String", "Regex"] });

test.for([
  ["1.5e2", 150],
  ['"\\xff"', Uint8Array.of(255)],
  ["'\\u1F600\\q\\501'", "😀qA"],
  ["/a\\/\\\\\\/\\./", "a/\\\\/\\."],
])("%s has its natural value", ([text, value]) => {
  expect(awk.tokenize(text).at(0).value).toEqual(value);
});

test.for([
  ["if (f(a) / 2) /x/", "if ( Identifier(f) ( Identifier(a) ) / Number(2) ) Regex(/x/)"],
  ["(if (a) /x/) /= 2", "( if ( Identifier(a) ) Regex(/x/) ) /= Number(2)"],
  ["for (while () /x/) /=/", "for ( while ( ) Regex(/x/) ) Regex(/=/)"],
  ["if\n() / 2", "if Newline(\n) ( ) / Number(2)"],
])("parentheses decide the slash in %j", ([text, tokens]) => {
  expect(dump(awk.tokenize(text))).toBe(tokens);
});

testFaults(awk, [
  ['"a', "String", '"a', "string is not closed"],
  ['"a\\xg"', "String", "\\x", "escape \\x needs a hex digit"],
  ['"\\ud800"', "String", "\\ud800", "escape \\ud800 names a surrogate, which is no character"],
  ["/a\\/", "Regex", "/a\\/", "regex is not closed"],
  ["&", "&&", "&", "& is not an operator; write && for a logical and"],
  ["\\", "Error", "\\", "a backslash must be the last thing on its line"],
  [".", "Error", ".", "a point must be part of a number"],
]);

test("an unclosed quote spoils one line only", () => {
  expect(dump(awk.tokenize('"a\n/b\nc'))).toBe('String("a) Newline(\n) Regex(/b) Newline(\n) Identifier(c)');
});

test("without detection a slash is an operator until the parser asks for a regex", () => {
  const scanner = createAwk({ detectRegexes: false }).scanner('~ /="\\// / 2');
  expect(dump([scanner.next(), scanner.next()])).toBe("~ /=");
  scanner.peek();
  expect(scanRegex(scanner).toJSON()).toMatchObject({ kind: "Regex", start: 2, value: '="/' });
  expect([dump(scanner), scanner.errors]).toEqual(["/ Number(2)", []]);
});

test("a parser can overrule a division", () => {
  const scanner = awk.scanner("if (a /b/) /c/");
  while (scanner.next().kind !== "/");
  expect(dump([scanRegex(scanner), ...scanner])).toBe("Regex(/b/) ) Regex(/c/)");
});

test("scanRegex refuses to follow anything but a slash", () => {
  const scanner = awk.scanner("a");
  expect(() => scanRegex(scanner)).toThrow("not after no token");
  scanner.next();
  expect(() => scanRegex(scanner)).toThrow('not after Identifier "a"');
});

test.for([
  ["f(", false],
  ["f (", true],
  ["f\\\n(", true],
  ["f\n(", false],
])("spaceBefore the parenthesis of %j is %s", ([text, hadSpace]) => {
  const scanner = awk.scanner(text);
  while (scanner.next().kind !== "(");
  expect(scanner.spaceBefore()).toBe(hadSpace);
});

test("words can be looked up, and kinds worded", () => {
  expect(["BEGIN", "substr", "func", "+"].map(keywordKind)).toEqual([
    "BEGIN",
    "substr",
    undefined,
    undefined,
  ]);
  expect(["Identifier", "Newline", "Error", "+=", "EOF"].map(kindName).join(" ")).toBe(
    "name <newline> <illegal> += EOF",
  );
  expect([awk.categoryOf("substr"), awk.categoryOf("print")]).toEqual(["function", "keyword"]);
});

test("the example has no errors", () => {
  expect(awk.tokenize(readFileSync("examples/languages/totals.awk")).errors).toEqual([]);
});

const pieces = [..."()/\\\"'\n\r #&.=1eux]é😀", "if", "while(", "length", "++", "\\u", "d800"];
testSoups("awk", awk, pieces);
testSoups("awk without detection", createAwk({ detectRegexes: false }), pieces);
