import { execFileSync } from "node:child_process";
import { type Language, languages } from "lexwright/languages";
import { GO_LIKE } from "../grammars/go-like.js";
import type { Suite } from "../harness.js";
import { exampleOf } from "../samples.js";

const ROUNDS = 25;

const kilobyteOf = (text: string) =>
  JSON.stringify(text.repeat(Math.ceil(1024 / text.length)).slice(0, 1024));

function packScript({ name, dialectOf }: Language): string {
  return `import * as pack from "lexwright/languages/${dialectOf ?? name}"; pack.${name}.tokenize(${kilobyteOf(exampleOf(name))});`;
}

function chevrotainScript(text: string): string {
  const patterns = [
    ...GO_LIKE.keywords.map((word) => JSON.stringify(word)),
    ...Object.values(GO_LIKE.patterns),
    ...GO_LIKE.symbols.map((symbol) => JSON.stringify(symbol)),
  ];
  return `import { createToken, Lexer } from "chevrotain";
    const types = [${patterns.join()}].map((pattern, index) => createToken({ name: "T" + index, pattern }));
    new Lexer(types, { positionTracking: "onlyOffset", skipValidations: true }).tokenize(${kilobyteOf(text)});`;
}

function millisecondsOf(script: string): number {
  const started = performance.now();
  execFileSync(process.execPath, ["--input-type=module", "-e", script]);
  return performance.now() - started;
}

const suite: Suite = () => {
  const scripts = Object.entries({
    bare: "",
    Chevrotain: chevrotainScript(exampleOf("go")),
    ...Object.fromEntries(languages.map((language) => [language.name, packScript(language)])),
  });
  const rounds = Array.from({ length: ROUNDS }, () => scripts.map(([, script]) => millisecondsOf(script)));
  const [bare, ...others] = scripts.map(([name], index) => ({
    name,
    time: Math.min(...rounds.map((round) => round[index]!)),
  }));
  console.log(
    `\nA new process that imports, defines and scans 1 KB; bare Node takes ${bare!.time.toFixed(0)} ms`,
  );
  for (const { name, time } of others)
    console.log(`  ${name.padEnd(14)}+${(time - bare!.time).toFixed(1)} ms`);
  const [chevrotain, ...packs] = others;
  const slowest = packs.reduce((worst, pack) => (pack.time > worst.time ? pack : worst));
  return [
    {
      measure: `start-up of the slowest pack (${slowest.name}), over bare Node`,
      value: slowest.time - bare!.time,
      unit: " ms",
      atMost: 40,
    },
    {
      measure: "the same against Chevrotain's, with the Go-like grammar",
      value: (slowest.time - bare!.time) / (chevrotain!.time - bare!.time),
      unit: "×",
      atMost: 1,
    },
  ];
};

export default suite;
