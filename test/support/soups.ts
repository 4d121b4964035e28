import { assertOneAnswer, randomInts } from "./readings.js";

/** Joins pieces at random, and checks that each such text has one answer and that every value can be read. */
export function assertSoups(lexer, pieces, count = 100) {
  const random = randomInts(pieces.length);
  for (let round = 0; round < count; round++) {
    const text = Array.from({ length: 1 + random(24) }, () => pieces[random(pieces.length)]).join("");
    assertOneAnswer(lexer, text, round);
    for (const token of lexer.tokenize(text)) void token.value;
  }
}
