import { closedBy, closedByLine, defineLexer, nested } from "lexwright";
import { lint } from "lexwright/lint";
import { expect, test } from "vitest";

const check = (modes) => lint(defineLexer({ modes })).map(({ code, mode }) => `${code} ${mode}`);
const mode = (rules, more) => ({ rules, ...more });
const open = { Open: { match: "(", push: "inner" } };
const close = { Close: { match: ")", pop: true } };
const word = { Word: /\w+/ };
const enter = (cursor) => cursor.push("inner");

test.each([
  ["nothing names", { main: mode(word), inner: mode(close) }, ["unreachable-mode inner"]],
  ["only it names", { main: mode(word), inner: mode({ ...open, ...close }) }, ["unreachable-mode inner"]],
  [
    "only a hidden rule names",
    { main: mode({ Paren: "(", ...open }), inner: mode(close) },
    ["unreachable-rule main", "unreachable-mode inner"],
  ],
  [
    "includes another",
    { main: mode(word), inner: mode(close, { include: "common" }), common: mode({ A: "a" }) },
    ["unreachable-mode inner"],
  ],
  ["is pushed and never popped", { main: mode(open), inner: mode(word) }, ["inescapable-mode inner"]],
  [
    "is popped only by a hidden rule",
    { main: mode(open), inner: mode({ Paren: ")", ...close }) },
    ["unreachable-rule inner", "inescapable-mode inner"],
  ],
  [
    "only pushes further",
    { main: mode(open), inner: mode({ Deep: { match: "[", push: "deep" } }), deep: mode(close) },
    ["inescapable-mode inner"],
  ],
  [
    "only swaps with another",
    {
      main: mode(open),
      inner: mode({ A: { match: "a", next: "twin" } }),
      twin: mode({ B: { match: "b", next: "inner" } }),
    },
    ["inescapable-mode inner"],
  ],
])("a mode that %s is reported", (_, modes, expected) => {
  expect(check(modes)).toEqual(expected);
});

test.each([
  ["pushed and popped", { main: mode(open), inner: mode(close) }],
  [
    "only included",
    { main: mode(word, { include: "group" }), group: { include: "common" }, common: mode({ A: "+" }) },
  ],
  ["left by an included rule", { main: mode(open), inner: { include: "common" }, common: mode(close) }],
  [
    "left by way of another",
    { main: mode(open), inner: mode({ A: { match: "a", next: "last" } }), last: mode(close) },
  ],
  ["left by next", { main: mode(open), inner: mode({ A: { match: "a", next: "main" } }) }],
  ["the last phase of a file", { head: mode({ Rule: { match: "---", next: "body" } }), body: mode(word) }],
  ["entered by a parser", { main: mode(word), inner: mode(word, { manual: true }) }],
  ["left by a parser", { main: mode(open), inner: mode(word, { manual: true }) }],
  [
    "entered by a rule that is off",
    { main: mode({ Open: { ...open.Open, after: [] } }), inner: mode(close) },
  ],
  [
    "left by a hook",
    { main: mode(open), inner: mode({ Close: { match: ")", scan: (cursor) => cursor.pop() } }) },
  ],
])("a mode that is %s is fine", (_, modes) => {
  expect(check(modes)).toEqual([]);
});

test.each([
  ["pushes", enter, true],
  ["hands its cursor on", (cursor) => enter(cursor), true],
  ["is bound", enter.bind(null), true],
  ["picks a method by name", (cursor) => cursor[["set", "Mode"].join("")]("inner"), true],
  ["only reads", (cursor) => cursor.acceptRun("ab"), false],
  ["is nested()", nested("(", ")"), false],
  ["is closedBy()", closedBy(), false],
  ["is closedByLine()", closedByLine(), false],
])("a hook that %s is judged by what it may do", (_, scan, mayEnter) => {
  const findings = check({ main: mode({ Open: { match: "(", scan } }), inner: mode(close) });
  expect(findings).toEqual(mayEnter ? [] : ["unreachable-mode inner"]);
});

test("a hook in a mode that is never entered enters nothing", () => {
  const modes = { main: mode(word), lost: mode({ Open: { match: "(", scan: enter } }), inner: mode(close) };
  expect(check(modes)).toEqual(["unreachable-mode lost", "unreachable-mode inner"]);
});
