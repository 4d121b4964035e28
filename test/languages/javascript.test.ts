import { readFileSync } from "node:fs";
import { javascript, tsx, typescript } from "lexwright/languages/javascript";
import { describe, expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testFaults, testRecovery, testTemplateSoups } from "../support/pack-checks.js";
import { resultOf } from "../support/readings.js";

testConformance("javascript", javascript);
testConformance("typescript", typescript);
testConformance("tsx", tsx);

const LEXERS = { javascript, typescript, tsx };
const textsOf = (lexer, text, wanted) =>
  [...lexer.tokenize(text)].filter(({ kind }) => kind === wanted).map((token) => token.text);

/** In each text, `/r/` is a regex and `/d/` is two divisions. */
function testSlashes(lexers, texts) {
  test.for(texts)("%j", (text) => {
    for (const lexer of lexers) {
      expect(textsOf(lexer, text, "Regex")).toEqual(text.match(/\/r\/g?/g) ?? []);
      expect(lexer.tokenize(text).errors).toEqual([]);
    }
  });
}

describe("a slash", () => {
  testSlashes(Object.values(LEXERS), [
    "x = async function () {} /d/ 1; async function f() {} /r/",
    "x = async\nfunction f() {} /r/",
    "export default async function () {} /r/",
    "export default {} /d/ 1",
    "x = class extends class {} {} /d/ 1; class A extends {} {} /r/",
    "for (; {} /d/ 1; function () {} /d/ 1) /r/",
    "for (let of of /r/); for (a of of /d/ 1); for (let { a } of /r/);",
    "function* g() { yield\n{} /r/; yield {} /d/ 1 }",
    "function f() { return /*\n*/ {} /r/; return /**/ {} /d/ 1 }",
    "a: for (;;) { continue /**/ a\n/r/ }",
    "import 'a'\n/r/; export * from 'a'\n/r/; import('a') /d/ 1",
    "a /*\n*/ ++/r/.b; a // c\n /**/ --/r/.b; a /* **/ ++ /d/ 1",
    "var a\n/r/.test(b)\na\n/d/g.test(b)",
    "a?.5:{} /d/ 1; a?.[0] /d/ 1; a. /**/ if (b) /d/ 1",
    "x = { class: 1, function: 2, if() {}, a: b ? c() : {} /d/ 1, m() { a: {} /r/ } } /d/ 1",
    "switch (a) { case b ? c : {} /d/ 1: {} /r/; default: /r/ }",
    "x = a => function () {} /d/ 1",
  ]);
  testSlashes(
    [typescript, tsx],
    [
      "a\n!/r/.b; if (a) !/r/.b; a!! /d/ 1",
      "x = function <T extends { a: 1 }>(a?: T, b?): a is B<C> {} /d/ 1",
      "x = function (): () => { a: 1 } {} /d/ 1",
      "function f(a): asserts a is void {} /r/",
      "x = { m(): void { a: {} /r/ } }; f = () => void /r/",
      "type A = [a?, b?]; {} /r/",
      "type A = { a: 1 }\n/r/.test(b)",
      "x = y as A<B> / 2 / (y as A<B<C>> / 2) / 3",
    ],
  );
});

test.for([
  ["interface A { a: B<C>\n <T>(a: T): T\n b(): void\n <U>(); new <V>(): V }", ""],
  ["let f: <T>({ a }: P, b: (c: T) => T) => T", ""],
  ["f = function* <T>() {}; a?.<T>(b); f = async <\n// it's\nT,\n>() => 1", ""],
  ["x = <b>(a): b</b>; y = a ? <i>(a): b\n</i> : 1", "b b i i"],
  ["let f: <T /**/>(a: T) /* * */ // b\n => T", ""],
  ["x = <b>(</b>; y = (a) => b", "b b"],
  ["x = <A extends-b />", "A extends-b"],
])("the names in the tags of %j are %j", ([text, names]) => {
  expect(textsOf(tsx, text, "JsxName").join(" ")).toBe(names);
});

test("the type arguments of a tag leave it its own closer", () => {
  expect(dump(tsx.tokenize("<A<B<C>>>=</A>"))).toBe(
    "< JsxName(A) < Identifier(B) < Identifier(C) >> > JsxText(=) < / JsxName(A) >",
  );
});

test("only javascript has HTML comments", () => {
  const text = "a /*\n*/ --> b\n<!-- c";
  expect(textsOf(javascript, text, "Comment")).toEqual(["/*\n*/", "--> b", "<!-- c"]);
  expect(textsOf(typescript, text, "Comment")).toEqual(["/*\n*/"]);
});

test("a label keeps the kind of its word", () => {
  expect(dump(javascript.tokenize("break let; break a"))).toBe("break let ; break Identifier(a)");
});

test.for([
  ["1_000.5e-1", 100.05],
  ["0xFF_FFn", 65535n],
  ["0b11", 3],
  ["017", 15],
  ["089.5", 89.5],
  ["1a", NaN],
  ["'\\x41\\u0042\\u{1F600}\\ud800\\q\\\r\n\\101\\400\\8'", "AB😀\ud800qA 08"],
  ["'a\\xg", "a\\xg"],
  ["`a\r\n\\\r\n\\0$\\``", "a\n\0$`"],
  ["`a${", "a"],
  ["`a", "a"],
  ["`\\01`", undefined],
  ["`\\u{110000}`", undefined],
  ["\\u{61}\\u0062", "ab"],
  ["#\\u0061", "#a"],
])("the value of %j is %o", ([text, value]) => {
  expect(javascript.tokenize(text).at(0).value).toBe(value);
});

