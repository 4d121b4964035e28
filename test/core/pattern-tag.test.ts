// biome-ignore-all lint/complexity/noUselessEscapeInRegex: needless escapes are under test

import { build } from "esbuild";
import { pattern } from "lexwright";
import { expect, test } from "vitest";
import { soup } from "../support/lexers.js";
import { randomInts } from "../support/readings.js";

const quoted = /(?<quote>['"])\w\k<quote>/;

test.for([
  [pattern`\`a`, "`a"],
  [pattern`[\`']+`, "`'"],
  [pattern`\\\``, "\\`"],
  [pattern`\${`, "${"],
  [pattern`\${${/\w+/}}`, "${name}"],
  [pattern`\${2}`, "$$"],
  [pattern`\"[\w-.]+\"`, '"a-.b"'],
  [pattern`${/[\w-.]\"/}`, '-"'],
  [pattern`${/\p{L}/}`, "é"],
  [pattern`(a)${/(b)\1/}${/(c)\1/u}`, "abbcc"],
  [pattern`\[${"a-z"}\]`, "[a-z]"],
  [pattern`${quoted}=${quoted}${quoted}`, `'a'="b"'c'`],
  [pattern`${quoted}(?<quote>-)\k<quote>`, "'a'--"],
  [pattern`${quoted}\k<quote>`, "'a''"],
  [pattern`${/\ud83d(?:\ude00|\ude01)/}+`, "😀😁"],
  [pattern`${/([\ud800-\udbff][\udc00-\udfff])\1/}(a)\2`, "𝒳𝒳aa"],
  [pattern`(a)${/(b)(\ud83d(?:\ude00|\ude01))\2\1/}`, "ab😁😁b"],
  [pattern`${/^\ud83d\B[\ude00-\ude4f]$/}`, "😁"],
])("%s matches %s", ([regExp, text]) => {
  expect(regExp.exec(text)?.[0]).toBe(text);
});

test("a part without the u flag keeps its meaning", () => {
  const random = randomInts(3);
  const pieces = String.raw`[ [ ] ] [^ - - \w \d \- \" \a \c \cA \1 \01 \8 \x \u \k \p \B { } {1} a 1 . (a) \\`;
  const characters = [...'a1-"\\cxukpB8{}].\x01\x11'];
  let compared = 0;
  for (let round = 0; round < 3000; round++) {
    let part: RegExp;
    try {
      part = new RegExp(soup(random, pieces.split(" "), 7));
    } catch {
      continue;
    }
    if (/\\[pu]\{/.test(part.source)) continue;
    const built = pattern`${part}`;
    const texts = [...characters, ...Array.from({ length: 10 }, () => soup(random, characters, 6))];
    const matches = (regExp) => texts.map((text) => regExp.exec(text)?.[0]);
    expect(matches(built), part.source).toEqual(matches(part));
    compared++;
  }
  expect(compared).toBeGreaterThan(1000);
});

test("a part with halves takes the whole characters that it took before", () => {
  const random = randomInts(5);
  const pieces = String.raw`\ud83d (?:\ude00|a) (?:\ude01|\udcb3|) (?:[\udc00-\udfff]b)? \b \B $ (?!\ude00) (a) | a`;
  const highs = String.raw`\ud83d [a\ud835\ud83d] (?:b|\ud83d)`.split(" ");
  const characters = [..."😀😁𝒳ab"];
  let matches = 0;
  for (let round = 0; round < 600; round++) {
    const source =
      soup(random, pieces.split(" "), random(2)) +
      highs[random(3)] +
      soup(random, pieces.split(" "), 1 + random(3));
    const host = new RegExp(`^(?:${source})(?![\\udc00-\\udfff])`);
    let built: RegExp;
    try {
      built = pattern`^${new RegExp(source)}`;
    } catch (error) {
      expect(error.message).toContain("halves of a surrogate pair");
      continue;
    }
    const texts = Array.from({ length: 10 }, () => soup(random, characters, 4));
    const found = (regExp) => texts.map((text) => regExp.exec(text)?.slice());
    expect(found(built), source).toEqual(found(host));
    matches += texts.filter((text) => /[^ab]/.test(built.exec(text)?.[0] ?? "")).length;
  }
  expect(matches).toBeGreaterThan(100);
});

test("the tag needs nothing of the compiler", async () => {
  const { metafile } = await build({
    entryPoints: ["src/definition/pattern-tag.ts"],
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((file) => !/^src\/(?:definition|text)\//.test(file))).toEqual(
    [],
  );
});

test("a part is refused where no group can stand", () => {
  expect(() => pattern`[${"a-z"}]`).toThrow("cannot stand inside a character class");
  expect(() => pattern`[^\]${/a/}]`).toThrow("cannot stand inside a character class");
  expect(() => pattern`a{1,${"3"}}`).toThrow("cannot stand inside braces");
  expect(() => pattern`\p{${"L"}}`).toThrow("cannot stand inside braces");
  expect(() => pattern`${/(?:\ud83d|\ude00)+/}`).toThrow("halves of a surrogate pair");
  expect(() => pattern`${undefined}`).toThrow("must be a RegExp or a string, not undefined");
});
