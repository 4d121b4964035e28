import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { languages } from "lexwright/languages";
import { go } from "lexwright/languages/go";
import { describe, expect, test } from "vitest";
import { folderWith, jsonLinesOf, MAIN, parseLines } from "./support.js";

const filesOf = ({ stdout }) => [
  ...new Set(parseLines(stdout).map(({ file }) => file.replaceAll("\\", "/"))),
];

describe("the table", () => {
  test("has each token's place, kind and text", () => {
    const { status, stdout, stderr } = folderWith({ "a.go": 'x := "é\t"\n' }).run("a.go");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(
      stdout
        .split("\n")
        .slice(0, 4)
        .map((row) => row.trim().split(/ +/)),
    ).toEqual([
      ["line:col", "kind", "text"],
      ["1:1", "Identifier", "x"],
      ["1:3", ":=", ":="],
      ["1:6", "String", '"é\\t"'],
    ]);
  });

  test("cuts a long text short and says so", () => {
    const { stdout } = folderWith({ "a.go": "x".repeat(5000) }).run("a.go");
    expect(stdout).toContain(` ${"x".repeat(200)}… (5,000 characters)\n`);
  });

  test("is coloured only on request when there is no terminal", () => {
    const { run } = folderWith({ "a.go": "if" });
    expect(run("a.go").stdout).not.toContain("\x1b");
    expect(run("--color a.go").stdout).toContain("\x1b[35mif\x1b[0m");
  });
});

describe("JSON lines", () => {
  const text = `a\r\nb\rc "\\"\t" \`\x01 é € 😀\n\` // 日本\n"${"😀".repeat(20_000)}" z`;

  test.each([
    ["", undefined],
    ["--trivia ", true],
    ["--no-trivia ", false],
    ["--engine table ", undefined],
    ["--engine wasm ", undefined],
  ])("are what JSON.stringify gives, with the flags '%s'", (flags, trivia) => {
    const { stdout } = folderWith({ "a.go": text }).run(`${flags}--format jsonl a.go`);
    expect(stdout).toBe(jsonLinesOf(go.tokenize(text, { trivia })));
  });

  test("escape every control and invisible character, in short texts and in long ones", () => {
    const all = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code)).join(" ");
    const hidden = all.match(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu);
    const source = hidden
      .map((character) => `\`é${character}\` \`${"x".repeat(300)}${character}\``)
      .join(" ");
    const { stdout } = folderWith({ "a.go": source }).run("--encoding utf-8 -f jsonl a.go");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u);
    expect(parseLines(stdout).map(({ text }) => text)).toEqual(
      Array.from(go.tokenize(source), ({ text }) => text),
    );
  });

  test("name the file if there are several", () => {
    const { stdout } = folderWith({ "a.json": "1", 'b".go': "+" }).run('-f jsonl a.json b".go');
    expect(stdout).toBe(
      '{"file":"a.json","kind":"Number","text":"1","start":0,"end":1,"line":1,"column":1}\n' +
        '{"file":"b\\".go","kind":"+","text":"+","start":0,"end":1,"line":1,"column":1}\n',
    );
  });

  test.each(["-l go -f jsonl", "-l GO -f jsonl -"])("come from standard input with %s", (line) => {
    expect(folderWith().run(line, { input: "a b" }).stdout).toBe(jsonLinesOf(go.tokenize("a b")));
  });
});

describe("a folder", () => {
  const files = {
    "src/b.GO": "b",
    "src/a/c.json": "1",
    "src/notes.txt": "n",
    "src/.git/d.go": "d",
    "src/node_modules/e.go": "e",
  };

  test.each([
    ["", ["src/a/c.json", "src/b.GO"]],
    [" --lang go", ["src/b.GO"]],
    [" --lang jsonc", ["src/a/c.json"]],
    [" --lang go --ext txt,.go", ["src/b.GO", "src/notes.txt"]],
  ])("gives its files in order, with the flags '%s'", (flags, expected) => {
    expect(filesOf(folderWith(files).run(`-f jsonl src${flags}`))).toEqual(expected);
  });

  test("may have a link to itself", () => {
    const { cwd, run } = folderWith({ "src/a.go": "a" });
    symlinkSync(join(cwd, "src"), join(cwd, "src/loop.go"), "junction");
    expect(filesOf(run("-f jsonl src"))).toEqual(["src/a.go"]);
  });
});

