import { writeFileSync } from "node:fs";
import type { Lexer } from "lexwright";
import { go } from "lexwright/languages/go";
import { chartOf } from "../chart.js";
import { countOver, goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { assertSameTokens, chevrotainOf, lexwrightOf, mooOf, mooTokens } from "../grammars/peers.js";
import { race, type Suite, speedup } from "../harness.js";
import { nativePeer } from "../native.js";
import { firstRelease } from "../release.js";

function pullAll(lexer: Lexer, text: string): number {
  const scanner = lexer.scanner(text);
  let count = 0;
  while (scanner.next().kind !== "EOF") count++;
  return count;
}

const suite: Suite = async () => {
  const corpus = goCorpus();
  const { texts, size } = corpus;
  const [ours, chevrotain, moo] = [lexwrightOf(GO_LIKE), chevrotainOf(GO_LIKE), mooOf(GO_LIKE)];
  assertSameTokens(ours, chevrotain, texts);
  const goLike = { name: "lexwright", run: countOver(texts, (text) => ours.tokenize(text).length) };

  const plain = race(`A Go-like grammar, ${texts.length} files`, size, [
    goLike,
    { name: "lexwright, scanner.next()", run: countOver(texts, (text) => pullAll(ours, text)) },
    {
      name: "lexwright, table engine",
      run: countOver(texts, (text) => ours.tokenize(text, { engine: "table" }).length),
    },
    ...nativePeer(
      "re2c, C at -O3",
      're2c bench/peers/go-like.re -o "$OUT.c" && cc -O3 "$OUT.c" -o "$OUT"',
      corpus,
    ),
    { name: "Chevrotain", run: countOver(texts, (text) => chevrotain.tokenize(text).tokens.length) },
    { name: "moo", run: countOver(texts, (text) => mooTokens(moo, text).length) },
  ]);
  if (process.argv.includes("--record"))
    writeFileSync(
      "docs/speed.svg",
      chartOf("A Go-like grammar on real Go files, in MB/s", size, Object.values(plain)),
    );
  const goPack = { name: "go pack", run: countOver(texts, (text) => go.tokenize(text).length) };
  const exact = race("Exact Go", size, [
    goPack,
    ...nativePeer("go/scanner", 'go build -o "$OUT" bench/peers/go-scanner.go bench/peers/files.go', corpus),
  ]);
  // The pack adds a semicolon token to most lines.
  const both = race("The go pack and the Go-like grammar", size, [goPack, goLike], {
    sameTokens: false,
    rounds: 31,
  });
  const released = lexwrightOf(GO_LIKE, (await firstRelease()).defineLexer);
  const versions = race(
    "This build and the first release",
    size,
    [goLike, { name: "release", run: countOver(texts, (text) => released.tokenize(text).length) }],
    { rounds: 41 },
  );

  return [
    ...speedup("`tokenize`, Go-like grammar, against Chevrotain", plain.lexwright, plain.Chevrotain, 8),
    ...speedup("the same against moo", plain.lexwright, plain.moo, 25),
    ...speedup("the same against re2c at `-O3`", plain.lexwright, plain["re2c, C at -O3"], 1),
    ...speedup("the same against the first release", versions.lexwright, versions.release, 1.25),
    ...speedup(
      "the same on `table`, against Chevrotain",
      plain["lexwright, table engine"],
      plain.Chevrotain,
      2,
    ),
    ...speedup(
      "`scanner.next()` against Chevrotain's `tokenize`",
      plain["lexwright, scanner.next()"],
      plain.Chevrotain,
      3.5,
    ),
    ...speedup("the `go` pack against the Go-like grammar", both["go pack"], both.lexwright, 0.75),
    ...speedup("the `go` pack against Go's `go/scanner`", exact["go pack"], exact["go/scanner"], 3),
  ];
};

export default suite;
