import { defineLexer, defineStateLexer } from "lexwright";
import { lint } from "lexwright/lint";
import { describe, expect, test } from "vitest";

const check = (definition) => lint(defineLexer(definition));
const unused = (match, others = {}) =>
  check({ rules: { ...others, R: match } }).map(({ alternative }) => alternative);

describe("a rule that can never win", () => {
  test("is reported with its hider and a shortest sample", () => {
    expect(check({ rules: { Number: /\d+/, Year: /\d{4}/ } })).toEqual([
      {
        code: "unreachable-rule",
        message:
          'rule "Year" can never win: "0000" goes to rule "Number"; move it before that rule, or remove it',
        mode: "main",
        rule: "Year",
        hiddenBy: "Number",
        sample: "0000",
      },
    ]);
    expect(check({ rules: { Year: /\d{4}/, Number: /\d+/ } })).toEqual([]);
  });

  test.each([
    ["two rules together", { rules: { A: /a/, B: /b/, R: /[ab]/ } }, "A", "a"],
    ["a later literal", { rules: { R: /if/ }, literals: ["if"] }, "if", "if"],
    ["a caseless literal", { caseless: true, literals: ["if", "IF"], rules: { Name: /\w+/ } }, "if", "if"],
    ["a longer match over its lookahead", { rules: { R: /a(?=b)/, Pair: /ab/ } }, "Pair", "ab"],
    ["a Unicode property", { rules: { Word: /\p{L}+/u, R: /[α-ω]+/ } }, "Word", "α"],
    [
      "a rule that applies wherever it does",
      { rules: { A: /a/, B: /b/, R: { match: /b/, after: "A" } } },
      "B",
      "b",
    ],
  ])("is found behind %s", (_, definition, hiddenBy, sample) => {
    expect(check(definition)).toMatchObject([{ code: "unreachable-rule", hiddenBy, sample }]);
  });

  test("is reported without a sample if it matches nothing", () => {
    expect(check({ rules: { A: /a/, R: /a^b/ } })).toEqual([
      {
        code: "unreachable-rule",
        message: 'rule "R" can never win: it matches no text',
        mode: "main",
        rule: "R",
      },
    ]);
  });

  test("is reported once, however many items it lists", () => {
    expect(check({ rules: { Name: /\w+/, R: [/a/, /b/] } })).toMatchObject([{ code: "unreachable-rule" }]);
  });

  test("is reported where it is defined if every including mode overrides it", () => {
    const modes = { main: { rules: { Own: /a+/ }, include: "common" }, common: { rules: { R: /a/ } } };
    expect(check({ modes })).toMatchObject([{ rule: "R", mode: "common", hiddenBy: "Own" }]);
  });

  test("has control characters escaped in its message", () => {
    const [{ message, sample }] = check({ rules: { A: /\x1b/, "B\x07": /\x1b/ } });
    expect(sample).toBe("\x1b");
    expect(message).toContain('"B\\x07" can never win: "\\x1B"');
  });
});

test.each([
  ["keywords beside names", { literals: ["if", "else"], rules: { Name: /\w+/ } }],
  ["a rule that wins only before some characters", { rules: { R: /a(?=b)/, Long: /abc/ } }],
  ["a rule that wins only behind some characters", { rules: { First: /^a/, R: /a/ } }],
  ["a rule that wins only after some kinds", { rules: { A: { match: /a/, after: "R" }, R: /a/ } }],
  ["a rule that wins by followedBy", { rules: { Name: /a/, R: { match: /a/, followedBy: "::" } } }],
  ["an alternative that loses, but stops its rule", { rules: { Tag: /<.*?>/, OpenTag: /<.*?(?:>|$)/ } }],
  ["a rule that is switched off", { rules: { A: /a/, R: { match: /a|a/, after: [] } } }],
  [
    "the rules that indentation adds",
    { indentation: true, rules: { Space: { match: /(?: |\t|\n)+/, skip: true }, A: /a/ } },
  ],
  [
    "a rule that is overridden in one mode only",
    {
      modes: {
        main: { rules: { Own: /a/, In: { match: "(", push: "inner" } }, include: "common" },
        inner: { rules: { Out: { match: ")", pop: true } }, include: "common" },
        common: { rules: { R: /a/ } },
      },
    },
  ],
])("nothing is reported for %s", (_, definition) => {
  expect(check(definition)).toEqual([]);
});

describe("an alternative that is never reached", () => {
  test("is reported with a sample", () => {
    expect(check({ rules: { Number: /\d+|\d+\.\d+/ } })).toEqual([
      {
        code: "unreachable-alternative",
        message:
          'the alternative /\\d+\\.\\d+/ of rule "Number" is never reached: of "0.0" the pattern takes only "0", since the first way to match counts; put the longer alternative first',
        mode: "main",
        rule: "Number",
        alternative: "\\d+\\.\\d+",
        sample: "0.0",
      },
    ]);
  });

  test.each([
    [/\d+\.\d+|\d+/, []],
    [/(\d+|\d+\.\d+)px/, []],
    [/(?:in|int)\b/, []],
    [/a|\w/, []],
    [/[\q{ab|abc}]/v, []],
    [/<|<=|<<|>/, ["<=", "<<"]],
    [/x(?:a|b(?:c|cd))/, ["cd"]],
    [/(?:\w|\d)+/, ["\\d"]],
    [/a|a(?:b|c)/, ["a(?:b|c)"]],
    [/"(?:\\"|[^"])*"/, []],
    [/"(?:[^"]|\\")*"/, ['\\\\"']],
    [/'(?:.|\\n)*?'/, ["\\\\n"]],
    [[/\d+/, /\d\d/], ["/\\d\\d/"]],
  ])("%s has %j", (match, alternatives) => {
    expect(unused(match)).toEqual(alternatives);
  });

  test("names the rule that takes all its text", () => {
    expect(check({ literals: ["-"], rules: { Sign: /\+|-/ } })).toMatchObject([
      { code: "unreachable-alternative", rule: "Sign", alternative: "-", hiddenBy: "-", sample: "-" },
    ]);
  });
});

test("a lexer of state functions has no findings", () => {
  expect(lint(defineStateLexer({ kinds: ["A"], start: () => null }))).toEqual([]);
});

test("a definition in place of a lexer is refused", () => {
  expect(() => lint({ rules: { A: /a/ } })).toThrow("pass the definition to defineLexer first");
});
