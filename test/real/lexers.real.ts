// Published packages with their import of moo or Chevrotain changed to the stand-in, against themselves unchanged.
import { expect, test } from "vitest";
import { loadPackage, PACKAGE_NAMES } from "../../bench/real-lexers/packages.js";
import { TEXTS } from "../../bench/real-lexers/texts.js";

const bothOf = async (name) => [await loadPackage(name, false), await loadPackage(name, true)];

const LINE_OF_COLUMN = { column: "line", startColumn: "startLine", endColumn: "endLine" };

/**
 * Each loading of a package has token types of its own, so they are compared by name. The Chevrotain 7 of one package
 * does not count unmatched text in columns, as Chevrotain 11 and the stand-in do, so lines with errors lose theirs.
 */
function asJson(value, errors = []) {
  const faultyLines = new Set(errors.map(({ line }) => line));
  return JSON.stringify(value, function (key, part) {
    if (key === "tokenTypeIdx") return undefined;
    if (key in LINE_OF_COLUMN && faultyLines.has(this[LINE_OF_COLUMN[key]])) return undefined;
    return key === "tokenType" ? part.name : part instanceof Error ? part.message : part;
  });
}

function resultOf({ library }, lexer, text) {
  if (library === "chevrotain") {
    const result = lexer.tokenize(text);
    expect(result.tokens.every((token) => token.tokenTypeIdx === token.tokenType.tokenTypeIdx)).toBe(true);
    return result;
  }
  const tokens = [];
  try {
    for (const token of lexer.reset(text)) tokens.push(token);
    return { tokens };
  } catch (error) {
    // One package has an older moo, which shows other lines of the text below this one.
    return { tokens, thrown: error.message.split("\n")[0] };
  }
}

/** Shows only the surroundings of the first difference, since the whole may be megabytes. */
function expectSameText(found, expected) {
  if (found === expected) return;
  let at = 0;
  while (found[at] === expected[at]) at++;
  const around = (text) => text.slice(Math.max(0, at - 200), at + 200);
  expect(around(found)).toBe(around(expected));
}

/** Gives the number of tokens. */
function compareTokens(original, standIn, texts, hasOldColumns) {
  const lexers = [original.define(), standIn.define()];
  expect(lexers[1].lexer.kinds.length).toBeGreaterThan(1);
  let count = 0;
  for (const text of texts) {
    const results = lexers.map((lexer) => resultOf(original, lexer, text));
    const [expected, found] = results.map((result) => asJson(result, hasOldColumns ? result.errors : []));
    expectSameText(found, expected);
    count += results[0].tokens.length;
  }
  return count;
}

/** Each text, and a damaged copy of the short ones, so that errors are compared too. */
const withDamaged = (texts) => [
  ...texts,
  ...texts
    .filter(({ length }) => length < 20_000)
    .map((text, index) => text.slice(0, text.length >> 1) + "\"'😀\\`\r"[index % 7] + text.slice(-9)),
];

test.each(PACKAGE_NAMES)("%s gives the same tokens", async (name) => {
  const [original, standIn] = await bothOf(name);
  if (name === "@mermaid-js/parser") {
    for (const { exports } of [original, standIn]) {
      for (const create of Object.keys(exports).filter((key) => /^create(?!GitGraph).*Services$/.test(key)))
        for (const services of Object.values(exports[create]())) services.parser?.Lexer;
    }
    expect(standIn.lexers.length).toBeGreaterThanOrEqual(15);
  }
  const texts = withDamaged(TEXTS[name]());
  expect(standIn.lexers.length).toBe(original.lexers.length);
  const counts = original.lexers.map((lexer, index) =>
    compareTokens(lexer, standIn.lexers[index], texts, name === "@xml-tools/parser"),
  );
  expect(counts[0]).toBeGreaterThan(30);
});

const PARSERS = {
  "pgsql-ast-parser": (exports, text) => exports.parseWithComments(text, { locationTracking: true }),
  "@messageformat/parser": (exports, text) => exports.parse(text),
  "@xml-tools/parser": (exports, text) => exports.parse(text),
  "@mermaid-js/parser": async (exports, text) =>
    (await exports.parse("gitGraph", text)).statements.map(({ $type, $cstNode }) => [$type, $cstNode.range]),
};

test.each(Object.keys(PARSERS))("%s gives the same parse", async (name) => {
  const packages = await bothOf(name);
  let parsed = 0;
  for (const text of withDamaged(TEXTS[name]())) {
    const outcomes = [];
    for (const { exports } of packages) {
      try {
        const tree = await PARSERS[name](exports, text);
        outcomes.push(asJson(tree, tree.lexErrors));
        parsed++;
      } catch (error) {
        outcomes.push(error.message);
      }
    }
    expectSameText(outcomes[1], outcomes[0]);
  }
  expect(parsed).toBeGreaterThan(0);
});
