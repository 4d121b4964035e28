import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { entryPoints } from "../scripts/entry-points.js";

const DECLARATION =
  /(\*\/\n(?:\/\/.*\n)*)?^export (?:abstract |async )?(?:class|function\*?|const|interface|type|enum) (\w+)/gm;

/** The names that a source file exports, each with whether its declaration has a doc comment. */
function exportsOf(file) {
  const text = readFileSync(file, "utf8");
  const found = new Map(
    Array.from(text.matchAll(DECLARATION), ([, comment, name]) => [name, Boolean(comment)]),
  );
  const from = (specifier) => exportsOf(join(dirname(file), specifier.replace(/\.js$/, ".ts")));
  for (const [, specifier] of text.matchAll(/^export \* from "(.+)"/gm))
    for (const entry of from(specifier)) found.set(...entry);
  for (const [, comment, list, specifier] of text.matchAll(
    /(\*\/\n)?^export (?:type )?\{([^}]*)\}(?: from "(.+)")?/gm,
  )) {
    for (const [, name, alias = name] of list.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)) {
      const origin = specifier ?? new RegExp(`import [^;]*\\b${name}\\b[^;]*from "(.+)"`).exec(text)?.[1];
      found.set(
        alias,
        Boolean(comment) ||
          (origin ? from(origin).get(name) : new RegExp(`\\*/\\n(?://.*\\n)*\\w+ ${name}\\b`).test(text)),
      );
    }
  }
  for (const [, comment, name] of text.matchAll(/(\*\/\n)?^export \* as (\w+)/gm))
    found.set(name, Boolean(comment));
  return found;
}

test.for(Object.entries(entryPoints))("every export of %s has a doc comment", async ([name, file]) => {
  const found = exportsOf(file);
  expect([...found.keys()]).toEqual(expect.arrayContaining(Object.keys(await import(name))));
  expect([...found.keys()].filter((key) => !found.get(key))).toEqual([]);
});
