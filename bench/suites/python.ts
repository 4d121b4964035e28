import { go } from "lexwright/languages/go";
import { python } from "lexwright/languages/python";
import { debianPackages } from "../../scripts/outside-packages.js";
import { corpusOf, countOver, filesBelow, goCorpus } from "../corpus.js";
import { race, type Suite } from "../harness.js";

const suite: Suite = () => {
  const root = debianPackages("python", ["libpython3.11-minimal", "libpython3.11-stdlib"]);
  const { texts } = corpusOf(filesBelow(root, /\.py$/, "apt-get update"));
  const timings = race(
    "Python's library, beside Go's",
    0,
    [
      { name: "python", run: countOver(texts, (text) => python.tokenize(text).length) },
      { name: "go", run: countOver(goCorpus().texts, (text) => go.tokenize(text).length) },
    ],
    { sameTokens: false },
  );
  const rateOf = (name: string) => timings[name]!.tokens / timings[name]!.seconds;
  return [
    {
      measure: "tokens a second of `python`, against `go`",
      value: rateOf("python") / rateOf("go"),
      unit: "×",
      atLeast: 0.5,
    },
  ];
};

export default suite;
