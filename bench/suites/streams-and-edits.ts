import { execFileSync } from "node:child_process";
import { go } from "lexwright/languages/go";
import { goCorpus } from "../corpus.js";
import { type Figure, race, type Suite, speedup } from "../harness.js";

function cut<Whole extends string | Uint8Array>(whole: Whole, size: number): Whole[] {
  return Array.from(
    { length: Math.ceil(whole.length / size) },
    (_, index) => whole.slice(index * size, (index + 1) * size) as Whole,
  );
}

function streamAll(chunks: readonly (string | Uint8Array)[]): number {
  const stream = go.stream();
  return chunks.reduce((count, chunk) => count + stream.write(chunk).length, 0) + stream.end().length;
}

function streamSpeed(text: string): Figure[] {
  const bytes = new TextEncoder().encode(text);
  const [textChunks, byteChunks] = [cut(text, 65_536), cut(bytes, 65_536)];
  const timings = race("A stream of 64 KB chunks", text.length, [
    { name: "tokenize", run: () => go.tokenize(text).length },
    { name: "stream of strings", run: () => streamAll(textChunks) },
    { name: "stream of bytes", run: () => streamAll(byteChunks) },
  ]);
  return [
    ...speedup(
      "a stream of 64 KB strings, against `tokenize`",
      timings["stream of strings"],
      timings.tokenize,
      0.5,
    ),
    ...speedup("the same from bytes, decoding included", timings["stream of bytes"], timings.tokenize, 0.5),
  ];
}

/** The peak memory of a new process that streams so many megabytes. */
function peakMegabytes(megabytes: number, piece: string): number {
  const script = `
    import { readFileSync } from "node:fs";
    import { go } from "lexwright/languages/go";
    const piece = readFileSync(0);
    const stream = go.stream();
    for (let written = 0; written < ${megabytes}e6; written += piece.length) {
      for (let at = 0; at < piece.length; at += 65536) stream.write(piece.subarray(at, at + 65536));
    }
    stream.end();
    console.log(process.resourceUsage().maxRSS / 1000);`;
  // The shell in between keeps this process's own peak out of the figure.
  const command = ["-c", '"$0" --input-type=module -e "$1"; true', process.execPath, script];
  return Number(execFileSync("sh", command, { input: piece, encoding: "utf8" }));
}

function longToken(): Figure[] {
  const chunksOf = (megabytes: number) => ["`", ...new Array(megabytes * 1000).fill("x".repeat(1000)), "`"];
  const [small, large] = [chunksOf(5), chunksOf(50)];
  const contenders = [
    { name: "5 MB", run: () => streamAll(small) },
    { name: "50 MB", run: () => streamAll(large) },
  ];
  const timings = race("One token in 1 KB chunks", 0, contenders, { rounds: 3 });
  const value = timings["50 MB"]!.seconds / timings["5 MB"]!.seconds;
  return [
    { measure: "time for a 50 MB token in 1 KB chunks, against a 5 MB one", value, unit: "×", atMost: 15 },
  ];
}

function edits(whole: string): Figure[] {
  const text = whole.slice(0, 10e6);
  const document = go.document(text);
  const places = Array.from({ length: 100 }, (_, index) => text.indexOf(" ", index * 99_991));
  const typeAndUndo = () => {
    for (const place of places) {
      document.edit(place, place, "x");
      document.edit(place, place + 1, "");
    }
    return document.length;
  };
  const timings = race("Edits in 10 MB", 0, [
    { name: "tokenize", run: () => go.tokenize(text).length },
    { name: `${2 * places.length} edits`, run: typeAndUndo },
  ]);
  const [fresh, edited] = Object.values(timings);
  const value = fresh!.seconds / (edited!.seconds / (2 * places.length));
  return [
    { measure: "a one-character edit in 10 MB, against a fresh `tokenize`", value, unit: "×", atLeast: 100 },
  ];
}

const suite: Suite = () => {
  const { texts } = goCorpus();
  const text = texts.join("\n");
  const [small, large] = [200, 2000].map((megabytes) =>
    peakMegabytes(megabytes, texts.slice(0, 200).join("\n")),
  );
  return [
    ...streamSpeed(text),
    { measure: "peak memory of a 2 GB stream", value: large!, unit: " MB", atMost: 200 },
    { measure: "the same against that of a 200 MB stream", value: large! / small!, unit: "×", atMost: 1.2 },
    ...longToken(),
    ...edits(text),
  ];
};

export default suite;
