import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, IMPORT, parseLines } from "./support.js";

const lexer = (kind) => `defineLexer({ rules: { ${kind}: /\\w+/ } })`;

describe("--lexer", () => {
  test.each([
    ["gone.mjs", "", "cannot find the module gone.mjs"],
    ["l.mjs", "export default { rules: {} };", "l.mjs exports no lexer"],
    [
      "l.mjs",
      `export const a = ${lexer("A")}, b = ${lexer("B")};`,
      "several lexers (a, b); choose one, as in l.mjs#a",
    ],
    ["l.mjs", "await new Promise(() => {});", "cannot load l.mjs: it awaits a promise that never settles"],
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

  test("reads a pipe whole for a lexer that cannot stream", () => {
    const source = "export default defineLexer({ rules: { Late: /(?<=^a.*)b/, Other: /./ } });";
    const { status, stdout } = folderWith({ "l.mjs": IMPORT + source }).run("--lexer l.mjs -f jsonl", {
      input: `a${"-".repeat(40_000)}b`,
    });
    expect([status, parseLines(stdout).at(-1)]).toMatchObject([0, { kind: "Late", start: 40_001 }]);
  });

  test.for(["--lexer l.mjs in.txt", "check --lexer l.mjs gone.txt", "lint l.mjs", "graph l.mjs"])(
    "%s ends although the module has a timer, and what the module printed is whole",
    (line) => {
      const source = `setInterval(() => {}, 1000); console.error("~".repeat(1e6)); export default ${lexer("A")};`;
      const { status, stderr } = folderWith({ "l.mjs": IMPORT + source, "in.txt": "a" }).run(line, {
        timeout: 30_000,
      });
      expect([status, stderr.split("~").length - 1]).toEqual([line.includes("gone") ? 2 : 0, 1e6]);
    },
  );

  test.for([
    "-f jsonl --lexer l.mjs in.txt",
    "--lexer l.mjs in.txt",
    "highlight -f html --lexer l.mjs in.txt",
    "lint l.mjs",
    "lint --order l.mjs",
    "graph l.mjs",
  ])("%s shows the controls of a lexer's names as escapes", (line) => {
    const source = `const odd = "\\x9b\\u202e";
        export default defineLexer({ rules: { [odd]: { match: "a", category: odd, error: odd }, ["B" + odd]: "a" + odd, C: /a/ } });`;
    const { stdout, stderr } = folderWith({ "l.mjs": IMPORT + source, "in.txt": "a" }).run(line);
    expect(stdout).toMatch(/\\u\{?202e/i);
    expect(stdout + stderr).not.toMatch(/[\x9b\u202e]/);
  });

  test("keeps the name of a CommonJS export that is called lexer", () => {
    const { run } = folderWith({
      "l.cjs": `const { defineLexer } = require(${JSON.stringify(resolve("dist/index.js"))});
        module.exports = { lexer: ${lexer("A")}, other: ${lexer("B")} };`,
    });
    expect(run("graph l.cjs").stderr).toContain("several lexers (lexer, other)");
    expect(run("graph l.cjs#lexer").stdout).toContain('label="A"');
  });
});

describe("lint and graph", () => {
  const files = {
    "l.mjs": `${IMPORT}
      export default defineLexer({ rules: { Word: /\\w+/ }, modes: { other: { manual: true, rules: { Dash: "-" } } } });
      export const dates = defineLexer({ rules: { Number: /\\d+/, Year: /\\d{4}/ } });`,
  };

  test("lint reports on every lexer of a module", () => {
    const { run } = folderWith(files);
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

  test("notes alone do not fail", () => {
    const { run } = folderWith({
      "l.mjs": `${IMPORT}export default defineLexer({ rules: { Twice: /(\\w+)-\\1/ } });`,
    });
    expect(run("lint l.mjs")).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^l\.mjs: note: rule "Twice" .*\[host-regexp\]\nno findings, 1 note\n$/),
      stderr: "",
    });
  });

  test("--order shows where the first and the longest match differ", () => {
    const { run } = folderWith({
      "l.mjs": `${IMPORT}export default defineLexer({ literals: ["<", "<="] });`,
    });
    expect(run("lint --order l.mjs")).toEqual({
      status: 0,
      stdout:
        'l.mjs: of "<=", the first match gives "<" to rule "<" and the longest "<=" to rule "<="\n1 difference\n',
      stderr: "",
    });
  });

  test("what was found in one lexer is printed even if the next one fails", () => {
    const { run } = folderWith({
      "l.mjs": `${IMPORT}export const a = defineLexer({ literals: ["<", "<="], rules: { A: /a/, B: /a/ } });
        export const b = defineLexer({ lazy: true, rules: { A: /a*/ } });`,
    });
    for (const [line, found] of [
      ["lint l.mjs", 'l.mjs#a: rule "B" can never win'],
      ["lint --order l.mjs", 'l.mjs#a: of "<="'],
    ])
      expect(run(line)).toEqual({
        status: 2,
        stdout: expect.stringContaining(found),
        stderr: expect.stringContaining('lexwright: rule "A"'),
      });
  });

  test("graph draws a mode", () => {
    const { run } = folderWith(files);
    expect(run("graph l.mjs").stdout).toMatch(/^digraph "main" \{.*label="Word"/s);
    expect(run("graph l.mjs --mode other").stdout).toMatch(/^digraph "other" \{.*label="Dash"/s);
    expect(run("graph l.mjs --mode otehr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean "other"?'),
    });
  });
});
