// What the WebAssembly engine does by itself must give the runtime's tokens, and must really stay in the engine.
import { defineLexer } from "lexwright";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Matcher } from "../../src/scan/matcher.js";
import { dump } from "../support/dump.js";
import { Space, soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

afterEach(() => vi.restoreAllMocks());

/** Scans on the WebAssembly engine, and counts the matches that the runtime had to find. */
function scanCounting(lexer, text) {
  const matches = vi.spyOn(Matcher.prototype, "match");
  const tokens = lexer.tokenize(text, { engine: "wasm" });
  return [tokens.length, tokens.errorCount, matches.mock.calls.length];
}

const INDENTED = {
  plain: {
    indentation: true,
    literals: ["if", "(", ")", ":"],
    rules: { Word: /\w+/, Note: { match: /#.*/, trivia: true } },
  },
  "own line breaks, modes and hooks": {
    indentation: { brackets: [["Open", ")"]], tabWidth: 3, continuation: "\\" },
    literals: ["if", ")"],
    rules: {
      Break: { match: /(?:\r?\n[ \t]*)+/, kind: "Newline" },
      Blank: { match: [/[ \t\f]+/, /\\\r?\n/], skip: true },
      Open: /\(+/,
      Word: { match: /\w+/, scan: (cursor) => cursor.accept("é") },
      First: { match: ":", after: ["Indent", "Dedent"] },
      Aside: { match: ":", after: "Newline", trivia: true },
      Enter: { match: "#", push: "main" },
      Leave: { match: "!", pop: true },
    },
  },
  fallback: { indentation: true, fallback: "Text", literals: ["(", ")", "if"] },
};
const LINES = "\n|\n|\n |\n  |\n   |\n\t|\r\n  |\n\f |\n\\\n |\n \\\n|\\| |a|a|if|é|(|)|)|:|#|!".split("|");

describe.for(Object.entries(INDENTED))("indentation, %s", ([, definition]) => {
  test("random lines have one answer", () => {
    const [lexer, random] = [defineLexer(definition), randomInts(5)];
    for (let round = 0; round < roundsOf(60); round++)
      assertOneAnswer(lexer, soup(random, LINES, random(60)), round);
  });

  test("so have more levels than the engine holds", () => {
    const stairs = Array.from({ length: 80 }, (_, depth) => `${" ".repeat(depth)}a\n`);
    assertOneAnswer(defineLexer(definition), [...stairs, "a\n", ...stairs, ...stairs.toReversed()].join(""));
  });
});

test("a form feed starts the margin again, and a continuation at a line's start leaves it to the next line", () => {
  const lexer = defineLexer({
    indentation: { continuation: "\\" },
    rules: { Word: /\w+/, Blank: { match: [/\f/, /\\\n/], skip: true } },
  });
  const kindsOf = (text) => Array.from(lexer.tokenize(text), ({ kind }) => kind[0]).join("");
  expect(["a\n  \fb", "a\n\f  b", "a\n\\\n  b", "a\n  b\n  \\\n     c"].map(kindsOf)).toEqual([
    "WNWN",
    "WNIWND",
    "WNIWND",
    "WNIWNWND",
  ]);
});

test("indentation stays in the engine", () => {
  const text = "if a:\n    b (c\n d)\n\n    # e\n    if f:\n\t\t\t\t\t\tg\n".repeat(500);
  const [count, errors, matches] = scanCounting(defineLexer(INDENTED.plain), text);
  expect([count, errors]).toEqual([500 * 21, 0]);
  expect(matches).toBeLessThan(10);
});

test("fallback text stays in the engine", () => {
  const lexer = defineLexer({ fallback: "Text", rules: { Field: /\{\{\w+\}\}/ } });
  const [count, errors, matches] = scanCounting(lexer, "a { é 😀 {{b} {{c}}".repeat(500));
  expect([count, errors]).toEqual([1000, 0]);
  expect(matches).toBeLessThan(10);
});

test("a hook's match is not found a second time, and keywords pass by the hook", () => {
  const scan = vi.fn();
  const lexer = defineLexer({ literals: ["if"], rules: { Space, Name: { match: /\w+/, scan } } });
  const [count, , matches] = scanCounting(lexer, "if a ".repeat(500));
  expect([count, scan.mock.calls.length]).toEqual([1000, 500]);
  expect(matches).toBeLessThan(10);
});

test("the text behind a comment that never closes goes back to the engine", () => {
  const lexer = defineLexer({ literals: ["/", "*"], rules: { Space, Name: /\w+/, Comment: /\/\*.*?\*\//s } });
  const [count, , matches] = scanCounting(lexer, `/* ${"ab ".repeat(50_000)}`);
  expect(count).toBe(50_002);
  expect(matches).toBeLessThan(100);
});

test("a hook may give any text the kind of a literal", () => {
  const scan = (cursor) => {
    cursor.kind = "if";
  };
  const lexer = defineLexer({ literals: ["if"], rules: { Space, Other: { match: /[A-Z]+/, scan } } });
  expect(dump(lexer.tokenize("if IF WHEN if"))).toBe("if if(IF) if(WHEN) if");
});

test("a list reads the same in all its pages", () => {
  const tokens = defineLexer({ rules: { Letter: /\w/ } }).tokenize("ab".repeat(150_000));
  const indexes = [0, 4095, 4096, 262_143, 262_144, 299_999];
  expect(indexes.map((index) => tokens.at(index).start)).toEqual(indexes);
});

test.for([
  [{ Last: /end$/, Word: /[a-z]+/ }, "end end", "Word(end) Last(end)"],
  [{ Inner: /end(?!$)/, Word: /[a-z]+/ }, "end end", "Inner(end) Word(end)"],
  [{ Longer: /c+[\s\S]/ }, "cc- c", "Longer(cc-) Error(c)"],
])("a word that only the end of the text sets apart is no ordinary word: %o", ([rules, text, expected]) => {
  const lexer = defineLexer({ rules: { ...rules, Space } });
  for (const engine of ["table", "wasm"]) expect(dump(lexer.tokenize(text, { engine }))).toBe(expected);
});
