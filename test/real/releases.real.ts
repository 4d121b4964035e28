// A project may hold two copies of the package, so one release's tools meet another's lexers.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { builtRelease } from "../../scripts/release/built-release.js";
import { loadPackage } from "../../scripts/release/load-package.js";
import { folderWith } from "../cli/support.js";

const today = await loadPackage(resolve("."));
const load = ({ entries }, path = "") => entries.get(`lexwright${path}`).exports;

const DEFINITION = `({
  literals: ["let", "="],
  rules: {
    Space: { match: /\\s+/, skip: true },
    Number: { match: /\\d+|\\d+\\.\\d+/, value: Number, category: "number" },
    Year: /\\d{4}/,
    Name: /[a-z]+/,
    Open: { match: "{", push: "trap" },
  },
  modes: { trap: { literals: ["a"] }, lost: { literals: ["b"] } },
})`;
const TEXT = "let a\n= 12 ?";
const lexerOf = (copy) => load(copy).defineLexer(new Function(`return ${DEFINITION}`)());

/** Runs the command of one copy on a module that imports another. */
function command(tools, lexers, line) {
  const { cwd } = folderWith({
    "in.txt": TEXT,
    "l.mjs": `import { defineLexer } from "${lexers.entries.get("lexwright").url}";
      export default defineLexer(${DEFINITION});`,
  });
  const flags = [tools.command, ...line.split(" ")];
  const { status, stdout } = spawnSync(process.execPath, flags, { cwd, encoding: "utf8" });
  return { status, stdout };
}

function linted(tools, lexers) {
  const { graph, lint } = load(tools, "/lint");
  const lexer = lexerOf(lexers);
  return { findings: lint(lexer), graph: graph(lexer), command: command(tools, lexers, "lint l.mjs") };
}

function read(tools, lexers) {
  const lexer = lexerOf(lexers);
  const nearley = load(tools, "/adapters/nearley").nearleyLexer(lexer);
  const first = nearley.reset("let ").next();
  const rest = [...nearley.reset("a = 1 ", nearley.save())];
  const { tokens, errors } = load(tools, "/adapters/chevrotain").chevrotainLexer(lexer).tokenize(TEXT);
  return {
    nearley: [first, ...rest].map(({ type, text, line, col }) => [type, text, line, col]),
    chevrotain: [tokens.map(({ image, tokenType }) => [image, tokenType.name]), errors.length],
    lsp: load(tools, "/adapters/lsp").semanticTokens(lexer).full("a", lexer.document(TEXT)).data,
    command: command(tools, lexers, "--lexer l.mjs -f jsonl in.txt"),
  };
}

describe.for(readdirSync("test/fixtures/released"))("release %s", async (commit) => {
  const release = await loadPackage(builtRelease(commit));

  test("has lexers that today's tools take for their own", () => {
    const expected = linted(today, today);
    expect(expected.findings.map(({ code }) => code).sort()).toEqual([
      "inescapable-mode",
      "unreachable-alternative",
      "unreachable-mode",
      "unreachable-rule",
    ]);
    expect(linted(today, release)).toEqual(expected);
    expect(read(today, release)).toEqual(read(today, today));
  });

  test("has tools that take today's lexers for their own", () => {
    expect(read(release, today)).toEqual(read(release, release));
    // The first release's lint reads an automaton of a form that only its own lexers have.
    if (commit !== "83ab4ed") expect(linted(release, today)).toEqual(linted(release, release));
  });
});

test("compareOrders says why it cannot take a lexer of the first release", async () => {
  const lexer = lexerOf(await loadPackage(builtRelease("83ab4ed")));
  expect(() => load(today, "/lint").compareOrders(lexer)).toThrow("an earlier release");
});
