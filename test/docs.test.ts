// Runs every `ts` sample of the manual. A comment behind a `console.log` call, and each `// →` line, is a line of
// the output, in order. A sample that cannot run on its own is marked `ts no-run`.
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
  Array.from(readFileSync(page, "utf8").matchAll(/^```ts\n(.*?)^```$/gms), ([, code], index) => ({
    path: `${FOLDER}/${page.replace(/^docs\/|\.md$/g, "").replace("/", "-")}-${index + 1}.ts`,
    code,
  })),
);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const { path, code } of samples) writeFileSync(path, code);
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

test.for(samples)("$path prints what it says", async ({ path, code }) => {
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

test.for(pages)("the links of %s lead to files", (page) => {
  const targets = Array.from(
    readFileSync(page, "utf8")
      .replace(/```.*?```|`.*?`/gs, "")
      .matchAll(/\]\(([^)#:]+)[)#]/g),
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
