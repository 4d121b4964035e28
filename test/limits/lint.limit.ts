// Lint on large grammars.
import { defineLexer } from "lexwright";
import { languages } from "lexwright/languages";
import { compareOrders, graph, lint } from "lexwright/lint";
import { expect, test } from "vitest";

const check = (definition) => lint(defineLexer(definition));

test("more keywords than an automaton can hold do not stop it", () => {
  const literals = Array.from({ length: 4000 }, (_, index) => `k${index}_with_a_tail`);
  expect(check({ literals, rules: { Name: /\w+/, Year: /\d{4}/ } })).toMatchObject([{ rule: "Year" }]);
});

test.each(languages)("the $name pack lints clean", async ({ load }) => {
  expect(lint(await load()).map(({ message }) => message)).toEqual([]);
});

test("an automaton that is too large gets a note, beside the findings that need none", () => {
  const counted = (letter) => new RegExp(`[a-h]*${letter}[a-h]{6}`);
  const rules = Object.fromEntries([..."abcdefgh"].map((letter) => [letter.toUpperCase(), counted(letter)]));
  const lexer = defineLexer({
    rules: { ...rules, Hidden: counted("a"), If: { match: /if/, caseless: true } },
  });
  expect(lint(lexer)).toMatchObject([
    {
      code: "too-large",
      severity: "note",
      message: expect.stringContaining("nothing was checked for being unreachable"),
    },
    { code: "ineffective-caseless" },
  ]);
  expect(() => graph(lexer)).toThrow("the automaton is too large to analyse");
  expect(() => compareOrders(lexer)).toThrow("the automaton is too large to analyse");
});
