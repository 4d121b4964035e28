// Installs the package outside the checkout, as users do.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.js";

const root = mkdtempSync(join(tmpdir(), "lexwright-"));
const tarball = () =>
  join(
    root,
    readdirSync(root).find((file) => file.endsWith(".tgz")),
  );
const tool = (name) => resolve("node_modules/.bin", name);
const withoutHosts = Object.keys(entryPoints).filter((name) => !/chevrotain|codemirror/.test(name));

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function install(name, specifier) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
}

beforeAll(() => run(".", "npm", "pack", "--pack-destination", root));
afterAll(() => rmSync(root, { recursive: true }));

describe.for([
  ["tarball", tarball],
  ["git", () => `git+${pathToFileURL(".")}`],
])("installed from a %s", ([name, specifier]) => {
  const folder = join(root, name);
  beforeAll(() => install(name, specifier()));

  test("it brings one dependency", () => {
    expect(
      readdirSync(join(folder, "node_modules")).filter(
        (entry) => !entry.startsWith(".") && readdirSync(join(folder, "node_modules", entry)).length > 0,
      ),
    ).toEqual(["commander", "lexwright"]);
  });

  test.for([
    ["module", "await import"],
    ["commonjs", "require"],
  ])("every entry point loads as %s", ([type, load]) => {
    const script = `${withoutHosts.map((entry) => `${load}("${entry}");`).join("")}
      const { Source } = ${load}("lexwright");
      const { go } = ${load}("lexwright/languages/go");
      console.log(go.tokenize(new Source("x := 1"), { engine: "wasm" }).kindAt(1));`;
    expect(run(folder, process.execPath, `--input-type=${type}`, "-e", script)).toBe(":=\n");
  });

  test("the command runs", () => {
    writeFileSync(join(folder, "a.json"), "7");
    expect(run(folder, "npx", "--no", "--", "lexwright", "--format", "jsonl", "a.json")).toBe(
      '{"kind":"Number","text":"7","start":0,"end":1,"line":1,"column":1}\n',
    );
  });

  test("its types compile, and let a user's library export a lexer", () => {
    writeFileSync(
      join(folder, "user.ts"),
      `${withoutHosts.map((entry) => `import "${entry}";`).join("\n")}
      import { defineLexer } from "lexwright";
      export const lexer = defineLexer({ rules: { Number: { match: /\\d+/, value: Number } } });
      export const value: number = lexer.scanner("1").expect("Number").value;`,
    );
    expect(
      run(
        folder,
        tool("tsc"),
        "--strict",
        "--declaration",
        "--module",
        "nodenext",
        "--target",
        "es2022",
        "user.ts",
      ),
    ).toBe("");
  });
});

test("publint and attw find nothing", () => {
  expect(run(".", tool("publint"), "--strict", tarball())).toContain("All good");
  const subpaths = Object.keys(entryPoints).map((name) => name.replace("lexwright", "."));
  run(".", tool("attw"), tarball(), "--profile", "esm-only", "--entrypoints", ...subpaths);
});

test("a browser bundle of the core and one pack holds nothing else", async () => {
  const { metafile, outputFiles } = await build({
    stdin: {
      contents: 'export { defineLexer } from "lexwright"; export { go } from "lexwright/languages/go";',
      resolveDir: ".",
    },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).sort()).toEqual([
    "<stdin>",
    "dist/core.js",
    "dist/index.js",
    "dist/languages/go/index.js",
  ]);
  const [{ contents }] = outputFiles;
  console.log(
    `the core and the go pack: ${contents.length} bytes minified, ${gzipSync(contents).length} with gzip`,
  );
});
