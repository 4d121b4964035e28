import { closedBy, defineLexer, nested, pattern } from "lexwright";
import { expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { calc, Space } from "../support/lexers.js";
import { assertOneAnswer } from "../support/readings.js";

function check(definition, text, expected) {
  const lexer = defineLexer({ ...definition, rules: { Space, ...definition.rules } });
  expect(dump(lexer.tokenize(text))).toBe(expected);
  assertOneAnswer(lexer, `${text} ${text}`);
}

test("the longest match wins, then a literal, then the earlier rule", () => {
  check(
    { rules: { A: /[a-z]+/, B: /\w+/, If: "if" }, literals: ["<", "<="] },
    "if iffy a1 <=<",
    "If(if) A(iffy) B(a1) <= <",
  );
});

test("a rule keeps its RegExp meaning", () => {
  check({ rules: { Lazy: /<.*?>/, First: /a|ab/, B: /b/ } }, "<a><b>ab", "Lazy(<a>) Lazy(<b>) First(a) B(b)");
  check(
    { rules: { A: /x(?:|a)*/, B: /y(?:a*?)+/, C: /z(?:|a)+?/ } },
    "xaa yaa za",
    "A(xaa) B(yaa) C(z) Error(a)",
  );
});

test("of a list in match, the longest wins", () => {
  check({ rules: { Op: ["=", /=>+/, "=="] } }, "== =>> =", "Op(==) Op(=>>) Op(=)");
});

test("text is read by code points, with or without the u flag", () => {
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: that is the case under test
  check({ rules: { Faces: /[😀😁]+/, Any: /./ } }, "😀😁𝒳", "Faces(😀😁) Any(𝒳)");
});

test("more Unicode properties than are kept lazy still match", () => {
  const names = ["Lu", "Ll", "Nd", "Sm", "Sc", "Lo", "So"];
  const rules = Object.fromEntries(names.map((name) => [name, new RegExp(`\\p{${name}}+`, "u")]));
  check({ rules }, "Ж𝒳é٣±€字😀", "Lu(Ж𝒳) Ll(é) Nd(٣) Sm(±) Sc(€) Lo(字) So(😀)");
});

test("literals can ignore case", () => {
  check(
    { caseless: true, literals: ["select", "été"], rules: { Name: /\p{L}+/u } },
    "SeLeCt ÉTÉ ſelect",
    "select(SeLeCt) été(ÉTÉ) Name(ſelect)",
  );
});

test("many keywords of any length and case are told apart", () => {
  const words = Array.from({ length: 700 }, (_, index) => `${"k".repeat(index % 23)}w${index.toString(36)}_`);
  const lexer = defineLexer({
    literals: ["a@", "a`"],
    rules: { Space, Word: { match: words, caseless: true }, Name: /\S+/ },
  });
  const kindsOf = (texts) =>
    new Set(Array.from(lexer.tokenize(`${texts.join(" ")} `, { engine: "wasm" }), ({ kind }) => kind));
  expect(kindsOf([...words, ...words.map((word) => word.toUpperCase())])).toEqual(new Set(["Word"]));
  expect(
    kindsOf(words.flatMap((word) => [`${word}\0`, word.slice(0, -1), word.replace("_", "\x7f")])),
  ).toEqual(new Set(["Name"]));
  expect(dump(lexer.tokenize("a@ a` A@ ", { engine: "wasm" }))).toBe("a@ a` Name(A@)");
});

test("after and notAfter see kinds, rule names and the start, but not trivia", () => {
  const rules = {
    Note: { match: "#", trivia: true },
    Name: /[a-z]+/,
    Shout: { match: /[A-Z]+/, kind: "Name" },
    First: { match: "!", after: [null] },
    Loud: { match: "!", after: "Shout" },
    Stray: { match: "!", notAfter: ["Name"] },
    Mild: "!",
  };
  check({ rules }, "#! ! a # ! A!", "Note(#) First(!) Stray(!) Name(a) Note(#) Mild(!) Name(A) Loud(!)");
});

test("followedBy counts towards the longest match but stays out of the token", () => {
  const rules = {
    Float: /\d+\.\d*/,
    Int: { match: /\d+/, followedBy: ".." },
    Label: { match: "😀", followedBy: /\s*:/ },
  };
  check({ literals: ["..", ":"], rules }, "12..3. 😀  :", "Int(12) .. Float(3.) Label(😀) :");
});

test("unmatched text is one token: an error, or the fallback", () => {
  expect(faults(calc.tokenize("a ?? b “c"))).toEqual([
    ["??", 'unexpected character "?" in "??"'],
    ["“", `unexpected character "“" (U+201C, left curly double quote, not '"')`],
  ]);
  const lexer = defineLexer({ fallback: "Text", literals: ["{{"] });
  expect([dump(lexer.tokenize("a{b{{c")), lexer.tokenize("a").errors]).toEqual(["Text(a{b) {{ Text(c)", []]);
});

test("popping the last mode and nesting too deep are diagnostics", () => {
  const lexer = defineLexer({ rules: { "(": { match: "(", push: "main" }, ")": { match: ")", pop: true } } });
  const codesOf = (text) =>
    lexer.tokenize(text, { maxModeDepth: 3 }).errors.map(({ code, start }) => `${code} ${start}`);
  expect([codesOf("(()))"), codesOf("((( ")[0]]).toEqual([["unbalanced-pop 4"], "nesting-too-deep 2"]);
  assertOneAnswer(lexer, `${"(".repeat(700)}${")".repeat(702)}`, 1, { maxModeDepth: 600 });
});

test("a value is decoded once, and only when it is read", () => {
  let calls = 0;
  const token = defineLexer({ rules: { A: { match: "a", value: () => ++calls } } })
    .tokenize("a")
    .at(0);
  expect([calls, token.value, token.value]).toEqual([0, 1, 1]);
});

test("the shipped hooks close nested comments and repeated openers", () => {
  const rules = {
    Comment: { match: "/*", scan: nested("/*", "*/") },
    Long: { match: /\[=*\[/, scan: closedBy((opener) => opener.replaceAll("[", "]")) },
  };
  check({ rules }, "/* /* */ */ [=[ ]] ]=]", "Comment(/* /* */ */) Long([=[ ]] ]=])");
  expect(faults(defineLexer({ rules }).tokenize("/* /* */"))).toEqual([["/*", "comment is not closed"]]);
});

test("a hook may shorten its token and choose its kind", () => {
  const scan = (cursor) => {
    if (cursor.text.endsWith("😀")) cursor.backup();
    if (cursor.previous === "Word") cursor.kind = "Next";
  };
  check(
    { rules: { Word: { match: /[a-z]+😀?/u, kinds: ["Next"], scan }, Face: "😀" } },
    "a b😀",
    "Word(a) Next(b) Face(😀)",
  );
});

test.for([
  ["stands still", () => {}],
  ["swaps modes", (cursor) => cursor.setMode(cursor.mode === "main" ? "other" : "main")],
  ["pushes", (cursor) => cursor.push("main")],
])("a hook that %s without taking text cannot hang the scan", ([, scan]) => {
  const lexer = defineLexer({
    rules: { Idle: { match: /(?=a)/, scan }, B: "b" },
    modes: { other: { include: "main" } },
  });
  const tokens = lexer.tokenize("bab");
  expect([tokens.at(-1).kind, tokens.errors[0].message]).toEqual([
    "B",
    expect.stringContaining('rule "Idle"'),
  ]);
  assertOneAnswer(lexer, "babab");
});

test("pattern joins named parts", () => {
  const digits = /\d|_/;
  expect(pattern`^${digits}+${"."}${digits}?$`.test("1_.2")).toBe(true);
  expect(pattern`^${"."}$`.test("a")).toBe(false);
  expect(() => pattern`${/a/i}`).toThrow("flags would be lost");
});

test("literals get categories by their spelling, and rules share their kind's", () => {
  const lexer = defineLexer({
    literals: ["if", "+", "(", "nil"],
    categories: { nil: "constant" },
    rules: { Text: { match: /'.*'/, category: "string" }, Open: { match: /'.*/, kind: "Text" } },
  });
  expect(Array.from(lexer.tokenize("if+(nil'"), ({ category }) => category)).toEqual([
    "keyword",
    "operator",
    "punctuation",
    "constant",
    "string",
  ]);
});

test("backup undoes a next that met the end", () => {
  const scan = (cursor) => {
    while (/[a-z]/.test(cursor.next()));
    cursor.backup();
  };
  check({ rules: { Word: { match: /[a-z]/, scan } } }, "ab cd", "Word(ab) Word(cd)");
});

test("a cursor takes only characters that a RegExp really matches", () => {
  check(
    { rules: { Number: { match: "#", scan: (cursor) => cursor.acceptRun(/\d*/) }, A: "a" } },
    "#12a",
    "Number(#12) A(a)",
  );
});

test("a hook's choice of rule prefers its own mode", () => {
  const scan = (cursor) => {
    cursor.kind = "N";
  };
  const lexer = defineLexer({
    start: "second",
    modes: {
      first: { rules: { N: { match: "n", value: () => 1 } } },
      second: { rules: { N: { match: "n", value: () => 2 }, X: { match: "x", scan } } },
    },
  });
  expect(lexer.tokenize("x").at(0).value).toBe(2);
});

test("surrogate classes in a row mean astral characters", () => {
  check(
    { rules: { Face: /\ud83d[\ude00-\ude4f]/, Astral: /(?:[\ud800-\udbff][\udc00-\udfff])+/ } },
    "😀 𝒳😀",
    "Face(😀) Astral(𝒳😀)",
  );
});

test("the manual's way to end a keyword under first match holds in any script", () => {
  const rules = { Let: /let(?!\p{ID_Continue})/u, Name: /\p{ID_Continue}+/u };
  check({ prefer: "first", rules }, "let letë let_", "Let(let) Name(letë) Name(let_)");
});
