// The adapters against the lexers that they replace, on a text so short that the cost of a call counts.
import { chevrotainLexer } from "lexwright/adapters/chevrotain";
import { nearleyLexer } from "lexwright/adapters/nearley";
import { countOver } from "../corpus.js";
import { GO_LIKE, SHORT_TEXT } from "../grammars/go-like.js";
import { chevrotainOf, lexwrightOf, mooOf, mooTokens } from "../grammars/peers.js";
import { race, type Suite, speedup } from "../harness.js";

const suite: Suite = () => {
  const texts: string[] = new Array(30_000).fill(SHORT_TEXT);
  const lexer = lexwrightOf(GO_LIKE);
  const [forChevrotain, forNearley] = [chevrotainLexer(lexer), nearleyLexer(lexer)];
  const [chevrotain, moo] = [chevrotainOf(GO_LIKE, "full"), mooOf(GO_LIKE)];
  const pullAll = (text: string) => {
    const tokens = [];
    forNearley.reset(text);
    for (let token = forNearley.next(); token; token = forNearley.next()) tokens.push(token);
    return tokens.length;
  };
  const timings = race("Adapters on a short text", texts.length * SHORT_TEXT.length, [
    {
      name: "Chevrotain adapter",
      run: countOver(texts, (text) => forChevrotain.tokenize(text).tokens.length),
    },
    { name: "Chevrotain", run: countOver(texts, (text) => chevrotain.tokenize(text).tokens.length) },
    { name: "nearley adapter", run: countOver(texts, pullAll) },
    { name: "moo", run: countOver(texts, (text) => mooTokens(moo, text).length) },
  ]);
  const size = `${SHORT_TEXT.length} characters`;
  return [
    ...speedup(
      `the Chevrotain adapter on ${size}, against Chevrotain`,
      timings["Chevrotain adapter"],
      timings.Chevrotain,
      1,
    ),
    ...speedup(`the nearley adapter on ${size}, against moo`, timings["nearley adapter"], timings.moo, 1),
  ];
};

export default suite;
