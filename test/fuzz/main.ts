// `npm run fuzz -- [--seconds N] [--seed N] [--only TARGET]`. A round depends on nothing but its target and seed,
// so the command printed with a fault repeats it first.
import { inspect, parseArgs } from "node:util";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { compareWithChevrotain } from "../compat/random-chevrotain.js";
import { compareWithMoo } from "../compat/random-moo.js";
import { compareSeeds } from "../compat/random-patterns.js";
import { randomGrammarProperty } from "../support/random-grammars.js";
import { randomInts } from "../support/readings.js";
import { packTargets } from "./packs.js";
import { portTargets } from "./ports.js";

// Only a script can be stopped while it runs, so each check is called from one.
const guarded = new Script("check()");
const context = createContext();
const HANG_MILLISECONDS = 120_000;

const { values: options } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    only: { type: "string" },
  },
});

const standInTarget = (compare) => (random) => ({
  input: "the definition below",
  check: () => compareSeeds(compare, random(2 ** 31), 3, random(3) === 0 ? "wasm" : "table"),
});

const targets = {
  ...(await packTargets()),
  ...portTargets(),
  moo: standInTarget(compareWithMoo),
  chevrotain: standInTarget(compareWithChevrotain),
  grammars: (random) => ({
    input: "the rule set below",
    check: () => fc.assert(randomGrammarProperty(), { seed: random(2 ** 31), numRuns: 3, unbiased: true }),
  }),
};
const names = Object.keys(targets).filter((name) => name === (options.only ?? name));
if (names.length === 0)
  throw new Error(`unknown target "${options.only}"; choose from ${Object.keys(targets).join(", ")}`);

const deadline = Date.now() + 1000 * Number(options.seconds);
let [passed, failed] = [0, 0];
const faulty = new Set();
for (let seed = Number(options.seed); Date.now() < deadline && faulty.size < names.length; seed++) {
  for (const name of names.filter((name) => !faulty.has(name))) {
    const { input, check } = targets[name](randomInts(seed));
    try {
      guarded.runInContext(Object.assign(context, { check }), { timeout: HANG_MILLISECONDS });
      passed++;
    } catch (error) {
      failed++;
      faulty.add(name);
      console.error(
        `npm run fuzz -- --only ${name} --seed ${seed}\ninput: ${inspect(input)}\n${inspect(error).slice(0, 3000)}\n`,
      );
    }
  }
}
console.log(`fuzz: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
