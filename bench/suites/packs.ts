import { languages } from "lexwright/languages";
import { countOver, goCorpus } from "../corpus.js";
import { type Contender, race, type Suite } from "../harness.js";
import { samplesOf } from "../samples.js";

const SIZE = 4e6;

const suite: Suite = async () => {
  const contenders: Contender[] = [];
  for (const { name, load } of languages) {
    const lexer = await load();
    const clean = (name === "go" ? goCorpus().texts : samplesOf(name)).filter(
      (text) => lexer.tokenize(text).errorCount === 0,
    );
    const size = clean.reduce((sum, text) => sum + text.length, 0);
    const texts = Array.from({ length: Math.ceil(SIZE / size) }, () => clean).flat();
    contenders.push({ name, run: countOver(texts, (text) => lexer.tokenize(text).length) });
  }
  const timings = race("Every pack", 0, contenders, { sameTokens: false });
  const rateOf = (name: string) => timings[name]!.tokens / timings[name]!.seconds;
  const slowest = languages
    .map(({ name }) => name)
    .reduce((worst, name) => (rateOf(name) < rateOf(worst) ? name : worst));
  return [
    {
      measure: `tokens a second of the slowest pack (${slowest}), against \`go\``,
      value: rateOf(slowest) / rateOf("go"),
      unit: "×",
      atLeast: 0.33,
    },
  ];
};

export default suite;
