import { goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { lexwrightOf } from "../grammars/peers.js";
import { type Suite, speedup } from "../harness.js";
import { raceReading } from "../reading.js";

const suite: Suite = () => {
  const { lexwright, scanner, Chevrotain, moo } = raceReading(lexwrightOf(GO_LIKE), goCorpus().texts);
  return [
    ...speedup(
      "each token's `text`, `line` and `column` read from a list, against Chevrotain",
      lexwright,
      Chevrotain,
      3,
    ),
    ...speedup("the same against moo", lexwright, moo),
    ...speedup("the same from a scanner, against Chevrotain", scanner, Chevrotain, 3),
  ];
};

export default suite;
