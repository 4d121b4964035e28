import { CstParser, createToken, Lexer as Real, tokenMatcher } from "chevrotain";
import { defineLexer } from "lexwright";
import { Lexer } from "lexwright/compat/chevrotain";
import { expect, test } from "vitest";
import { assertOneAnswer } from "../support/readings.js";
import { FIELD_NAMES } from "./habits.js";
import { quietly } from "./random-chevrotain.js";
import { outcomeOf } from "./random-patterns.js";

const type = (name, pattern, more = {}) => createToken({ name, pattern, ...more });
const Space = type("Space", /\s+/, { group: Lexer.SKIPPED });
const Name = type("Name", /[a-z]+/);
const namesOf = ({ tokens }) => tokens.map(({ tokenType }) => tokenType.name).join(" ");

function expectAsChevrotain(use) {
  expect(outcomeOf(() => use(Lexer))).toEqual(outcomeOf(() => quietly(() => use(Real))));
}

test("SKIPPED and NA have Chevrotain's values, and older spellings are known too", () => {
  expect([Lexer.SKIPPED, Lexer.NA]).toEqual([Real.SKIPPED, Real.NA]);
  const OldSpace = type("Space", / /, { group: Real.SKIPPED.replace("will be", "willbe") });
  const result = new Lexer([type("Category", /NOT_APPLICABLE/), OldSpace, Name]).tokenize("a NOT_APPLICABLE");
  expect([namesOf(result), result.groups, result.errors.length]).toEqual(["Name", {}, 1]);
});

test.each([
  (Class) => new Class([type("A", /a*/), type("B", /^b$/m), type("C", /a*/), type("D", "d", { group: 1 })]),
  (Class) => new Class([createToken({ name: "A", line_breaks: false })]),
  (Class) => new Class([type("B", 1, { line_breaks: false })]),
  (Class) => new Class([type("C", /c/, { push_mode: "none" })]),
  (Class) => new Class([undefined, type("If", /if/, { longer_alt: Name })]),
  (Class) => new Class({ modes: { main: [Name] } }),
  (Class) => new Class({ defaultMode: "main" }),
  (Class) => new Class({ modes: { main: [Name] }, defaultMode: "other" }),
  (Class) => new Class({ modes: { main: [Name] }, defaultMode: undefined }),
  (Class) => new Class([Name, false]),
  (Class) => new Class([Object.create(Name)]),
  (Class) => new Class([type("If", /if/, { longer_alt: false })]),
  (Class) => new Class([Name], { lineTerminatorsPattern: undefined }),
  (Class) => new Class([Name], true),
  (Class) => new Class([Name], { positionTracking: "none" }),
  (Class) => new Class([Name], { lineTerminatorsPattern: /;/g }),
  (Class) => new Class([type("A", /a*/)], { deferDefinitionErrorsHandling: true }).tokenize(""),
])("a bad definition is refused in Chevrotain's words: %s", (define) => {
  expect(() => quietly(() => define(Real))).toThrow();
  expectAsChevrotain(define);
});

test("a matcher may keep a state, add tokens and give many empty ones in a row", () => {
  const state = { open: 0 };
  const Open = type("Open", (text, offset) => (text[offset] === "(" && ++state.open ? ["("] : null));
  const Close = type("Close", (text, offset, tokens) => {
    if (text[offset] !== "." || state.open === 0) return null;
    if (--state.open === 0) tokens.push({ image: "added" });
    return [""];
  });
  const types = [Close, Open, type("Dot", ".")];
  expectAsChevrotain((Class) => new Class(types).tokenize(`${"(".repeat(300)}.?((?..`));
  expect(new Lexer(types).tokenize("((.").tokens.map(({ image }) => image)).toEqual([
    "(",
    "(",
    "",
    "added",
    "",
    ".",
  ]);
});

