// Published lexers on the stand-ins, against the moo or Chevrotain that each of them ships with.
import { execFileSync } from "node:child_process";
import { countOver } from "../corpus.js";
import { median, race, type Suite, sizeOf } from "../harness.js";
import { counterOf, loadPackage, PACKAGE_NAMES, type PackageName } from "../real-lexers/packages.js";
import { TEXTS } from "../real-lexers/texts.js";

/** Short texts are read again and again, each by a call of its own, until a round is this long. */
const LEAST_SIZE = 500_000;
const START_UP_ROUNDS = 3;
const SIDES = ["original", "stand-in"] as const;

async function speedupOf(name: PackageName, texts: readonly string[]): Promise<number> {
  const repeated = Array.from({ length: Math.ceil(LEAST_SIZE / sizeOf(texts)) }, () => texts).flat();
  const contenders = [];
  for (const side of SIDES) {
    const first = (await loadPackage(name, side === "stand-in")).lexers[0]!;
    contenders.push({ name: side, run: countOver(repeated, counterOf(first, first.define())) });
  }
  const title = `${name}, on texts of ${Math.round(sizeOf(texts) / texts.length)} characters`;
  const timings = race(title, sizeOf(repeated), contenders, { rounds: 7 });
  return timings.original!.seconds / timings["stand-in"]!.seconds;
}

function startUpRatioOf(name: PackageName, input: string): number {
  const script = `${import.meta.dirname}/../real-lexers/first-text.ts`;
  const rounds = Array.from({ length: START_UP_ROUNDS }, () =>
    SIDES.map((side) =>
      Number(execFileSync(process.execPath, ["--import", "tsx", script, name, side], { input })),
    ),
  );
  const [original, standIn] = SIDES.map((_, side) => Math.min(...rounds.map((round) => round[side]!)));
  console.log(
    `  defining it and reading a first text: ${standIn!.toFixed(1)} ms, against ${original!.toFixed(1)} ms`,
  );
  return standIn! / original!;
}

const suite: Suite = async () => {
  const results = [];
  for (const name of PACKAGE_NAMES) {
    const texts = TEXTS[name]();
    results.push({ name, speedup: await speedupOf(name, texts), startUp: startUpRatioOf(name, texts[0]!) });
  }
  const slowest = results.reduce((worst, result) => (result.speedup < worst.speedup ? result : worst));
  const latest = results.reduce((worst, result) => (result.startUp > worst.startUp ? result : worst));
  return [
    {
      measure: `published lexers on the stand-ins, against their originals: the slowest (${slowest.name})`,
      value: slowest.speedup,
      unit: "×",
      atLeast: 1,
    },
    {
      measure: "the same, the median",
      value: median(results.map(({ speedup }) => speedup)),
      unit: "×",
      atLeast: 2.5,
    },
    {
      measure: `time to define one and read its first text in a new process, against its original: the worst (${latest.name})`,
      value: latest.startUp,
      unit: "×",
      atMost: 1.5,
    },
  ];
};

export default suite;
