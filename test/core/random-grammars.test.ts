import fc from "fast-check";
import { expect, test } from "vitest";
import {
  randomGrammarProperty,
  randomManyRulesProperty,
  randomPatternProperty,
  randomRivalsProperty,
} from "../support/random-grammars.js";
import { PATTERN_CHECKS } from "../support/random-patterns.js";
import { randomInts } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

// `npm run test:limits` and the fuzzer try many more.
test("random rule sets match as the host's RegExp does, on both engines and in all readings", () => {
  const count = { accepted: 0 };
  fc.assert(randomGrammarProperty(count), { seed: 1, numRuns: 10 });
  expect(count.accepted).toBeGreaterThan(6);
});

test("so do random patterns", () => {
  fc.assert(randomPatternProperty(), { seed: 1, numRuns: 150 });
});

test("and modes of many rules", () => {
  fc.assert(randomManyRulesProperty(), { seed: 1, numRuns: roundsOf(320) });
});

test("and rules that give way to each other", () => {
  fc.assert(randomRivalsProperty(), { seed: 1, numRuns: roundsOf(240) });
});

test.for([
  ["checkHalves", 800],
  ["checkCases", 120],
  ["checkTrailers", 400],
  ["checkEmptyMatches", 1600],
  ["checkNestedRepeats", 400],
])("single random rules pass %s", ([name, rounds]) => {
  const random = randomInts(1);
  const outcomes = Array.from({ length: roundsOf(rounds) }, () => PATTERN_CHECKS[name](random));
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(outcomes.length / 5);
});
