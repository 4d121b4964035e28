import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Lexer as ChevrotainsLexer, CstParser, createToken, generateCstDts, tokenMatcher } from "chevrotain";
import { defineLexer } from "lexwright";
import { chevrotainLexer } from "lexwright/adapters/chevrotain";
import moo from "lexwright/compat/moo";
import { go } from "lexwright/languages/go";
import { expect, onTestFinished, test } from "vitest";
import { randomInts } from "../support/readings.js";

const settings = defineLexer({
  literals: ["set", "=", ";"],
  rules: {
    Space: { match: /\s+/, skip: true },
    Comment: { match: /#.*/, trivia: true },
    Name: /[a-z]+/,
    Number: { match: /\d+/, value: Number },
    String: /"[^"]*"/,
  },
});
const Name = createToken({ name: "Name" });
const { types, vocabulary, tokenize } = chevrotainLexer(settings, {
  types: { Name, set: createToken({ name: "Set", categories: Name }) },
});

class SettingsParser extends CstParser {
  constructor() {
    super(vocabulary, { nodeLocationTracking: "full", recoveryEnabled: true });
    this.performSelfAnalysis();
  }

  file = this.RULE("file", () => this.MANY(() => this.SUBRULE(this.setting)));

  setting = this.RULE("setting", () => {
    this.CONSUME(types.set);
    this.CONSUME(types.Name);
    this.CONSUME(types["="]);
    this.OR([{ ALT: () => this.CONSUME(types.Number) }, { ALT: () => this.CONSUME(types.String) }]);
    this.CONSUME(types[";"]);
  });
}

function parse(text) {
  const parser = new SettingsParser();
  parser.input = tokenize(text).tokens;
  return { settings: parser.file().children.setting, errors: parser.errors };
}

test("a CstParser gets right locations and values", () => {
  const { settings, errors } = parse('set a = 12; # note\n  set b = "x\ny";');
  expect(errors).toEqual([]);
  expect(settings.map(({ location }) => location)).toEqual([
    { startOffset: 0, startLine: 1, startColumn: 1, endOffset: 10, endLine: 1, endColumn: 11 },
    { startOffset: 21, startLine: 2, startColumn: 3, endOffset: 34, endLine: 3, endColumn: 3 },
  ]);
  expect(settings[0].children.Number[0].payload).toBe(12);
});

test("a keyword passes as a name through categories", () => {
  const { settings, errors } = parse("set set = 1;");
  expect(errors).toEqual([]);
  expect(tokenMatcher(settings[0].children.Name[0], types.set)).toBe(true);
});

test("the parser reports an error at the token, and recovers", () => {
  const { settings, errors } = parse("set a 1;\nset b = 2;");
  expect(errors.map(({ message, token }) => [message, token.startColumn])).toEqual([
    ["Expecting token of type --> = <-- but found --> '1' <--", 7],
  ]);
  expect(settings).toHaveLength(2);
});

test("locations are those that Chevrotain's own lexer gives", () => {
  const patterns = { Break: /\r\n|[\r\n]/, Space: / +/, Word: /\w+/, String: /"[^"]*"/ };
  const ours = chevrotainLexer(defineLexer({ rules: patterns }));
  const theirs = new ChevrotainsLexer(
    Object.entries(patterns).map(([name, pattern]) => createToken({ name, pattern, line_breaks: true })),
  );
  const placesOf = ({ tokens }) =>
    tokens.map(({ tokenType, tokenTypeIdx, payload, ...place }) => ({ ...place, name: tokenType.name }));
  const random = randomInts(1);
  const pieces = ["ab", " ", "\n", '"x"', '"😀"', '"a\nb"', '"\r\n\r"'];
  for (let round = 0; round < 200; round++) {
    const text = Array.from({ length: 12 }, () => pieces[random(pieces.length)]).join("");
    expect(placesOf(ours.tokenize(text))).toEqual(placesOf(theirs.tokenize(text)));
  }
});

test("an empty token ends one place before its start", () => {
  expect(chevrotainLexer(go).tokenize("ab").tokens[1]).toMatchObject({
    image: "",
    startOffset: 2,
    endOffset: 1,
    startColumn: 3,
    endColumn: 2,
    endLine: 1,
  });
});

