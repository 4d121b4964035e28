import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { parseSettings } from "../../examples/gscanner-settings.js";
import { readRows } from "../../examples/tab-separated.js";
import { fileWith, standardErrorOf } from "./support.js";

const run = (example, ...args) =>
  spawnSync(process.execPath, ["--import", "tsx", `examples/${example}.ts`, ...args], { encoding: "utf8" });

describe("the settings parser", () => {
  test("runs on its sample", () => {
    expect(run("gscanner-settings")).toMatchObject({
      status: 0,
      stdout: "gain is -1.5\npan is 0.25\ntempo is 120\n",
    });
  });

  test("reports each bad statement and keeps the good ones", () => {
    const text = "volume = 1;\ngain 2;\npan = -1.5;\ngain = pan;\ntempo = 1.2.3;\ntempo = 3";
    const printed = standardErrorOf(() => {
      expect(parseSettings(text, "rc")).toEqual({ settings: [{ name: "pan", value: -1.5 }], errors: 5 });
    });
    expect(printed.split("\n")).toEqual([
      "rc:1: error: unexpected word 'volume', expected setting - choose from gain, pan, tempo",
      "rc:2: error: unexpected number '2.000', expected character '='",
      "rc:4: error: unexpected setting 'pan', expected number (float)",
      "rc:5: error: scanner: malformed floating constant",
      "rc:6: error: unexpected end of file, expected character ';'",
      "",
    ]);
  });
});

describe("the reader of tab-separated values", () => {
  test("runs on a file", () => {
    expect(run("tab-separated", fileWith("é\t1 2\n"))).toMatchObject({ status: 0, stdout: '["é","1 2"]\n' });
  });

  test.for([
    ["", []],
    ["a\tb", [["a", "b"]]],
    ['\t"a // b\t\r\n\nc\t', [["", '"a // b', ""], [""], ["c", ""]]],
  ])("splits %j", ([text, rows]) => expect([...readRows(text)]).toEqual(rows));
});