test("a matcher may call the same lexer", () => {
  expectAsChevrotain((Class) => {
    const Nested = type("Nested", (text, offset) => {
      const match = /^<([a-z ]*)>/.exec(text.slice(offset));
      return match && Object.assign(match, { payload: namesOf(lexer.tokenize(match[1])) });
    });
    const lexer = new Class([Space, Nested, Name]);
    return lexer.tokenize("a <b c> d").tokens.map(({ image, payload }) => [image, payload]);
  });
});

test("an error's message may be made by another lexer on wasm, in the middle of a long text", () => {
  const letters = defineLexer({ rules: { Letter: /[a-z]/ } });
  const errorMessageProvider = {
    buildUnexpectedCharactersMessage: () =>
      `${letters.tokenize("x".repeat(9000), { engine: "wasm" }).length}`,
  };
  const half = "one three\n".repeat(60_000);
  const [found, expected] = [Lexer, Real].map((Class) => {
    const { tokens, errors } = new Class([Space, Name], { errorMessageProvider }).tokenize(`${half}?${half}`);
    return JSON.stringify([errors, tokens.map(({ image, startOffset }) => image + startOffset)]);
  });
  expect(found === expected).toBe(true);
});

test("a lexer reads its three settings for errors and lines anew for each text", () => {
  expectAsChevrotain((Class) => {
    const lexer = new Class([Space, Name]);
    const before = lexer.tokenize("a\nb c?d");
    lexer.config = {
      recoveryEnabled: false,
      lineTerminatorsPattern: / /g,
      errorMessageProvider: { buildUnexpectedCharactersMessage: () => "changed" },
    };
    return [before, lexer.tokenize("a\nb c?d")];
  });
});

test.each(FIELD_NAMES)("a subclass may assign a field named %s", (name) => {
  class Own extends Lexer {
    constructor(types) {
      super(types);
      this[name] = "own";
    }
  }
  const lexer = new Own([Name]);
  expect([namesOf(lexer.tokenize("a")), lexer[name]]).toEqual(["Name", "own"]);
});

test("a lexer and its types may be frozen", () => {
  const frozen = Object.freeze(new Lexer([Object.freeze(type("Name", /[a-z]+/))]));
  expect([namesOf(frozen.tokenize("a")), frozen.lexer.kinds]).toEqual(["Name", ["Error", "Name"]]);
});

test("a type that inherits from another has its own number, and neither its categories nor its pop_mode", () => {
  expectAsChevrotain((Class) => {
    const Word = type("Word", Lexer.NA);
    const Parent = type("Parent", /a/, { categories: Word, pop_mode: true, group: "inherited" });
    const Heir = Object.assign(Object.create(Parent), { name: "Heir", PATTERN: /b/ });
    const { groups, errors } = new Class({ modes: { main: [Parent, Heir] }, defaultMode: "main" }).tokenize(
      "ba",
    );
    return [
      errors,
      groups.inherited.map((token) => [tokenMatcher(token, Parent), tokenMatcher(token, Word)]),
    ];
  });
});

test.each([
  ["createToken", type],
  ["an object", (name, PATTERN) => ({ name, PATTERN, CATEGORIES: [] })],
])(
  "a category given late to a type from %s serves a parser made before or after the first text",
  (_, make) => {
    for (const readsFirst of [true, false]) {
      const [Word, Red, Digit] = [make("Word", Lexer.NA), make("Red", "red"), make("Digit", /\d/)];
      const Blue = type("Blue", "blue", { categories: Word });
      Red.CATEGORIES.push(Word);
      const types = [Word, Red, Blue, Digit];
      const lexer = new Lexer(types);
      const early = readsFirst && lexer.tokenize("red1blue");
      if (early) expect(early.tokens.map((token) => tokenMatcher(token, Word))).toEqual([true, false, true]);
      class Parser extends CstParser {
        all = this.RULE("all", () =>
          this.MANY(() => this.OR([{ ALT: () => this.CONSUME(Word) }, { ALT: () => this.CONSUME(Digit) }])),
        );
      }
      const parser = new Parser(types);
      parser.performSelfAnalysis();
      parser.input = (early || lexer.tokenize("red1blue")).tokens;
      expect([parser.all()?.children.Word?.length, parser.errors]).toEqual([2, []]);
    }
  },
);

