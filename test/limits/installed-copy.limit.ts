// The command with lexers from a project that has a copy of the package of its own.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, parseLines } from "../cli/support.js";

const lexer = (kind) => `defineLexer({ rules: { ${kind}: /\\w+/ } })`;
const TYPESCRIPT = `import { defineLexer } from "lexwright";\nenum Unused { A }\nexport const words: object = ${lexer("Word")};`;

/** A project with a copy of the package of its own, and no loader for TypeScript. */
function projectWith(files) {
  const folder = folderWith({ "in.txt": "abc", ...files });
  const filter = (path) => !/\.(?:d\.c?ts|map)$/.test(path);
  const copy = (from, to) =>
    cpSync(from, join(folder.cwd, "node_modules", to), { recursive: true, dereference: true, filter });
  for (const part of ["dist", "package.json"]) copy(part, `lexwright/${part}`);
  copy("node_modules/commander", "commander");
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

  const MOO = '{ Word: /[a-z]+/, Hidden: "if" }';
  const CHEVROTAIN =
    '[{ name: "Word", PATTERN: (text, at) => /[a-z]+/.exec(text.slice(at)), LINE_BREAKS: false }, { name: "Any", PATTERN: /./ }, { name: "Hidden", PATTERN: /if+/ }]';
  const COMMON_JS = 'require("./node_modules/lexwright/dist/cjs/compat/moo/index.js")';

  test.each([
    ["l.mjs", `import moo from "lexwright/compat/moo"; export default moo.compile(${MOO});`],
    ["l.cjs", `module.exports = require("lexwright/compat/moo").compile(${MOO});`],
    ["l.cjs", `exports.lexer = ${COMMON_JS}.compile(${MOO});`],
    [
      "l.mjs",
      `import { Lexer } from "lexwright/compat/chevrotain"; export const words = new Lexer(${CHEVROTAIN});`,
    ],
  ])("takes a stand-in from %s (%#)", (module, source) => {
    const { run } = projectWith({ [module]: source });
    const { stdout, stderr } = run(`--lexer ${module} -f jsonl`, { input: "abc" });
    expect([stderr, parseLines(stdout)]).toMatchObject(["", [{ kind: "Word", text: "abc" }]]);
    expect(run(`lint ${module}`)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('rule "Hidden" can never win'),
    });
    expect(run(`lint --order ${module}`).stdout).toMatch(/differences?\n$/);
    expect(run(`graph ${module}`).stdout).toContain('label="Word"');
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

  test("is linted and drawn", () => {
    const { run } = projectWith({
      "l.mjs": `${header}export default defineLexer({ rules: { Number: /\\d+/, Year: /\\d{4}/ } });`,
    });
    expect(run("lint l.mjs")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('rule "Year" can never win'),
    });
    expect(run("graph l.mjs").stdout).toMatch(/^digraph "main" \{.*label="Number"/s);
  });
});
