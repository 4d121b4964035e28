import { deepStrictEqual, equal } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { InputError, renderDiagnostic } from "lexwright";
import { languageForFile, languages } from "lexwright/languages";
import { textOf, worstInputs } from "../../bench/worst-inputs.js";
import { loadCases } from "../support/cases.js";
import { assertOneAnswer, resultOf } from "../support/readings.js";
import { mutateBytes, mutateText } from "./mutate.js";

const recorded = new Set(readdirSync("test/fixtures/conformance").map((file) => file.replace(".jsonl", "")));
const examples = readdirSync("examples/languages");
const exampleText = (file) => readFileSync(`examples/languages/${file}`, "utf8");

/** A language's recorded cases. A dialect without any gets those of its pack, and its own examples as often. */
function seedsOf(name, dialectOf) {
  if (recorded.has(name)) return loadCases(name).map(({ input }) => input);
  const own = examples.filter((file) => languageForFile(file)?.name === name).map(exampleText);
  if (recorded.has(dialectOf)) return seedsOf(dialectOf).flatMap((seed) => [seed, ...own]);
  return own.length > 0 ? own : examples.map(exampleText);
}

function checkText(lexer, text, seed) {
  assertOneAnswer(lexer, text, seed);
  const tokens = lexer.tokenize(text, { trivia: true });
  JSON.stringify(tokens);
  for (const error of tokens.errors.slice(0, 20)) {
    equal(
      /[\0-\t\v-\x1f\x7f-\x9f]/.test(renderDiagnostic(error, tokens.source)),
      false,
      "a control character is rendered",
    );
  }
}

/** Gives nothing for bytes that are refused. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function checkBytes(lexer, bytes, random) {
  const whole = unlessRefused(() => lexer.tokenize(bytes, { trivia: true }));
  const lists = unlessRefused(() => {
    const stream = lexer.stream({ trivia: true });
    const given = [];
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + 1 + random(50);
      given.push(stream.write(bytes.subarray(start, end)));
    }
    return [...given, stream.end()];
  });
  if (!whole || !lists) return;
  const streamed = resultOf(
    lists.flatMap((list) => [...list]),
    lists.flatMap((list) => list.errors),
  );
  deepStrictEqual(streamed, resultOf(whole, whole.errors));
}

/** For each language, and each option that changes its rules, a function that makes one input and gives it with its check. */
export async function packTargets() {
  const targets = {};
  const worst = await worstInputs();
  for (const [title, lexer] of new Map(worst.map(({ language, lexer }) => [language, lexer]))) {
    const { name, dialectOf } = languages.find(({ name }) => title.split(" ").includes(name));
    const ordinary = seedsOf(name, dialectOf);
    const hard = worst.filter(({ language }) => language === title).map(({ shape }) => textOf(shape, 80));
    const all = [...ordinary, ...hard];
    targets[title.replaceAll(" ", "-")] = (random) => {
      const seeds = random(4) === 0 ? hard : ordinary;
      const text = mutateText(random, seeds[random(seeds.length)], all);
      const bytes = random(4) === 0 ? mutateBytes(random, text) : undefined;
      return {
        input: bytes ?? text,
        check: () => (bytes ? checkBytes(lexer, bytes, random) : checkText(lexer, text, random(1e9))),
      };
    };
  }
  return targets;
}
