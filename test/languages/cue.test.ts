import { createCue, cue, resumeInterpolation } from "lexwright/languages/cue";
import { expect, test } from "vitest";
import { loadCases } from "../support/cases.js";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { testFaults, testRecovery, testTemplateSoups } from "../support/pack-checks.js";

const PIECES = ["InterpolationStart", "InterpolationMiddle", "InterpolationEnd"];

testConformance("cue", cue, { alwaysValued: ["String", ...PIECES] });

testTemplateSoups(cue, {
  openers: ["", '"\\(', '#"""\n', "a @b(1"],
  pieces: [..."a_#01.eK \n\r,()[]\"'\\@/\0😀", "//", '"""', "\\(", "\\#(", '\n """', "@a("],
  mayLackValue: PIECES,
});

test.for([
  ["0x1_F", 31],
  ["0o17", 15],
  ["1.5Gi", 1.5 * 2 ** 30],
  ["1.001K", 1001],
  [".3Ki", 307],
  ["9007199254740993", 9007199254740993n],
  ["100P", 10n ** 17n],
  ["01_0.5e1", 105],
  ["'\\xff'", Uint8Array.of(255)],
  ['"""\r\n\ta\r\n\r\n\tb\r\n\t"""', "a\n\nb"],
])("%j has its natural value", ([text, value]) => {
  const tokens = cue.tokenize(text);
  expect([tokens.at(0).value, tokens.errors]).toEqual([value, []]);
});

testFaults(cue, [
  ["0b", "Int", "0b", "a binary number needs a 0 or a 1 after its prefix"],
  ["0x1e_", "Int", "_", "_ must stand between two digits"],
  ["1_e1", "Float", "_", "_ must stand between two digits"],
  ["1e+", "Float", "e+", "exponent has no digits"],
  ["012", "Int", "0", "an integer cannot start with 0; an octal number starts with 0o"],
  ["..", "...", "..", ".. is no operator; an ellipsis has three points"],
  ["__#a", "Identifier", "__#a", "a hidden definition starts with _#, not __#"],
  ["##a", "Identifier", "##a", "a definition starts with one #; more can only open a string"],
  ['#"a\\#q"#', "String", "\\#q", "escape \\#q is unknown"],
  [
    '"\\x41"',
    "String",
    "\\x",
    "hex and octal escapes need a bytes literal, in single quotes; in a string write \\u",
  ],
  ['"""\na\\\n"""', "String", "\\", "an escape cannot end a line"],
  ['"""a"""', "String", '"""', "three quotes open a multi-line string, so a line break must follow them"],
  [
    '""" \n a\n """',
    "String",
    '"""',
    "three quotes open a multi-line string, so a line break must follow them",
  ],
  [
    '"""\n  a\n b\n  """',
    "String",
    " b",
    "this line must start with the same white space as the closing quotes",
  ],
  ["@a", "Attribute", "@a", "an attribute needs a name and parentheses, as in @name()"],
  ["@a(b", "Attribute", "@a(b", "attribute is not closed"],
  ["@a([b)", "Attribute", ")", 'expected "]" in this attribute, found ")"'],
  ["@a(b, 1e)", "Attribute", "e", "exponent has no digits"],
  ["@a(\ufeff)", "Attribute", "\ufeff", "U+FEFF (byte order mark) is not allowed in a CUE attribute"],
  ['@a("\\((b))")', "Attribute", "\\(", "a string in an attribute cannot interpolate"],
]);

const withoutCommas = createCue({ insertCommas: false });

testRecovery(withoutCommas, [
  ['"a\nb', 'String("a) Identifier(b)', '"a', "string is not closed"],
  [
    '"\\(a)b\n(c)',
    'InterpolationStart("\\() Identifier(a) InterpolationEnd()b) ( Identifier(c) )',
    ")b",
    "string is not closed",
  ],
  ["@a(it's)\nb", "Attribute(@a(it's)) Identifier(b)", "@a(it's)", "string is not closed"],
  [
    '"""\na\\(b)\n\t"""',
    'InterpolationStart("""\na\\() Identifier(b) InterpolationEnd()\n\t""")',
    "\t",
    "an earlier line of this string does not start with the same white space as the closing quotes",
  ],
]);

test("a # before a quote in an attribute belongs to the name or to the string, as it does outside", () => {
  for (const attribute of ['@a(_#"x")', '@a(b_#"x")"#)']) {
    const tokens = withoutCommas.tokenize(attribute);
    expect([dump(tokens), tokens.errors]).toEqual([`Attribute(${attribute})`, []]);
  }
});

test("only pieces of single-line literals have values", () => {
  const valuesIn = (text) =>
    [...cue.tokenize(text)].filter(({ kind }) => PIECES.includes(kind)).map(({ value }) => value);
  expect(valuesIn("#'\\#x41\\#(a)\\n\\#(b)\\#''#")).toEqual(["A", "\\n", "'"]);
  expect(valuesIn('"""\n\\(a)b\\(c)\n"""')).toEqual([undefined, undefined, undefined]);
});

test("comments and commas can be left out, and a comma's value is a line feed", () => {
  expect(dump(withoutCommas.tokenize("a // b\nc\n"))).toBe("Identifier(a) Comment(// b) Identifier(c)");
  const [, comma, ...rest] = cue.tokenize("a // b\n", { trivia: false });
  expect([comma.kind, comma.start, comma.value, rest]).toEqual(["InsertedComma", 2, "\n", []]);
});

test("a handler hears each error, and they are counted", () => {
  const heard = [];
  const tokens = cue.tokenize("a % b\n@c(01)", {
    onError: ({ line, column }) => heard.push(`${line}:${column}`),
  });
  expect([heard, tokens.errorCount]).toEqual([["1:3", "2:4"], 2]);
});

const forParsers = createCue({ resumeInterpolations: false });

test("a parser that counts parentheses and resumes gets the same tokens", () => {
  const cases = loadCases("cue").filter(({ input }) => /\\#*\(/.test(input));
  expect(cases.length).toBeGreaterThan(10);
  for (const { input } of cases) {
    const scanner = forParsers.scanner(input);
    const open = [];
    const tokens = Array.from(scanner, (taken) => {
      const token = taken.kind === ")" && open.pop() === "literal" ? resumeInterpolation(scanner) : taken;
      if (token.kind === "(") open.push("parenthesis");
      if (PIECES.slice(0, 2).includes(token.kind)) open.push("literal");
      return token;
    });
    const alone = cue.tokenize(input);
    expect([dump(tokens), faults(scanner)]).toEqual([dump(alone), faults(alone)]);
  }
});

test("resuming in the wrong place says so", () => {
  const scanner = forParsers.scanner("a)");
  scanner.next();
  expect(() => resumeInterpolation(scanner)).toThrow('must follow the ")"');
  scanner.next();
  expect([resumeInterpolation(scanner).kind, scanner.errors[0].code]).toEqual([")", "unbalanced-pop"]);
});
