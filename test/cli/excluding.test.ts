import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { randomInts } from "../support/readings.js";
import { folderWith, parseLines } from "./support.js";

const sources = (paths) => Object.fromEntries(paths.split(" ").map((path) => [path, "+"]));
const filesOf = ({ stdout }) =>
  stdout ? parseLines(stdout).map(({ file }) => file.replaceAll("\\", "/")) : [];

describe("--exclude", () => {
  const files = sources("dist/a.go src/Dist/b.go src/c.js src/c.min.js src/dist/d.go");

  test.for([
    [". --exclude dist", "src/Dist/b.go src/c.js src/c.min.js"],
    [". --exclude ./dist/ --exclude *.js", "src/Dist/b.go src/dist/d.go"],
    [". --exclude **/*.{go,min.js}", "src/c.js"],
    [". --exclude *.* --exclude !c.js", "src/c.js"],
    ["src --exclude src/dist --exclude Dist/*.go", "src/c.js src/c.min.js"],
    ["src/dist src/c.js --exclude src --exclude *.js", "src/dist/d.go src/c.js"],
  ])("%s", ([line, expected]) => {
    expect(filesOf(folderWith(files).run(`-f jsonl ${line}`))).toEqual(expected.split(" "));
  });

  test("takes paths that lead up or are absolute", () => {
    const { run, cwd } = folderWith(files);
    const line = ["-f", "jsonl", "../src", "--exclude", "../src/*.js", "--exclude", join(cwd, "src/dist")];
    expect(filesOf(run(line, { cwd: join(cwd, "dist") }))).toEqual(["../src/Dist/b.go"]);
  });

  test("is named if it leaves nothing", () => {
    expect(folderWith(files).run("check dist --exclude *.go")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no files to read besides any that --exclude"),
    });
  });
});

describe("--gitignore", () => {
  const files = {
    ...sources("a.go local.go build/b.go src/build/c.go src/d.gen.go src/e.go src/inner/f.gen.go"),
    ".gitignore": "\ufeffbuild/\r\n*.gen.go\r\n",
    "src/.gitignore": "!build",
  };

  test("reads nested files, those of parents and the repository's own, and starts afresh in another repository", () => {
    const { run, cwd } = folderWith({
      ...files,
      ".git/info/exclude": "local.go",
      "src/inner/.git": "gitdir: x",
    });
    const inSrc = ["build/c.go", "e.go", "inner/f.gen.go"];
    expect(filesOf(run("-f jsonl --gitignore ."))).toEqual(["a.go", ...inSrc.map((path) => `src/${path}`)]);
    expect(filesOf(run("-f jsonl --gitignore .", { cwd: join(cwd, "src") }))).toEqual(inSrc);
    expect(filesOf(run("-f jsonl --gitignore build src/d.gen.go"))).toEqual(["build/b.go", "src/d.gen.go"]);
    expect(filesOf(run("-f jsonl ."))).toHaveLength(7);
  });

  test("starts at the current folder where there is no repository", () => {
    expect(filesOf(folderWith(files).run("-f jsonl --gitignore src"))).toEqual([
      "src/build/c.go",
      "src/e.go",
    ]);
  });

  test.runIf(spawnSync("git", ["--version"]).status === 0)("agrees with git on random patterns", () => {
    const random = randomInts(3);
    const pick = (list) => list[random(list.length)];
    const folders = ["", "a/", "b/", "a/a/", "a/B/", "b/[a]/", "a/B/a/"];
    const part = () => pick(["a", "b", "B", "*", "**", "*.go", "x.go", "?.go", "[xy].go", "\\[a]", "é*"]);
    const pattern = () =>
      pick(["", "", "!"]) +
      pick(["", "", "/"]) +
      Array.from({ length: pick([1, 1, 2, 3]) }, part).join("/") +
      pick(["", "", "/", " "]);
    const tree = {};
    for (let round = 0; round < 100; round++) {
      for (const folder of folders) {
        for (const name of ["x.go", "yy.go", "éa.go"]) tree[`top/${round}/${folder}${name}`] = "+";
        tree[`top/${round}/${folder}.gitignore`] = Array.from({ length: random(4) }, pattern).join("\n");
      }
    }
    const { run, cwd } = folderWith(tree);
    const git = (line) =>
      execFileSync("git", ["-c", "core.excludesFile=", ...line.split(" ")], { cwd, encoding: "utf8" });
    git("init -q");
    const expected = git("ls-files -z --others --exclude-standard *.go").split("\0").filter(Boolean);
    expect(expected.length).toBeGreaterThan(500);
    expect(filesOf(run("-f jsonl --gitignore top")).sort()).toEqual(expected.sort());
  });
});
