// What a small program adds to a page: minified by esbuild, then compressed with gzip.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Figure, Suite } from "../harness.js";
import { javascriptPeers } from "../javascript-peers.js";

function sizeOf(measure: string, contents: string): Figure {
  const stdin = { contents, resolveDir: "." };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return { measure, value: gzipSync(outputFiles[0]!.contents).length / 1000, unit: " KB" };
}

const suite: Suite = () => {
  const ours = sizeOf(
    "size of a small lexer's bundle, with gzip",
    `import { defineLexer } from "lexwright";
    console.log([...defineLexer({ rules: { Word: /[a-z]+/ } }).tokenize(location.hash)]);`,
  );
  const chevrotain = sizeOf(
    "the same with Chevrotain's lexer",
    `import { createToken, Lexer } from "chevrotain";
    console.log(new Lexer([createToken({ name: "Word", pattern: /[a-z]+/ })]).tokenize(location.hash));`,
  );
  return [
    ours,
    sizeOf(
      "the same with moo",
      `import moo from "moo";
      console.log([...moo.compile({ Word: /[a-z]+/ }).reset(location.hash)]);`,
    ),
    chevrotain,
    {
      measure: "lexwright's size against Chevrotain's",
      value: ours.value / chevrotain.value,
      unit: "×",
      atMost: 1,
    },
    sizeOf(
      "size of a bundle with the `javascript` pack",
      `import { javascript } from "lexwright/languages/javascript";
      console.log([...javascript.tokenize(location.hash)]);`,
    ),
    sizeOf(
      "the same with js-tokens",
      `import jsTokens from ${JSON.stringify(javascriptPeers().resolve("js-tokens"))};
      console.log([...jsTokens(location.hash)]);`,
    ),
  ];
};

export default suite;
