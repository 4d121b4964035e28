// The engines and streams on very long tokens, very many keywords, very large tables and much text.
import { execFileSync } from "node:child_process";
import { defineLexer } from "lexwright";
import { expect, test, vi } from "vitest";
import { calc, Space } from "../support/lexers.js";
import { assertSameResult, READINGS, randomInts, resultOf } from "../support/readings.js";

const ENGINES = ["table", "wasm"];

test.for(ENGINES)("one 20 MB string is one token on %s", (engine) => {
  const tokens = calc.tokenize(`a "${"é".repeat(20e6)}" b`, { engine });
  expect([tokens.length, tokens.startAt(1), tokens.endAt(1), tokens.startAt(2)]).toEqual([
    3,
    2,
    20e6 + 4,
    20e6 + 5,
  ]);
});

test.for(ENGINES)("5,000 caseless Cyrillic keywords are found by hashing on %s", (engine) => {
  const wordOf = (number) => `слово${[...number.toString(8)].map((digit) => "абвгдежз"[digit]).join("")}`;
  const literals = Array.from({ length: 5000 }, (_, index) => wordOf(index));
  const lexer = defineLexer({ caseless: true, literals, rules: { Space, Name: /\p{L}+/u } });
  expect(lexer.program.table.keywordsOf(0).rules.length).toBe(5000);
  const tokens = lexer.tokenize(`${literals.join(" ").toUpperCase()} ${wordOf(5000)} слово `, { engine });
  expect(Array.from(tokens, ({ kind }) => kind)).toEqual([...literals, "Name", "Name"]);
});

test("lexers whose tables overwrite each other's can take turns", () => {
  // Counted repeats make tables of some megabytes.
  const lexers = [..."éжλçñø"].map((letter) =>
    defineLexer({
      literals: Array.from({ length: 250 }, (_, index) => String.fromCharCode(0x4e00 + index)),
      rules: { Space, Long: new RegExp(`${letter}{1,1500}`), Other: /\S/ },
    }),
  );
  const read = (lexer, engine) => resultOf(lexer.tokenize("éé жж 一 λλ çç ññ øø ", { engine }), []);
  for (const lexer of [...lexers, ...lexers]) expect(read(lexer, "wasm")).toEqual(read(lexer, "table"));
});

test("a long token of patterns comes with the chunk that ends it", () => {
  const stream = calc.stream();
  stream.write('"');
  for (let count = 0; count < 8000; count++) expect(stream.write("x".repeat(1024)).length).toBe(0);
  expect(stream.write('"').endAt(0)).toBe(8000 * 1024 + 2);
});

test("without Node's Buffer, text reaches WebAssembly all the same", () => {
  const script = `
    delete globalThis.Buffer;
    const { defineLexer } = await import("lexwright");
    const lexer = defineLexer({ literals: ["é", "字", "😀", "\\ufffd", "\\ud800"], rules: { Word: /\\w+/, Other: /./su } });
    const texts = ["ab é ".repeat(9000), "a字😀😁b ж".repeat(9000), "é \\ud800 \\ufffd \\udc00 😀 a"];
    const kinds = (engine) => texts.map((text) => Array.from(lexer.tokenize(text, { engine }), (t) => t.kind + t.end));
    console.log(JSON.stringify(kinds("wasm")) === JSON.stringify(kinds("table")), kinds("wasm").flat().length);`;
  const flags = ["--input-type=module", "--eval", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe(`true ${9000 * 11 + 11}\n`);
});

test.for(READINGS)("auto gives the same tokens when it changes engines in mid-text, read %o", (read) => {
  // The second mode turns up only after the first module has been compiled without it.
  const fresh = () =>
    defineLexer({
      literals: ["if"],
      rules: {
        Space,
        Number: { match: /\d+/, value: Number },
        Name: /\p{L}+/u,
        Open: { match: "<", push: "tag" },
      },
      modes: { tag: { fallback: "Text", rules: { Close: { match: ">", pop: true }, Dash: "-" } } },
    });
  const padding = " ".repeat(60);
  const text = `if é${padding}12\n`.repeat(15_000) + `a <${padding}b-c> 3\n`.repeat(30_000);
  const expected = read(fresh(), text, { engine: "table" }, randomInts(1));
  const compiles = vi.spyOn(WebAssembly, "Module");
  assertSameResult(read(fresh(), text, {}, randomInts(1)), expected);
  expect(compiles).toHaveBeenCalledTimes(2);
});
