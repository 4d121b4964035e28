// The part of the browser suite that runs in the page.

import { GO_LIKE } from "./grammars/go-like.js";
import { assertSameTokens, chevrotainOf, lexwrightOf } from "./grammars/peers.js";
import { race, sizeOf } from "./harness.js";
import { raceReading } from "./reading.js";

const [ours, peer] = [lexwrightOf(GO_LIKE), chevrotainOf(GO_LIKE)];

export async function measure(title: string, path: string, readsTokens: boolean) {
  const texts: string[] = JSON.parse(await (await fetch(path)).text());
  assertSameTokens(ours, peer, texts);
  if (readsTokens) return raceReading(ours, texts);
  const size = sizeOf(texts);
  const over = (count: (text: string) => number) => () => texts.reduce((sum, text) => sum + count(text), 0);
  return race(title, size, [
    { name: "lexwright", run: over((text) => ours.tokenize(text).length) },
    { name: "Chevrotain", run: over((text) => peer.tokenize(text).tokens.length) },
  ]);
}

Object.assign(globalThis, { measure });
