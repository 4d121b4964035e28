import { defineLexer } from "lexwright";
import { lint } from "lexwright/lint";
import { describe, expect, test } from "vitest";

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

test("halves of a pair in different groups are no fault", () => {
  expect(check({ rules: { Face: /\ud83d(?:\ude00|\ude01a?)|(?:\ud83e|-)[\udd10-\udd17]/ } })).toEqual([]);
});

describe("a name that JavaScript puts first", () => {
  const reordered = (definition) =>
    check(definition).flatMap(({ code, rule, mode, severity = "fault" }) =>
      code === "reordered-name" ? [`${severity} ${rule ?? mode}`] : [],
    );

  test.for([
    [{ prefer: "first", rules: { Word: /\w+/, 1: /1/ } }, ["fault 1"]],
    [{ prefer: "first", rules: { Ten: "10", 1: "1" } }, ["fault 1"]],
    [{ prefer: "first", rules: { 10: /ab/, 2: /a/ } }, ["fault 2"]],
    [{ prefer: "first", rules: { Word: /[a-z]+/, 1: /1/ } }, ["note 1"]],
    [
      { prefer: "first", include: "b", modes: { b: { prefer: "longest", rules: { A: /ab/, 0: /a/ } } } },
      ["fault 0"],
    ],
    [{ rules: { Word: /\w+/, 1: /1/ } }, ["note 1"]],
    [{ modes: { text: { literals: ["a"] }, 1: { literals: ["b"] } } }, ["note 1"]],
    [{ rules: { Word: /\w+/, 1: "1", 2: /-/ } }, []],
    [{ prefer: "first", literals: ["1"], rules: { Word: /\w+/ } }, []],
    [{ prefer: "first", rules: { A: /ab/, "01": /a/, "-1": /a/, 1.5: /a/, 4294967295: /a/ } }, []],
    [{ start: "1", modes: { text: { literals: ["a"] }, 1: { literals: ["b"] } } }, []],
  ])("in %o gives %j", ([definition, expected]) => {
    expect(reordered(definition)).toEqual(expected);
  });

  test("must be changed before a rule that it hides can be moved", () => {
    expect(check({ prefer: "first", rules: { Ten: "10", 1: "1" } }).map(({ message }) => message)).toEqual([
      expect.stringContaining("rename that rule"),
      expect.stringContaining('rule "1" is tried before rule "Ten" wherever it is written'),
    ]);
  });
});
