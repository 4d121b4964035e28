import { defineLexer } from "lexwright";
import { expect, test } from "vitest";

test.for([
  ["keyword", ["如果", "#如果", "אם", "अगर", "ถ้า", "été", "𠮷", "if", "@1"]],
  ["operator", ["→", "≠", "+=", "😀", "❤️", "²"]],
])("a literal is a %s by its spelling, in any script", ([category, literals]) => {
  const lexer = defineLexer({ literals });
  expect(literals.filter((literal) => lexer.categoryOf(literal) !== category)).toEqual([]);
});

const wording = (definition) => String(defineLexer(definition).tokenize("1").at(0));

test.for(["Größe", "Gro\u0308ße", "kebab-name", "名前", "संख्या", "string.quoted", "_hidden", "whole number"])(
  "the rule %s is worded as a name",
  (name) => expect(wording({ rules: { [name]: /\d/ } })).toBe(`${name} "1"`),
);

test.for(["+=", "#if", "c++", "_", "→"])("the rule %s is worded as a spelling", (name) => {
  expect(wording({ rules: { [name]: /\d/ } })).toBe('"1"');
});

test("a literal made of words is worded as a spelling", () => {
  const scanner = defineLexer({ literals: ["如果", "font-face"] }).scanner("");
  expect(() => scanner.expect("如果", "font-face")).toThrow('expected "如果" or "font-face"');
});
