import { deepStrictEqual, ok } from "node:assert";
import { G_TOKEN_EOF, GScanner } from "lexwright/glib";
import { EOF, TextScanner } from "lexwright/text-scanner";
import { bytesOf, readerOf, replayGScanner, replayTextScanner } from "../ports/replay.js";
import { loadCases } from "../support/cases.js";
import { mutateBytes, mutateText } from "./mutate.js";

/** The calls of one recorded case meet the mutated input of another. */
function targetOver(cases, check) {
  const texts = cases.map((recorded) => bytesOf(recorded).toString());
  return (random) => {
    const text = mutateText(random, texts[random(texts.length)], texts);
    const input = random(2) === 0 ? text : mutateBytes(random, text);
    return { input, check: () => check(cases[random(cases.length)], input, Buffer.from(input), random) };
  };
}

function checkGScanner(calls, input, bytes) {
  const replay = (given) => replayGScanner(calls, (scanner) => scanner.inputText(given));
  deepStrictEqual(replay(input), replay(bytes));
  const scanner = new GScanner(calls.config);
  scanner.inputText(input);
  for (let count = 0; scanner.getNextToken() !== G_TOKEN_EOF; count++)
    ok(count <= bytes.length, "more tokens than bytes");
}

function checkTextScanner(calls, input, bytes, random) {
  const expected = replayTextScanner(calls, bytes);
  deepStrictEqual(replayTextScanner(calls, input), expected);
  deepStrictEqual(replayTextScanner(calls, readerOf(bytes, [1 + random(3), 1 + random(50)])), expected);

  // With nothing skipped, the tokens' bytes join back into the input, less a byte order mark.
  const SKIP_COMMENTS = 512;
  const scanner = new TextScanner(input, { mode: random(1024) & ~SKIP_COMMENTS, whitespace: "", error() {} });
  const pieces = [];
  while (scanner.scan() !== EOF) pieces.push(Buffer.from(scanner.tokenBytes()));
  deepStrictEqual(
    Buffer.concat(pieces),
    bytes.subarray(bytes.subarray(0, 3).toString() === "\ufeff" ? 3 : 0),
  );
}

export const portTargets = () => ({
  glib: targetOver(loadCases("gscanner"), checkGScanner),
  "text-scanner": targetOver(loadCases("text-scanner"), checkTextScanner),
});
