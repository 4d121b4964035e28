import { DefinitionError, defineLexer, defineStateLexer } from "lexwright";
import { css } from "lexwright/languages/css";
import { expect, test } from "vitest";

const withRule = (rule) => ({ modes: { main: { literals: ["if"] }, inner: { rules: { Culprit: rule } } } });

test.for([
  [{ match: "a", push: "iner" }, 'unknown mode "iner" in push; did you mean "inner"?'],
  [{ match: "a", next: "zzz" }, 'unknown mode "zzz" in next; use one of "main", "inner"'],
  [{ match: "a", after: ["fi"] }, 'unknown kind "fi" in after; did you mean "if"?'],
  [{ match: "a", skip: true, notAfter: "Culprit" }, "is trivia, which notAfter cannot see"],
  [{ match: "a", skipp: true }, 'unknown field "skipp"; did you mean "skip"?'],
  [{ match: 5 }, "match must be a RegExp, a string or a list of them"],
  [{ match: "a", value: "x" }, "value must be a function"],
  [undefined, "it has nothing to match"],
  [{ match: "a", kind: "EOF" }, "reserved"],
  [/a*/, "loop for ever"],
  [/\b/, "loop for ever"],
  [{ match: "", push: "inner" }, "loop for ever"],
  [{ match: /$/, after: ["if"], skip: true }, "loop for ever"],
  [{ match: /a+/, followedBy: /b+/ }, "fixed length"],
  [new RegExp(`${"(".repeat(300)}a${")".repeat(300)}`), "nest more than 200 deep"],
])("%o is refused with its rule, its mode and a fix", ([rule, message]) => {
  const define = () => defineLexer(withRule(rule));
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(/^rule "Culprit" in mode "inner": /);
  expect(define).toThrow(message);
});

test.for([
  [undefined, "expected an object"],
  [{}, "there are no rules"],
  [{ literal: ["a"] }, 'did you mean "literals"?'],
  [{ literals: [""] }, "strings that are not empty"],
  [{ literals: ["a"], start: "mian" }, 'unknown mode "mian" in start'],
  [{ literals: ["a"], modes: { main: {} } }, "defined twice"],
  [{ modes: { a: { include: "c" } } }, 'mode "a": unknown mode "c" in include'],
  [{ modes: { a: { include: "b" }, b: { include: "a" } } }, "a → b → a"],
  [{ literals: ["a"], categories: { b: "keyword" } }, 'unknown kind "b" in categories'],
  [{ literals: ["a"], indentation: { brackets: [["(", ")"]] } }, 'unknown kind "(" in brackets'],
  [
    {
      modes: {
        a: { rules: { In: { match: "", push: "b" } } },
        b: { rules: { Out: { match: "", pop: true } } },
      },
    },
    "loop for ever",
  ],
])("the definition %j is refused", ([definition, message]) => {
  expect(() => defineLexer(definition)).toThrow(message);
});

test("empty matches that cannot repeat are allowed", () => {
  const lexer = defineLexer({
    modes: {
      main: { literals: ["b"], rules: { In: { match: /(?=a)/, push: "run" } } },
      run: { literals: ["a"], rules: { Out: { match: /(?!a)/, pop: true } } },
    },
  });
  expect(Array.from(lexer.tokenize("baa"), ({ kind }) => kind)).toEqual(["b", "In", "a", "a", "Out"]);
});

test("a lazy definition throws on first use", () => {
  const lexer = defineLexer({ lazy: true, rules: { A: /a*/ } });
  expect(() => lexer.tokenize("")).toThrow(DefinitionError);
});

test("a state lexer needs kinds and a start", () => {
  expect(() => defineStateLexer({ kinds: ["A"] })).toThrow("start function");
  expect(() => defineStateLexer({ kinds: ["EOF"], start: () => null })).toThrow("reserved");
});

const rules = { Extra: "$" };

test.for([
  [{ ...css, rules }, "lexer definition: a compiled lexer"],
  [css, "lexer definition: a compiled lexer"],
  [{ rules, modes: { css } }, 'mode "css": a compiled lexer'],
  [{ modes: { main: { ...css, rules } } }, 'mode "main": a compiled lexer'],
  [{ rules: { ...css, ...rules } }, "rules: a compiled lexer"],
  [{ rules, modes: css }, "modes: a compiled lexer"],
  [{ rules: { css } }, 'rule "css" in mode "main": a compiled lexer'],
  [{ modes: { main: { rules, include: css } } }, "include: a compiled lexer"],
  [{ literals: ["a"], rules: new Map([["A", /a/]]) }, "rules: expected a plain object, not a Map"],
  [{ rules, modes: { late: Promise.resolve({ rules }) } }, "not a Promise"],
])("an object that only looks empty is refused (%#)", ([definition, message]) => {
  expect(() => defineLexer(definition)).toThrow(DefinitionError);
  expect(() => defineLexer(definition)).toThrow(message);
});

test("so is one in place of a state lexer's kinds", () => {
  expect(() => defineStateLexer({ kinds: { ...css }, start: () => null })).toThrow("kinds: a compiled lexer");
});
