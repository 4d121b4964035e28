import { readFileSync } from "node:fs";
import {
  createPostgres,
  createSql,
  createSqlite,
  mysql,
  mysqlScript,
  postgres,
  psql,
  sql,
  sqlite,
  tsql,
} from "lexwright/languages/sql";
import { describe, expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump, faults } from "../support/dump.js";
import { testSoups } from "../support/pack-checks.js";

const alwaysValued = ["String", "QuotedIdentifier"];
testConformance("sqlite", sqlite, { alwaysValued });
testConformance("postgres", postgres, { alwaysValued });
testConformance("mysql", mysql, { alwaysValued });

const FLAGS = ["bracketsAreQuotes", "backtickIsQuotemark", "doubleQuoteIsString", "dollarIsLetter"];
const lexers = {
  sqlite,
  sqlite346: createSqlite({ extendedNumbers: true }),
  postgres,
  postgres16: createPostgres({ extendedNumbers: true }),
  psql,
  mysql,
  mysqlScript,
  tsql,
  sql,
  standard: createSql(),
  allFlags: createSql(Object.fromEntries(FLAGS.map((flag) => [flag, true]))),
};

function expectClean(lexer, text, found) {
  const tokens = lexer.tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual([found, []]);
}

test.for([
  ["sqlite", "0xff", 255],
  ["sqlite", "9223372036854775807", 2n ** 63n - 1n],
  ["mysql", "0b11", 3],
  ["mysql", "1.5e1", 15],
  ["postgres", "E'\\xc3'\n'\\xa9\\ud83d\\U0000de00'", "é😀"],
  ["postgres16", "0x_1F", 31],
  ["postgres16", "0o17", 15],
  ["postgres16", "0B1", 1],
  ["postgres16", "1_000.2_5e0_1", 10002.5],
  ["tsql", "[a]]b]", "a]b"],
  ["tsql", "N'a''\\'", "a'\\"],
  ["tsql", "$1.50", 1.5],
  ["tsql", "¥5", 5],
  ["tsql", "€.5", 0.5],
  ["tsql", "N'a\\\r\nb\\\n''\\ \n'", "ab'\\ \n"],
  ["tsql", "[a\\\nb]", "a\\\nb"],
  ["tsql", "0xab\\\ncd", "0xabcd"],
  ["sqlite346", "10_000", 10000],
  ["sqlite346", "1_0.2_5e0_1", 102.5],
  ["sqlite346", "0x1_f", 31],
])("%s reads %j as one token with its natural value", ([name, text, value]) => {
  const tokens = lexers[name].tokenize(text);
  expect([Array.from(tokens, (token) => token.value), tokens.errors]).toEqual([[value], []]);
});

const JUNK = "number runs into other characters; put a space between them";

test.for([
  ["sqlite", "12ab", "Number", "ab", JUNK],
  ["sqlite", "10_000", "Number", "_000", JUNK],
  ["sqlite346", "1__0", "Number", "__0", JUNK],
  ["sqlite346", "0x1_", "Number", "_", JUNK],
  ["sqlite", "1e+", "Number", "e+", "exponent has no digits"],
  ["sqlite", "x'abc'", "HexString", "x'abc'", "hex string needs an even number of digits"],
  ["sqlite", "x'ag'", "HexString", "g", "only hex digits may stand between these quotes"],
  ["sqlite", ":", "Parameter", ":", "parameter has no name"],
  ["sqlite", "$a(b", "Parameter", "$a(b", "the ( of a parameter needs a ) before any white space"],
  ["sqlite", "[a", "QuotedIdentifier", "[a", "quoted identifier is not closed"],
  ["postgres", "0x1F", "Number", "x1F", JUNK],
  ["postgres", "$1b", "Parameter", "b", "parameter runs into other characters; put a space between them"],
  ["postgres", '""', "QuotedIdentifier", '""', "a quoted identifier cannot be empty"],
  ["postgres", "'a'\n'b", "String", "'a'\n'b", "string is not closed"],
  ["postgres", "$a$ b", "String", "$a$", "string is not closed"],
  ["postgres", "/* /* */", "Comment", "/*", "comment is not closed"],
  ["postgres", "E'a\\u12'", "String", "\\u12", "escape \\u12 needs 4 hex digits"],
  ["postgres", "E'\\400'", "String", "\\400", "escape \\400 gives NUL, which a string cannot hold"],
  ["postgres", "E'a\\xc3b\\n'", "String", "\\xc3", "these bytes are not valid UTF-8"],
  [
    "postgres",
    "E'\\ud83d'",
    "String",
    "\\ud83d",
    "escape \\ud83d is half of a surrogate pair, without the other half",
  ],
  ["postgres", "<".repeat(64), "Operator", "<".repeat(64), "operator is longer than 63 characters"],
  ["postgres16", "1__0", "Number", "__0", JUNK],
  ["postgres16", "0b12", "Number", "2", JUNK],
  ["mysql", "1.5e+", "Number", "e+", "exponent has no digits"],
  ["mysql", "b'012'", "BitString", "2", "only 0 and 1 may stand between these quotes"],
  ["mysql", "@@", "Variable", "@@", "@@ needs the name of a system variable"],
  ["mysql", "/*/", "Comment", "/*/", "comment is not closed"],
])("%s keeps the kind of %j and points at the fault", ([name, text, kind, ...fault]) => {
  const tokens = lexers[name].tokenize(text);
  expect([tokens.kindAt(0), tokens.endAt(0), faults(tokens)]).toEqual([kind, text.length, [fault]]);
});

