import { expect, test } from "vitest";
import { dump, faults } from "./dump.js";
import { randomInts } from "./readings.js";
import { sampleOneAnswer } from "./sampling.js";

/** Tests seeded random joins of `pieces`: one answer however they are read, values that never throw, errors within tokens. */
export function testSoups(name, lexer, pieces) {
  test(`${name} gives one answer for random soups`, () => {
    const random = randomInts(pieces.length);
    for (let round = 0; round < 150; round++) {
      const text = Array.from({ length: 1 + random(16) }, () => pieces[random(pieces.length)]).join("");
      sampleOneAnswer(lexer, text, round);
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

/** Tests seeded soups that begin with one of `openers`. Only tokens of the `mayLackValue` kinds may have no value. */
export function testTemplateSoups(lexer, { openers, pieces, mayLackValue }) {
  test.for(openers)("soups after %j give one answer", (opener) => {
    const random = randomInts(opener.length);
    for (let round = 0; round < 50; round++) {
      let text = opener;
      for (let count = random(14); count > 0; count--) text += pieces[random(pieces.length)];
      sampleOneAnswer(lexer, text, round);
      const valueless = [...lexer.tokenize(text)].filter(({ value }) => value === undefined);
      for (const { kind } of valueless) expect(mayLackValue).toContain(kind);
    }
  });
}

/** Tests rows of a text, the dump of all its tokens, the characters at fault and the message. */
export function testRecovery(lexer, rows) {
  test.for(rows)("%j is reported, and the scan goes on", ([text, expected, ...fault]) => {
    const tokens = lexer.tokenize(text);
    expect([dump(tokens), faults(tokens)]).toEqual([expected, [fault]]);
  });
}
