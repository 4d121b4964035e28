import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith, MAIN } from "./support.js";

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
