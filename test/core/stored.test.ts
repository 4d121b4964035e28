// Finished programs with no builder. The packs' are in test/limits, and random grammars' in their own properties.
import { defineLexer, nested } from "lexwright";
import { describe, expect, test } from "vitest";
import { lexerOf, loadProgram } from "../../src/stored/load.js";
import { countReads } from "../support/count-reads.js";
import { dump } from "../support/dump.js";
import { Space, soup } from "../support/lexers.js";
import { assertSameResult, READINGS, randomInts, resultOf } from "../support/readings.js";
import { jsonOf, lexerFrom } from "../support/stored-lexers.js";

const storedOf = (definition) => lexerFrom(jsonOf(defineLexer(definition), definition), definition);
const decline = (cursor) => cursor.decline();

const EVERYTHING = {
  indentation: { continuation: "\\" },
  literals: ["if", "(", ")"],
  rules: {
    Comment: { match: "(*", scan: nested("(*", "*)"), trivia: true },
    Short: { match: /\p{L}+/u, scan: (cursor) => cursor.text.length > 2 && cursor.decline() },
    Twice: /(\d+)-\1/,
    Tagged: { match: /(?<=#-)\d+/, followedBy: "-", value: Number },
    Call: /\p{L}(?=\(\))/u,
    Sign: { match: ["#", "-"], error: { message: "odd", severity: "warning" } },
    Other: /[\p{L}\d]/u,
  },
};
const PIECES = "if|iffy|é|ж|(|)|()|(*|*)|1|1|-|-|#-|#-1-| |\n|\n  |\n\t|?".split("|");

describe.for(["longest", "first"])("where the %s match wins", (prefer) => {
  test("hooks that decline, host patterns and indentation work in all readings", () => {
    const definition = { ...EVERYTHING, prefer };
    const [ordinary, stored] = [defineLexer(definition), storedOf(definition)];
    const random = randomInts(1);
    const kinds = new Set();
    for (let round = 0; round < 150; round++) {
      const text = soup(random, PIECES, random(30));
      const whole = ordinary.tokenize(text);
      for (const { kind } of whole) kinds.add(kind);
      for (const read of READINGS)
        assertSameResult(read(stored, text, {}, random), resultOf(whole, whole.errors));
    }
    expect([...kinds]).toEqual(expect.arrayContaining(["Indent", "Short", "Twice", "Tagged", "Other"]));
    expect([stored.kinds, stored.program.table.builder]).toEqual([ordinary.kinds, undefined]);
  });

  test.for([
    [
      "hooks that keep declining",
      { A: { match: /a+/, scan: decline }, B: { match: /[ab]+/, scan: decline } },
    ],
    ["a rule that is hidden by one that declines", { A: { match: /a+/, scan: decline }, B: /a+b/ }],
    ["a lookahead that keeps failing", { A: /a+(?= *\()/, B: { match: /a+/, scan: decline } }],
    ["a comment that never closes", { A: /a.*?b/s }],
  ])("the text is read a bounded number of times under %s", ([, rules]) => {
    const stored = storedOf({ prefer, rules: { ...rules, Letter: /a/ } });
    const counter = countReads();
    // What the engine's own loop reads cannot be counted, so it is charged for all that it was allowed to read.
    const { engine } = stored.setupFor(undefined);
    const run = engine.run.bind(engine);
    engine.run = (scan, limit, maxTokens) => {
      counter.read += limit - scan.position;
      return run(scan, limit, maxTokens);
    };
    expect(stored.tokenize("a".repeat(5000)).length).toBe(5000);
    expect(counter.read).toBeGreaterThan(5000);
    expect(counter.read).toBeLessThan(150 * 5000);
  });
});

test("a program is stored alike whatever its lexer has read", () => {
  const used = defineLexer(EVERYTHING);
  used.tokenize(PIECES.toReversed().join(""));
  expect(jsonOf(used, EVERYTHING)).toBe(jsonOf(defineLexer(EVERYTHING), EVERYTHING));
});

test("an automaton that cannot be built in full is not stored", () => {
  const definition = { rules: { Far: new RegExp(`[ab]*a${"[ab]".repeat(16)}`) } };
  expect(() => jsonOf(defineLexer(definition), definition)).toThrow("too large");
});

test("a lexer that was handed no parts reads strings, and names what else it lacks", () => {
  const definition = { literals: ["if"], rules: { Space, Word: /\w+/ } };
  const bare = lexerOf(loadProgram(JSON.parse(jsonOf(defineLexer(definition), definition))));
  expect([1, 2, 3].map(() => dump(bare.tokenize("if a ?")))).toEqual(Array(3).fill("if Word(a) Error(?)"));
  expect(() => bare.scanner("")).toThrow("without the scanner");
  expect(() => bare.stream()).toThrow("without streams");
  expect(() => bare.document("")).toThrow("without documents");
  expect(() => bare.tokenize(new Uint8Array(1))).toThrow("without decoding");
  expect(() => bare.tokenize("", { engine: "wasm" })).toThrow("defineLexer");
});