test("the definition and settings of a Chevrotain lexer give its tokens, on a long text too", () => {
  const real = new Real([Space, Name, type("Text", /"[^"]*"/)]);
  const text = `${"a\r\n b ?\n".repeat(9000)}"${"x\n".repeat(40_000)}" c`;
  const brief = ({ tokens, errors }) =>
    JSON.stringify([tokens.map((token) => ({ ...token, tokenType: 0 })), errors]);
  const found = brief(new Lexer(real.lexerDefinition, real.config).tokenize(text));
  expect(found === brief(real.tokenize(text))).toBe(true);
});

test("types written as plain objects serve a parser that is made after the lexer", () => {
  const Value = { name: "Value", PATTERN: Lexer.NA };
  const Digit = { name: "Digit", PATTERN: /\d/, CATEGORIES: [Value] };
  // The parser replaces this one in its vocabulary, and so does not number it.
  const End = { name: "EOF", PATTERN: "EOF" };
  const lexer = new Lexer([Value, Digit, End]);
  class Parser extends CstParser {
    all = this.RULE("all", () => [this.CONSUME(Value), this.CONSUME(End)]);
  }
  const parser = new Parser({ Value, Digit, EOF: End });
  parser.performSelfAnalysis();
  parser.input = lexer.tokenize("1EOF").tokens;
  expect([Object.keys(parser.all().children), parser.errors]).toEqual([["Value", "EOF"], []]);
});

test("types written as plain objects get their categories without a parser", () => {
  const Value = { name: "Value", PATTERN: Lexer.NA };
  const Letter = { name: "Letter", PATTERN: /[a-z]/ };
  const { tokens } = new Lexer([{ name: "Digit", PATTERN: /\d/, CATEGORIES: [Value] }, Letter]).tokenize(
    "1a",
  );
  expect(tokens.map((token) => tokenMatcher(token, Value))).toEqual([true, false]);
});

test("where Chevrotain would give one empty token for ever, the text is an error", () => {
  const result = new Lexer([type("Before", /(?=a)/)]).tokenize("a");
  expect([namesOf(result), result.errors.length]).toEqual(["Before", 1]);
});

test("`lexer` is an ordinary lexer, with groups as trivia", () => {
  const Comment = type("Comment", /#.*/, { group: "comments" });
  const Call = type("Call", /[a-z]+(?= *\()/);
  const If = type("If", /if/, { longer_alt: [Call, Name] });
  const { lexer } = new Lexer([
    Space,
    Comment,
    If,
    Call,
    Name,
    type("Open", "("),
    type("High", /[\ud800-\udfff]/),
  ]);
  const text = "if iffy ifs ( 😀 # note\n?";
  const kindsOf = (options) => Array.from(lexer.tokenize(text, options), ({ kind }) => kind).join(" ");
  expect(kindsOf(undefined)).toBe("If Name Call Open High High Comment Error");
  expect(kindsOf({ trivia: false })).toBe("If Name Call Open High High Error");
  assertOneAnswer(lexer, text);
});

test("`lexer` says why a matcher cannot serve it", () => {
  const Digit = type("Digit", (text, offset) => (/\d/.test(text[offset]) ? [text[offset]] : null));
  const { lexer } = new Lexer([Digit, Name]);
  expect(Array.from(lexer.tokenize("1a"), ({ kind }) => kind)).toEqual(["Digit", "Name"]);
  expect(() => lexer.stream()).toThrow('the pattern of "Digit" is a function');
  const First = type("First", (text, offset, tokens) => (tokens.length === 0 ? [text[offset]] : null));
  expect(() => new Lexer([First]).lexer.tokenize("a")).toThrow('the matcher of "First" reads earlier tokens');
});
