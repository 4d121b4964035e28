// Time and memory at ten times the size, for tokenizing each worst input and reading all that its tokens offer.
import { GCProfiler, getHeapStatistics } from "node:v8";
import type { Lexer, Token } from "lexwright";
import { type Figure, median, type Suite } from "../harness.js";
import { textOf, type WorstInput, worstInputs } from "../worst-inputs.js";

const SIZE = 10_000;
/** The wasm engine's window holds a little less. A longer token is read more slowly, a step that would pass for growth. */
const HUGE_TOKEN = 33_000;
const TARGET = 15;
/** A ratio above this is measured again, since the machine's noise is the likeliest cause. */
const DOUBTFUL = 13;
const MOST_ROUNDS = 5;
const ROWS_SHOWN = 5;

function readAll(lexer: Lexer, text: string): number {
  let sum = 0;
  for (const { value, line, column } of lexer.tokenize(text, { engine: "wasm" }))
    sum += line + column + Number(value === undefined);
  return sum;
}

function millisecondsOf(job: () => unknown, runs: number): number {
  const started = performance.now();
  for (let run = 0; run < runs; run++) job();
  return (performance.now() - started) / runs;
}

/** All that a job allocates, which bounds its peak and does not depend on when the collector runs. */
function bytesOf(job: () => unknown): number {
  const inUse = () => {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  };
  const profiler = new GCProfiler();
  profiler.start();
  const before = inUse();
  job();
  let bytes = inUse() - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    const [from, to] = [beforeGC.heapStatistics, afterGC.heapStatistics];
    bytes += from.usedHeapSize + from.externalMemory - to.usedHeapSize - to.externalMemory;
  }
  return bytes;
}

interface Measure {
  readonly name: string;
  readonly unit: string;
  readonly costOf: (lexer: Lexer, text: string, isShort: boolean) => number;
  /** The cost to believe, of those in several rounds. */
  readonly choose: (costs: number[]) => number;
}

const TIME: Measure = {
  name: "time",
  unit: "ms",
  // The short text is read ten times, or it alone would fit between two interruptions.
  costOf: (lexer, text, isShort) => millisecondsOf(() => readAll(lexer, text), isShort ? 10 : 1),
  choose: (costs) => Math.min(...costs),
};

const MEMORY: Measure = {
  name: "memory",
  unit: "MB",
  // The text counts too, or a scan that needs next to nothing would give a ratio of noise.
  costOf: (lexer, text) =>
    (text.length +
      Math.max(
        0,
        bytesOf(() => readAll(lexer, text)),
      )) /
    1e6,
  // The compiler and the collector work meanwhile, so this noise goes both ways.
  choose: median,
};

interface SizedInput extends WorstInput {
  readonly size: number;
  /** Whether it has a huge decimal integer. The host's conversion of one is not linear, so these get their own figure. */
  readonly makesBigInt: boolean;
}

/** An input that is made of a few tokens gets the size at which they are huge. */
function sized(input: WorstInput): SizedInput {
  const { lexer, shape } = input;
  const tokens = lexer.tokenize(textOf(shape, SIZE), { trivia: true, engine: "wasm" });
  const longest = Math.max(...Array.from(tokens, ({ start, end }) => end - start));
  const size = longest > SIZE / 4 ? Math.ceil((SIZE * HUGE_TOKEN) / longest) : SIZE;
  // CUE applies a multiplier such as Ki to bigints, however small the result.
  const isLongDecimal = ({ text, value }: Token) =>
    /^\$?[\d._]{1000}/.test(text) && (typeof value === "bigint" || text.endsWith("1Ki"));
  return { ...input, size, makesBigInt: Array.from(tokens).some(isLongDecimal) };
}

function growthOf({ language, lexer, shape, size }: SizedInput, { costOf, choose }: Measure) {
  const [short, long] = [textOf(shape, size), textOf(shape, 10 * size)];
  const [smalls, larges]: [number[], number[]] = [[], []];
  const ratio = () => choose(larges) / choose(smalls);
  while (larges.length === 0 || (larges.length < MOST_ROUNDS && ratio() > DOUBTFUL)) {
    larges.push(costOf(lexer, long, false));
    smalls.push(costOf(lexer, short, true));
  }
  const title = `${language} ${JSON.stringify(shape)}, n = ${size}`;
  return { title, costs: [choose(smalls), choose(larges)], ratio: ratio() };
}

function worstOf(what: string, inputs: readonly SizedInput[], measure: Measure): Figure {
  const byRatio = (a: { ratio: number }, b: { ratio: number }) => b.ratio - a.ratio;
  // A slow spell of the machine can outlast all rounds of an input, and a string that passes 128 KB costs a step
  // more to allocate. So outliers get another turn at the end, at four times the size, where real growth would show too.
  const rows = inputs
    .map((input) => ({ input, first: growthOf(input, measure) }))
    .map(({ input, first }) =>
      first.ratio > DOUBTFUL ? growthOf({ ...input, size: 4 * input.size }, measure) : first,
    )
    .sort(byRatio);
  console.log(`\nThe worst ${what} by ${measure.name}, at n and 10n`);
  for (const { title, costs, ratio } of rows.slice(0, ROWS_SHOWN)) {
    const columns = costs.map((cost) => `${cost.toFixed(2)} ${measure.unit}`.padStart(12)).join("");
    console.log(`  ${title.padEnd(56)}${columns}${ratio.toFixed(1).padStart(8)}×`);
  }
  return {
    measure: `the worst of ${rows.length} ${what}: ${measure.name} at 10n`,
    value: rows[0]!.ratio,
    unit: "×",
    atMost: TARGET,
  };
}

const suite: Suite = async () => {
  const inputs = (await worstInputs()).map(sized);
  const others = inputs.filter(({ makesBigInt }) => !makesBigInt);
  const integers = inputs.filter(({ makesBigInt }) => makesBigInt);
  return [
    worstOf("hard inputs to the packs", others, TIME),
    worstOf("huge decimal integers read as a bigint", integers, TIME),
    worstOf("hard inputs to the packs", inputs, MEMORY),
  ];
};

export default suite;
