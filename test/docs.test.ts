// Runs every `ts` sample of the manual. A comment behind a `console.log` call, and each `// →` line, is a line of
// the output, in order. A sample that cannot run on its own is marked `ts no-run`. One that opens with a file name, as
// in `// lexer.ts`, is saved under that name, so the page's later samples can import it; its types are always checked.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { format } from "node:util";
import { afterEach, expect, test, vi } from "vitest";

const FOLDER = ".cache/samples";
const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const samples = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, "utf8").matchAll(/^```ts( no-run)?\n(.*?)^```$/gms),
    ([, noRun, code], index) => {
      const name = /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1];
      const path = `${FOLDER}/${page.replace(/^docs\/|\.md$/g, "")}/${name ?? `${index + 1}.ts`}`;
      return { path, code, isRun: !noRun, isSaved: !noRun || name !== undefined };
    },
  ),
);

rmSync(FOLDER, { recursive: true, force: true });
for (const { path, code } of samples.filter(({ isSaved }) => isSaved)) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
}
writeFileSync(
  `${FOLDER}/tsconfig.json`,
  JSON.stringify({
    extends: "../../tsconfig.json",
    compilerOptions: { noUnusedLocals: false },
    include: ["."],
  }),
);

const squeeze = (text) => text.replace(/\s+/g, " ").trim();
afterEach(() => vi.restoreAllMocks());

test.for(samples.filter(({ isRun }) => isRun))("$path prints what it says", async ({ path, code }) => {
  const printed = [];
  vi.spyOn(console, "log").mockImplementation((...values) => printed.push(format(...values)));
  await import(resolve(path));
  const promised = Array.from(code.matchAll(/(?:console\.log\(.*; \/\/|\/\/ →)(.*)$/gm), ([, line]) => line);
  expect(squeeze(printed.join("\n"))).toBe(squeeze(promised.join("\n")));
});

test("the samples pass the type checker", () => {
  const { stdout, status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", FOLDER], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

const proseOf = (page) => readFileSync(page, "utf8").replace(/```.*?```/gs, "");
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.for(pages)("the links of %s lead to files and headings", (page) => {
  const links = proseOf(page)
    .replace(/`.*?`/gs, "")
    .matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g);
  const broken = [...links].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("each language pack has a page behind the index", () => {
  const index = proseOf("docs/languages.md");
  const packs = readdirSync("src/languages").filter((name) => existsSync(`src/languages/${name}/index.ts`));
  expect(packs).toContain("json");
  expect(packs.filter((pack) => !index.includes(`](languages/${pack}.md)`))).toEqual([]);
});
