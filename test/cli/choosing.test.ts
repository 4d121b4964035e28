import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { mysql } from "lexwright/languages/sql";
import { expect, test } from "vitest";
import { languageOfScript } from "../../src/cli/interpreters.js";
import { bytesOf, folderWith, MAIN, parseLines, utf16 } from "./support.js";

test("check passes over files that only look like INI by name, and counts them", () => {
  const xml = '<?xml version="1.0"?>\n<!--\n=====\n-->\n<a/>';
  const { run } = folderWith({
    "d/a.conf": xml,
    "d/b.service": Buffer.from(`\ufeff\n<!DOCTYPE a>\n=`, "utf16le"),
    "d/c.conf": "# Python\n:python:M::a::/bin/python:\n",
    "d/d.conf": "a = <b>\n",
  });
  expect(run("check d")).toEqual({
    status: 0,
    stdout:
      "checked 1 file (3 tokens): 0 errors, 2 files passed over as XML, 1 file passed over as binfmt rules\n",
    stderr: "",
  });
  expect(run("check --lang ini d/a.conf").status).toBe(1);
});

test("other formats with the endings of TypeScript and CUE are passed over too", () => {
  const packets = (stamp) =>
    bytesOf(...Array(3).fill(bytesOf(stamp, [0x47, 0x40, 0, 0x10], Buffer.alloc(184, 0xff))));
  const { run } = folderWith({
    "d/de.ts": '\ufeff<?xml version="1.0"?>\r\n<!DOCTYPE TS>\r\n<TS>it\'s</TS>',
    "d/fr.ts": '<TS version="2.1">it\'s</TS>',
    "d/tiles.tsx": '<?xml version="1.0"?>\n<tileset/>',
    "d/seg.ts": packets([]),
    "d/00001.MTS": packets([0, 1, 2, 3]),
    "d/encrypted.ts": Uint8Array.from({ length: 999 }, (_, index) => index * 7),
    "d/album.cue": 'REM GENRE Rock\nFILE "a.wav" WAVE',
    "d/cast.ts": "<TS>x",
    "d/element.tsx": "<a />",
    "d/g.ts": "G".repeat(400),
    "d/schema.cue": "FILE: 1",
  });
  const { status, stdout, stderr } = run("check d");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^checked 4 files .*2 files .* video, 1 file .* a cue sheet, 3 files .* XML, 1 file .* binary data\n$/,
  );
  expect(run("-l typescript d").stderr).toContain("seg.ts: passed over as video");
  expect(
    ["check d/encrypted.ts", "d/seg.ts", "check -l typescript d/de.ts"].map((line) => run(line).status),
  ).toEqual([2, 2, 1]);
});

test.for([
  ["/usr/bin/env node", "javascript"],
  [" /usr/local/bin/nodejs --harmony\r", "javascript"],
  ["/usr/bin/env -S node --no-warnings", "javascript"],
  ["/usr/bin/env -iSnode", "javascript"],
  ["/usr/bin/env --split-string='node -r x'", "javascript"],
  ['/usr/bin/env -S -u python NODE_OPTIONS="-r lua" node', "javascript"],
  ["/usr/bin/env -S node --import tsx", "typescript"],
  ["/usr/bin/env -S deno run --allow-net", "typescript"],
  ["/usr/bin/env bun", "typescript"],
  ["/usr/bin/env -S npx -y tsx@4", "typescript"],
  ["./node_modules/.bin/ts-node-script", "typescript"],
  ["/usr/bin/python3.13t -Es", "python"],
  ["/opt/node/bin/pypy3", "python"],
  ["C:\\Python312\\python.exe", "python"],
  ["/usr/bin/env -S uv run --script", "python"],
  ["/usr/bin/env\tlua5.4", "lua"],
  ["/usr/bin/lua5.1", "lua51"],
  ["/usr/bin/luajit-2.1.0-beta3", "luajit"],
  ["/usr/bin/awk -f", "gawk"],
  ["/usr/bin/env -S gawk -E", "gawk"],
  ["/bin/busybox awk -f", "gawk"],
  ["/bin/sh", undefined],
  ["/usr/bin/env -S bash -c node", undefined],
  ["/usr/bin/env nodemon", undefined],
  ["/usr/bin/env\nnode", undefined],
])("the line #!%s means %s", ([line, language]) => {
  expect(languageOfScript(`#!${line}\n`)).toBe(language);
});

