import { describe, expect, test } from "vitest";
import { loadCases } from "./cases.js";
import { sampleOneAnswer } from "./sampling.js";

const stringsOnly = (token) => (typeof token.value === "string" ? token.value : undefined);

/**
 * Runs a language's recorded cases. `spell` gives a token's value as the cases write it,
 * and `lineBreak` is what ends a line in them.
 * Tokens of the kinds in `alwaysValued` must have no such value where a case gives none.
 */
export function testConformance(
  name,
  lexer,
  { spell = stringsOnly, alwaysValued = [], lineBreak = /\n/ } = {},
) {
  describe(`${name} conformance`, () => {
    test.for(loadCases(name).map((recorded, index) => [recorded.name, recorded, index]))(
      "%s",
      ([, { input, tokens: expected, error }, place]) => {
        const list = lexer.tokenize(input);
        const tokens = [...list];
        const values = tokens.map(spell);
        const found = tokens.map(({ kind, start, end }, index) => {
          const isCompared =
            expected[index]?.length === 4 || (alwaysValued.includes(kind) && values[index] !== undefined);
          return isCompared ? [kind, start, end, values[index]] : [kind, start, end];
        });
        expect(error ? found.slice(0, expected.length) : found).toEqual(expected);
        if (error) {
          expect(list.errors).not.toEqual([]);
          const { start } = list.errors[0];
          const rest = tokens.slice(expected.length);
          const faulty =
            rest.find((token) => token.start <= start && (start < token.end || token.start === start)) ??
            rest.findLast((token) => token.end === start);
          expect(start).toBeGreaterThanOrEqual(expected.at(-1)?.[2] ?? 0);
          const before = input.slice(0, faulty?.start ?? start);
          expect(before.split(lineBreak).length).toBe(error.line);
        } else {
          expect(list.errors).toEqual([]);
        }
        sampleOneAnswer(lexer, input, place);
      },
    );
  });
}
