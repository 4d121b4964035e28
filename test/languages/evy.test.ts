import {
  asIdentifier,
  evy,
  formatKind,
  formatToken,
  inspectToken,
  literalOf,
  locationOf,
} from "lexwright/languages/evy";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

testConformance("evy", evy, { alwaysValued: ["String"] });

testSoups("evy", evy, [...'a1.:=/ \t\n\r"\\x,\0é😀', "//", "end", "\\xff"]);

testFaults(evy, [
  ['"a\\0"', "String", "\\0", "escape \\0 needs 3 octal digits"],
  ['"a', "String", '"a', "string is not closed"],
  ["\r", "Whitespace", "\r", "a carriage return is not allowed here; Evy's lines end in LF"],
  ["// \0", "Comment", "\0", "U+0000 (null) is not allowed in a comment"],
  [",", "Error", ",", 'unexpected character ","'],
]);

test("the error for CRLF names the cause, and the line still ends", () => {
  const tokens = evy.tokenize("a\r\nb \r\n");
  expect(dump(tokens)).toBe(
    "Identifier(a) Whitespace(\r) Newline(\n) Identifier(b) Whitespace( \r) Newline(\n)",
  );
  expect(faults(tokens)).toEqual([
    ["\r", "this line ends in CRLF, which Evy does not allow; save the file with LF line ends"],
  ]);
});

test("every keyword, and nothing else, turns into an identifier", () => {
  const words =
    "num string bool any true false and or if else func return on for range while break end pkg import";
  for (const token of evy.tokenize(`${words} x:=1...`)) {
    const turned = asIdentifier(token);
    if (!words.split(" ").includes(token.text)) expect(turned).toBe(token);
    else
      expect([turned.kind, turned.start, literalOf(turned)]).toEqual(["Identifier", token.start, token.text]);
  }
});

test.for([
  ["x", "x", "x", 'Identifier "x"', "identifier"],
  ["1.2", "1.2", "1.2", 'Number "1.2"', "number"],
  ["// c", "// c", "// c", 'Comment "// c"', "comment"],
  ['"a\\n\\""', 'a\n"', '"a\n""', 'String "a\\n\\""', "string"],
  ['"\\xff"', "\ufffd", '"\ufffd"', 'String "\ufffd"', "string"],
  [":=", "", '":="', ":=", '":="'],
  ["end", "", '"end"', "end", '"end"'],
  ["\t", "", '" "', "Whitespace", '" "'],
  ["\n", "", "end of line", "Newline", "end of line"],
  ["", "", "end of input", "EOF", "end of input"],
  ["#", "#", "illegal character", "Error", "illegal character"],
])("%j is worded for messages", ([text, ...expected]) => {
  const token = evy.scanner(text).next();
  expect([literalOf(token), formatToken(token), inspectToken(token), formatKind(token.kind)]).toEqual(
    expected,
  );
});

test("a location counts code points", () => {
  expect(locationOf(evy.tokenize('\n"😀" x').at(-1))).toBe("line 2 column 5");
});
