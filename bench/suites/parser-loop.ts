// The calls that a parser makes most.
import type { Lexer } from "lexwright";
import { countOver, goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { assertSameTokens, chevrotainOf, lexwrightOf } from "../grammars/peers.js";
import { race, type Suite, speedup } from "../harness.js";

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

const suite: Suite = () => {
  const { texts, size } = goCorpus();
  const ours = lexwrightOf(GO_LIKE);
  const chevrotain = chevrotainOf(GO_LIKE);
  assertSameTokens(ours, chevrotain, texts);

  const loops = race("A parser's loop", size, [
    { name: "at, accept, expect", run: countOver(texts, (text) => walk(ours, text)) },
    { name: "peekKind, eat, consume", run: countOver(texts, (text) => walkWithoutObjects(ours, text)) },
    { name: "Chevrotain", run: countOver(texts, (text) => chevrotain.tokenize(text).tokens.length) },
  ]);
  const tokenize = "Chevrotain's `tokenize`";
  return [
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
};

export default suite;
