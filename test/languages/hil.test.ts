// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are HIL's own interpolations
import { hil } from "lexwright/languages/hil";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { testRecovery, testTemplateSoups } from "../support/pack-checks.js";

testConformance("hil", hil, { alwaysValued: ["Literal", "String"] });

testTemplateSoups(hil, {
  openers: ["", "${", '${"'],
  pieces: [...'}"$\\a.*-1 \nn{=é\u0301', "${", "true", ".*"],
  mayLackValue: ["String"],
});

testRecovery(hil, [
  ["${a = b}", "${ Identifier(a) ==(=) Identifier(b) }", "=", "a single = is no operator; write =="],
  ["${a | b}", "${ Identifier(a) ||(|) Identifier(b) }", "|", "a single | is no operator; write ||"],
  [
    "${${a}}b",
    "${ ${ Identifier(a) } } Literal(b)",
    "${",
    "this is an interpolation already; write the expression without ${ and }",
  ],
  ['${"a}', '${ " String(a})', "a}", "string is not closed"],
  ['${"', '${ " String()', "", "string is not closed"],
]);

test("values are natural, and an unknown escape leaves none", () => {
  const tokens = [...hil.tokenize('$$${1 2. 3.5 "$$\\n" "\\t"}')].filter(({ kind }) => /^[A-Z]/.test(kind));
  expect(tokens.map(({ value }) => value)).toEqual(["$", 1, 2, 3.5, "$\n", undefined]);
});

test("positions count on from a start inside a larger file", () => {
  const tokens = hil.tokenize("😀${a\n b}", { start: { offset: 100, line: 7, column: 20 } });
  const places = [...tokens].map(({ start }) =>
    Object.values(tokens.source.positionAt(start, "code-point")).join(),
  );
  expect(places).toEqual(["100,7,20", "102,7,21", "104,7,23", "107,8,2", "108,8,3"]);
});

test("a parser can peek, read, and stop at the first error", () => {
  const scanner = hil.scanner("${a ^ b # c}");
  expect([scanner.peek().kind, scanner.next().kind]).toEqual(["${", "${"]);
  while (scanner.errorCount === 0) scanner.next();
  expect([scanner.last.text, scanner.errors.length]).toEqual(["^", 1]);
});
