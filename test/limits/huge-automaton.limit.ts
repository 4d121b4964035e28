import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { soup } from "../support/lexers.js";
import { randomInts } from "../support/readings.js";

test.for(["auto", "wasm"])("an automaton too large to keep is built again as it goes, on %s", (engine) => {
  // Written out, the repeat escapes the check on counts, and still needs a state for each of 2^17 endings.
  const Far = new RegExp(`[ab]*a${"[ab]".repeat(16)}`, "y");
  const lexer = defineLexer({ rules: { Far, Other: /./ } });
  const text = soup(randomInts(1), [..."ab".repeat(5000), " "], 120_000);
  const expected = [];
  for (let start = 0; start < text.length; expected.push(start)) {
    Far.lastIndex = start;
    start += Far.exec(text)?.[0].length ?? 1;
  }
  const stream = lexer.stream({ engine });
  const streamed = [...text.match(/.{1,997}/g).flatMap((chunk) => [...stream.write(chunk)]), ...stream.end()];
  for (const tokens of [lexer.tokenize(text, { engine }), streamed])
    expect(Array.from(tokens, ({ end }) => end)).toEqual(expected);
  expect(lexer.program.table.generation).toBeGreaterThan(1);
});
