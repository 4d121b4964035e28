import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { TYPESCRIPT_5 } from "../../scripts/tool-chains.js";
import { attempt, compilers, installed, project, run, standalone } from "./support.js";

const { oldest, latest } = TYPESCRIPT_5;

function compile(version, files, options) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    types: [],
    skipDefaultLibCheck: true,
    module: "node16",
    ...options,
  };
  const folder = project({ ...files, "tsconfig.json": { compilerOptions } });
  return {
    folder,
    output: attempt(folder, process.execPath, compilers[version], "--pretty", "false").stdout,
  };
}

const USER = `${standalone.map((entry) => `import "${entry}";`).join("\n")}
  import { defineLexer } from "lexwright";
  import moo from "lexwright/compat/moo";
  export const words: moo.Lexer = moo.compile({ word: /[a-z]+/ });
  export const inferred = moo.compile({ word: /[a-z]+/ });
  export const lexer = defineLexer({ rules: { Size: { match: /\\d+/, value: (text) => text.length } } });
  export const size: number = lexer.scanner("123").expect("Size").value;
  // @ts-expect-error
  lexer.scanner("").accept("Sise");
  console.log(size);`;

test.for([
  [oldest, "node10", "commonjs", "user.ts"],
  [oldest, "node16", "node16", "user.cts"],
  [oldest, "bundler", "esnext", "user.mts"],
  [latest, "node10", "commonjs", "user.ts"],
  [latest, "node16", "node16", "user.cts"],
  ["of the project", "nodenext", "nodenext", "user.mts"],
])("TypeScript %s compiles a program by %s resolution", ([version, moduleResolution, module, file]) => {
  const { folder, output } = compile(
    version,
    { [file]: USER },
    { module, moduleResolution, declaration: true },
  );
  expect(output).toBe("");
  expect(run(folder, process.execPath, file.replace(/ts$/, "js"))).toBe("3\n");
});

test("the manual names the oldest TypeScript that is tested", () => {
  expect(readFileSync("docs/install.md", "utf8")).toContain(
    `TypeScript ${oldest.replace(/\.\d+$/, "")} or later`,
  );
});

test.for(Object.keys(compilers))(
  "TypeScript %s takes a class from CommonJS for that of an ES module",
  (version) => {
    const files = {
      "library.cts": 'export { go } from "lexwright/languages/go";',
      "user.mts": `import type { Lexer } from "lexwright";
      import { go } from "./library.cjs";
      export const lexer: Lexer = go;`,
    };
    expect(compile(version, files, { noEmit: true, skipLibCheck: true }).output).toBe("");
  },
);

describe("a library can export the lexers of each pack", () => {
  const sources = [];
  beforeAll(() => {
    const packs = standalone.filter((entry) => entry.includes("/languages/"));
    const script = `console.log(JSON.stringify(${JSON.stringify(packs)}.map((pack) =>
      [pack, Object.entries(require(pack)).filter(([name, value]) => /^create/.test(name) || value?.tokenize).map(([name]) => name)])))`;
    for (const [pack, names] of JSON.parse(
      run(installed, process.execPath, "--input-type=commonjs", "-e", script),
    )) {
      const uses = names.map((name, index) => {
        const lexer = name.startsWith("create") ? `${name}({})` : name;
        return `export const lexer${index} = ${lexer}, scanner${index} = lexer${index}.scanner(""),
          tokens${index} = lexer${index}.tokenize(""), token${index} = scanner${index}.expect("Error");`;
      });
      sources.push(`import { ${names.join()} } from "${pack}";\n${uses.join("\n")}`);
    }
    expect(sources.join()).toContain("createGo({})");
  });

  // No file imports `lexwright` itself, which would help the compiler to name the types.
  test.for([
    [oldest, "commonjs", "ts"],
    [latest, "node16", "mts"],
    ["of the project", "node16", "mts"],
    ["of the project", "node16", "cts"],
  ])("with TypeScript %s, module %s and .%s files", ([version, module, ending]) => {
    const files = Object.fromEntries(sources.map((source, index) => [`pack${index}.${ending}`, source]));
    const options = { module, declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
    const { folder, output } = compile(version, files, options);
    expect(output).toBe("");
    const declarations = sources.map((_, index) =>
      readFileSync(join(folder, `pack${index}.d.${ending}`), "utf8"),
    );
    expect(declarations.join().match(/import\("[^"]*(?:dist|node_modules)[^"]*"\)/g)).toBe(null);
  });
});

const MODES = 'code: { literals: ["a"] }';
/** A definition with one slip, the text at which it is to be reported, and what the message must show. */
const SLIPS = [
  [
    `modes: { main: { rules: { A: { match: "{", push: "cod", skip: true } } }, ${MODES} }`,
    "push",
    /"main".*"code"/,
  ],
  ['rules: { A: { match: "{", next: "mian", value: (text) => text.length } }', "next", /"main"/],
  ['rules: { A: { match: " ", skipp: true, category: "text" } }', "skipp", /'skip'/],
  ['rules: { A: { match: " ", skipp: true, scan: (cursor) => cursor.pop() } }', "skipp", /'skip'/],
  ['literals: ["a"], rules: { Slash: { match: "/", after: ["a", "Slsh"] } }', '"Slsh"', /"Slash"/],
  ['literals: ["a"], rules: { Slash: { match: "/", notAfter: "b" } }', "notAfter", /"a"/],
  [`modes: { main: { include: ["code", "cod"] }, ${MODES} }`, '"cod"', /"code"/],
  [`modes: { main: { include: "cod" }, ${MODES} }`, "include", /"code"/],
  [`modes: { main: { includes: "code" }, ${MODES} }`, "includes", /'include'/],
  [`start: "cod", modes: { ${MODES} }`, "start", /"code"/],
  ['literals: ["null"], categories: { nulll: "constant" }', "nulll", /'null'/],
  ['literal: ["a"], rules: { B: "b" }', "literal", /'literals'/],
  ['literals: ["a"], indentation: { tabWidht: 4, continuation: "a" }', "tabWidht", /'tabWidth'/],
  ['rules: { A: { match: " ", skip: "yes" } }', "A:", /property 'skip'/],
];

test.for(Object.keys(compilers))(
  "TypeScript %s gives one error for a slip, with the right names",
  (version) => {
    const lines = SLIPS.map(([fields]) => `defineLexer({ ${fields} });`);
    const source = `${lines.join("\n")}\nimport { defineLexer } from "lexwright";`;
    const { output } = compile(version, { "slips.mts": source }, { noEmit: true, skipLibCheck: true });
    expect(output.trim().split(/\n(?! )/)).toEqual(
      SLIPS.map(([, place, names], index) =>
        expect.stringMatching(
          new RegExp(`^slips.mts\\(${index + 1},${lines[index].indexOf(place) + 1}\\).*${names.source}`, "s"),
        ),
      ),
    );
  },
);
