import { countOver, goCorpus, jsonTexts } from "../corpus.js";
import { GO_LIKE, SHORT_TEXT } from "../grammars/go-like.js";
import { JSON_GRAMMAR } from "../grammars/json.js";
import { assertSameTokens, chevrotainOf, lexwrightOf, type PlainGrammar } from "../grammars/peers.js";
import { type Figure, race, type Suite, sizeOf, speedup } from "../harness.js";

function againstChevrotain(
  measure: string,
  grammar: PlainGrammar,
  texts: readonly string[],
  target: number,
): Figure[] {
  const [ours, peer] = [lexwrightOf(grammar), chevrotainOf(grammar)];
  assertSameTokens(ours, peer, [...new Set(texts)]);
  const size = sizeOf(texts);
  const { lexwright, Chevrotain } = race(measure, size, [
    { name: "lexwright", run: countOver(texts, (text) => ours.tokenize(text).length) },
    { name: "Chevrotain", run: countOver(texts, (text) => peer.tokenize(text).tokens.length) },
  ]);
  return speedup(`${measure}, against Chevrotain`, lexwright, Chevrotain, target);
}

/** Real Go with the letters of its names, strings and comments moved to Cyrillic and Han. */
function nonAsciiTexts(): string[] {
  const lexer = lexwrightOf(GO_LIKE);
  const moved = (letter: string) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter < "a" ? 0x4e00 : 0x3cf));
  return goCorpus()
    .texts.filter((_, index) => index % 3 === 0)
    .map((original) =>
      Array.from(lexer.tokenize(original, { trivia: true }), ({ kind, text }) =>
        /Identifier|String|Comment/.test(kind) ? text.replace(/[A-Za-z]/g, moved) : text,
      ).join(""),
    );
}

const suite: Suite = () => [
  ...againstChevrotain("a JSON grammar", JSON_GRAMMAR, jsonTexts(), 8),
  ...againstChevrotain("names and strings beyond ASCII", GO_LIKE, nonAsciiTexts(), 3),
  ...againstChevrotain(
    `${SHORT_TEXT.length} characters, over and over`,
    GO_LIKE,
    new Array(50_000).fill(SHORT_TEXT),
    1.5,
  ),
];

export default suite;
