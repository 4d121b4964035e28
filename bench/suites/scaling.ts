import { setTimeout as sleep } from "node:timers/promises";
import { Source } from "lexwright";
import { goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { chevrotainOf, lexwrightOf, mooOf, mooTokens } from "../grammars/peers.js";
import { type Figure, race, type Suite } from "../harness.js";

async function memoryInUse(): Promise<number> {
  // The memory of typed arrays is given back a moment after they are collected.
  for (let round = 0; round < 3; round++) {
    globalThis.gc!();
    await sleep(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function memory(): Promise<Figure[]> {
  const { texts } = goCorpus();
  const lexer = lexwrightOf(GO_LIKE);
  lexer.tokenize("", { engine: "wasm" });
  const before = await memoryInUse();
  const lists = texts.map((text) => lexer.tokenize(text));
  const held = (await memoryInUse()) - before;
  const value = held / lists.reduce((sum, { length }) => sum + length, 0);
  return [{ measure: `memory a token, over ${texts.length} files`, value, unit: " bytes", atMost: 12 }];
}

function growth(title: string, size: number, job: (size: number) => () => number, atMost?: number): Figure {
  const contenders = [size, 10 * size].map((n) => ({ name: `n = ${n}`, run: job(n) }));
  const [small, large] = Object.values(race(title, 0, contenders, { rounds: 5, sameTokens: false }));
  return { measure: `${title}: time at 10n`, value: large!.seconds / small!.seconds, unit: "×", atMost };
}

function unclosedComments(): Figure[] {
  const grammar = {
    keywords: [],
    symbols: ["/", "*"],
    patterns: { Space: / +/, BlockComment: GO_LIKE.patterns.BlockComment! },
  };
  const [ours, chevrotain, moo] = [lexwrightOf(grammar), chevrotainOf(grammar), mooOf(grammar)];
  const on = (count: (text: string) => number) => (size: number) => {
    const text = "/* ".repeat(size);
    return () => count(text);
  };
  return [
    growth(
      '`"/* ".repeat(n)`',
      100_000,
      on((text) => ours.tokenize(text).length),
      15,
    ),
    growth(
      "the same in Chevrotain",
      400,
      on((text) => chevrotain.tokenize(text).tokens.length),
    ),
    growth(
      "the same in moo",
      400,
      on((text) => mooTokens(moo, text).length),
    ),
  ];
}

function columns(): Figure {
  const lexer = lexwrightOf(GO_LIKE);
  const job = (size: number) => {
    const text = "naïve + 1 ".repeat(size);
    return () => {
      const source = new Source(text);
      const tokens = lexer.tokenize(source);
      for (let index = 0; index < tokens.length; index++) source.columnAt(tokens.startAt(index), "utf-8");
      return tokens.length;
    };
  };
  return growth("every token's UTF-8 column on one line of up to 10 MB", 100_000, job, 15);
}

const suite: Suite = async () => [...(await memory()), ...unclosedComments(), columns()];

export default suite;
