import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { installed, project, run } from "./support.js";

async function bundle(contents, options = {}) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: installed },
    absWorkingDir: installed,
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
    ...options,
  });
  const files = Object.keys(metafile.inputs).map((file) => file.replace("node_modules/lexwright/", ""));
  return { files: files.sort(), text: outputFiles[0].text };
}

test("a browser bundle of the core and one pack holds nothing else, however it asks for them", async () => {
  const { files } = await bundle(
    'export { defineLexer } from "lexwright"; export const { go } = require("lexwright/languages/go");',
  );
  expect(files).toEqual(["<stdin>", "dist/core.js", "dist/index.js", "dist/languages/go/index.js"]);
});

// Each bound lies about 2% above the size, so that a bundle grows only by a decision.
test.for([
  ["defineLexer", "lexwright", 61_900],
  ["go", "lexwright/languages/go", 67_700],
  ["javascript", "lexwright/languages/javascript", 70_600],
  ["GScanner", "lexwright/glib", 9_250],
  ["TextScanner", "lexwright/text-scanner", 5_450],
])("a bundle of %s from %s takes at most %i bytes with gzip", async ([name, entry, most]) => {
  const { text } = await bundle(`export { ${name} } from "${entry}";`);
  expect(gzipSync(text).length).toBeLessThanOrEqual(most);
});

const HEAVY = {
  compiler: /\b(?:buildGrammar|Automaton|Dfa|Nfa)\b/,
  wasm: /\b(?:WebAssembly|ModuleBuilder)\b/,
};

test.for([
  ["defineLexer", "lexwright", ["compiler", "wasm"]],
  ["defineStateLexer", "lexwright", []],
  ["renderDiagnostic", "lexwright", []],
  ["pattern", "lexwright", []],
  ["chevrotainLexer", "lexwright/adapters/chevrotain", []],
  ["nearleyLexer", "lexwright/adapters/nearley", []],
  ["semanticTokens", "lexwright/adapters/lsp", []],
  ["*", "lexwright/adapters/codemirror", []],
])("of the compiler and WebAssembly, a bundle of %s from %s holds %j", async ([name, entry, expected]) => {
  const { text } = await bundle(`export ${name === "*" ? name : `{ ${name} }`} from "${entry}";`, {
    minify: false,
    external: ["chevrotain", "@codemirror/*", "@lezer/*"],
  });
  expect(Object.keys(HEAVY).filter((part) => HEAVY[part].test(text))).toEqual(expected);
});

/** For each pack, lexers with a text that only their own rules or keywords have. */
const DIALECTS = {
  sql: {
    sqlite: "parameter has no name",
    mysql: "sql_calc_found_rows",
    postgres: "xmlattributes",
    tsql: "holdlock",
  },
  awk: { awk: "CutRegex", gawk: "BEGINFILE" },
  ini: { ini: "deepIndent", gitconfig: "quotedLineEnd" },
  javascript: { javascript: "JsxName", typescript: "DividedNestedType" },
};
/** The lexers that are made of other dialects' rules. */
const BLENDS = {
  sql: { psql: "CopySource", sql: "guessed-dialect" },
  javascript: { tsx: "tsxDefinition" },
};

test.for(Object.entries(DIALECTS).flatMap(([pack, marks]) => Object.keys(marks).map((name) => [name, pack])))(
  "a bundle of %s holds no other dialect",
  async ([name, pack]) => {
    const marks = Object.entries({ ...DIALECTS[pack], ...BLENDS[pack] });
    const foundIn = async (names) => {
      const { text } = await bundle(`export ${names} from "lexwright/languages/${pack}";`, { minify: false });
      return marks.filter(([, mark]) => text.includes(mark)).map(([dialect]) => dialect);
    };
    expect(await foundIn("*")).toHaveLength(marks.length);
    expect(await foundIn(`{ ${name} }`)).toEqual([name]);
  },
);

test("a bundle of one dialect works", async () => {
  const { text } = await bundle(`import { sqlite } from "lexwright/languages/sql";
    console.log(Array.from(sqlite.tokenize("pragma x'0a'"), ({ kind }) => kind).join());`);
  expect(run(project({ "main.mjs": text }), process.execPath, "main.mjs")).toBe("Keyword,HexString\n");
});

test.for([
  ["sql", "sqlite", 4],
  ["ini", "ini", 8],
])("in Node, loading the %s pack leaves the rules of a dialect to its first use", ([pack, name, shared]) => {
  // Every pattern that is put together from parts is made by this constructor.
  const script = `await import("lexwright");
    let made = 0;
    globalThis.RegExp = new Proxy(RegExp, { construct: (target, values) => (made++, new target(...values)) });
    const { ${name} } = await import("lexwright/languages/${pack}");
    const onLoad = made;
    ${name}.kinds;
    console.log(JSON.stringify([onLoad, made - onLoad]));`;
  const [onLoad, onUse] = JSON.parse(run(installed, process.execPath, "--input-type=module", "-e", script));
  expect(onLoad).toBeLessThanOrEqual(shared);
  expect(onUse).toBeGreaterThan(shared);
});
