import fc from "fast-check";
import { createJson, json } from "lexwright/languages/json";
import { expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { assertOneAnswer } from "../support/readings.js";

test("a document gives its tokens", () => {
  expect(dump(json.tokenize('\ufeff{"a": [-1.5e3, true, null]}'))).toBe(
    '{ String("a") : [ Number(-1.5e3) , true , null ] }',
  );
});

test("valid documents have no errors, and values equal JSON.parse's", () => {
  const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
    const tokens = json.tokenize(text);
    expect(tokens.errors).toEqual([]);
    for (const token of tokens)
      if (["String", "Number"].includes(token.kind)) expect(token.value).toBe(JSON.parse(token.text));
    assertOneAnswer(json, text);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("escapes give UTF-16 units", () => {
  expect(json.tokenize('"\\ud83d\\ude00\\ud800\\/\\n"').at(0).value).toBe("😀\ud800/\n");
});

test.for([
  ["01", "0", "a number cannot have a leading zero"],
  ["1.", ".", "a number needs a digit after its point"],
  [".5", ".", "a number needs a digit before its point"],
  ["+1", "+", "a number cannot start with +"],
  ["-", "-", "a minus sign needs digits after it"],
  ["1e+", "e+", "exponent has no digits"],
  ['"a\tb"', "\t", "U+0009 (tab) is not allowed in a string"],
  ['"\\x"', "\\x", "escape \\x is unknown"],
  ['"a', '"a', "string is not closed"],
  ["'a'", "'a'", "a JSON string needs double quotes"],
  ["nullx", "nullx", "the only words in JSON are true, false and null; text needs double quotes"],
])("%j is one faulty token", ([text, ...fault]) => {
  const tokens = json.tokenize(text);
  expect([tokens.length, faults(tokens)]).toEqual([1, [fault]]);
});

test("comments are an option", () => {
  const text = "[/* a */1] // b";
  const tokens = createJson({ comments: true }).tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual(["[ Comment(/* a */) Number(1) ] Comment(// b)", []]);
  expect(json.tokenize(text).errors.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining("jsonc")),
  );
});
