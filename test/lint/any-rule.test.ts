// Lint on the first match, on patterns that are not regular, and on hooks that decline.
import { createToken } from "chevrotain";
import { closedBy, closedByLine, defineLexer, nested } from "lexwright";
import { Lexer } from "lexwright/compat/chevrotain";
import moo from "lexwright/compat/moo";
import { compareOrders, graph, lint } from "lexwright/lint";
import { describe, expect, test } from "vitest";
import {
  linkLongerAlternatives,
  WITH_LONGER_ALTERNATIVES,
} from "../../src/compat/shared/longer-alternatives.js";
import { buildGrammar } from "../../src/compiler/grammar/build-grammar.js";
import { allParts, compileGrammar } from "../../src/define.js";
import { Lexer as CoreLexer } from "../../src/reading/lexer.js";

/** A lexer as a stand-in puts it together. */
function defineForeignLexer(definition, { longerAlternatives = new Map(), ...options }) {
  const grammar = buildGrammar(definition, options);
  linkLongerAlternatives(grammar, longerAlternatives);
  return new CoreLexer(() => compileGrammar(grammar, WITH_LONGER_ALTERNATIVES), allParts());
}

const faultsOf = (lexer) => lint(lexer).filter(({ severity }) => severity !== "note");
const faults = (definition) => faultsOf(defineLexer(definition));
const messages = (definition) => faults({ prefer: "first", ...definition }).map(({ message }) => message);

describe("under the first match", () => {
  test.each([
    [
      { literals: ["<", "<="] },
      'rule "<=" can never win: the first match wins, so "<" of "<=" goes to rule "<"; move it before that rule, or remove it',
    ],
    [
      { rules: { Less: ["<", "<="] } },
      'the alternative "<=" of rule "Less" is never reached: the first match wins, so "<" of "<=" goes to "<" in the same list; put the longer one first',
    ],
    [
      { rules: { Name: /\w+/ }, literals: ["if"] },
      'rule "if" can never win: "if" goes to rule "Name"; move it before that rule, and keep it from taking the start of a longer word, as followedBy: /(?!\\p{ID_Continue})/u does',
    ],
    [
      { rules: { If: "if", Again: /if/ } },
      'rule "Again" can never win: "if" goes to rule "If"; move it before that rule, or remove it',
    ],
    [
      { literals: ["<"], include: "more", modes: { more: { literals: ["<="] } } },
      'rule "<=" in mode "more" can never win: the first match wins, so "<" of "<=" goes to rule "<" of mode "main"; narrow that rule, or remove this',
    ],
  ])("the advice fits the order (%#)", (definition, message) => {
    expect(messages(definition)).toEqual([message]);
  });

  test("a pattern wins before a string and before a longer match", () => {
    expect(messages({ rules: { Ahead: /a(?=b)/, Other: /a[bc]/ }, literals: ["a"] })).toEqual([]);
  });

  test("a longer alternative wins through the rule that names it", () => {
    const definition = { prefer: "first", rules: { If: "if", Longer: /if\w+/ } };
    const longerAlternatives = new Map([["If", ["Longer"]]]);
    expect(faultsOf(defineForeignLexer(definition, { longerAlternatives }))).toEqual([]);
    expect(faults(definition)).toMatchObject([{ rule: "Longer", hiddenBy: "If" }]);
  });
});

test("a grammar that reads units has no characters above U+FFFF", () => {
  const rules = { Wide: /[\u0080-\uffff]/, Emoji: "😀", Ascii: /[\0-\x7f]/, Any: /./s };
  const lexer = defineForeignLexer({ prefer: "first", rules }, { readsUnits: true });
  expect(faultsOf(lexer)).toMatchObject([{ rule: "Emoji", hiddenBy: "Wide", sample: "😀" }, { rule: "Any" }]);
  expect(graph(lexer)).not.toContain("10FFFF");
});

