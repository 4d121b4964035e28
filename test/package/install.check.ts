// Installs the package outside the checkout, as users do.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.js";
import { installed, project, root, run, standalone, tarball, tool } from "./support.js";

const fromGit = join(root, "git");

function installFromGit() {
  mkdirSync(fromGit);
  writeFileSync(join(fromGit, "package.json"), '{ "type": "module" }');
  run(fromGit, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", `git+${pathToFileURL(".")}`);
}

describe.for([
  ["a tarball", installed],
  ["git", fromGit],
])("installed from %s", ([, folder]) => {
  if (folder === fromGit) beforeAll(installFromGit);

  test("it brings two dependencies", () => {
    expect(
      readdirSync(join(folder, "node_modules")).filter(
        (entry) => !entry.startsWith(".") && readdirSync(join(folder, "node_modules", entry)).length > 0,
      ),
    ).toEqual(["commander", "ignore", "lexwright"]);
  });

  test.for([
    ["module", "await import"],
    ["commonjs", "require"],
  ])("every entry point loads as %s", ([type, load]) => {
    const script = `${standalone.map((entry) => `${load}("${entry}");`).join("")}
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
});

test("require and import give one copy of every export", () => {
  const folder = project({
    "main.cjs": `(async () => {
      for (const entry of ${JSON.stringify(standalone)})
        for (const [name, value] of Object.entries(await import(entry)))
          console.log(require(entry)[name] === value ? "same" : entry + " " + name);
    })();`,
  });
  expect(new Set(run(folder, process.execPath, "main.cjs").trim().split("\n"))).toEqual(new Set(["same"]));
});

test.for([
  ["commonjs", 'const moo = require("lexwright/compat/moo");'],
  ["module", 'import moo from "lexwright/compat/moo";'],
])("the stand-in for moo loads as moo does, in a %s file", ([type, load]) => {
  const script = `${load} console.log(moo.compile({ word: /[a-z]+/ }).reset("hi").next().type);`;
  expect(run(installed, process.execPath, `--input-type=${type}`, "-e", script)).toBe("word\n");
});

describe("a stack trace through the core", () => {
  const folder = project({
    "main.mjs": `import { readFileSync } from "node:fs";
      import { defineLexer } from "lexwright";
      Error.stackTraceLimit = Infinity;
      try {
        defineLexer({ rules: { Open: { match: "{", push: "cod" } } });
      } catch ({ stack }) {
        const [, file, line] = /at defineLexer \\((?:file:\\/\\/)?(.*):(\\d+):\\d+\\)/.exec(stack);
        console.log(file.endsWith(".js") ? readFileSync(file, "utf8").split("\\n")[line - 1] : file);
      }`,
  });

  test("leads to a line of readable code", () => {
    expect(run(folder, process.execPath, "main.mjs")).toMatch(/^ {2}return new Lexer\(.{0,160}\n$/);
  });

  test("leads to the TypeScript source with source maps", () => {
    expect(run(folder, process.execPath, "--enable-source-maps", "main.mjs")).toMatch(/src.define\.ts\n$/);
  });
});

test("publint and attw find nothing", () => {
  expect(run(".", tool("publint"), "--strict", tarball)).toContain("All good");
  const subpaths = Object.keys(entryPoints).map((name) => name.replace("lexwright", "."));
  run(".", tool("attw"), tarball, "--profile", "strict", "--entrypoints", ...subpaths);
});
