// The packs are checked on thousands of texts. `npm test` reads a sample of them in every way, and
// `npm run test:limits` reads them all.
import { inject } from "vitest";
import { assertOneAnswer } from "./readings.js";

const SAMPLED_ONE_IN = 8;

/** Checks that the text at this index of a long series has one answer, if it is in this run's sample. */
export function sampleOneAnswer(lexer, text, index) {
  if (index % SAMPLED_ONE_IN === 0 || inject("readsEveryText")) assertOneAnswer(lexer, text);
}
