import { defineLexer } from "lexwright";
import { afterEach, expect, test, vi } from "vitest";
import { Scan } from "../../src/scan/scan.js";
import { Walker } from "../../src/scan/walker.js";
import { calc, SCRIPT_PIECES, Space, script, soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts, resultOf } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

const ENGINES = ["table", "wasm"];
const words = () => defineLexer({ literals: ["if"], rules: { Space, Word: /\S+/ } });
const read = (lexer, text, options) => resultOf(lexer.tokenize(text, options), []).tokens;

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Counts the tokens that the runtime has to take because an engine would not. */
const spyOnSteps = () => vi.spyOn(Scan.prototype, "emit");

test("tokens of every length around the window's edges are right", () => {
  for (const length of [31_992, 31_997, 31_998, 31_999, 32_000, 32_766, 32_767, 32_768]) {
    const text = `"${"x".repeat(length - 2)}"😀𝒳𝒳 let "${"𝒳".repeat(length >> 1)}"`;
    expect(read(calc, text, { engine: "wasm" })).toEqual(read(calc, text, { engine: "table" }));
  }
});

test("random texts with modes and hooks have one answer", () => {
  const random = randomInts(7);
  for (let round = 0; round < roundsOf(150); round++)
    assertOneAnswer(script, soup(random, SCRIPT_PIECES, random(40)), round);
  for (let round = 0; round < roundsOf(3); round++)
    assertOneAnswer(
      script,
      soup(
        random,
        SCRIPT_PIECES.filter((piece) => !/\(\*|\$/.test(piece)),
        12_000,
      ),
      round,
    );
});

test("non-ASCII text, modes and after stay inside WebAssembly", () => {
  const steps = spyOnSteps();
  const tokens = script.tokenize("{ é😀 / 字 ; /ж/ if }\n#x\n".repeat(5000), { engine: "wasm" });
  expect([tokens.length, tokens.errorCount]).toEqual([45_000, 0]);
  expect(steps.mock.calls.length).toBeLessThan(10);
});

test.for(ENGINES)("falling back reads text a bounded number of times on %s", (engine) => {
  const lexer = defineLexer({
    literals: ["/", "*"],
    rules: { Space, Comment: /\/\*.*?\*\//s, Peek: { match: "x", followedBy: /x*y/ } },
  });
  let allowance = 0;
  const charge = (units) => {
    allowance -= units;
    if (allowance < 0) throw new Error("the text was read too often");
  };
  // What a module reads cannot be counted, so an engine is charged for all that it was allowed to read.
  const fast = lexer.setupFor({ engine }).engine;
  const runEngine = fast.run.bind(fast);
  fast.run = (scan, limit, maxTokens) => {
    charge(limit - scan.position);
    return runEngine(scan, limit, maxTokens);
  };
  const { walk } = Walker.prototype;
  vi.spyOn(Walker.prototype, "walk").mockImplementation(function (state, position, ...rest) {
    const result = walk.call(this, state, position, ...rest);
    charge(result.stoppedAt - position);
    return result;
  });
  for (const [text, count] of [
    ["/* ".repeat(5000), 10_000],
    [`${"x".repeat(15_000)}y`, 15_001],
  ]) {
    allowance = 100 * text.length;
    expect(lexer.tokenize(text, { engine }).length).toBe(count);
    expect(allowance).toBeLessThan(99 * text.length);
  }
});

test("auto moves to WebAssembly only once it has seen much text", () => {
  const compiles = vi.spyOn(WebAssembly, "Module");
  const lexer = words();
  lexer.tokenize("if a");
  expect(compiles).toHaveBeenCalledTimes(0);
  lexer.tokenize("if a ".repeat(500_000));
  expect(compiles).toHaveBeenCalledTimes(1);
});

test("without WebAssembly, auto gives the same tokens and wasm says why it cannot", () => {
  const text = "if é ".repeat(50_000);
  const expected = read(words(), text, { engine: "wasm" });
  vi.stubGlobal("WebAssembly", undefined);
  const lexer = words();
  expect(read(lexer, text)).toEqual(expected);
  expect(() => lexer.tokenize("", { engine: "wasm" })).toThrow("the wasm engine cannot run here");
});

test.for(ENGINES)("a hook that throws, or calls its own lexer, leaves all results right on %s", (engine) => {
  const inner = [];
  const lexer = defineLexer({
    rules: {
      Space,
      Word: /\w+/,
      Bomb: {
        match: "!",
        scan: () => {
          throw new Error("boom");
        },
      },
      Inner: {
        match: /<[^>]*>/,
        scan: (cursor) => inner.push(lexer.tokenize(cursor.text.slice(1, -1), { engine }).length),
      },
    },
  });
  expect(() => lexer.tokenize("a b ! c", { engine })).toThrow("boom");
  const texts = Array.from(lexer.tokenize("a <b c d> e f <g> h ", { engine }), ({ text }) => text);
  expect([texts, inner]).toEqual([
    ["a", "<b c d>", "e", "f", "<g>", "h"],
    [3, 1],
  ]);

  const scanner = lexer.scanner("a b ! c", { engine });
  expect([scanner.next().text, scanner.next().text]).toEqual(["a", "b"]);
  expect(() => scanner.next()).toThrow("boom");
  expect(scanner.last.text).toBe("b");

  const document = lexer.document("a b", { engine });
  expect(() => document.edit(1, 1, "!")).toThrow("boom");
  expect([document.text, document.length]).toEqual(["a b", 2]);

  const stream = lexer.stream({ engine });
  expect(() => stream.write("a ! b ")).toThrow("boom");
  expect(() => stream.end()).toThrow("boom");
});

test.for(ENGINES)("several scanners of one lexer can take turns on %s", (engine) => {
  const texts = ["a + 1 ", "(é) let ", '"s" in 22 '].map((piece) => piece.repeat(3000));
  const scanners = texts.map((text) => calc.scanner(text, { engine }));
  const taken = texts.map(() => []);
  for (let turn = 0; turn < 9000; turn++)
    for (const [index, scanner] of scanners.entries()) taken[index].push(scanner.next());
  expect(taken.map((tokens) => resultOf(tokens, []).tokens)).toEqual(
    texts.map((text) => read(calc, text).slice(0, 9000)),
  );
});
