import { describe, expect, test } from "vitest";
import { loadCases } from "../support/cases.js";
import { bytesOf, readerOf, replayGScanner, replayTextScanner } from "./replay.js";

const inputsOf = (recorded) => [bytesOf(recorded), recorded.input].filter((input) => input !== undefined);

describe("GScanner repeats GLib", () => {
  test.for(loadCases("gscanner"))("$name", (recorded) => {
    for (const input of inputsOf(recorded)) {
      expect(replayGScanner(recorded, (scanner) => scanner.inputText(input))).toEqual(recorded.steps);
    }
  });
});

describe("TextScanner repeats Go", () => {
  test.for(loadCases("text-scanner"))("$name", (recorded) => {
    for (const input of [...inputsOf(recorded), readerOf(bytesOf(recorded))]) {
      expect(replayTextScanner(recorded, input)).toEqual(recorded.steps);
    }
  });
});
