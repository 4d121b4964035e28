import standIn, { compile, error, fallback, keywords, states } from "lexwright/compat/moo";
import moo from "moo";
import { expect, test } from "vitest";
import { assertOneAnswer } from "../support/readings.js";
import { outcomeOf } from "./random-patterns.js";

const space = { match: /\s+/, lineBreaks: true };
const plain = (tokens) => Array.from(tokens, (token) => ({ ...token, toString: String(token) }));

function expectAsMoo(use) {
  expect(outcomeOf(() => use(standIn))).toEqual(outcomeOf(() => use(moo)));
}

test("the default export has the named ones, and no others than moo", () => {
  expect(standIn).toEqual({ compile, states, error, fallback, keywords });
  expect(Object.keys(standIn)).toEqual(Object.keys(moo));
});

test.each([
  ({ compile }) => compile({ a: /(a)/ }),
  ({ compile }) => compile({ a: ["a-/", "", /b/] }),
  ({ compile }) => compile({ a: 1 }),
  ({ compile }) => compile({ a: { match: "a", type: "b" } }),
  ({ compile }) => compile({ a: { match: "a", push: "start" } }),
  ({ compile }) => compile({ a: { include: "b" } }),
  ({ compile }) => compile({ include: "b" }),
  ({ compile }) => compile([{ match: "a" }]),
  ({ compile, error }) => compile({ a: error, b: error }),
  ({ compile, error, fallback }) => compile({ a: error, b: fallback }),
  ({ states }) => states({ main: { a: { fallback: true, pop: 1 } } }),
  ({ states }) => states({ main: { a: { match: "a", pop: 2 } } }),
  ({ states }) => states({ main: { a: { match: "a", next: "b" } } }),
  ({ states }) => states({ main: { include: "b" } }),
  ({ keywords }) => keywords({ a: /a/ }),
])("a bad definition is refused in moo's words: %s", (define) => {
  expect(() => define(moo)).toThrow();
  expectAsMoo(define);
});

test("a program may replace next, move the index and wrap the lexer", () => {
  expectAsMoo((library) => {
    const inner = library.compile({ space, word: /\w+/, skip: "#" });
    const { next } = inner;
    inner.next = function () {
      const token = next.call(this);
      if (token?.type === "skip") this.index += 2;
      return token?.type === "space" ? this.next() : token;
    };
    return [inner, Object.create(inner), new Proxy(inner, {})].map((lexer) =>
      plain(lexer.reset("a #bcd\ne")),
    );
  });
});

test("a rule's inherited options do not count, and a value function may move the lexer", () => {
  expectAsMoo(({ compile, error }) => {
    const lexer = compile({
      inherited: Object.create({ match: "b", type: "other" }),
      skip: { match: "#", value: () => lexer.index++ },
      a: "a",
      error,
    });
    return plain(lexer.reset("#?ab"));
  });
});

test("each state reads units or code points by its own flags", () => {
  expectAsMoo(({ states }) => {
    const lexer = states({
      points: { turn: { match: "|", next: "units" }, point: /./u },
      units: { turn: { match: "|", next: "points" }, unit: /./ },
    });
    return plain(lexer.reset("😀|😀|😀"));
  });
});

test("a long text, whose state a parser keeps changing, gives moo's tokens", () => {
  expectAsMoo(({ states }) => {
    const lexer = states({ main: { space, word: /\w+/ }, letters: { space, letter: /\w/ } });
    const lines = [];
    for (const token of lexer.reset(`${"one two\nthree ".repeat(1500)}${"x".repeat(40_000)}`)) {
      lines.push([token.type, token.offset, token.line, token.col].join());
      if (lines.length % 700 === 0) lexer.pushState("letters");
      if (lines.length % 700 === 3) lexer.popState();
    }
    return lines.join("\n");
  });
});

test("an unknown state is named", () => {
  expect(() => states({ main: { a: "a" } }).setState("mian")).toThrow(/unknown state "mian".*main/);
});

test("`lexer` is an ordinary lexer with the same types and values", () => {
  const caseless = keywords({ From: "FROM" });
  const both = states({
    main: {
      space,
      word: { match: /[a-z]+/, type: keywords({ If: "if" }) },
      name: { match: /[A-Z]\w*/, type: (text) => caseless(text.toUpperCase()), value: (text) => text.length },
      open: { match: "`", push: "quoted" },
    },
    quoted: { text: fallback, close: { match: "`", pop: 1 } },
  });
  const text = "if iffy From Fro `a 😀` if From";
  expect(both.lexer.kinds).toContain("If");
  expect(Array.from(both.lexer.tokenize(text), ({ kind, value }) => [kind, value])).toEqual(
    Array.from(both.reset(text), ({ type, value }) => [type, value]),
  );
  assertOneAnswer(both.lexer, text);
});

test("`lexer` refuses a type function that gives ever new types", () => {
  const { lexer } = compile({ space, number: { match: /\d+/, type: (text) => `n${text}` } });
  const text = Array.from({ length: 3000 }, (_, index) => index).join(" ");
  expect(() => lexer.tokenize(text)).toThrow('the type function of "number" gives too many different types');
});
