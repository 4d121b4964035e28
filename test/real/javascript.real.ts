// Every token of published packages, against those of Babel's parser.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { npmPackages } from "../../scripts/outside-packages.js";
import { javascript, tsx, typescript } from "../../src/languages/javascript/index.js";
import { babelTokenizer, dialectOf, firstDifference } from "./babel-tokens.js";

/** Libraries as written and minified, and packages that ship their sources in TypeScript or Flow. */
const PACKAGES = {
  d3: "7.9.2",
  jquery: "4.1.0",
  lodash: "4.18.1",
  moment: "2.31.0",
  prettier: "3.10.3",
  vue: "3.5.48",
  "@reduxjs/toolkit": "2.16.0",
  "@trpc/server": "11.25.2",
  mobx: "7.1.8",
  rxjs: "7.8.2",
  zod: "3.25.76",
  "@blueprintjs/core": "6.20.0",
  "@tanstack/react-router": "1.171.0",
  "ra-ui-materialui": "5.15.7",
  "react-native-paper": "5.15.4",
  "draft-js": "0.11.7",
  graphql: "15.11.0",
  "react-native": "0.86.3",
  "relay-runtime": "21.0.1",
};

const folder = npmPackages("javascript-real", { "@babel/parser": "7.29.21", ...PACKAGES });
const tokensByBabel = babelTokenizer(folder);
const paths = Object.keys(PACKAGES).flatMap((name) => {
  const root = join(folder, "node_modules", name);
  return readdirSync(root, { recursive: true })
    .filter((path) => /\.(?:[cm]?[jt]s|[jt]sx|js\.flow)$/.test(path) && !path.includes("node_modules"))
    .map((path) => join(root, path))
    .filter((path) => statSync(path).isFile());
});

const pathsOf = (name) => paths.filter((path) => dialectOf(path, readFileSync(path, "utf8")) === name);

// Babel does not know Flow's latest syntax, so it parses a smaller share of those files.
test.for([
  ["javascript", 1, javascript, 0.98],
  ["flow", 1, javascript, 0.7],
  ["typescript", 0.999, typescript, 0.98],
  ["tsx", 0.99, tsx, 0.98],
])("%s has every token right in a share of %d of the files", ([name, share, lexer, parsedShare]) => {
  const own = pathsOf(name);
  const differences = [];
  let compared = 0;
  for (const path of own) {
    const text = readFileSync(path, "utf8");
    const expected = tokensByBabel(path, text);
    if (!expected) continue;
    compared++;
    const difference = firstDifference(lexer, text, expected);
    if (difference) differences.push(`${path}: ${difference}`);
  }
  console.log(
    `${name}: ${differences.length} of ${compared} files differ; Babel refuses ${own.length - compared}`,
  );
  expect(compared).toBeGreaterThan(Math.max(500, parsedShare * own.length));
  expect(1 - differences.length / compared, differences.join("\n")).toBeGreaterThanOrEqual(share);
});

test("no Flow file has a diagnostic, or code that is taken for an element's text", () => {
  const isMisread = (path) => {
    const tokens = javascript.tokenize(readFileSync(path, "utf8"));
    return (
      tokens.errors.length > 0 ||
      [...tokens].some(({ kind, text }) => kind === "JsxText" && /[>}]/.test(text))
    );
  };
  expect(pathsOf("flow").filter(isMisread)).toEqual([]);
});

test("the comparison notices a wrong token", () => {
  const text = "x = <T>y";
  expect(firstDifference(tsx, text, tokensByBabel("cast.ts", text))).toContain("JsxName");
});
