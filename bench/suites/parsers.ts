// The speed that reaches code which reads the tokens.
import { deepStrictEqual } from "node:assert";
import type { Lexer } from "lexwright";
import { countOver, goCorpus, jsonTexts, sizeOf } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { parseByHand, parseOnChevrotain, parseOnScanner } from "../grammars/json-parsers.js";
import { assertSameTokens, chevrotainOf, lexwrightOf } from "../grammars/peers.js";
import { type Figure, race, type Suite, speedup } from "../harness.js";
import { raceReading } from "../reading.js";

/** Looks for calls, blocks and assignments, as a parser's inner loops do. */
function walk(lexer: Lexer, text: string): number {
  const scanner = lexer.scanner(text);
  let count = 0;
  for (; !scanner.at("EOF"); count++) {
    if (scanner.accept("Identifier")) {
      if (scanner.accept("(") || scanner.accept(":=")) count++;
    } else if (scanner.at("{")) scanner.expect("{");
    else if (!scanner.accept(",", ".")) scanner.next();
  }
  return count;
}

/** The same walk with the calls that make no object. */
function walkWithoutObjects(lexer: Lexer, text: string): number {
  const scanner = lexer.scanner(text);
  let count = 0;
  for (; scanner.peekKind() !== "EOF"; count++) {
    if (scanner.eat("Identifier")) {
      if (scanner.eat("(") || scanner.eat(":=")) count++;
    } else if (scanner.peekKind() === "{") scanner.consume("{");
    else if (!scanner.eat(",") && !scanner.eat(".")) scanner.advance();
  }
  return count;
}

function goFigures(): Figure[] {
  const { texts, size } = goCorpus();
  const ours = lexwrightOf(GO_LIKE);
  const offsets = chevrotainOf(GO_LIKE);
  assertSameTokens(ours, offsets, texts);

  const read = raceReading(ours, texts);
  const loops = race("A parser's loop", size, [
    { name: "at, accept, expect", run: countOver(texts, (text) => walk(ours, text)) },
    { name: "peekKind, eat, consume", run: countOver(texts, (text) => walkWithoutObjects(ours, text)) },
    { name: "Chevrotain", run: countOver(texts, (text) => offsets.tokenize(text).tokens.length) },
  ]);
  const tokenize = "Chevrotain's `tokenize`";
  return [
    ...speedup(
      "each token's `text`, `line` and `column` read, against Chevrotain tracking starts",
      read.lexwright,
      read.Chevrotain,
      3,
    ),
    ...speedup("the same from a scanner", read.scanner, read.Chevrotain, 3),
    ...speedup("the same from a list, against moo", read.lexwright, read.moo),
    ...speedup(
      `a loop of \`at\`, \`accept\` and \`expect\`, against ${tokenize}`,
      loops["at, accept, expect"],
      loops.Chevrotain,
      3,
    ),
    ...speedup(
      "the same with `peekKind`, `eat` and `consume`",
      loops["peekKind, eat, consume"],
      loops.Chevrotain,
    ),
  ];
}

function jsonFigures(): Figure[] {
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
}

const suite: Suite = () => [...goFigures(), ...jsonFigures()];

export default suite;