test("a token of several lines that ends in a line break ends at that character", () => {
  const { tokens } = chevrotainLexer(defineLexer({ rules: { Lines: /[\w\n]+/ } })).tokenize("a\nbcd\n");
  expect(tokens[0]).toMatchObject({ endOffset: 5, endLine: 2, endColumn: 4 });
});

/** A parser whose rules are functions of it. */
function parserOf(vocabulary, rules) {
  return new (class extends CstParser {
    constructor() {
      super(vocabulary, { nodeLocationTracking: "full" });
      for (const [name, rule] of Object.entries(rules)) this.RULE(name, () => rule(this));
      this.performSelfAnalysis();
    }
  })();
}

test("the manual's test tells nodes with text from empty ones, also after a Dedent", () => {
  const lexer = defineLexer({ indentation: true, rules: { Name: /\w+/ } });
  const { types, vocabulary, tokenize } = chevrotainLexer(lexer);
  const parser = parserOf(vocabulary, {
    ...Object.fromEntries(lexer.kinds.map((kind) => [`a${kind}`, ($) => $.CONSUME(types[kind])])),
    empty() {},
  });
  parser.input = tokenize("ab\n  cd\ne").tokens;
  const rules = "aName empty aNewline aIndent aName aNewline aDedent empty aName".split(" ");
  const places = rules.map((rule) => parser[rule]().location);
  expect(places[7]).toMatchObject({ startOffset: 8, endOffset: 7 });
  expect(
    rules.filter((_, at) => places[at].startOffset >= 0 && places[at].endOffset >= places[at].startOffset),
  ).toEqual(["aName", "aNewline", "aName", "aNewline", "aName"]);
});

