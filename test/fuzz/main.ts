// `npm run fuzz -- [--seconds N] [--seed N] [--only TARGET]`. A round depends on nothing but its target and seed,
// so the command printed with a fault repeats it first.
import { inspect, parseArgs } from "node:util";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { compareWithChevrotain } from "../compat/random-chevrotain.js";
import { compareWithMoo } from "../compat/random-moo.js";
import { compareSeeds } from "../compat/random-patterns.js";
import {
  randomGrammarProperty,
  randomManyRulesProperty,
  randomPatternProperty,
  randomRivalsProperty,
  randomWordsProperty,
} from "../support/random-grammars.js";
import { PATTERN_CHECKS } from "../support/random-patterns.js";
import { randomInts } from "../support/readings.js";
import { indentationTarget } from "./indentation.js";
import { packTargets } from "./packs.js";
import { portTargets } from "./ports.js";

// Only a script can be stopped while it runs, so each check is called from one.
const guarded = new Script("check()");
const context = createContext();
const HANG_MILLISECONDS = 120_000;
/** A target goes on after a fault, but not for so long that one kind of fault fills the log. */
const MAX_FAULTS_OF_TARGET = 10;

const { values: options } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    only: { type: "string" },
  },
});

const standInTarget = (compare) => (random) => ({
  input: "the definition below",
  check: () => compareSeeds(compare, random(2 ** 31), 20, random(3) === 0 ? "wasm" : "table"),
});

const propertyTarget = (property, numRuns) => (random) => ({
  input: "the counterexample below",
  check: () => fc.assert(property, { seed: random(2 ** 31), numRuns, unbiased: true }),
});

const ruleTarget = (checkRule) => (random) => ({
  input: "the rule below",
  check: () => Array.from({ length: 5 }, () => checkRule(random)),
});

const targets = {
  ...(await packTargets()),
  ...portTargets(),
  moo: standInTarget(compareWithMoo),
  chevrotain: standInTarget(compareWithChevrotain),
  grammars: propertyTarget(randomGrammarProperty(), 3),
  patterns: propertyTarget(randomPatternProperty(), 20),
  words: propertyTarget(randomWordsProperty(), 10),
  rivals: propertyTarget(randomRivalsProperty(), 10),
  manyRules: propertyTarget(randomManyRulesProperty(), 10),
  ...Object.fromEntries(Object.entries(PATTERN_CHECKS).map(([name, check]) => [name, ruleTarget(check)])),
  indentation: indentationTarget,
};
const names = Object.keys(targets).filter((name) => name === (options.only ?? name));
if (names.length === 0)
  throw new Error(`unknown target "${options.only}"; choose from ${Object.keys(targets).join(", ")}`);

const deadline = Date.now() + 1000 * Number(options.seconds);
let [passed, failed] = [0, 0];
const faults = new Map(names.map((name) => [name, 0]));
const running = () => names.filter((name) => faults.get(name) < MAX_FAULTS_OF_TARGET);
for (let seed = Number(options.seed); Date.now() < deadline && running().length > 0; seed++) {
  for (const name of running()) {
    const { input, check } = targets[name](randomInts(seed));
    try {
      guarded.runInContext(Object.assign(context, { check }), { timeout: HANG_MILLISECONDS });
      passed++;
    } catch (error) {
      failed++;
      faults.set(name, faults.get(name) + 1);
      console.error(
        `npm run fuzz -- --only ${name} --seed ${seed}\ninput: ${inspect(input, { depth: 4 })}\n${inspect(error).slice(0, 3000)}\n`,
      );
    }
  }
}
console.log(`fuzz: ${passed} passed, ${failed} failed, over ${names.length} targets`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
