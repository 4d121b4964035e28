import { defineLexer, defineStateLexer, nested } from "lexwright";
import { compareOrders } from "lexwright/lint";
import { expect, test } from "vitest";

const compare = (definition) => compareOrders(defineLexer(definition));
const outline = (definition) =>
  compare(definition).map(
    ({ sample, first, longest }) => `${sample} ${first.rule}(${first.text}) ${longest.rule}(${longest.text})`,
  );

test.for(["first", "longest"])(
  "a lexer that prefers the %s match gets both outcomes of a sample",
  (prefer) => {
    expect(compare({ prefer, literals: ["if"], rules: { Name: /[a-z]+/ } })).toEqual([
      {
        message: 'of "ifa", the first match gives "if" to rule "if" and the longest "ifa" to rule "Name"',
        mode: "main",
        sample: "ifa",
        first: { rule: "if", text: "if" },
        longest: { rule: "Name", text: "ifa" },
      },
    ]);
  },
);

test.each([
  ["rules that agree", { literals: ["<=", "<"], rules: { Name: /\w+/ } }, []],
  ["a string that wins a tie", { rules: { Name: /\w+/ }, literals: ["if"] }, ["if Name(if) if(if)"]],
  ["the items of one list", { rules: { Less: ["<", "<=", "<<="] } }, ["<= Less(<) Less(<=)"]],
  ["a tie within a list", { rules: { Less: [/</, "<"] } }, []],
  ["followedBy", { rules: { A: /a/, B: { match: /a/, followedBy: "::" } } }, ["a:: A(a) B(a)"]],
  ["a long lookahead", { rules: { Call: /a(?=.*\()/, Name: /\w+/ } }, ["ab( Call(a) Name(ab)"]],
  [
    "a hook",
    { rules: { Open: "(", Note: { match: "(*", scan: nested("(*", "*)") } } },
    ["(* Open(() Note((*)"],
  ],
  ["indentation", { indentation: true, literals: ["<", "<="] }, ["<= <(<) <=(<=)"]],
  [
    "rules behind a hook that declines",
    { rules: { Custom: { match: /./, scan: (cursor) => cursor.decline() } }, literals: ["<", "<="] },
    ["<= <(<) <=(<=)"],
  ],
  [
    "included modes",
    {
      include: ["names", "keywords"],
      modes: { keywords: { literals: ["if"] }, names: { rules: { Name: /[a-z]+/ } } },
    },
    ["if Name(if) if(if)"],
  ],
])("the orders are compared for %s", (_, definition, expected) => {
  expect(outline(definition)).toEqual(expected);
});

test("a sample says what must come before it", () => {
  const rules = { Dot: ".", Short: { match: "a", after: "Dot" }, Late: /(?<=-)b/, Long: /[ab]c/ };
  expect(compare({ rules })).toMatchObject([
    { sample: "bc", behind: "-", first: { rule: "Late" } },
    { sample: "ac", after: "Dot", first: { rule: "Short" } },
  ]);
});

test("a pair that several modes include is given once", () => {
  const modes = {
    main: { rules: { Open: { match: "(", push: "inner" } }, include: "signs" },
    inner: { literals: ["-", "->"], include: "signs" },
    signs: { literals: ["<", "<="] },
  };
  expect(compare({ modes }).map(({ mode, sample }) => `${mode} ${sample}`)).toEqual(["main <=", "inner ->"]);
});

test("a lexer of state functions has no orders", () => {
  expect(compareOrders(defineStateLexer({ kinds: ["A"], start: () => null }))).toEqual([]);
});
