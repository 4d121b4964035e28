import { describe, expect, test } from "vitest";
import { folderWith, IMPORT } from "./support.js";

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
