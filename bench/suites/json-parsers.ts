// Whole parsers of JSON that build its values.
import { deepStrictEqual } from "node:assert";
import { countOver, jsonTexts } from "../corpus.js";
import { parseByHand, parseOnChevrotain, parseOnScanner } from "../grammars/json-parsers.js";
import { race, type Suite, sizeOf, speedup } from "../harness.js";

const suite: Suite = () => {
  const texts = jsonTexts();
  const parsers = { scanner: parseOnScanner, charCodeAt: parseByHand, Chevrotain: parseOnChevrotain };
  for (const text of texts)
    for (const parse of Object.values(parsers)) deepStrictEqual(parse(text), JSON.parse(text));
  const { scanner, charCodeAt, Chevrotain } = race(
    `Whole JSON parsers, ${texts.length} files`,
    sizeOf(texts),
    Object.entries(parsers).map(([name, parse]) => ({
      name,
      run: countOver(texts, (text) => Number(parse(text) !== undefined)),
    })),
    { rounds: 31 },
  );
  return [
    ...speedup("a JSON parser on the scanner, against one written on `charCodeAt`", scanner, charCodeAt, 1),
    ...speedup("the same against one on Chevrotain", scanner, Chevrotain, 3),
  ];
};

export default suite;
