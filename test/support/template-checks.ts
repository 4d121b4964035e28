// Checks for languages with interpolation, where a piece may have no value and a faulty token need not come first.
import { expect, test } from "vitest";
import { dump, faults } from "./dump.js";
import { assertOneAnswer, randomInts } from "./readings.js";

/** Tests seeded soups that begin with one of `openers`. Only tokens of the `mayLackValue` kinds may have no value. */
export function testTemplateSoups(lexer, { openers, pieces, mayLackValue }) {
  test.for(openers)("soups after %j give one answer", (opener) => {
    const random = randomInts(opener.length);
    for (let round = 0; round < 50; round++) {
      let text = opener;
      for (let count = random(14); count > 0; count--) text += pieces[random(pieces.length)];
      assertOneAnswer(lexer, text);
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
