import { defineLexer, defineStateLexer } from "lexwright";
import { graph } from "lexwright/lint";
import { expect, test } from "vitest";

test("a graph has the states, what they accept and the characters between them", () => {
  expect(graph(defineLexer({ literals: ["if"], rules: { Name: /[a-z]+/ } }))).toMatchInlineSnapshot(`
    "digraph "main" {
      rankdir=LR;
      node [shape=circle, width=0.3, height=0.3, fontname="monospace"];
      edge [fontname="monospace"];
      start [shape=point, width=0.1];
      start -> s0 [label=""];
      s0 [label=""];
      s0 -> s1 [label="[a-hj-z]"];
      s0 -> s2 [label="i"];
      s1 [shape=box, style=rounded, peripheries=2, label="Name"];
      s1 -> s1 [label="[a-z]"];
      s2 [shape=box, style=rounded, peripheries=2, label="Name"];
      s2 -> s1 [label="[a-eg-z]"];
      s2 -> s3 [label="f"];
      s3 [shape=box, style=rounded, peripheries=2, label="if"];
      s3 -> s1 [label="[a-z]"];
    }
    "
  `);
});

test("starts and accepts say what they depend on", () => {
  const dot = graph(defineLexer({ rules: { A: /^a/m, B: { match: /b(?!c)/, after: "A" } } }));
  expect(dot).toContain('label="B before [^c] or the end"');
  expect(dot).toContain('label="after A\\nbehind: [\\\\n\\\\r\\\\u{2028}\\\\u{2029}] or the start"');
});

test("names stay text", () => {
  const dot = graph(defineLexer({ rules: { '"];\\N&lt;\x1b': "\\" } }));
  expect(dot).toContain('label="\\"];\\\\N&amp;lt;\\\\x1B"');
  expect(dot).toContain('s0 -> s1 [label="\\\\"];');
});

test("a mode is chosen by name", () => {
  const lexer = defineLexer({ modes: { main: { rules: { A: "a" } }, string: { rules: { B: "b" } } } });
  expect(graph(lexer, "string")).toContain('label="B"');
  expect(graph(lexer)).not.toContain('label="B"');
  expect(() => graph(lexer, "strnig")).toThrow('unknown mode "strnig"; did you mean "string"?');
});

test("a lexer of state functions has no graph", () => {
  expect(() => graph(defineStateLexer({ kinds: ["A"], start: () => null }))).toThrow("has no automaton");
});

test("under the first match, a rule that has matched ends the later ones", () => {
  const drawn = (prefer) => graph(defineLexer({ prefer, literals: ["<", "<="] }));
  expect([drawn("first").includes('label="<="'), drawn("longest").includes('label="<="')]).toEqual([
    false,
    true,
  ]);
});

test.each([
  [/a(?=bc)/, "R (ended 1 back) before c"],
  [/a(?= *\()/, "R (ended earlier) before ("],
  [/(\w+)-\1/, "R (if the host's RegExp agrees)"],
])("a match of %s says what is left to settle", (R, label) => {
  expect(graph(defineLexer({ rules: { R } }))).toContain(`label="${label}"`);
});
