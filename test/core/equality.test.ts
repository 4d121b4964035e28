// Users compare tokens and collections in their own tests, so a deep comparison must see what they hold.
import { isDeepStrictEqual } from "node:util";
import { DiagnosticList, defineLexer, FileSet, InternTable, KeywordTable, Source } from "lexwright";
import { expect, test } from "vitest";
import { calc } from "../support/lexers.js";

const filled = (collection, fill) => {
  fill(collection);
  return collection;
};

test.for(
  Object.entries({
    tokens: (text) => [...calc.tokenize(text)],
    "pulled tokens": (text) => [...calc.scanner(text)],
    "streamed tokens": (text) => [...calc.stream().end(text)],
    lists: (text) => calc.tokenize(text),
    documents: (text) => calc.document(text),
    "edited documents": (text) => filled(calc.document("x"), (document) => document.edit(0, 1, text)),
    "diagnostic lists": (text) => new DiagnosticList(calc.tokenize("?", { name: text }).errors),
    "file sets": (text) => filled(new FileSet(), (files) => files.add(new Source(text))),
    "intern tables": (text) => filled(new InternTable(), (table) => table.intern(text)),
    "keyword tables": (text) => new KeywordTable({ [text]: "Keyword" }),
  }),
)("%s are equal only if their texts are", ([, make]) => {
  expect(isDeepStrictEqual(make("foo1"), make("foo1"))).toBe(true);
  expect(isDeepStrictEqual(make("foo1"), make("bar2"))).toBe(false);
  expect(make("foo1")).toEqual(make("foo1"));
  expect(make("foo1")).not.toEqual(make("bar2"));
});

test.for(["tokenize", "document"])("%s of one text gives unequal results for other tokens", (read) => {
  const [one, other] = [/a+|b/, /a|ab/].map((Word) => defineLexer({ rules: { Word, Rest: /ab/ } }));
  expect(isDeepStrictEqual(one[read]("aab"), other[read]("aab"))).toBe(false);
  expect(isDeepStrictEqual(one[read]("aab", { engine: "table" }), one[read]("aab", { engine: "wasm" }))).toBe(
    true,
  );
});

test("a spread and a clone keep the text", () => {
  const token = calc.tokenize(" foo").at(0);
  const plain = { kind: "Identifier", start: 1, end: 4, text: "foo" };
  expect([{ ...token }, structuredClone(token)]).toStrictEqual([plain, plain]);
});
