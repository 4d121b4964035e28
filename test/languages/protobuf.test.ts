import {
  protobuf,
  protobufWithModes,
  readConstant,
  readEmptyStatement,
  readEnumType,
  readFullIdent,
  readMessageType,
} from "lexwright/languages/protobuf";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

testConformance("protobuf", protobuf, { alwaysValued: ["String"] });

testSoups("protobuf", protobuf, [
  ..."\"'\\/*.+018xeuUa# \n\r\0\ufeffé",
  "/*",
  "*/",
  "\\ud83d",
  "\\U0011",
  "00",
]);

test.for([
  ["017", 15],
  ["0Xff", 255],
  ["18446744073709551615", 2n ** 64n - 1n],
  ["1.E-2", 0.01],
  ['"\\777"', Uint8Array.of(255)],
  ['"\\U0000d83d\\ude00"', "😀"],
  ['"\\ud83d\\U0000de00"', Uint8Array.of(0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80)],
  ['"\\U001FABCD"', "\\U001fabcd"],
])("%s has its natural value", ([text, value]) => {
  expect(protobuf.tokenize(text).at(0).value).toEqual(value);
});

testFaults(protobuf, [
  ["0x", "Integer", "0x", "hexadecimal number has no digits"],
  ["0179", "Integer", "9", "9 is not an octal digit; a leading 0 makes a number octal"],
  ["01e5", "Float", "e", "hexadecimal and octal numbers must be integers"],
  ["0x1.8", "Integer", ".", "hexadecimal and octal numbers must be integers"],
  ["1e+", "Float", "e+", "exponent has no digits"],
  ["1..5", "Float", ".", "number already has a point or an exponent"],
  ["1to", "Integer", "to", "a number and a name need a space between them"],
  ["1.5e3f", "Float", "f", "a number and a name need a space between them"],
  ['"\\X41"', "String", "\\X", "escape \\X is unknown"],
  ['"\\U00200000"', "String", "\\U00200000", "escape \\U00200000 is above \\U001FFFFF"],
  ['"a\0"', "String", "\0", "U+0000 (null) is not allowed in a string"],
  ["/* a /*/", "Comment", "/*", '"/*" inside a comment: comments do not nest'],
  ["/*/", "Comment", "/*/", "comment is not closed"],
]);

test("a fraction cannot touch a name", () => {
  const tokens = protobuf.tokenize("a.5 b .5");
  expect(dump(tokens)).toBe("Identifier(a) Float(.5) Identifier(b) Float(.5)");
  expect(faults(tokens)).toEqual([[".5", "a name and a number need a space between them"]]);
});

test("an unclosed quote spoils one line only", () => {
  expect(dump(protobuf.tokenize('"a\nb'))).toBe('String("a) Identifier(b)');
});

test.for([
  ["plain", "Identifier Identifier Symbol Symbol Symbol Identifier Identifier ;"],
  ["keyword", "message Identifier Symbol Symbol Symbol Identifier Identifier ;"],
  ["string", "Identifier Identifier String Symbol Symbol Identifier Identifier ;"],
  ["keywordOrString", "message Identifier String Symbol Symbol Identifier Identifier ;"],
  ["number", "Identifier Identifier Symbol Integer Float Float Identifier ;"],
  ["literal", "Identifier Identifier String Integer Float Float Boolean ;"],
  ["comment", "Identifier Identifier Symbol Symbol Symbol Identifier Identifier Comment"],
])("the mode %s recognises only its own", ([mode, kinds]) => {
  const texts = ["message", "max", "'a'", "1", "1.5", "inf", "true", "/* a */ // b\n;"];
  for (const trivia of [undefined, false]) {
    const found = texts.map((text) => protobufWithModes.scanner(` ${text}`, { trivia }).nextIn(mode).kind);
    expect(found.join(" ")).toBe(kinds);
  }
});

test("tokens can be put back and read in another mode", () => {
  const scanner = protobufWithModes.scanner("option /* a */ 12");
  const start = scanner.mark();
  expect([scanner.peekIn("plain").kind, scanner.nextIn("keyword").kind]).toEqual(["Identifier", "option"]);
  const { offset } = scanner;
  expect(scanner.source.slice(offset, scanner.nextIn("plain").end)).toBe(" /* a */ 1");
  expect(scanner.rescan("number").value).toBe(12);
  expect([scanner.nextIn("plain").kind, scanner.last.kind]).toEqual(["EOF", "EOF"]);
  scanner.reset(start);
  expect(readFullIdent(scanner).text).toBe("option");
});

test("errors are kept and heard", () => {
  const heard = [];
  const scanner = protobufWithModes.scanner("'a", { onError: (error) => heard.push(error) });
  scanner.nextIn("string");
  expect([heard.length, scanner.errors.at(-1).message]).toEqual([1, "string is not closed"]);
});

const readPermissive = (scanner) => readConstant(scanner, { permissive: true });

test.for([
  ["a . /* x */ b.message", "a.b.message", readFullIdent],
  [". a.B", ".a.B", readMessageType],
  ["a.B", "a.B", readEnumType],
  ["- /* x */ 1.5", "-1.5", readConstant],
  ["+inf", "+inf", readConstant],
  ["0x1F", "0x1F", readConstant],
  ["true", "true", readConstant],
  ["a.b", "a.b", readConstant],
  ["'a'", "'a'", readConstant],
  ['"a" // x\n "b"', '"ab"', readPermissive],
  [`"\\1" '' '2"\\''`, `"\\1\\x32\\"\\'"`, readPermissive],
  [";", ";", readEmptyStatement],
])("%j is read as %s", ([text, joined, read]) => {
  for (const trivia of [undefined, true, false]) {
    const scanner = protobuf.scanner(`//\n ${text}/* kept */;`, { trivia });
    expect(read(scanner)).toEqual({ text: joined, start: 4, end: 4 + text.length, line: 2, column: 2 });
    expect(scanner.next().kind).toBe(trivia === false ? ";" : "Comment");
  }
});

test("strings are merged only on request", () => {
  expect(readConstant(protobuf.scanner("'a' 'b'")).text).toBe("'a'");
});

test.for([
  [".a", 'expected Identifier, found "."', readFullIdent],
  ["a.;", 'expected Identifier, found ";"', readMessageType],
  ["-a", 'expected a number, found Identifier "a"', readConstant],
  ["{", 'expected a constant, found "{"', readConstant],
  ["/**/ a", 'expected ";", found Identifier "a"', readEmptyStatement],
])("reading %j fails and takes nothing", ([text, message, read]) => {
  const scanner = protobuf.scanner(text);
  expect(() => read(scanner)).toThrow(message);
  expect(scanner.next().start).toBe(0);
});
