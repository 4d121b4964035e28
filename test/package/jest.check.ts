import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jestModules } from "../../scripts/tool-chains.js";
import { project, run, standalone } from "./support.js";

const BODY = `
  test("a lexer works on both engines", () => {
    const lexer = defineLexer({ rules: { Number: { match: /\\d+/, value: Number }, Word: /\\p{L}+/u } });
    for (const engine of ["table", "wasm"]AS_CONST)
      expect(lexer.scanner("41é", { engine }).expect("Number").value + 1).toBe(42);
  });
  test("a pack shares the core's classes, and decodes bytes", () => {
    expect(() => go.scanner("x").expect("Int")).toThrow(DiagnosticError);
    expect(go.scanner(Buffer.from('"é"')).expect("String").value).toBe("é");
  });
  test("the stand-ins work", () => {
    expect(moo.compile({ word: /[a-z]+/ }).reset("hi").next()?.type).toBe("word");
    expect(new Lexer([{ name: "Word", PATTERN: /[a-z]+/ }]).tokenize("hi").tokens[0]?.image).toBe("hi");
  });
  test("a language loads by name", async () => {
    expect((await loadLanguage("sqlite")).tokenize("select").kindAt(0)).toBe("Keyword");
  });`;

const REQUIRES = `
  const { defineLexer, DiagnosticError } = require("lexwright");
  const { Lexer } = require("lexwright/compat/chevrotain");
  const moo = require("lexwright/compat/moo");
  const { loadLanguage } = require("lexwright/languages");
  const { go } = require("lexwright/languages/go");
  test.each(${JSON.stringify(standalone)})("%s loads", (entry) => {
    expect(Object.keys(require(entry))).not.toEqual([]);
  });`;

const IMPORTS = `
  import { expect, test } from "@jest/globals";
  import { defineLexer, DiagnosticError } from "lexwright";
  import { Lexer } from "lexwright/compat/chevrotain";
  import moo from "lexwright/compat/moo";
  import { loadLanguage } from "lexwright/languages";
  import { go } from "lexwright/languages/go";`;

const javascript = REQUIRES + BODY.replace("AS_CONST", "");

const SETUPS = {
  "with its defaults": { "a.test.js": javascript },
  "with jsdom": { "a.test.js": javascript, "package.json": { jest: { testEnvironment: "jsdom" } } },
  "with ts-jest": {
    "a.test.ts": IMPORTS + BODY.replace("AS_CONST", " as const"),
    "package.json": { jest: { preset: "ts-jest" } },
  },
};

test.for(["29.7.0", "30.5.2"].flatMap((version) => Object.keys(SETUPS).map((setup) => [version, setup])))(
  "Jest %s %s",
  ([version, setup]) => {
    const folder = project(SETUPS[setup]);
    symlinkSync(jestModules(version), join(folder, "node_modules"), "junction");
    const flags = ["--json", "--cacheDirectory", join(folder, "cache")];
    const report = JSON.parse(run(folder, process.execPath, "node_modules/jest/bin/jest.js", ...flags));
    expect(report.numPassedTests).toBeGreaterThanOrEqual(4);
  },
);
