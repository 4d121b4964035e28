import fc from "fast-check";
import { expect, test } from "vitest";
import { randomGrammarProperty, randomPatternProperty } from "../support/random-grammars.js";

// `npm run test:limits` and the fuzzer try many more.
test("random rule sets match as the host's RegExp does, on both engines and in all readings", () => {
  const count = { accepted: 0 };
  fc.assert(randomGrammarProperty(count), { seed: 1, numRuns: 10 });
  expect(count.accepted).toBeGreaterThan(6);
});

test("so do random patterns", () => {
  fc.assert(randomPatternProperty(), { seed: 1, numRuns: 150 });
});