describe("a pattern that is not regular", () => {
  test.each([
    ["longest", /\w+(?= *\()/, "a("],
    ["longest", /\w+(?=::)/, "a::"],
    ["longest", /(\w+)_\1/, "a_a"],
    ["first", /\w+(?= *\()/, "a("],
    ["first", /(\w+)-\1/, "a-a"],
  ])("is found behind a name under the %s match: %s", (prefer, R, sample) => {
    expect(faults({ prefer, rules: { Name: /\w+/, R } })).toMatchObject([
      { rule: "R", hiddenBy: "Name", sample },
    ]);
    expect(faults({ prefer, rules: { R, Name: /\w+/ } })).toEqual([]);
  });

  test("gets no sample that it does not match", () => {
    const [finding] = faults({ rules: { Name: /\w+/, R: /(?<=ab)c/ } });
    expect([finding.rule, finding.sample]).toEqual(["R", undefined]);
  });

  test.each(["longest", "first"])("hides nothing by its approximation under the %s match", (prefer) => {
    expect(faults({ prefer, rules: { Twice: /(\w+)-\1/, Pair: /\w+-\w+/ } })).toEqual([]);
  });

  test("does not win by the length of its lookahead", () => {
    expect(faults({ rules: { Short: /a(?=bcd)/, Long: /ab(?=c)/, R: /ab(?=cd)|x/ } })).not.toContainEqual(
      expect.objectContaining({ rule: "Long" }),
    );
  });

  test("is noted once if it needs the host", () => {
    const rules = { Call: [/a(?= *\()/, /b(?= *\()/], Short: /c(?=::)/, Late: [/(\d+)-\1/, /(?<=a.*)d/] };
    expect(lint(defineLexer({ rules }))).toEqual([
      {
        code: "host-regexp",
        severity: "note",
        message: `rule "Call" has a long lookahead, so it needs the host's RegExp and may lose linear time`,
        mode: "main",
        rule: "Call",
      },
      expect.objectContaining({
        rule: "Late",
        message: expect.stringContaining("streams and documents refuse it"),
      }),
    ]);
  });
});

describe.for(["longest", "first"])("under the %s match", (prefer) => {
  const refuse = (cursor) => cursor.decline();

  test.each([
    ["declines", refuse, []],
    ["hands its cursor on", (cursor) => refuse(cursor), []],
    ["takes its cursor apart", ({ text }) => text, []],
    ["only reads", (cursor) => cursor.acceptRun("ab"), ["R"]],
    ["is nested()", nested("(", ")"), ["R"]],
    ["is closedBy()", closedBy(), ["R"]],
    ["is closedByLine()", closedByLine(), ["R"]],
  ])("a hook that %s hides only if it cannot decline", (_, scan, hidden) => {
    expect(
      faults({ prefer, rules: { Hooked: { match: "(", scan }, R: "(" } }).map(({ rule }) => rule),
    ).toEqual(hidden);
  });

  test("a hook that may decline can be hidden, also within its own list", () => {
    const rules = {
      A: "a",
      Hidden: { match: "a", scan: refuse },
      List: { match: [/b/, /[b]/], scan: refuse },
    };
    expect(faults({ prefer, rules })).toMatchObject([
      { rule: "Hidden" },
      { rule: "List", alternative: "/[b]/" },
    ]);
  });

  test("a mode behind a hook that declines can be entered", () => {
    const rules = { Hooked: { match: "(", scan: refuse }, Open: { match: "(", push: "inner" } };
    expect(
      faults({ prefer, rules, modes: { inner: { rules: { Close: { match: ")", pop: true } } } } }),
    ).toEqual([]);
  });
});

describe("a stand-in", () => {
  test("is linted, compared and drawn by its lexer", () => {
    const standIn = moo.compile({ less: "<", atMost: "<=" });
    expect(lint(standIn)).toMatchObject([{ rule: "atMost", hiddenBy: "less" }]);
    expect(compareOrders(standIn)).toMatchObject([{ sample: "<=" }]);
    expect(graph(standIn)).toBe(graph(standIn.lexer));
  });

  test("may have modes that only the program enters, and rules that only one mode overrides", () => {
    const standIn = moo.states({
      main: { word: /[a-z]+/, include: "common" },
      other: { include: "common" },
      common: { letter: /[a-z]/, digits: /[0-9]+/, year: /[0-9]{4}/ },
    });
    expect(lint(standIn).map(({ rule }) => rule)).toEqual(["year"]);
  });

  test("is told which rule brings in the longer alternative that hides another", () => {
    const Key = createToken({ name: "Key", pattern: /\w+/ });
    const Decimal = createToken({ name: "Decimal", pattern: /\d+/, longer_alt: Key });
    const Hex = createToken({ name: "Hex", pattern: /0x\d+/ });
    expect(lint(new Lexer([Decimal, Hex, Key])).map(({ message }) => message)).toEqual([
      'rule "Hex" can never win: "0x0" goes to rule "Key"; that is a longer alternative of "Decimal", so move this before "Decimal", or remove it',
    ]);
    expect(lint(new Lexer([Hex, Decimal, Key]))).toEqual([]);
  });
});
