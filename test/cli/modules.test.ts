import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, IMPORT, parseLines } from "./support.js";

const lexer = (kind) => `defineLexer({ rules: { ${kind}: /\\w+/ } })`;
const TYPESCRIPT = `import { defineLexer } from "lexwright";\nenum Unused { A }\nexport const words: object = ${lexer("Word")};`;

/** A project with a copy of the package of its own, and no loader for TypeScript. */
function projectWith(files) {
  const folder = folderWith({ "in.txt": "abc", ...files });
  const filter = (path) => !/\.(?:d\.c?ts|map)$/.test(path);
  const copy = (from, to) =>
    cpSync(from, join(folder.cwd, "node_modules", to), { recursive: true, dereference: true, filter });
  for (const part of ["dist", "package.json"]) copy(part, `lexwright/${part}`);
  for (const name of ["commander", "@eslint-community/regexpp"]) copy(`node_modules/${name}`, name);
  return folder;
}

describe("--lexer", () => {
  const header = 'import { defineLexer } from "lexwright";\n';

  test.each([
    ["l.mjs", `${header}export const another = ${lexer("Other")}; export default ${lexer("Word")};`],
    ["l.mjs", `${header}export const words = ${lexer("Word")}, alias = words, size = 1;`],
    ["l.mjs#b", `${header}export const a = ${lexer("Other")}, b = ${lexer("Word")};`],
    [
      "l.cjs",
      `const { defineLexer } = require("lexwright"); Object.assign(exports, { words: ${lexer("Word")} });`,
    ],
    ["l.ts", TYPESCRIPT],
    ["l.mts", TYPESCRIPT],
  ])("takes %s from another copy of the package (%#)", (specifier, source) => {
    const { status, stdout, stderr } = projectWith({ [specifier.split("#")[0]]: source }).run(
      `--lexer ${specifier} -f jsonl in.txt`,
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(parseLines(stdout)).toMatchObject([{ kind: "Word", text: "abc" }]);
  });

  test("takes a package", () => {
    expect(projectWith().run("--lexer lexwright/languages/go in.txt").stdout).toMatch(/Identifier +abc/);
  });

  test("says how to run TypeScript where nothing can", () => {
    const { cwd, run } = projectWith({ "l.mts": TYPESCRIPT });
    const { status, stderr } = run("--lexer l.mts in.txt", {
      main: join(cwd, "node_modules/lexwright/dist/cli/main.js"),
    });
    expect(status).toBe(2);
    expect(stderr).toContain("npm install --save-dev tsx");
  });

  test.each([
    ["gone.mjs", "", "cannot find the module gone.mjs"],
    ["l.mjs", "export default { rules: {} };", "l.mjs exports no lexer"],
    [
      "l.mjs",
      `export const a = ${lexer("A")}, b = ${lexer("B")};`,
      "several lexers (a, b); choose one, as in l.mjs#a",
    ],
    ["l.mjs#wrods", `export const words = ${lexer("A")};`, 'did you mean "words"?'],
    ["l.mjs", "export default defineLexer({ rules: { A: /a*/ } });", 'cannot load l.mjs: rule "A"'],
    ["l.mjs", "export default defineLexer({ lazy: true, rules: { A: /a*/ } });", 'lexwright: rule "A"'],
    [
      "l.mjs",
      'export default defineLexer({ rules: { A: { match: "a", scan() { throw Error("oops") } } } });',
      "in.txt: the lexer failed: oops",
    ],
  ])("refuses %s with the cause (%#)", (specifier, source, message) => {
    const { status, stderr } = folderWith({ "l.mjs": IMPORT + source, "in.txt": "a" }).run(
      `--lexer ${specifier} in.txt`,
    );
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});

describe("lint and graph", () => {
  const files = {
    "l.mjs": `import { defineLexer } from "lexwright";
      export default defineLexer({ rules: { Word: /\\w+/ }, modes: { other: { manual: true, rules: { Dash: "-" } } } });
      export const dates = defineLexer({ rules: { Number: /\\d+/, Year: /\\d{4}/ } });`,
  };

  test("lint reports on every lexer of a module", () => {
    const { run } = projectWith(files);
    expect(run("lint l.mjs")).toEqual({
      status: 1,
      stdout: expect.stringMatching(
        /^l\.mjs#dates: rule "Year" can never win: "0000" .*\[unreachable-rule\]\n1 finding\n$/,
      ),
      stderr: "",
    });
    expect(run("lint l.mjs#default")).toEqual({ status: 0, stdout: "no findings\n", stderr: "" });
    expect(run("lint --lang json").stdout).toBe("no findings\n");
  });

  test("graph draws a mode", () => {
    const { run } = projectWith(files);
    expect(run("graph l.mjs").stdout).toMatch(/^digraph "main" \{.*label="Word"/s);
    expect(run("graph l.mjs --mode other").stdout).toMatch(/^digraph "other" \{.*label="Dash"/s);
    expect(run("graph l.mjs --mode otehr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean "other"?'),
    });
  });
});
