// What a stored program costs a page, by the method of the benchmark's sizes.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { GO_LIKE } from "../../bench/grammars/go-like.js";
import { jsonOf } from "../support/stored-lexers.js";

const SMALL = { rules: { Word: /[a-z]+/ } };
const GO = { literals: [...GO_LIKE.keywords, ...GO_LIKE.symbols], rules: GO_LIKE.patterns };

async function bundle(definition, imports = "", parts = "") {
  const contents = `import { lexerOf, loadProgram } from "./stored/load.ts"; ${imports}
    export default lexerOf(loadProgram(${jsonOf(defineLexer(definition), definition)}), ${parts});`;
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: `${import.meta.dirname}/../../src` },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  return { files, text: outputFiles[0].text };
}

test.for([
  ["one rule", 12_000, SMALL],
  ["a Go-like grammar", 13_100, GO],
])("with only tokenize, %s takes at most %i bytes with gzip, and works", async ([, most, definition]) => {
  const { text } = await bundle(definition);
  expect(gzipSync(text).length).toBeLessThanOrEqual(most);
  const lexer = new Function(text.replace(/export\{(\w+) as default\};/, "return $1"))();
  const sample = "if x\n\u00a7?";
  const resultOf = (list) => JSON.stringify([list, list.errors]);
  expect(resultOf(lexer.tokenize(sample))).toBe(resultOf(defineLexer(definition).tokenize(sample)));
});

/** For each part, its file and its export there, and a pattern for all files that are its own. */
const PARTS = {
  hooks: ["parts/hooks", "DRAFTS_WITH_HOOKS", /parts\/(?:hooks|cursor)/],
  indentation: ["parts/indentation", "INDENTATION", /parts\/indentation/],
  "host patterns": ["parts/host-patterns", "askHost", /parts\/host-patterns/],
  decoding: ["reading/source", "sourceOf", /decoding\//],
  scanner: ["reading/scanner/scanner", "Scanner", /reading\/scanner\//],
  streams: ["reading/stream/pipes", "STREAMS", /reading\/stream\//],
  documents: ["reading/document/document", "TokenDocument", /reading\/document\//],
  WebAssembly: ["wasm/tiers", "newEngine", /wasm\//],
  compiler: ["compiler/compile", "compile", /compiler\//],
};
const partsIn = ({ files }) =>
  Object.keys(PARTS).filter((name) => files.some((file) => PARTS[name][2].test(file)));

test("a lexer that was handed no part holds none", async () => {
  const light = await bundle(SMALL);
  expect(partsIn(light)).toEqual([]);
  expect(light.files.filter((file) => file.includes("parts/"))).toEqual([]);
});

test.for(Object.entries(PARTS))("handing in %s brings no other part", async ([name, [file, exported]]) => {
  const found = await bundle(SMALL, `import { ${exported} } from "./${file}.ts";`, `{ ${exported} }`);
  // Streams take bytes.
  expect(partsIn(found)).toEqual(name === "streams" ? ["decoding", name] : [name]);
});
