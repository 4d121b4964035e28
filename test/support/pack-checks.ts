import { expect, test } from "vitest";
import { faults } from "./dump.js";
import { assertOneAnswer, randomInts } from "./readings.js";

/** Tests seeded random joins of `pieces`: one answer however they are read, values that never throw, errors within tokens. */
export function testSoups(name, lexer, pieces) {
  test(`${name} gives one answer for random soups`, () => {
    const random = randomInts(pieces.length);
    for (let round = 0; round < 150; round++) {
      const text = Array.from({ length: 1 + random(16) }, () => pieces[random(pieces.length)]).join("");
      assertOneAnswer(lexer, text);
      const tokens = lexer.tokenize(text);
      for (const token of tokens) expect(token.value).toBeDefined();
      for (const { start, end } of tokens.errors)
        expect(end).toBeLessThanOrEqual(tokens.endAt(tokens.indexAt(start)));
    }
  });
}

/** Tests rows of a faulty token's text, its kind, the characters at fault and the message. */
export function testFaults(lexer, rows) {
  test.for(rows)("%j keeps its kind and points at the fault", ([text, kind, ...fault]) => {
    const tokens = lexer.tokenize(text);
    expect([tokens.kindAt(0), tokens.endAt(0), faults(tokens)]).toEqual([kind, text.length, [fault]]);
  });
}
