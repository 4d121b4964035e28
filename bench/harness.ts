// Contenders take turns within each round, so that a slow moment of the machine hits all of them.

export interface Contender {
  readonly name: string;
  /** Does the whole job once and returns its token count; a native peer also returns the time it took. */
  readonly run: () => number | { tokens: number; seconds: number };
}

export interface Timing {
  readonly name: string;
  readonly tokens: number;
  /** The fastest round, which is the one that the rest of the machine disturbed least. */
  readonly seconds: number;
}

export interface Figure {
  readonly measure: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export const resultOf = ({ value, unit }: Figure): string => `${Number(value.toPrecision(3))}${unit}`;

/** A file of `bench/suites/` exports one of these as its default. */
export type Suite = () => Figure[] | Promise<Figure[]>;

const WARM_UP_ROUNDS = 3;

export const sizeOf = (texts: readonly string[]): number => texts.reduce((sum, text) => sum + text.length, 0);

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function timeOnce({ run }: Contender): { tokens: number; seconds: number } {
  // No contender should pay for collecting the garbage of the one before.
  globalThis.gc?.();
  const started = performance.now();
  const result = run();
  return typeof result === "number"
    ? { tokens: result, seconds: (performance.now() - started) / 1000 }
    : result;
}

/** Times the contenders on a job of `size` characters and prints their speeds, or for size 0 their times.
 * Their token counts must agree. */
export function race(
  title: string,
  size: number,
  contenders: readonly Contender[],
  { rounds = 15, sameTokens = true } = {},
): Record<string, Timing> {
  const turns = Array.from({ length: WARM_UP_ROUNDS + rounds }, () => contenders.map(timeOnce));
  const timings = contenders.map(({ name }, index) => ({
    name,
    tokens: turns[0]![index]!.tokens,
    seconds: Math.min(...turns.slice(WARM_UP_ROUNDS).map((turn) => turn[index]!.seconds)),
  }));
  console.log(`\n${title}${size > 0 ? ` (${(size / 1e6).toFixed(1)} MB)` : ""}`);
  for (const { name, tokens, seconds } of timings) {
    const speed =
      size > 0 ? `${(size / 1e6 / seconds).toFixed(1)} MB/s` : `${(seconds * 1000).toFixed(2)} ms`;
    const rate = `${(tokens / 1e6 / seconds).toFixed(1)} M tokens/s`;
    console.log(`  ${name.padEnd(28)}${speed.padStart(13)}${rate.padStart(19)}  ${tokens} tokens`);
  }
  if (sameTokens && timings.some(({ tokens }) => tokens !== timings[0]!.tokens)) {
    throw new Error(`${title}: the contenders disagree on the number of tokens`);
  }
  return Object.fromEntries(timings.map((timing) => [timing.name, timing]));
}

/** How many times as fast `ours` is as `peer`. */
export function speedup(
  measure: string,
  ours: Timing | undefined,
  peer: Timing | undefined,
  atLeast?: number,
): Figure[] {
  if (!ours || !peer) return [];
  return [{ measure, value: peer.seconds / ours.seconds, unit: "×", atLeast }];
}
