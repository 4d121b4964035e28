// The packs and the random tests go through thousands of texts. `npm test` takes a sample of them, and
// `npm run test:limits` takes them all.
import { inject } from "vitest";
import { assertOneAnswer } from "./readings.js";

const SAMPLED_ONE_IN = 8;

/** How many of a random test's rounds this run makes. */
export const roundsOf = (all) => (inject("readsEveryText") ? all : Math.ceil(all / SAMPLED_ONE_IN));

/** Checks that the text at this index of a long series has one answer, if it is in this run's sample. */
export function sampleOneAnswer(lexer, text, index) {
  if (index % SAMPLED_ONE_IN === 0 || inject("readsEveryText")) assertOneAnswer(lexer, text);
}
