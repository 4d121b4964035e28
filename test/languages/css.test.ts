import {
  bareText,
  createCss,
  css,
  isIdHash,
  isInteger,
  knownAtKeyword,
  knownUnit,
  scanAtRule,
} from "lexwright/languages/css";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

const spell = ({ kind, value }) => (kind === "Dimension" ? `${value.value} ${value.unit}` : String(value));
const legacy = createCss({ legacy: true });
const words = (text, lexer = css) => [...lexer.tokenize(text)].filter(({ kind }) => kind !== "Whitespace");

testConformance("css", css, { spell, lineBreak: /\r\n|[\n\r\f]/ });

const PIECES = [
  ..."\"'\\()#@-+.%17eu?=*! \n\r\0\ufeff×😀",
  "\ud800",
  "url(",
  "u\\72 l(",
  "/*",
  "*/",
  "u+",
  "important",
];
testSoups("css", css, PIECES);
testSoups("legacy css", legacy, PIECES);

test.for([
  ["+.50", 0.5],
  ["1e2%", 100],
  ["1.5E\\4d", { value: 1.5, unit: "EM" }],
  ["1\\65 3", { value: 1, unit: "e3" }],
  ["url( a\\  )", "a "],
  ["url(a\\", "a\ufffd"],
  ["'a\\", "a"],
  ["-\\", "-\ufffd"],
  ["a\0\ud800\\0\\😀", "a\ufffd\ufffd\ufffd😀"],
])("%j has its natural value", ([text, value]) => {
  expect(css.tokenize(text).at(0).value).toEqual(value);
});

const NOT_IN_URL = "is not allowed inside an unquoted url(); escape it or quote the address";
const LAST_BACKSLASH = "backslash at the end of the input escapes nothing";

testFaults(css, [
  ["/*/", "Comment", "/*/", "comment is not closed"],
  ["'a\\'", "String", "'a\\'", "string is not closed"],
  ["url(", "Url", "url(", "url( is not closed"],
  ["url(a ", "Url", "url(a ", "url( is not closed"],
  ["url(\\41 a b)", "BadUrl", " ", `white space ${NOT_IN_URL}`],
  ["url(a(\\))", "BadUrl", "(", `"(" ${NOT_IN_URL}`],
  ["url(a\\\n", "BadUrl", "\\", "a line break cannot be escaped in an unquoted url()"],
  ["\\", "Identifier", "\\", LAST_BACKSLASH],
  ["1-\\", "Dimension", "\\", LAST_BACKSLASH],
  ["@a\\", "AtKeyword", "\\", LAST_BACKSLASH],
  ["#\\", "Hash", "\\", LAST_BACKSLASH],
]);

test.for([
  ['"a\nb', 'BadString("a) Whitespace(\n) Identifier(b)', 1],
  ["url(a'b);", "BadUrl(url(a'b)) ;", 1],
  ["a\\\nb", "Identifier(a) Delim(\\) Whitespace(\n) Identifier(b)", 1],
  ["1e3-5", "Number(1e3) Number(-5)", 0],
  ["\ufeffa \ufeffa", "Identifier(a) Whitespace( ) Identifier(\ufeffa)", 0],
  ["\ufeffurl(a)", "Url(url(a))", 0],
  ["U\\52\\l( 'a'", "Function(U\\52\\l() Whitespace( ) String('a')", 0],
])("%j is split as the standard says", ([text, expected, errorCount]) => {
  const tokens = css.tokenize(text);
  expect([dump(tokens), tokens.errorCount]).toEqual([expected, errorCount]);
});

test("hashes and numerals have their flags", () => {
  expect(dump(words("#a1 #1a #-1 #-- #- #\\31 a a").filter(isIdHash))).toBe(
    "Hash(#a1) Hash(#--) Hash(#\\31 a)",
  );
  expect(dump(words("-1 1.0 1e3 2em 2.5em 3% a").filter(isInteger))).toBe(
    "Number(-1) Dimension(2em) Percentage(3%)",
  );
});

test("legacy reads the tokens of older drafts", () => {
  const text = "\ufeff~=|=^=$=*=! IMPORTANT U+1?-2";
  expect(dump(words(text, legacy))).toBe(
    "Bom(\ufeff) ~= |= ^= $= *= Important(! IMPORTANT) UnicodeRange(U+1?) Number(-2)",
  );
  expect(dump(words("~=!important u+a"))).toBe(
    "Delim(~) Delim(=) Delim(!) Identifier(important) Identifier(u) Delim(+) Identifier(a)",
  );
  expect(words("u+4?? U+a-Ff u+??????? u+1234567", legacy).map(({ value }) => value)).toEqual([
    { from: 0x400, to: 0x4ff },
    { from: 0xa, to: 0xff },
    { from: 0, to: 0xffffff },
    "?",
    { from: 0x123456, to: 0x123456 },
    7,
  ]);
});

test("units and at-keywords of CSS 2 are known in any case", () => {
  expect(words("1PX 2k\\48z 3rem 4\u212ahz px").map(knownUnit)).toEqual([
    "px",
    "khz",
    undefined,
    undefined,
    undefined,
  ]);
  expect(words("@Font-Face @layer page").map(knownAtKeyword)).toEqual(["font-face", undefined, undefined]);
});

test("bareText leaves out a token's marks", () => {
  expect(words("'\\a' /*b*/ #c @d e( 1% 2PX 3rem url( f )").map(bareText).join()).toBe(
    "\\a,b,c,d,e,1,2,3rem,f",
  );
});

test.for([
  ["@import ';' /*;*/;", "a{}"],
  ["@media x { a { b: '}'; } /*}*/ }", ";"],
  ["@x } { }", "}"],
  ["@page { { } /* open */", ""],
])("scanAtRule takes %j", ([rule, rest]) => {
  const scanner = css.scanner(rule + rest, { trivia: false });
  const { value } = scanner.next();
  expect(scanAtRule(scanner)).toMatchObject({
    kind: "AtKeyword",
    text: rule,
    value,
    start: 0,
    end: rule.length,
  });
  expect(scanner.next().start).toBe(rule.length);
});

test("scanAtRule needs an at-keyword", () => {
  expect(() => scanAtRule(css.scanner("@a;"))).toThrow(
    "must follow an AtKeyword, not the start of the input",
  );
});

test("onError can stop a scanner at the first error", () => {
  const onError = ({ line, column, message }) => {
    throw new SyntaxError(`${line}:${column} ${message}`);
  };
  const scanner = css.scanner("a'b", { onError });
  expect(scanner.next().text).toBe("a");
  expect(() => scanner.next()).toThrow("1:2 string is not closed");
});
