// Published packages that build on moo or Chevrotain in unusual ways, used through their own interfaces, with the
// stand-ins against themselves unchanged.
import { Lexer } from "lexwright/compat/chevrotain";
import moo from "lexwright/compat/moo";
import { expect, test } from "vitest";
import { bundleOf, runBundle } from "../../bench/real-lexers/packages.js";
import { npmPackages } from "../../scripts/outside-packages.js";

const PACKAGES = [
  {
    name: "@mrleebo/prisma-ast",
    version: "0.15.0",
    text: '// note\nmodel Book {\n  id Int @id @default(autoincrement())\n  model String? @map("m")\n}\nenum Size {\n  Small\n}\n',
    read: ({ getSchema }, text) => getSchema(text),
  },
  {
    name: "@questdb/sql-parser",
    version: "0.1.0",
    text: "select title, timestamp, avg(size) from shelf where name = 'it''s' sample by 1h -- why\n",
    read: ({ parseToAst }, text) => parseToAst(text),
  },
  {
    name: "@faubulous/mentor-rdf-parsers",
    version: "1.9.0",
    text: '@prefix a: <x:y> .\na:book a:title "é"@en, [ a 1.5 ], _:b . # note\n',
    read: ({ TurtleLexer }, text) => new TurtleLexer().tokenize(text),
  },
  {
    name: "fast-formula-parser",
    version: "1.0.19",
    text: 'SUM(1, 2.5) * -3 & "a""b" & IF(TRUE, 10%, #N/A)',
    read: (Parser, text) => new Parser().parse(text, { row: 1, col: 1, sheet: "one" }),
  },
  {
    name: "hyperformula",
    version: "3.5.0",
    text: '=IF(SUM($A$1, 2.5) > 0, "a" & A1, Sheet1!A1:A1)',
    read: ({ HyperFormula }, text) =>
      HyperFormula.buildFromArray([[1, text]], { licenseKey: "gpl-v3" }).getSheetValues(0),
  },
  {
    name: "jhipster-core",
    version: "7.3.4",
    file: "/lib/dsl/api.js",
    text: "/** A book. */ entity Book { name String required minlength(3), baseName Integer }\nenum Size { SMALL, BIG }",
    read: ({ parse }, text) => parse(text),
  },
  {
    name: "good-enough-parser",
    version: "1.1.23",
    text: 'def title(book):\n  return f\'a {book.name!r}\' + """b\n""" # note\n',
    read: ({ lang }, text) => lang.createLang("python").parse(text).node,
  },
  {
    name: "moo-ignore",
    version: "2.5.1",
    text: "one 2 three\n4",
    read: ({ makeLexer }, text) => [
      ...makeLexer({ space: { match: /\s+/, lineBreaks: true }, word: /\w+/ }, ["space"]).reset(text),
    ],
  },
];

const folder = npmPackages(
  "parsers",
  Object.fromEntries(PACKAGES.map(({ name, version }) => [name, version])),
);

// One package has Chevrotain 12, which uses this function of Node 21.
Object.groupBy ??= (items, keyOf) => {
  const groups = {};
  for (const item of items) groups[keyOf(item)] = [...(groups[keyOf(item)] ?? []), item];
  return groups;
};

/** Each loading of a package has token types of its own, so they are compared by name. */
const asJson = (value) =>
  JSON.stringify(value, (key, part) =>
    key === "tokenTypeIdx" ? undefined : key === "tokenType" ? part.name : part,
  );

test.each(PACKAGES)(
  "$name reads a text and each start of it in the same way",
  async ({ name, file = "", text, read }) => {
    const path = await bundleOf(name + file, folder);
    const [original, standIn] = [false, true].map((usesStandIn) => runBundle(path, usesStandIn));
    expect(asJson(read(standIn.exports, text))).toBe(asJson(read(original.exports, text)));
    expect(standIn.lexers[0].lexer.lexer.kinds.length).toBeGreaterThan(1);

    for (let length = 1; length < text.length; length++) {
      const [expected, found] = [original, standIn].map(({ exports }) => {
        try {
          return asJson(read(exports, text.slice(0, length)));
        } catch (error) {
          return error.message;
        }
      });
      expect(found, text.slice(0, length)).toBe(expected);
    }
  },
);

/** For releases of Chevrotain, the column of the second `a` in `a??a`. */
const COLUMNS = {
  "6.5.0": 2,
  "7.1.2": 2,
  "8.0.1": 2,
  "9.1.0": 2,
  "10.5.0": 2,
  "11.0.2": 2,
  "11.0.3": 4,
  "12.0.0": 4,
  "13.2.0": 4,
};
const libraries = npmPackages("libraries", {
  ...Object.fromEntries(
    Object.keys(COLUMNS).map((release) => [`chevrotain-${release}`, `npm:chevrotain@${release}`]),
  ),
  "@vue/reactivity": "3.5.48",
});
const load = async (name) => runBundle(await bundleOf(name, libraries), false).exports;

test.each(Object.entries(COLUMNS))(
  "columns after unmatched text are as the manual says of Chevrotain %s",
  async (release, column) => {
    const { createToken, Lexer: Original } = await load(
      `./node_modules/chevrotain-${release}/lib/src/api.js`,
    );
    const types = [createToken({ name: "A", pattern: /a/, line_breaks: true })];
    const columns = [Original, Lexer].map((Class) => new Class(types).tokenize("a??a").tokens[1].startColumn);
    expect(columns).toEqual([column, 4]);
  },
);

test("both stand-ins work in Vue's reactive state", async () => {
  const { reactive } = await load("@vue/reactivity");
  const state = reactive({ types: [{ name: "Word", PATTERN: /\w/ }], rules: { word: /\w/ } });
  state.chevrotain = new Lexer(state.types);
  state.moo = moo.compile(state.rules);
  expect(state.chevrotain.tokenize("ab").tokens.map(({ image }) => image)).toEqual(["a", "b"]);
  expect(Array.from(state.moo.reset("ab"), ({ text }) => text)).toEqual(["a", "b"]);
});