describe("diagnostics", () => {
  test("go to standard error with their line, and the tokens go on", () => {
    const { status, stdout, stderr } = folderWith({ "a.go": "a # b\n" }).run("-f jsonl a.go");
    expect(status).toBe(1);
    expect(stdout).toBe(jsonLinesOf(go.tokenize("a # b\n")));
    expect(stderr).toMatch(/^a\.go:1:3: error: .*"#".*\n 1 \| a # b\n {3}\| {3}\^\n$/);
  });

  test("show the same excerpts wherever a chunk ends", () => {
    const lines = [
      `${"a ".repeat(16_380)}# b ${"c ".repeat(100)}`,
      "#".repeat(3),
      `# "${"d".repeat(70_000)}"`,
      "e # f",
    ];
    // Every chunk of the large file ends a little after some fault.
    const input = [lines[0], "x # y, z\n".repeat(9000), ...lines].join("\n");
    const { run } = folderWith({ "small.go": input, "large.go": `${"\n".repeat(1 << 20)}${input}` });
    const excerptsOf = (line, options) =>
      run(`check --max-errors 9999 ${line}`, options).stderr.match(/\|.*/g);
    const expected = excerptsOf("small.go");
    expect(expected.length).toBeGreaterThan(18_000);
    expect(excerptsOf("large.go")).toEqual(expected);
    expect(excerptsOf("-l go", { input })).toEqual(expected);
  });

  test("beyond --max-errors are counted", () => {
    const { status, stdout, stderr } = folderWith({ "a.go": "# ".repeat(12_000) }).run(
      "check --max-errors 2 a.go",
    );
    expect(status).toBe(1);
    expect(stderr.match(/: error: /g)).toHaveLength(2);
    expect(stderr).toContain("a.go: 11,998 more diagnostics; raise --max-errors");
    expect(stdout).toContain("12,000 errors");
  });
});

test("check prints no tokens, and goes on past what it cannot read", () => {
  const { status, stdout, stderr } = folderWith({ "a.json": "[1]", "b.json": "#" }).run(
    "check a.json gone.go b.json",
  );
  expect(status).toBe(2);
  expect(stdout).toBe("checked 2 files (4 tokens): 1 error, 1 input not read\n");
  expect(stderr).toMatch(/^lexwright: gone\.go: no such file or directory\nb\.json:1:1: error: /);
});

test.each([
  ["--lang jsn a.go", 'unknown language "jsn"; did you mean "json"?'],
  ["--formt jsonl a.go", "unknown option '--formt'; did you mean --format?"],
  ["--format json a.go", 'unknown format "json"; did you mean "jsonl"?'],
  ["--engine wsam a.go", 'did you mean "wasm"?'],
  ["--encoding klingon a.go a.go", 'unknown encoding "klingon"'],
  ["--max-errors many a.go", "--max-errors takes a whole number"],
  ["--lang go --lexer x.js a.go", "cannot be used with"],
  ["--lang go check a.go", "options go after the command: lexwright check"],
  ["--no-color check a.go", "lexwright check --no-color\n"],
  ["--color -l go highlight a.go", "lexwright highlight --lang <name> --color\n"],
  ["--no-trivia check a.go", "check has no option --no-trivia"],
  ["chekc a.go", 'did you mean "check"?'],
  ["a.txt", "a.txt: the name does not tell the language; choose one with --lang"],
  ["-", "<stdin>: there is no file name to tell the language by"],
  ["docs", "docs: the folder has no files to read"],
  ["lint", "name one module"],
])("%s is refused in one line", (line, message) => {
  const { status, stdout, stderr } = folderWith({ "a.go": "a", "a.txt": "a", "docs/a.txt": "a" }).run(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^lexwright: .*\n$/);
  expect(stderr).toContain(message);
});

test.each(["", "-f jsonl ", "check ", "highlight --no-color ", "highlight -f html ", "--\x1b[2J "])(
  "text and names stay text in 'lexwright %j'",
  (command) => {
    const name = "\x1b[2J\u202e\x9ba.go";
    const { stdout, stderr } = folderWith({
      [name]: '"\x1b[2J\u202e\x9b" \x07 // more text than controls, so not binary',
    }).run(`${command}${name} ${name}.gone`);
    expect(stdout + stderr).toContain("\\x1B[2J");
    expect(stdout + stderr).not.toMatch(/[\x1b\x07\x9b\u202e]/);
  },
);

test("languages lists every pack", () => {
  const rows = folderWith().run("languages").stdout.trimEnd().split("\n");
  expect(rows.map((row) => row.split(" ")[0])).toEqual(languages.map(({ name }) => name));
  expect(rows.find((row) => row.startsWith("go "))).toMatch(/Go +\.go$/);
});

test.each(["--help", "help", "check --help", "help graph"])("%s prints the usage", (line) => {
  expect(folderWith().run(line)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: lexwright/),
    stderr: "",
  });
});

test.skipIf(process.platform === "win32")("the built file runs by itself", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(execFileSync(MAIN, ["--version"], { encoding: "utf8" })).toBe(`${version}\n`);
});
