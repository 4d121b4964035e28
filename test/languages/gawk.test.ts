import { awk, createGawk, gawk, scanRegex } from "lexwright/languages/awk";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { testFaults, testSoups } from "../support/pack-checks.js";

test.for([
  ['sub(/[^/]*$/, "")', 'sub ( Regex(/[^/]*$/) , String("") )'],
  ["/[]/]/ /2", "Regex(/[]/]/) / Number(2)"],
  ["/[^]/]/", "Regex(/[^]/]/)"],
  ["/[[:alpha:]/]/", "Regex(/[[:alpha:]/]/)"],
  ["/[\\]/]/", "Regex(/[\\]/]/)"],
  ["/[[]/ / 2", "Regex(/[[]/) / Number(2)"],
  ["/\\[/ / a[1]", "Regex(/\\[/) / Identifier(a) [ Number(1) ]"],
  ["c |& getline", "Identifier(c) |& getline"],
  ["m::f(a ? b : c)", "Identifier(m::f) ( Identifier(a) ? Identifier(b) : Identifier(c) )"],
  ['@include "a"; @load "b"', '@include String("a") ; @load String("b")'],
  ["@loader(); x = @/a/", "@ Identifier(loader) ( ) ; Identifier(x) = @ Regex(/a/)"],
  ["switch (a) { case /b/: default: }", "switch ( Identifier(a) ) { case Regex(/b/) : default : }"],
  ["func f(and) { and / 2 }", "func Identifier(f) ( and ) { and / Number(2) }"],
  ["default / 2", "default / Number(2)"],
  ["if (a) /b/", "if ( Identifier(a) ) Regex(/b/)"],
  ["0xg", "Number(0) Identifier(xg)"],
])("gawk reads %j", ([text, found]) => {
  const tokens = gawk.tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual([found, []]);
});

test.for([
  ["0x1F", 31],
  ["011", 9],
  ["018", 18],
  ["011.5", 11.5],
  ['"a\\\nb\\\r\nc"', "abc"],
  ['"C:\\users\\xg\\x414"', "C:usersxgA4"],
  ["/[\\\\/]\\//", "[\\\\/]/"],
])("%j has gawk's value", ([text, value]) => {
  const tokens = gawk.tokenize(text);
  expect([tokens.length, tokens.at(0).value, tokens.errors]).toEqual([1, value, []]);
});

testFaults(gawk, [
  ['"a', "String", '"a', "string is not closed"],
  ["/[/", "Regex", "/[/", "regex is not closed"],
  ["/[]/", "Regex", "/[]/", "regex is not closed"],
  ["'a'", "String", "'a'", "a string needs double quotes in gawk; for single ones, use the language awk"],
]);

test.for([
  "c |& getline",
  'sub(/[^/]*$/, "")',
  'if (a ~ /[/"]/) b',
  "/[/.]/",
  "/[[:alpha:]/]+/",
  "/[]/\\t]/",
])("awk names gawk when it rejects %j", (text) =>
  expect(awk.tokenize(text).errors[0].message).toMatch(/needs the language gawk$/),
);

test("awk does not name gawk for a fault of its own", () => {
  expect(awk.tokenize('/[a]/ "b').errors[0].message).toBe("string is not closed");
});

test("a parser can ask gawk for a regex", () => {
  const scanner = createGawk({ detectRegexes: false }).scanner("/[/]/");
  scanner.expect("/");
  expect(scanRegex(scanner).value).toBe("[/]");
});

const pieces = [..."()/\\\"'\n\r #&|@[]^:.01xé", "if", "[:", ":]", "::", "load", "\\u", "d800"];
testSoups("gawk", gawk, pieces);
testSoups("awk with brackets", awk, pieces);
