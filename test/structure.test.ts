import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";

const RUNTIME = ["text", "definition", "program", "scan"];

/** What each part of the core may import besides itself. */
const LAYERS = {
  text: [],
  decoding: ["text"],
  definition: ["text"],
  program: ["text", "definition"],
  compiler: ["text", "definition", "program"],
  scan: ["text", "definition", "program"],
  parts: RUNTIME,
  wasm: RUNTIME,
  reading: [...RUNTIME, "decoding"],
};
const CORE = [...Object.keys(LAYERS), "define.ts"];

/** The same for all of `src`. `index.ts` is the public API. */
const MAY_IMPORT = {
  ...LAYERS,
  "define.ts": CORE,
  "index.ts": CORE,
  stored: [...RUNTIME, "reading"],
  ports: ["text"],
  lint: [...CORE, "index.ts", "compat/shared/longer-alternatives.ts"],
  languages: ["index.ts", "text"],
  adapters: ["index.ts", "text"],
  compat: [...CORE, "index.ts"],
  cli: ["index.ts", "text", "decoding", "program", "languages", "lint"],
};

const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  Array.from(
    readFileSync(join("src", file), "utf8").matchAll(/(?:from |(?<!typeof )import\()"([^"\s]+)"/g),
    ([, specifier]) => ({
      file,
      specifier,
      target: specifier.startsWith(".")
        ? relative(".", join(dirname(file), specifier)).replace(/\.js$/, ".ts")
        : undefined,
    }),
  ),
);
const partOf = (path) => path.split("/")[0];

test("imports run one way", () => {
  const wrong = imports.filter(
    ({ file, target }) =>
      target &&
      ![partOf(file), ...MAY_IMPORT[partOf(file)]].some((part) => [target, partOf(target)].includes(part)),
  );
  expect([imports.length > 300, wrong]).toEqual([true, []]);
});

test("the ways of reading share the loop and the tokens, and know nothing of each other", () => {
  const wayOf = (path) => /^reading\/(scanner|stream|document)\//.exec(path)?.[1];
  const inner = imports.filter(({ file, target }) => /^reading\/.+\//.test(file) && wayOf(target));
  const wrong = inner.filter(({ file, target }) => wayOf(file) !== wayOf(target));
  expect([inner.length > 10, wrong]).toEqual([true, []]);
});

test("no files import each other in a circle, not even for types", () => {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const { target } of imports.filter((other) => other.file === file && other.target))
        visit(target, [...path, file]);
      finished.add(file);
    }
  };
  for (const { file } of imports) visit(file, []);
  expect(circles).toEqual([]);
});

/** The helpers of the core that packs and ports may use. The build copies them into each port that does. */
const STANDALONE = ["text/search.ts", "text/utf8.ts", "text/utf16.ts"];

test("the standalone helpers import nothing", () => {
  expect(files).toEqual(expect.arrayContaining(STANDALONE));
  expect(imports.filter(({ file }) => STANDALONE.includes(file))).toEqual([]);
});

test("a pack uses only the public API, the standalone and the shared helpers, and itself", () => {
  const wrong = imports.filter(
    ({ file, target }) =>
      /^languages\/.+\//.test(file) &&
      !["index.ts", "text/ignored-options.ts", ...STANDALONE].includes(target) &&
      !["languages/shared", dirname(file)].includes(dirname(target ?? "")),
  );
  expect(wrong).toEqual([]);
});

test("a port uses nothing of the core but the standalone helpers", () => {
  const wrong = imports.filter(
    ({ file, target }) =>
      partOf(file) === "ports" && target && partOf(target) !== "ports" && !STANDALONE.includes(target),
  );
  expect(wrong).toEqual([]);
});

test("private members are written with #, which hides them at run time too", () => {
  const hasModifier = (file) =>
    /^\s*(?:private|protected) (?!constructor)\w|\(private /m.test(readFileSync(join("src", file), "utf8"));
  expect(files.filter(hasModifier)).toEqual([]);
});

test("only the command needs Node to load", () => {
  expect(
    imports.filter(({ file, specifier }) => specifier.startsWith("node:") && partOf(file) !== "cli"),
  ).toEqual([]);
});