test("MySQL has its JSON operators", () => {
  expectClean(mysql, "a->b->>c", "Identifier(a) Operator(->) Identifier(b) Operator(->>) Identifier(c)");
});

test.for([
  ["top @a @@rowcount", "Keyword(top) Variable(@a) Variable(@@rowcount)"],
  ["#t ##t a#$@ $action", "Identifier(#t) Identifier(##t) Identifier(a#$@) Identifier($action)"],
  ['"a" 0x1F !< += ::', 'QuotedIdentifier("a") HexString(0x1F) Operator(!<) Operator(+=) ::'],
  ["\ufeffif/* /* */ */", "Keyword(if) Comment(/* /* */ */)"],
  ["£1a ¥ a¥5", "Number(£1) Identifier(a) Identifier(¥) Identifier(a¥5)"],
])("T-SQL reads %j", ([text, found]) => expectClean(tsql, text, found));

test("T-SQL takes control characters and Unicode's blanks for white space", () => {
  for (const blank of "\0\x01\x1a\x1f\x85\xa0\u1680\u2000\u2003\u200b\u2028\u2029\u202f\u205f\u3000")
    expectClean(
      tsql,
      ["a", "@b", "#c", "1", "if"].join(blank),
      "Identifier(a) Variable(@b) Identifier(#c) Number(1) Keyword(if)",
    );
});

describe("createSql", () => {
  test.for([
    ["bracketsAreQuotes", "[a]", "QuotedIdentifier([a])", "[ Identifier(a) ]"],
    ["backtickIsQuotemark", "`a`", "QuotedIdentifier(`a`)", "Error(`) Identifier(a) Error(`)"],
    ["doubleQuoteIsString", '"a"', 'String("a")', 'QuotedIdentifier("a")'],
    ["dollarIsLetter", "a$b", "Identifier(a$b)", "Identifier(a) $ Identifier(b)"],
  ])("%s changes how %s is read", ([flag, text, on, off]) => {
    expectClean(createSql({ [flag]: true }), text, on);
    expect(dump(lexers.standard.tokenize(text))).toBe(off);
  });

  test("refuses a flag that it does not know", () => {
    expect(() => createSql({ BracketsAreQuotes: true })).toThrow('unknown ruleset flag "BracketsAreQuotes"');
  });

  test("a scanner reports errors to a callback, counts them and goes on to the end", () => {
    const starts = [];
    const scanner = lexers.standard.scanner('Select "a b" ` c', {
      onError: ({ start }) => starts.push(start),
    });
    expect(Array.from(scanner, ({ value }) => value)).toEqual(["Select", "a b", "`", "c"]);
    expect([starts, scanner.errorCount, scanner.next().kind]).toEqual([[13], 1, "EOF"]);
  });
});

describe.for(Object.keys(lexers))("%s", (name) => {
  const lexer = lexers[name];

  test("every kind has a category", () => {
    expect(lexer.kinds.filter((kind) => !lexer.categoryOf(kind))).toEqual([]);
  });

  test("a byte order mark at the start is trivia", () => {
    for (const text of ["select a", "t.a", "1", "-- a", "'a'", ""])
      expectClean(lexer, `\ufeff${text}`, dump(lexer.tokenize(text)));
  });

  test("an unclosed quote spoils one line only", () => {
    expect(dump(lexer.tokenize("'a''b\nselect"))).toBe("String('a''b) Keyword(select)");
  });

  test("the example has no errors", () => {
    expect(lexer.tokenize(readFileSync("examples/languages/rainfall.sql")).errors).toEqual([]);
  });

  const words = ["/*", "*/", "--", "E'", "U&", "$$", "0x", "\\ud83d", "max", "in", "delimiter ", "stdin;\n"];
  testSoups(name, lexer, [..."'\"`[]()\\$@#:;.+-*<?10enxb_ \n\r\0\ufeff😀", ...words]);
});
