// Runs the manual's recipes for a lexer that one does not own, as they are written there, on published packages, and
// compiles the stand-ins' declarations.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compilers, project, root, run, tarball, tool } from "./support.js";

const blocks = Array.from(
  readFileSync("docs/moving.md", "utf8").matchAll(/^```(?:js|sh)\n(.*?)^```$/gms),
  ([, code]) => code,
);
const blockWith = (text) => blocks.find((code) => code.includes(text));

function write(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

const saveFromManual = (folder, name) => write(folder, name, blockWith(`// ${name}\n`));
const runFromManual = (folder, text) =>
  run(folder, "sh", "-ec", `PATH="$0:$PATH"\n${blockWith(text)}`, dirname(tool("esbuild")));

function projectWith(dependencies, main) {
  const folder = mkdtempSync(join(root, "recipe-"));
  const manifest = { type: "module", dependencies: { lexwright: `file:${tarball}`, ...dependencies } };
  write(folder, "package.json", JSON.stringify(manifest));
  write(folder, ".npmrc", "prefer-offline=true\naudit=false\nfund=false\nignore-scripts=true\n");
  write(folder, "main.js", main);
  run(folder, "npm", "install");
  return folder;
}

/** Prints whether a text went through each stand-in, and what the two packages made of it. */
const OF_DEPENDENCIES = `import { parse } from "@messageformat/parser";
  import { getSchema } from "@mrleebo/prisma-ast";
  import { Lexer } from "lexwright/compat/chevrotain";
  import moo from "lexwright/compat/moo";
  const used = new Set();
  for (const [prototype, name] of [[Object.getPrototypeOf(moo.compile({})), "next"], [Lexer.prototype, "tokenize"]]) {
    const method = prototype[name];
    prototype[name] = function (...values) { used.add(name); return method.apply(this, values); };
  }
  const results = [parse("{n, plural, one {a book} other {# books}}"), getSchema("model Book {\\n  id Int @id\\n}\\n")];
  console.log(JSON.stringify({ used: [...used], results }));`;

test.for([
  ["npm's overrides", "overrides.moo", "main.js"],
  ["a bundler's alias", "--alias:moo", "out.cjs"],
])("dependencies get the stand-ins by %s", ([, command, program]) => {
  const dependencies = { "@messageformat/parser": "5.2.0", "@mrleebo/prisma-ast": "0.15.0" };
  const folder = projectWith(dependencies, OF_DEPENDENCIES);
  const outputOf = (file) => JSON.parse(run(folder, process.execPath, file));
  const { used, results } = outputOf("main.js");
  expect(used).toEqual([]);

  saveFromManual(folder, "stand-ins/moo/index.js");
  saveFromManual(folder, "stand-ins/chevrotain/index.js");
  runFromManual(folder, "chevrotain-original@");
  runFromManual(folder, command);
  expect(outputOf(program)).toEqual({ used: ["next", "tokenize"], results });
  if (program !== "main.js") return;
  run(folder, "npm", "ci");
  expect(outputOf(program)).toEqual({ used: ["next", "tokenize"], results });
});

const OF_LANGIUM = String.raw`import { IndentationAwareLexer, IndentationAwareTokenBuilder } from "langium";
  import { createServicesForGrammar } from "langium/grammar";
  import { Lexer } from "lexwright/compat/chevrotain";
  import { StandInModule } from "./stand-in-module.js";
  import { StandInModule as IndentedModule } from "./indented-module.js";
  const grammarWith = (open, close, terminals) => [
    "grammar Shelf",
    "entry Shelf: items+=Item*;",
    "Item: 'item' name=ID (size=INT)? (" + open + " items+=Item* " + close + ")?;",
    "terminal ID: /[a-z]+/; terminal INT returns number: /[0-9]+/; hidden terminal COMMENT: /#.*/;",
    terminals,
  ].join("\n");
  const TokenBuilder = () => new IndentationAwareTokenBuilder();
  const cases = [
    [grammarWith("'{'", "'}'", "hidden terminal WS: /\\s+/;"), {}, StandInModule.parser, "item a 1 { # c\n item items } ? item b"],
    [
      grammarWith("INDENT", "DEDENT", "terminal INDENT: 'synthetic:indent'; terminal DEDENT: 'synthetic:dedent'; hidden terminal WS: /[\\t ]+/; hidden terminal NL: /[\\r\\n]+/;"),
      { TokenBuilder, Lexer: (services) => new IndentationAwareLexer(services) },
      { TokenBuilder, ...IndentedModule.parser },
      "item a 1\n  item b # c\n    item items\nitem d ?\n  item e",
    ],
  ];
  const brief = ({ name, size, items, $cstNode }) => [name, size, $cstNode.range, items.map(brief)];
  const results = [];
  for (const [grammar, original, standIn, text] of cases) {
    for (const parser of [original, standIn]) {
      const services = await createServicesForGrammar({ grammar, module: { parser } });
      const { value, lexerErrors, parserErrors } = services.parser.LangiumParser.parse(text);
      const isStandIn = services.parser.Lexer.chevrotainLexer instanceof Lexer;
      results.push({ isStandIn, items: value.items.map(brief), lexerErrors, parserErrors: parserErrors.length });
    }
  }
  console.log(JSON.stringify(results));`;

test.for(["3.5.0", "4.2.0"])("a language of Langium %s gets the stand-in by a module", (langium) => {
  const folder = projectWith({ langium }, OF_LANGIUM);
  const module = blockWith("// stand-in-module.js\n");
  write(folder, "stand-in-module.js", module);
  write(folder, "indented-module.js", module.replaceAll("DefaultLexer", "IndentationAwareLexer"));
  const [plain, plainStandIn, indented, indentedStandIn] = JSON.parse(
    run(folder, process.execPath, "main.js"),
  );
  for (const original of [plain, indented])
    expect(original).toMatchObject({
      isStandIn: false,
      items: { length: 2 },
      lexerErrors: [{}],
      parserErrors: 0,
    });
  expect(plainStandIn).toEqual({ ...plain, isStandIn: true });
  expect(indentedStandIn).toEqual({ ...indented, isStandIn: true });
});

const TYPED = `import { Lexer } from "lexwright/compat/chevrotain";
  import moo from "lexwright/compat/moo";
  declare const wrapper: moo.Lexer;
  let words = moo.compile({});
  let types = new Lexer([{ name: "A", PATTERN: /a/ }]);
  words = wrapper;
  types = { lexerDefinitionErrors: [], tokenize: types.tokenize };
  export const lengths: number[] = [...words.clone().lexer.kinds, ...types.lexer.kinds].map((kind) => kind.length);
  export const index: number = words.index;`;

test.for(Object.keys(compilers))(
  "in TypeScript %s a wrapper fits a stand-in, whose members keep their types",
  (version) => {
    const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
    const folder = project({ "user.mts": TYPED, "tsconfig.json": { compilerOptions } });
    expect(run(folder, process.execPath, compilers[version])).toBe("");
  },
);