testFaults(javascript, [
  ["'a", "String", "'a", "string is not closed"],
  ["'a\\", "String", "'a\\", "string is not closed"],
  ["'\\x4'", "String", "\\x4", "escape \\x4 needs 2 hex digits"],
  ["'\\u12'", "String", "\\u12", "escape \\u12 needs 4 hex digits, or a code point in braces"],
  ["'\\u{}'", "String", "\\u{}", "escape \\u{} needs hex digits and a closing brace"],
  ["'\\u{110000}'", "String", "\\u{110000}", "escape \\u{110000} is above U+10FFFF, the last code point"],
  ["a\\x41", "Identifier", "\\x41", "escape \\x41 cannot stand in a name, where only \\u escapes can"],
  ["\\u0031", "Identifier", "\\u0031", 'escape \\u0031 gives "1", which cannot start a name'],
  ["#a\\u002d", "PrivateName", "\\u002d", 'escape \\u002d gives "-", which cannot be part of a name'],
  ["/[/", "Regex", "/[/", "regex is not closed"],
  ["/* a\nb", "Comment", "/* a\nb", "comment is not closed"],
  ["0b12", "Number", "2", "2 is no binary digit"],
  ["0o8", "Number", "8", "8 is no octal digit"],
  ["0x", "Number", "0x", "0x needs digits after it"],
  ["0_1", "Number", "_", "a number with a leading 0 cannot have separators"],
  ["1__0", "Number", "_", "_ must stand between two digits"],
  ["1._5", "Number", "_", "_ must stand between two digits"],
  ["0xa_", "Number", "_", "_ must stand between two digits"],
  ["1e", "Number", "e", "the exponent has no digits"],
  ["1.5n", "Number", "n", "a bigint must be a whole number, with no exponent and no leading 0"],
  ["3in", "Number", "in", "a name cannot directly follow a number"],
  ["0xfg", "Number", "g", "a name cannot directly follow a number"],
  ["1.toString", "Number", "toString", "a name cannot directly follow a number"],
]);

testRecovery(javascript, [
  ["'a\nb", "String('a) Identifier(b)", "'a", "string is not closed"],
  ["`a\nb", "Template(`a) Identifier(b)", "`a", "template is not closed"],
  [
    "`${a}b\nc",
    "TemplateHead(`${) Identifier(a) TemplateTail(}b) Identifier(c)",
    "}b",
    "template is not closed",
  ],
  ["`${a", "TemplateHead(`${) Identifier(a) TemplateTail()", "", "template is not closed"],
  ["(/a\n)", "( Regex(/a) )", "/a", "regex is not closed"],
  ["<a b='c\n/>", "< JsxName(a) JsxName(b) = JsxString('c) / >", "'c", "string is not closed"],
  ["a # / b", "Identifier(a) Error(#) / Identifier(b)", "#", 'unexpected character "#"'],
]);

describe("half-typed code spoils no later statement", () => {
  const rest = "\nif (a) /r/; b: {} /r/; x = {} /d/ 1; function f() {} /r/";
  // biome-ignore format: a table reads better in rows
  const unfinished = [
    "f(g(a;", "a);", "}", "a];", "x = [;", "{", "if (a;", "a ? b;", "a.;", "x = function (;", "x = class;", "{ f(a }",
    "`${f(}`;", "`${a ? }`;",
  ];
  testSlashes(
    Object.values(LEXERS),
    unfinished.map((text) => text + rest),
  );
  testSlashes(
    [javascript, tsx],
    ["x = <a b;", "x = </;", "x = <a>{f(}</a>;", "{\n  x = <a><b>;\n}"].map((text) => text + rest),
  );
});

describe.for([
  ["javascript", "timetable.js"],
  ["typescript", "pantry.ts"],
  ["tsx", "guests.tsx"],
])("%s", ([name, example]) => {
  const lexer = LEXERS[name];

  test("typing in the middle of a large document gives the tokens of a fresh scan", () => {
    const half = readFileSync(`examples/languages/${example}`, "utf8").repeat(20);
    const document = lexer.document(half + half);
    const at = half.length + half.indexOf("return");
    for (const typed of ["'", "`", "`${", "{", "}", "(", "/*", "<a>"]) {
      for (const edit of [
        [at, at, typed],
        [at, at + typed.length, ""],
      ]) {
        document.edit(...edit);
        const fresh = lexer.tokenize(document.text);
        expect(resultOf(document, document.errors)).toEqual(resultOf(fresh, fresh.errors));
      }
    }
  });

  testTemplateSoups(lexer, {
    openers: ["", "`${", "x = <a>"],
    // biome-ignore format: a table reads better in rows
    pieces: [
      "(", ")", "{", "}", "<", ">", "/", "?", ":", ";", ".", "`", "${", "'", "\\", "\n", " ", "/*", "*/", "++", "-->", "!", "=>",
      "a", "é", "1", "if", "function ", "class ", "break ", "return", "<T>(", "</a>",
    ],
    mayLackValue: ["Template", "TemplateHead", "TemplateMiddle", "TemplateTail"],
  });
});