test("identifierNames keeps types apart from rules, and makes declarations that compile", () => {
  const literals = [...new Set([...go.kinds.filter((kind) => !/^[A-Z]/.test(kind)), ..."\"'\\`$ →😀é1"])];
  const lexer = defineLexer({
    literals: [...literals, "plus", "a-b", "A-b", "__proto__"],
    rules: { TypeToken: /T+/ },
  });
  const { types, vocabulary, tokenize } = chevrotainLexer(lexer, {
    identifierNames: true,
    types: { ";": createToken({ name: "CommaToken" }) },
  });
  expect(["[", "+", "plus", "type", "TypeToken", ",", ";"].map((kind) => types[kind].name)).toEqual([
    ...[
      "LeftBracketToken",
      "PlusToken",
      "PlusToken_",
      "TypeToken_",
      "TypeToken",
      "CommaToken_",
      "CommaToken",
    ],
  ]);
  const parser = parserOf(vocabulary, {
    type: ($) => $.OR(vocabulary.map((type) => ({ ALT: () => $.CONSUME(type) }))),
    open: ($) => $.CONSUME(types["["]),
  });
  parser.input = tokenize("[]").tokens;
  expect(Object.keys(parser.type().children)).toEqual(["LeftBracketToken"]);
  parser.open();
  expect(parser.errors.at(-1).message).toBe("Expecting --> [ <-- but found --> ']' <--");

  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(".cache/chevrotain-");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/cst.ts`, generateCstDts(parser.getGAstProductions()));
  writeFileSync(`${folder}/tsconfig.json`, '{ "extends": "../../tsconfig.json", "include": ["cst.ts"] }');
  const tsc = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder]);
  expect([String(tsc.stdout), tsc.status]).toEqual(["", 0]);
});

test("trivia goes to groups, and unmatched text to errors", () => {
  const { tokens, groups, errors } = tokenize("a # note\n ?? b");
  expect(tokens.map(({ image }) => image)).toEqual(["a", "b"]);
  expect(groups).toMatchObject({ Comment: [{ image: "# note" }], Space: [] });
  expect(errors).toMatchObject([{ offset: 10, length: 2, line: 2, column: 2, code: "unexpected-character" }]);
});

test("of a kind that is trivia in one rule only, the other rule's tokens reach the parser", () => {
  const lexer = defineLexer({ rules: { Mark: "!", Quiet: { match: "?", kind: "Mark", trivia: true } } });
  expect(chevrotainLexer(lexer).tokenize("!?")).toMatchObject({
    tokens: [{ image: "!" }],
    groups: { Mark: [{ image: "?" }] },
  });
});

test("types that cannot work are refused", () => {
  const withTypes = (given) => () => chevrotainLexer(settings, { types: given });
  expect(withTypes({ Nane: Name })).toThrow(/unknown kind "Nane".*Name/);
  expect(withTypes({ Name: { name: "Name" } })).toThrow("must come from Chevrotain's createToken");
  expect(withTypes({ set: Name })).toThrow('two token types are named "Name"');
});

const sums = defineLexer({
  literals: ["+", ",", "@", "in"],
  rules: {
    Space: { match: / +/, skip: true },
    Line: { match: /#.*/, trivia: true },
    Block: { match: /<.*?>/, skip: true },
    Word: /[a-z]+/,
  },
});

test("a kind that only a moo type function gives is named in an error", () => {
  const { lexer } = moo.compile({ word: { match: /[a-z]+/, type: (text) => text.toUpperCase() } });
  expect(() => chevrotainLexer(lexer).tokenize("abc")).toThrow('the kind "ABC" has no token type');
});

test("a parser consumes a category that is no kind, however far up", () => {
  const Operator = createToken({ name: "Operator" });
  const AddOp = createToken({ name: "AddOp", categories: Operator });
  const adapter = chevrotainLexer(sums, { types: { "+": createToken({ name: "Plus", categories: AddOp }) } });
  class SumParser extends CstParser {
    pair = this.RULE("pair", () => {
      this.CONSUME(AddOp);
      this.CONSUME(Operator);
    });

    constructor() {
      super(adapter.vocabulary);
      this.performSelfAnalysis();
    }
  }
  const parser = new SumParser();
  parser.input = adapter.tokenize("+ +").tokens;
  parser.pair();
  expect([parser.errors, adapter.vocabulary.slice(-2)]).toEqual([[], [AddOp, Operator]]);
});

test("a category that is named like a kind is that kind's type", () => {
  const Word = createToken({ name: "Word" });
  const adapter = chevrotainLexer(sums, { types: { in: createToken({ name: "In", categories: Word }) } });
  expect(adapter.tokenize("in a").tokens.map((token) => tokenMatcher(token, Word))).toEqual([true, true]);
  expect(adapter.vocabulary.filter(({ name }) => name === "Word")).toHaveLength(1);
});

test("a type's group gets its tokens, whether they are trivia, skipped or neither", () => {
  const { tokenize } = chevrotainLexer(sums, {
    types: {
      Line: createToken({ name: "Line", group: "comments" }),
      Block: createToken({ name: "Block", group: "comments" }),
      "@": createToken({ name: "At", group: "marks" }),
      ",": createToken({ name: "Comma", group: ChevrotainsLexer.SKIPPED }),
    },
  });
  const images = (text, options?) => {
    const { tokens, groups } = tokenize(text, options);
    const lists = Object.entries({ tokens, ...groups });
    return Object.fromEntries(lists.map(([name, list]) => [name, list.map(({ image }) => image).join("|")]));
  };
  const text = "a,<b> @c#d";
  expect(images(text)).toEqual({ tokens: "a|c", comments: "<b>|#d", marks: "@", Space: "" });
  expect(images(text, { trivia: true })).toEqual({ ...images(text), Space: " " });
  expect(images(text, { trivia: false })).toEqual({ ...images(text), comments: "" });
  expect(images("")).toEqual({ tokens: "", comments: "", marks: "", Space: "" });
});

test.each(["shared", "constructor", "__proto__"])("two types may have one group named %s", (group) => {
  const types = {
    Name: createToken({ name: "Name", group }),
    Number: createToken({ name: "Number", group }),
  };
  const { groups } = chevrotainLexer(settings, { types }).tokenize("a = 1");
  expect(Object.keys(groups)).toContain(group);
  expect(groups[group].map(({ image }) => image)).toEqual(["a", "1"]);
});
