import { G_TOKEN_EOF, GScanner } from "lexwright/glib";
import { expect, test } from "vitest";

function valuesOf(text, length) {
  const scanner = new GScanner();
  scanner.inputText(text, length);
  const values = [];
  while (scanner.getNextToken() !== G_TOKEN_EOF) values.push(scanner.value);
  return values;
}

test.for([
  ["ab cdef", 5, ["ab", "cd"]],
  [new TextEncoder().encode("ab cdef"), 5, ["ab", "cd"]],
  ['"é" abc', 7, ["é", "ab"]],
  ["ab", 0, []],
  ["ab", 9, ["ab"]],
  ["ab", -1, ["ab"]],
])("inputText reads no more of %j than %i bytes", ([text, length, values]) => {
  expect(valuesOf(text, length)).toEqual(values);
});

test.for([-2, 1.5, "2"])("inputText refuses the length %j", (length) => {
  expect(() => valuesOf("ab", length)).toThrow("must be a count of bytes");
});
