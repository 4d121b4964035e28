// The ports beside their originals, on hostile input, and on a file far larger than the memory they may take.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { G_TOKEN_EOF, GScanner } from "lexwright/glib";
import { EOF, type Reader, TextScanner } from "lexwright/text-scanner";
import { type Corpus, goCorpus } from "../corpus.js";
import { type Figure, median, race, type Suite, speedup } from "../harness.js";
import { nativePeer } from "../native.js";

type Text = string | Uint8Array;

const GO_KEYWORDS =
  "break case chan const continue default defer else fallthrough for func go goto if import interface map " +
  "package range return select struct switch type var";

function countGScanner(scanner: GScanner): number {
  let tokens = 0;
  while (scanner.getNextToken() !== G_TOKEN_EOF) tokens++;
  return tokens;
}

function countText(scanner: GScanner, text: Text): number {
  scanner.inputText(text);
  return countGScanner(scanner);
}

const ignore = () => {};

function countTextScanner(input: Text | Reader, takesText = false): number {
  const scanner = new TextScanner(input, { error: ignore });
  let tokens = 0;
  while (scanner.scan() !== EOF) if (!takesText || scanner.tokenText() !== "") tokens++;
  return tokens;
}

/** Races one port, from strings and from bytes, against its original. */
function compare(
  title: string,
  corpus: Corpus,
  count: (text: Text) => number,
  build: string,
  atLeast: number,
): Figure[] {
  const forms = { strings: corpus.texts, bytes: corpus.texts.map((text) => Buffer.from(text)) };
  const ours = Object.entries<readonly Text[]>(forms).map(([name, texts]) => ({
    name,
    run: () => texts.reduce((sum, text) => sum + count(text), 0),
  }));
  const peerName = `original ${title.split(",")[0]}`;
  const timings = race(title, corpus.size, [...ours, ...nativePeer(peerName, build, corpus)]);
  return ours.flatMap(({ name }) =>
    speedup(`${title}, from ${name}, against the original`, timings[name], timings[peerName], atLeast),
  );
}

function speed(corpus: Corpus): Figure[] {
  const plain = new GScanner({ scanSymbols: false });
  const withSymbols = new GScanner({ caseSensitive: true });
  for (const [index, keyword] of GO_KEYWORDS.split(" ").entries()) withSymbols.addSymbol(keyword, index + 1);
  const cc = 'cc -O2 -o "$OUT" bench/peers/gscanner.c $(pkg-config --cflags --libs glib-2.0)';
  const go = (flags: string) =>
    `go build ${flags} -o "$OUT" bench/peers/text-scanner.go bench/peers/files.go`;
  const goWithText = go("-ldflags '-X main.withText=yes'");
  return [
    ...compare("GScanner", corpus, (text) => countText(plain, text), cc, 1),
    ...compare(
      "GScanner, with symbols",
      corpus,
      (text) => countText(withSymbols, text),
      `${cc} -DKEYWORDS='"${GO_KEYWORDS}"'`,
      1,
    ),
    ...compare("TextScanner", corpus, (text) => countTextScanner(text), go(""), 0.8),
    ...compare("TextScanner, with text", corpus, (text) => countTextScanner(text, true), goWithText, 0.8),
  ];
}

/** An opening, and the unit that is repeated after it. */
const HOSTILE_TEXTS: [string, string][] = [
  ["", "/* "],
  ["", '"\n'],
  ["", "'\\"],
  ["`", "é"],
  ['"', "\\1"],
  ["", "name"],
  ["", "9"],
  ["1.", "9"],
  ["0", "_9"],
  ["", "ab, "],
  ["", "/**/"],
  ["", "09x "],
];

/** The greatest growth of the time a byte takes when the input grows eightfold: 1 if linear, 8 if quadratic. */
function worstGrowth(name: string, count: (text: Text) => number): Figure {
  const timeFor = (text: string) => {
    const bytes = Buffer.from(text);
    const times = Array.from({ length: 3 }, () => {
      const started = performance.now();
      count(bytes);
      return performance.now() - started;
    });
    return median(times);
  };
  const growths = HOSTILE_TEXTS.map(([opening, unit]) => {
    const [small, large] = [1e6, 8e6].map((size) => timeFor(opening + unit.repeat(size / unit.length)));
    return large! / small! / 8;
  });
  return {
    measure: `${name}, hostile input: time a byte at 8 MB against 1 MB`,
    value: Math.max(...growths),
    unit: "×",
    atMost: 3,
  };
}

/** The memory that is in use after a collection, in bytes. */
function liveMemory(): number {
  // The memory behind typed arrays is given back only by the collection after the one that finds it dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Scans a file, and compares the peak of live memory over all of it with the peak over its first tenth. */
function memoryGrowth(name: string, path: string, open: (fd: number) => () => boolean): Figure[] {
  const tokensBetweenSamples = 4e6;
  const fd = openSync(path, "r");
  const before = liveMemory();
  const scanOne = open(fd);
  const samples: number[] = [];
  for (let tokens = 1; scanOne(); tokens++)
    if (tokens % tokensBetweenSamples === 0) samples.push(liveMemory());
  closeSync(fd);
  const peak = Math.max(...samples);
  const earlyPeak = Math.max(...samples.slice(0, Math.ceil(samples.length / 10)));
  const file = `${name}, ${(statSync(path).size / 1e9).toFixed(1)} GB file`;
  return [
    {
      measure: `${file}: live memory at its peak against the first tenth`,
      value: peak / earlyPeak,
      unit: "×",
      atMost: 1.1,
    },
    { measure: `${file}: live memory added`, value: (peak - before) / 1e6, unit: " MB" },
  ];
}

function memory(sample: Uint8Array): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "lexwright-"));
  try {
    const path = join(folder, "large.go");
    const out = openSync(path, "w");
    for (let size = 0; size < 1e9; ) size += writeSync(out, sample);
    closeSync(out);
    return [
      ...memoryGrowth("GScanner", path, (fd) => {
        const scanner = new GScanner();
        scanner.inputFile(fd);
        return () => scanner.getNextToken() !== G_TOKEN_EOF;
      }),
      ...memoryGrowth("TextScanner", path, (fd) => {
        const scanner = new TextScanner((buffer) => readSync(fd, buffer), { error: ignore });
        return () => scanner.scan() !== EOF && scanner.tokenText() !== "";
      }),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const suite: Suite = () => [
  ...speed(goCorpus()),
  worstGrowth("GScanner", (text) => countText(new GScanner(), text)),
  worstGrowth("TextScanner", (text) => countTextScanner(text, true)),
  ...memory(Buffer.from(goCorpus().texts.join(""))),
];

export default suite;
