import { defineLexer } from "lexwright";
import { lint } from "lexwright/lint";
import { expect, test } from "vitest";

const check = (definition) => lint(defineLexer(definition));

test.for([
  ['rule "number"', { literals: ["number"], rules: { number: /\d+/ } }],
  ['rule "nil"', { literals: ["nil"], rules: { nil: "()" } }],
  ['rule "word" in mode "b"', { literals: ["word"], modes: { b: { manual: true, rules: { word: /\w+/ } } } }],
  ["text that no rule matches", { literals: ["Error"] }],
  ["text that no rule matches", { literals: ["text"], fallback: "text" }],
  ["a token of indentation", { literals: ["Indent"], indentation: true }],
])("a literal with the kind of %s is reported", ([owner, definition]) => {
  expect(check(definition)).toEqual([
    {
      code: "shared-name",
      message: expect.stringContaining(`has the same kind as ${owner}, so`),
      mode: "main",
      rule: definition.literals[0],
    },
  ]);
});

test.for([
  { literals: [";"], rules: { Inserted: { match: /\n/, kind: ";" } } },
  { literals: ["}"], modes: { b: { manual: true, rules: { "}": { match: "}", pop: true } } } } },
  { rules: { Keyword: "number", number: /\d+/, Error: /\?+/ } },
])("a kind that is shared on purpose is not: %j", (definition) => {
  expect(check(definition)).toEqual([]);
});

test.for([
  [{ match: /select/ }, true],
  [{ match: [/a/i, /b/] }, true],
  [{ match: /a/, followedBy: /\s/ }, true],
  [{ match: /select/i }, false],
  [{ match: ["a", /\d/] }, false],
  [{ match: /\d+/, followedBy: "px" }, false],
])("caseless on %o is reported: %s", ([rule, isReported]) => {
  expect(check({ rules: { R: { ...rule, caseless: true } } })).toMatchObject(
    isReported
      ? [{ code: "ineffective-caseless", rule: "R", message: expect.stringContaining("i flag") }]
      : [],
  );
});

test("a caseless definition may have patterns", () => {
  expect(check({ caseless: true, literals: ["if"], rules: { Name: /\w+/ } })).toEqual([]);
});

test.for([
  /[\u0080-\uffff]+/,
  /[a-z\xa0-\uffef]+/i,
  /(?:\w|[\ud800-\udfff])+/,
  /[^\u0080-\uffff]+/,
  /[^\0-\uffff]+/,
  /[\u0080-\u{10ffff}]+/u,
  /[\u0080-\uffff]+/u,
  /[\u0080-\ud7ff\ue000-\uffff]+/,
  /[^\0-\x7f]+/,
  /\S+|.+$/,
  /(?:[\ud800-\udbff][\udc00-\udfff]|[\u0080-\uffff])+/,
])("%s is reported if the host reads an emoji differently", (match) => {
  const lexer = defineLexer({ rules: { R: match } });
  const isDifferent = match.test("😀") !== (lexer.tokenize("😀").kindAt(0) === "R");
  expect(lint(lexer).filter(({ code }) => code === "surrogate-range")).toHaveLength(Number(isDifferent));
});

test("a pattern that loses a tie to a string gets the fix that works", () => {
  for (const rules of [
    { Head: /^a/m, Body: "a" },
    { Body: "a", Head: /^a/m },
  ])
    expect(check({ rules })[0].message).toContain('write "Body" as a pattern that comes after this rule');
  expect(check({ rules: { Head: /^a/m, Body: /a/ } })).toEqual([]);
  expect(check({ rules: { Head: /a(?=b)/, Body: "ab" } })[0].message).toContain("narrow that rule");
});
