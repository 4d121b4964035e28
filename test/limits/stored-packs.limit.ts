// Each pack's finished program goes through JSON into a bundle that has the packs' functions and no compiler.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { defineLexer } from "lexwright";
import { languages } from "lexwright/languages";
import { describe, expect, test } from "vitest";
import { exampleOf } from "../../bench/samples.js";
import { textOf, worstInputs } from "../../bench/worst-inputs.js";
import { once } from "../../src/languages/shared/lazy.js";
import { loadCases } from "../support/cases.js";
import { assertSameResult, READINGS, randomInts, resultOf } from "../support/readings.js";
import { jsonOf } from "../support/stored-lexers.js";

const { metafile, outputFiles } = await build({
  stdin: {
    contents: `export * from "./test/support/stored-lexers.ts"; export { languages } from "./src/languages/catalog.ts";`,
    resolveDir: ".",
  },
  bundle: true,
  format: "esm",
  metafile: true,
  write: false,
  plugins: [
    {
      name: "without-compiler",
      setup: (build) =>
        build.onResolve({ filter: /^\.\.\/\.\.\/index\.js$/ }, () => ({
          path: resolve("test/support/without-compiler.ts"),
        })),
    },
  ],
});
const file = resolve(".cache/dist/stored-packs.mjs");
mkdirSync(".cache/dist", { recursive: true });
writeFileSync(file, outputFiles[0].contents);
const bundle = await import(pathToFileURL(file).href);
const hostile = await worstInputs();

test("the bundle has the packs and the runtime, and nothing of the compiler or of WebAssembly", () => {
  const folders = new Set(Object.keys(metafile.inputs).map((path) => path.split("/")[1]));
  expect(["languages", "scan", "compiler", "wasm"].filter((folder) => folders.has(folder))).toEqual([
    "languages",
    "scan",
  ]);
});

const hasCases = (name) => existsSync(`test/fixtures/conformance/${name}.jsonl`);

describe.for(languages.map(({ name }, index) => [name, index]))("%s", ([name, index]) => {
  const lexers = once(async () => {
    const definition = await bundle.languages[index].load();
    const stored = bundle.lexerFrom(jsonOf(defineLexer(definition), definition), definition);
    return { stored, ordinary: await languages[index].load() };
  });

  // A dialect without cases of its own is held to the ordinary lexer on those of its pack.
  const { dialectOf = name } = languages[index];
  const casesName = [name, dialectOf, ...(dialectOf === "sql" ? ["mysql"] : [])].find(hasCases);

  test("passes its cases, with the values and errors of the ordinary lexer in all readings", async () => {
    const { stored, ordinary } = await lexers();
    const random = randomInts(index);
    for (const { input, tokens, error } of [
      ...(casesName ? loadCases(casesName) : []),
      { input: exampleOf(name) },
    ]) {
      if (tokens && casesName === name) {
        const found = Array.from(stored.tokenize(input), ({ kind, start, end }) => [kind, start, end]);
        expect(error ? found.slice(0, tokens.length) : found).toEqual(
          tokens.map((token) => token.slice(0, 3)),
        );
      }
      const whole = ordinary.tokenize(input, { trivia: true });
      const expected = resultOf(whole, whole.errors);
      for (const read of READINGS) assertSameResult(read(stored, input, { trivia: true }, random), expected);
    }
  });

  test("reads hostile input a bounded number of times", async () => {
    const { stored, ordinary } = await lexers();
    let read = 0;
    const { walk } = bundle.Walker.prototype;
    bundle.Walker.prototype.walk = function (state, position, ...rest) {
      const result = walk.call(this, state, position, ...rest);
      read += result.stoppedAt - position;
      return result;
    };
    try {
      for (const { shape } of hostile.filter(({ language }) => language === name)) {
        const [short, long] = [2000, 16_000].map((size) => {
          const text = textOf(shape, size);
          read = 0;
          expect(stored.tokenize(text).length, shape).toBe(
            ordinary.tokenize(text, { engine: "table" }).length,
          );
          return read + text.length;
        });
        // Eight times the text would take 64 times the work, if that were quadratic.
        expect(long / short, shape).toBeLessThan(16);
      }
    } finally {
      bundle.Walker.prototype.walk = walk;
    }
  });
});
