import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { casesOf } from "../../src/compiler/patterns/case-folding.js";
import { dump } from "../support/dump.js";
import { Space } from "../support/lexers.js";

const ENGINES = ["table", "wasm"];

test.for(ENGINES)("keywords of any length, script and case mix on %s", (engine) => {
  const long = "abcdefghijklmnopq";
  const lexer = defineLexer({
    literals: ["if", long, "été", "如果", "𝒳y", "a_", "a\x7f"],
    rules: { Space, Sum: { match: "σς", caseless: true }, Name: /\S+/ },
  });
  const text = `if IF ${long} ${long}r ${long.slice(0, -1)}Q été ÉTÉ etè 如果 如 𝒳y 𝒴y ΣΣ ςσ a_ a\x7f `;
  expect(dump(lexer.tokenize(text, { engine }))).toBe(
    `if Name(IF) ${long} Name(${long}r) Name(${long.slice(0, -1)}Q) été Name(ÉTÉ) Name(etè) 如果 Name(如) 𝒳y Name(𝒴y) Sum(ΣΣ) Sum(ςσ) a_ a\x7f`,
  );
});

test("a caseless letter has the cases that the host's i flag gives it", () => {
  const all = `${Array.from({ length: 0x2200 }, (_, unit) => String.fromCharCode(unit)).join("")}ⱥⱦꙊꙋ`;
  for (const letter of "kKsſåÅµσßẞǅıİвꙋȺ") {
    const cases = casesOf(letter.charCodeAt(0)).map((unit) => String.fromCharCode(unit));
    expect(cases.sort()).toEqual(all.match(new RegExp(letter, "gi")).sort());
  }
});
