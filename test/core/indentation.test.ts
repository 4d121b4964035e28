import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { Space, soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

const lexer = defineLexer({
  indentation: true,
  literals: ["(", ")"],
  rules: {
    Space,
    Joint: { match: /\\\n/, skip: true },
    Comment: { match: /#.*/, trivia: true },
    Word: /\w+/,
  },
});

const SIGNS = { Indent: ">", Dedent: "<", Newline: ";" };
const outline = (text, of = lexer) =>
  Array.from(of.tokenize(text), ({ kind, text }) => SIGNS[kind] ?? text).join(" ");

test.for([
  ["levels open and close", "a\n  b\n    c\nd\n", "a ; > b ; > c ; < < d ;"],
  ["the end closes all", "a\n b\n  c", "a ; > b ; > c ; < <"],
  [
    "blank lines and comments do not count",
    "\n \na\n\n      # x\n  b # y\n# z\n  \n  c\n",
    "a ; # x > b # y ; # z c ; <",
  ],
  ["brackets join lines", "a (\n      b\n c)\n d", "a ( b c ) ; > d ; <"],
  ["a skipped joint joins lines", "a \\\n   b\nc", "a b ; c ;"],
  ["CRLF and CR end lines", "a\r\n\tb\r\tc\r\nd", "a ; > b ; c ; < d ;"],
  ["the first line may be indented", "  a\nb", "> a ; < b ;"],
  ["an empty text has no tokens", " \n", ""],
])("%s", ([, text, expected]) => {
  expect([outline(text), lexer.tokenize(text).errors]).toEqual([expected, []]);
});

test("an inconsistent dedent is reported once, and levels stay paired", () => {
  const text = "a\n    b\n  c\n  d\ne";
  expect(outline(text)).toBe("a ; > b ; c ; d ; < e ;");
  expect(lexer.tokenize(text).errors).toMatchObject([{ code: "inconsistent-dedent", line: 3, column: 3 }]);
});

test("a level that depends on the width of a tab is reported", () => {
  expect(lexer.tokenize("a\n\tb\n        c").errors).toMatchObject([{ code: "inconsistent-tabs", line: 3 }]);
  expect(
    outline("a\n\tb\n    c", defineLexer({ indentation: { tabWidth: 4 }, rules: { Word: /\w+/ } })),
  ).toBe("a ; > b ; c ; <");
});

test("random texts have one answer and paired levels", () => {
  const random = randomInts(5);
  for (let round = 0; round < roundsOf(120); round++) {
    const text = soup(
      random,
      ["a", "b", "\n", "\n", "\r\n", " ", "  ", "\t", "(", ")", ")", "#", "\\\n", "?"],
      round < roundsOf(3) ? 5000 : 30,
    );
    assertOneAnswer(lexer, text, round);
    const signs = outline(text);
    expect(signs.split(">").length).toBe(signs.split("<").length);
  }
});

test.for([
  { Skipped: { match: /\s+|#.*/, skip: true } },
  { Skipped: { match: /(?:\s|#.*)+/, skip: true } },
  { Space: { match: /\p{White_Space}+/u, skip: true }, Comment: { match: /#[^\n]*\n?/, skip: true } },
  { Newline: /\n\s*/, Comment: { match: /#.*/, skip: true } },
])("everyday rules keep the layout: %o", (rules) => {
  expect(outline("a # x\n  b\nc", defineLexer({ indentation: true, rules: { ...rules, Word: /\w+/ } }))).toBe(
    "a ; > b ; < c ;",
  );
});

test("other modes keep their line breaks, and a Newline may leave one", () => {
  const modal = defineLexer({
    indentation: true,
    rules: { Word: /\w+/, "{": { match: "{", push: "inner" }, "=": { match: "=", push: "value" } },
    modes: {
      inner: { rules: { Space, Word: /\w+/, "]": { match: "]", pop: true } } },
      value: { rules: { Word: /.+/, Newline: { match: "\n", pop: true } } },
    },
  });
  expect(outline("a {b\n c]=x y\n d", modal)).toBe("a { b c ] = x y ; > d ; <");
});

test("a rule that would take the line breaks is refused", () => {
  expect(() => defineLexer({ indentation: true, rules: { NL: /\n/ } })).toThrow(
    'rule "NL" in mode "main": it takes the line breaks',
  );
});

const withTrivia = (match) =>
  defineLexer({ indentation: true, rules: { Trivia: { match, trivia: true }, Word: /\w+/ } });

test.for([
  /#.*(?:\n|$)/,
  /#.*($|\r?\n)/,
  /#.*?(?:\r\n|[\r\n]|$)/m,
  /#.*(?:\n+|$)\s*/,
  /#(?:.*(?:\n|$))/,
  /(?:#.*(?:\n|$))+/,
  /(?:#.*|;.*)(?:\n|(?!.|\n))/,
  /#.*?(?:\?>|\n|$)/,
])("the comment %s ends before its line break", (match) => {
  const commented = withTrivia(match);
  for (const text of ["a#c\n b#d\n#e\nf#g", "a#c\r\n b#d\r\n#e\r\nf#g"]) {
    expect(outline(text, commented)).toBe("a #c ; > b #d ; #e < f #g ;");
    assertOneAnswer(commented, text, 1);
  }
});

test.for([/\\(\n|$)/, /\\[ \t]*(?:\r?\n|$)[ \t]*/m])("the continuation %s joins lines", (match) => {
  expect(outline("a\\\nb\nc\\", withTrivia(match))).toBe("a \\\n b ; c \\ ;");
});

test.for([/(?:^|\n)#.*/, /(?:^|\r?\n) *#.*(?:\n|$)/, /(?:^|\s+)#.*/])(
  "the comment %s starts behind its line break",
  (match) => {
    expect(outline("#a\nb\n#c\nd", withTrivia(match))).toBe("#a b ; #c d ;");
  },
);

test.for([
  ["a pattern", { Item: / +-/ }, "Item(  -)"],
  ["a literal", { Step: "  " }, "Step(  )"],
  ["a rule for all blanks", { Margin: /[ \t]+/ }, "Margin(  )"],
])("%s may take the blanks of a margin, on both engines", ([, rules, expected]) => {
  const lexer = defineLexer({ indentation: true, rules: { ...rules, Word: /[\w-]+/ } });
  for (const engine of ["table", "wasm"])
    expect(dump(lexer.tokenize("a\n  - b\nc", { engine }))).toContain(expected);
});
