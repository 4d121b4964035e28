import { readFileSync } from "node:fs";
import { defineStateLexer } from "lexwright";
import { createIni, ini } from "lexwright/languages/ini";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";

testConformance("ini", ini, { lineBreak: /\r\n?|\n/ });

const inline = createIni({ inlineComments: true });
const flat = createIni({ continuations: false });

test("a line continues the value exactly if it is deeper than the last key", () => {
  for (let code = 0; code < 8 ** 3; code++) {
    const [first, second, third] = [code >> 6, (code >> 3) & 7, code & 7];
    const text = [first, second, third].map((indent) => `${" ".repeat(indent)}k=\n`).join("\n  ;c\n");
    const kinds = Array.from(ini.tokenize(text, { trivia: false }), ({ kind }) => kind);
    const expected = [false, second > first, third > Math.min(first, second)];
    expect(kinds).toEqual(expected.flatMap((continues) => (continues ? ["Continuation"] : ["Key", "="])));
  }
});

test.for([
  ["[a b ", "[ Section(a b)", "a b", "section name is not closed with ]"],
  ["[", "[ Section()", "", "[ needs a section name and a ]"],
  ["[ ]", "[ ]", "]", "section name is empty"],
  ["[a] b ;c", "[ Section(a) ] Error(b ;c)", "b ;c", "only a comment may follow a section's ]"],
  [": b", ": Value(b)", ":", "there is no key before :"],
])("%j points at the fault and spoils one line only", ([line, found, ...fault]) => {
  const tokens = ini.tokenize(`${line}\nk=v`);
  expect([dump(tokens), faults(tokens)]).toEqual([`${found} Key(k) = Value(v)`, [fault]]);
});

test.for([
  ["a = b ; c", "Key(a) = Value(b) Comment(; c)"],
  ["a = b;c#d", "Key(a) = Value(b;c#d)"],
  ["a = #fff", "Key(a) = Comment(#fff)"],
  ["a =#fff", "Key(a) = Value(#fff)"],
  ['a = "b ; c" # d', 'Key(a) = String("b ; c") Comment(# d)'],
  ['a = "b ; c" d ;e', 'Key(a) = Value("b ; c" d) Comment(;e)'],
  ['a = "b ; c', 'Key(a) = Value("b) Comment(; c)'],
  ["a ; b = c", "Key(a) Comment(; b = c)"],
  ["a =\n b\t#c\n d", "Key(a) = Continuation(b) Comment(#c) Continuation(d)"],
  ["[a] ;b", "[ Section(a) ] Comment(;b)"],
])("inlineComments reads %j", ([text, found]) => {
  const tokens = inline.tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual([found, []]);
});

test("without continuations an indented line stands for itself", () => {
  expect(dump(flat.tokenize("a=1\n      b=2\n        [c]"))).toBe(
    "Key(a) = Value(1) Key(b) = Value(2) [ Section(c) ]",
  );
});

test("state functions can read sections and entries too", () => {
  const upTo = (kind, closer, then) => (cursor) => {
    const isClosed = cursor.skipToAny(`${closer}\n`) === closer;
    if (!isClosed) {
      cursor.fail(`${closer} is missing`);
      return null;
    }
    cursor.emit(kind);
    cursor.next();
    cursor.emit(closer);
    return then;
  };
  function begin(cursor) {
    cursor.skipWhitespace();
    if (cursor.atEnd) return null;
    if (!cursor.accept("[")) return upTo("Key", "=", value);
    cursor.emit("[");
    return upTo("Section", "]", begin);
  }
  function value(cursor) {
    cursor.skipTo("\n");
    cursor.emit("Value");
    return begin;
  }
  const lexer = defineStateLexer({ kinds: ["[", "]", "=", "Section", "Key", "Value"], start: begin });
  const text = "[a]\nb=c d\ne=f";
  expect(dump(lexer.tokenize(text))).toBe(dump(ini.tokenize(text)));
  expect(faults(lexer.tokenize("[a"))).toEqual([["a", "] is missing"]]);
});

test("the example has no errors", () => {
  expect(ini.tokenize(readFileSync("examples/languages/station.ini")).errors).toEqual([]);
});

const pieces = [..."[]=:;#\"'ab \t\n\r\ufeff😀", "\n  ", "\n      ", "k=v\n"];

// The fault after a lone `[` lies in an empty token, which the shared soup test cannot find by its offset.
test.for(Object.entries({ ini, inline, flat }))("%s gives one answer for random soups", ([, lexer]) => {
  const random = randomInts(1);
  for (let round = 0; round < 100; round++) {
    const text = Array.from({ length: 1 + random(20) }, () => pieces[random(pieces.length)]).join("");
    assertOneAnswer(lexer, text);
    const list = lexer.tokenize(text);
    const tokens = [...list];
    for (const { value } of tokens) expect(value).not.toMatch(/[\r\n]/);
    for (const { start, end } of list.errors)
      expect(tokens.some((token) => token.start <= start && end <= token.end)).toBe(true);
  }
});
