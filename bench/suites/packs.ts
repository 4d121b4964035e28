import type { Lexer } from "lexwright";
import { languages } from "lexwright/languages";
import { countOver, goCorpus } from "../corpus.js";
import { type Contender, race, type Suite } from "../harness.js";
import { samplesOf } from "../samples.js";

const TOTAL_SIZE = 4e6;
const FILE_SIZE = 12_000;

/** Most samples are a few lines long, so they are joined into files of the Go corpus's average size. */
function filesOf(lexer: Lexer, samples: readonly string[]): string[] {
  const joinable = samples
    .map((text) => text.replace(/^#!.*/, ""))
    .filter((text) => lexer.tokenize(`${text}\n${text}`).errorCount === 0);
  const files: string[] = [];
  for (let index = 0, total = 0; total < TOTAL_SIZE; total += files.at(-1)!.length) {
    const parts: string[] = [];
    for (let size = 0; size < FILE_SIZE; size += parts.at(-1)!.length)
      parts.push(joinable[index++ % joinable.length]!);
    files.push(parts.join("\n"));
  }
  return files;
}

const suite: Suite = async () => {
  const contenders: Contender[] = [];
  for (const { name, load } of languages) {
    const lexer = await load();
    const texts = name === "go" ? goCorpus().texts : filesOf(lexer, samplesOf(name));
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
