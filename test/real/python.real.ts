// Every token of Debian's Python library, and the values of its literals, against CPython under pyodide.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { python } from "lexwright/languages/python";
import { expect, test } from "vitest";
import { filesBelow } from "../../bench/corpus.js";
import { debianPackages, npmPackages } from "../../scripts/outside-packages.js";

async function loadReference() {
  const folder = join(npmPackages("pyodide", { pyodide: "314.0.8" }), "node_modules/pyodide/");
  const { loadPyodide } = await import(pathToFileURL(`${folder}pyodide.mjs`).href);
  const pyodide = await loadPyodide({ indexURL: folder });
  const reference = pyodide.runPython(readFileSync(new URL("python-reference.py", import.meta.url), "utf8"));
  return (bytes) => JSON.parse(reference(new Uint8Array(bytes)));
}

function hasValue({ value, text }, expected) {
  if (expected === undefined) return true;
  if (value === undefined) return text.includes("\\N{");
  if (expected.int) return BigInt(value) === BigInt(expected.int);
  if (expected.float) return value === Number(expected.float);
  return isDeepStrictEqual(value instanceof Uint8Array ? [...value] : value, expected);
}

function firstDifference(bytes, { text, tokens: expected }) {
  const tokens = python.tokenize(bytes);
  if (tokens.source.text !== text) return "the bytes are decoded differently";
  if (tokens.errorCount > 0) return tokens.errors[0];
  let index = 0;
  for (const token of tokens) {
    const [kind, start, end, value] = expected[index++] ?? [];
    if (token.kind !== kind || token.start !== start || token.end !== end || !hasValue(token, value))
      return `line ${token.line}: ${token} at ${token.start}, not ${JSON.stringify(expected[index - 1])}`;
  }
  return index < expected.length ? `${expected[index]} is missing` : undefined;
}

test("python reads Debian's Python library as CPython does", async () => {
  const reference = await loadReference();
  const root = debianPackages("python", ["libpython3.11-minimal", "libpython3.11-stdlib"]);
  const wrong = [];
  let [files, tokens] = [0, 0];
  for (const path of filesBelow(process.env.PYTHON_CORPUS ?? root, /\.py[iw]?$/, "check PYTHON_CORPUS")) {
    const bytes = readFileSync(path);
    const expected = reference(bytes);
    if (!expected) continue;
    files++;
    tokens += expected.tokens.length;
    const difference = firstDifference(bytes, expected);
    if (difference) wrong.push([path, difference]);
  }
  console.log(`python: ${files - wrong.length} of ${files} valid files are right, with ${tokens} tokens`);
  expect([files > 400, wrong]).toEqual([true, []]);
});