test("a named script is read by its first line, unless its name tells", () => {
  const { run } = folderWith({
    "d/a": "\ufeff#!/usr/bin/env node\r\nlet",
    "d/b.cgi": utf16("#!/usr/bin/python3\nNone"),
    "d/c": `#!/usr/bin/lua\n${"\n".repeat(1 << 20)}nil`,
    "d/d": "#!/usr/bin/awk -f\nBEGIN",
    "d/e.py": "#!/usr/bin/env node\nNone",
    "d/f": "#!/bin/sh",
  });
  for (const [file, lang] of Object.entries({
    a: "javascript",
    "b.cgi": "python",
    c: "lua",
    d: "gawk",
    "e.py": "python",
  }))
    expect(run(`-f jsonl d/${file}`)).toEqual({ ...run(`-f jsonl -l ${lang} d/${file}`), status: 0 });
  expect(run("d/f").stderr).toContain("neither the name nor the #! line tells the language");
  expect(run("check d").stdout).toMatch(/^checked 1 file /);
});

test.runIf(process.platform === "linux")("names that are not UTF-8 are read, found or named", () => {
  const { run, cwd } = folderWith();
  const pathOf = (name) => bytesOf(cwd, Buffer.from(name, "latin1"));
  mkdirSync(pathOf("/d\xe9"));
  for (const name of ["/d\xe9/\xc3\xa9\xe8.go", "/d\xe9/\xc3\xa9\xe9.go"]) writeFileSync(pathOf(name), "#");
  const named = "d\ufffd/é\ufffd.go";
  for (const paths of [".", "--gitignore d\ufffd", `${named} ${named}`]) {
    const { stdout, stderr } = run(`-f jsonl ${paths}`);
    expect(parseLines(stdout).map(({ file }) => file)).toEqual(["d\udce9/é\udce8.go", "d\udce9/é\udce9.go"]);
    expect(stderr).toContain("d\\u{DCE9}/é\\u{DCE8}.go:1:1: error");
  }
});

test("the folder of a file can choose its language, even as the current one", () => {
  const { run, cwd } = folderWith({ ".vscode/settings.json": "{} // a" });
  expect(run("check . settings.json", { cwd: join(cwd, ".vscode") })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.for([
  ["awk", "a.awk"],
  ["luajit", "a.lua"],
  ["mysql", "a.mysql"],
  ["json", "tsconfig.json"],
])("--lang %s takes %s from a folder", ([lang, file]) => {
  const { stdout } = folderWith({ [file]: "1", "b.go": "1" }).run(`check --lang ${lang} .`);
  expect(stdout).toBe("checked 1 file (1 token): 0 errors\n");
});

test.for(["a.go", "check .", "link", "--lexer link"])("%s reports a dangling link as one", (line) => {
  const { run, cwd } = folderWith();
  for (const name of ["a.go", "link"]) symlinkSync("gone.go", join(cwd, name));
  const { status, stderr } = run(line);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("dangling link: its target, gone.go, does not"),
  ]);
});

test.for([
  ["l.mjs", "l.mjs:2: Unexpected token"],
  ["l.cjs", "l.cjs:2: Unexpected token"],
  ["outer.mjs", "l.mjs:2: Unexpected token"],
  ["l.ts", 'l.ts:2: Unexpected ";"'],
])("a syntax error in %s comes with its place, on one line", ([module, place]) => {
  const faulty = "const a = 1;\nconst b = ;\n";
  const { run, cwd } = folderWith({
    "l.mjs": faulty,
    "l.cjs": faulty,
    "l.ts": faulty,
    "outer.mjs": 'import "./l.mjs";',
  });
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
  const { status, stderr } = run(`lint ${module}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot load ${module}: ${place}`)]);
  expect(stderr.trimEnd()).not.toMatch(/\n|\\n/);
});

// The `script` of util-linux gives the command a terminal.
test.runIf(process.platform === "linux" && existsSync("/usr/bin/script"))(
  "a terminal as the input gets a reason",
  () => {
    const command = `"${process.execPath}" "${MAIN}" -l json`;
    const { status, stdout } = spawnSync("script", ["-qec", command, "/dev/null"], { encoding: "utf8" });
    expect([status, stdout]).toEqual([2, expect.stringMatching(/^lexwright: there is no input; [^\n]+\n$/)]);
  },
);

test("advice on a dialect names the flag, which the library's does not", () => {
  const text = "select [a]";
  const { stderr } = folderWith({ "a.sql": text }).run("check --lang mysql a.sql");
  expect(stderr).toContain("use --lang tsql, sqlite or postgres");
  expect(mysql.tokenize(text).errors[0].message).toContain("use the lexer tsql, sqlite or postgres");
});
