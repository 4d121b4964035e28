import { pathToFileURL } from "node:url";
import { languages } from "lexwright/languages";
import { expect, test } from "vitest";

const built = await import(/* @vite-ignore */ pathToFileURL("dist/languages/index.js").href);

function partsOf({ program: { automaton, grammar } }) {
  const { alphabet, behind, ahead, contextOf, starts, next, accept, keywords } = automaton;
  return {
    tables: [alphabet.classOfCell, behind.groupOf, ahead.groupOf, contextOf, starts, next, accept].map(
      String,
    ),
    cells: alphabet.cells,
    keywords: keywords.map(({ rules, mayBeKeyword }) => [
      rules.map(({ source }) => source),
      String(mayBeKeyword),
    ]),
    rules: grammar.rules.map(({ isPlain, trailer }) => [isPlain, trailer?.from, trailer?.length]),
  };
}

test.for(languages)("the built $name has the automaton of its definition", async ({ name, load }) => {
  const restored = await built.loadLanguage(name);
  expect(restored.snapshot).toBeTypeOf("string");
  expect(partsOf(restored)).toEqual(partsOf(await load()));
});
