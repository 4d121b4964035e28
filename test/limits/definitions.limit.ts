// Definitions whose automata take seconds to build or to refuse.
import fc from "fast-check";
import { DefinitionError, defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { Space } from "../support/lexers.js";
import { randomGrammarProperty } from "../support/random-grammars.js";
import { assertOneAnswer } from "../support/readings.js";

test.for([
  [/[ab]*a[ab]{30}/, "the automaton is too large"],
  [/(?:a{1000}){1000}/, "too large"],
  [/a{1,1000000000}/, "too large"],
  [/(?:a?){10000}b/, "too large"],
])("%o is refused with its rule, its mode and a fix", ([Culprit, message]) => {
  const define = () => defineLexer({ modes: { main: { literals: ["if"] }, inner: { rules: { Culprit } } } });
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(/^rule "Culprit" in mode "inner": /);
  expect(define).toThrow(message);
});

test("an automaton too large to compile in full gives the same tokens", () => {
  const lexer = defineLexer({ rules: { Hit: /[ab]*a[ab]{10}/, Other: /./ } });
  assertOneAnswer(
    lexer,
    Array.from({ length: 300 }, (_, index) => (index * 7919).toString(2))
      .join("-")
      .replaceAll("0", "a")
      .replaceAll("1", "b"),
  );
});

test("a negated class under the v flag may be repeated", () => {
  const rules = Object.fromEntries(
    [..."abcdef"].map((letter) => [
      letter.toUpperCase(),
      new RegExp(`${letter}(?:[^[${letter}\\s]]){0,2}`, "v"),
    ]),
  );
  const lexer = defineLexer({ rules: { Space, ...rules } });
  expect(dump(lexer.tokenize("axy bxb"))).toBe("A(axy) B(bx) B(b)");
  assertOneAnswer(lexer, "axy bxb axy bxb");
});

test("a hundred random rule sets match as the host's RegExp does, on both engines and in all readings", () => {
  const count = { accepted: 0 };
  fc.assert(randomGrammarProperty(count), { seed: 1, numRuns: 100 });
  expect(count.accepted).toBeGreaterThan(70);
});

test("a lexer takes 32,000 literals or patterns, and no more", () => {
  const words = (length) => Array.from({ length }, (_, index) => `w${index}`);
  for (const engine of ["table", "wasm"])
    expect(dump(defineLexer({ literals: words(32_000) }).tokenize("w31999w0", { engine }))).toBe("w31999 w0");
  expect(dump(defineLexer({ rules: { Word: words(32_000) } }).tokenize("w31999"))).toBe("Word(w31999)");
  expect(() => defineLexer({ literals: words(32_001) })).toThrow("at most 32000");
  expect(() => defineLexer({ rules: { Word: words(32_001) } })).toThrow("at most 32000");
  expect(() => defineLexer({ literals: words(31_997), indentation: true })).toThrow("indentation as four");
});
