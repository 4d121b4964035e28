import { closedByLine, DefinitionError, defineLexer } from "lexwright";
import { describe, expect, test, vi } from "vitest";
import { Matcher } from "../../src/scan/matcher.js";
import { countReads } from "../support/count-reads.js";
import { dump, faults } from "../support/dump.js";
import { Space, soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";

const beside = (Tested, more = {}) =>
  defineLexer({ rules: { Tested, Space, Word: /\w+/, Other: /./s }, ...more });

const Twice = /(\w\w)\1/;

test.for([
  [/[a-z]+(?= *\()/, "f (g h(", "Tested(f) Other(() Word(g) Tested(h) Other(()"],
  [/\w+\b(?!::)/, "a::b:c", "Word(a) Other(:) Other(:) Tested(b) Other(:) Tested(c)"],
  [/(?:(?!\{\{)[\s\S])+/, "a{b{{{", "Tested(a{b) Other({) Other({) Tested({)"],
  [/(['"]).*?\1/, `'a"' "b'"`, `Tested('a"') Tested("b'")`],
  [/(\w+)-\1\b/, "ab-ab ab-a", "Tested(ab-ab) Word(ab) Other(-) Word(a)"],
  [/(?<quote>#+)"[\s\S]*?"\k<quote>/, '##"a"#"## b', 'Tested(##"a"#"##) Word(b)'],
  [/([a-z]+)=\1/i, "ab=AB", "Tested(ab=AB)"],
  [/([a-k])\1/i, "k\u212a kK", "Word(k) Other(\u212a) Tested(kK)"],
  [/([ab])((?<!bb)a)\1a/, "aaaa", "Tested(aaaa)"],
  [/(?=(\w+))\1;/, "ab; c", "Tested(ab;) Word(c)"],
  [/(?<=\$\{)\w+/, "${a {b", "Other($) Other({) Tested(a) Other({) Word(b)"],
  [/(?<!\.\.)\w+/, "..a .b", "Other(.) Other(.) Word(a) Other(.) Tested(b)"],
  [/(.)\1/, "😀😀😀", "Tested(😀😀) Other(😀)"],
  [/\p{RGI_Emoji}/v, "👍🏽1", "Tested(👍🏽) Word(1)"],
  [/\ud83d(?:\ude00|\ude01)/, "😀😁😂", "Tested(😀) Tested(😁) Other(😂)"],
  [/(?:\ud83d|\ud835)(?:[\udc00-\udfff]a?)/, "😀a𝒳", "Tested(😀a) Tested(𝒳)"],
  [/\ud83d[\ud000-\udfff]/, "😀𝒳", "Tested(😀) Other(𝒳)"],
  [/[\ud800-\udbff][\udc00-\udfff]?/, "😀\ud83da", "Tested(😀) Tested(\ud83d) Word(a)"],
  [/(\ud83d(?:\ude00|\ude01))\1/, "😁😁😀", "Tested(😁😁) Other(😀)"],
  [/(?:\ud83d|\ude00)+/, "😀😀😁", "Tested(😀😀) Other(😁)"],
  [/(\ud83d)(\ude00|\ude01)\1\2/, "😀😀😀😁", "Tested(😀😀) Other(😀) Other(😁)"],
  [
    { match: /\w+/, followedBy: /\ud83d(?:\ude00|\ude01)/ },
    "a😀b😂",
    "Tested(a) Other(😀) Word(b) Other(😂)",
  ],
  [/(?=\.?\d)\d*(?:\.\d*)?/, "1. .5 . 2", "Tested(1.) Tested(.5) Other(.) Tested(2)"],
  [/(?=\d)\d*/, "12 a", "Tested(12) Word(a)"],
  [/(?=\p{Lu})\p{L}*/u, "Жa a", "Tested(Жa) Word(a)"],
  [/(?=-*\d)-*\d*/, "--1 --", "Tested(--1) Other(-) Other(-)"],
  [/(?=(\W))\1*/, "--+", "Tested(--) Tested(+)"],
  [/[\p{RGI_Emoji}--\q{😀}]/v, "😀👍🏽", "Other(😀) Tested(👍🏽)"],
  [/(\S+)\1/i, "ßẞ😀 éÉ😀", "Other(ß) Other(ẞ) Other(😀) Tested(éÉ) Other(😀)"],
  [/([ſé]+)\1😀/i, "ſſ😀", "Tested(ſſ😀)"],
  [/x[\p{RGI_Emoji}a]/iv, "xA xB", "Tested(xA) Word(xB)"],
  [/(?<\u0061>x+)\k<a>/, "xx x", "Tested(xx) Word(x)"],
  [{ match: Twice, followedBy: Twice }, "ababcdcd", "Tested(abab) Word(cdcd)"],
  [{ match: [Twice, /(?<a>-+)\k<a>/], followedBy: Twice }, "--cdcd", "Tested(--) Word(cdcd)"],
  [{ match: /(-+)\1\w*?/i, followedBy: "x" }, "--Xx", "Tested(--X) Word(x)"],
  [
    { match: /([a-z]+)-\1/, followedBy: /(=.)\1/i },
    "a-A=b=B",
    "Word(a) Other(-) Word(A) Other(=) Word(b) Other(=) Word(B)",
  ],
  [
    { match: /\w+/, followedBy: /-(?!--)/ },
    "a- b---",
    "Tested(a) Other(-) Word(b) Other(-) Other(-) Other(-)",
  ],
])("%o has the host's meaning on %j, however it is read", ([rule, text, expected]) => {
  const lexer = beside(rule);
  expect(dump(lexer.tokenize(text))).toBe(expected);
  assertOneAnswer(lexer, `${text}\n`.repeat(3));
});

test.for([
  /\ud83d/,
  /\ud83d(?:a|)/,
  /(?:\ude00|b)/,
  /\ud83d(?:\ude00)/u,
  /[\u0080-\uffff]+/,
  { match: /\ud83d/, followedBy: /\ude00/ },
])("%o takes no half of a pair", (rule) => {
  expect(dump(beside(rule).tokenize("😀"))).toBe("Other(😀)");
});

describe("a pattern that has a way to match nothing", () => {
  test.for([
    /(?=\.?\d)\d*/,
    /(?=\d)\d*?/,
    /(?=ab)(?:|ab)/,
    /(?<=abc)/,
    /(\w*)\1/,
    /(?=c)(?:(?<=ab)c)?/,
    /[\p{RGI_Emoji}\q{}]/v,
    { match: /\d*/, followedBy: "a" },
  ])("is refused if it takes that way, as %o does", (rule) => {
    expect(() => beside(rule)).toThrow(/"Tested".*empty string/);
  });

  test("may lead to a mode whose way back needs another text", () => {
    const define = (match) =>
      defineLexer({
        rules: { Enter: { match: /(?=<a)/, push: "inner" }, Outer: /[^<]/ },
        modes: { inner: { rules: { Leave: { match, pop: true }, Inner: /<a/ } } },
      });
    expect(Array.from(define(/(?=<b)/).tokenize("-<a"), ({ kind }) => kind)).toEqual([
      "Outer",
      "Enter",
      "Inner",
    ]);
    expect(() => define(/(?=<.b)/)).toThrow("empty string");
  });

  test("is stopped in the scan where only the host can tell that it loops", () => {
    const lexer = defineLexer({ rules: { Tested: /(?=(\w)\w)(?:.\1)?/ } });
    expect(lexer.tokenize("ab").errors[0].message).toContain('"Tested" makes empty tokens');
    assertOneAnswer(lexer, "aaab aa");
  });
});

test.for([
  ["a", "(?:@)+"],
  ["a", "(@){1,}?"],
  ["a*", "(?:@)+"],
  ["a?", "(?:c?@b?)*"],
  ["a", "(?:@|b|)+"],
])("%s in 16 levels of %s makes a small NFA", ([core, level]) => {
  const source = Array(16)
    .fill(level)
    .reduce((inner, outer) => outer.replace("@", inner), core);
  const lexer = beside(new RegExp(`-${source}`));
  expect(dump(lexer.tokenize("-a"))).toBe("Tested(-a)");
  expect(lexer.program.table.builder.nfa.nodes.length).toBeLessThan(1000);
});

test("a stream's open lookahead outlasts the automaton's tables", () => {
  const lexer = beside(/<(?=-*>)|\[(?==*\])/);
  const stream = lexer.stream();
  stream.write("<--");
  lexer.program.table.builder.clear();
  lexer.tokenize("[==]");
  expect([dump(stream.write("-")), dump(stream.write("> "))]).toEqual([
    "",
    "Tested(<) Other(-) Other(-) Other(-) Other(>)",
  ]);
});

test("a long lookbehind sees across the pieces of streams and documents", () => {
  const lexer = beside(/(?<=<.{150,200})\w+/);
  const random = randomInts(2);
  assertOneAnswer(lexer, soup(random, ["<", "\n", ...Array(40).fill("ab ")], 2500));
  const document = lexer.document(`${"a ".repeat(1000)}${"b ".repeat(1000)}`);
  for (const offset of [1900, 2040]) document.edit(offset, offset + 1, "<");
  expect(dump(document)).toBe(dump(lexer.tokenize(document.text)));
});

test("streams and documents refuse a lookbehind of unbounded length at once", () => {
  const lexer = beside(/(?<=^#.*)\w+/m);
  expect([dump(lexer.tokenize("a\n# b")), dump(lexer.scanner("# b"))]).toEqual([
    "Word(a) Other(#) Tested(b)",
    "Other(#) Tested(b)",
  ]);
  for (const read of ["stream", "transformStream"])
    expect(() => lexer[read]()).toThrow(/"Tested".*no greatest length/);
  expect(() => lexer.document("")).toThrow(DefinitionError);
});

test("a stream gives a token as soon as its lookahead is decided", () => {
  const stream = beside(/(?:(?!\{\{)[\s\S])+/).stream();
  expect([dump(stream.write("a b{")), dump(stream.write("{"))]).toEqual(["", "Tested(a b) Other({)"]);
});

test("a stream does not wait for a rival once an earlier rule has won", () => {
  const rules = { First: "aab", Behind: /(?<=cb)\w+/, Far: /a(?!\w*c)/, Other: "b" };
  const stream = defineLexer({ prefer: "first", rules }).stream();
  expect(Array.from("baab", (chunk) => dump(stream.write(chunk)))).toEqual([
    "Other(b)",
    "",
    "",
    "First(aab)",
  ]);
});

test("only the tokens that such a rule may match leave the engine", () => {
  const matches = vi.spyOn(Matcher.prototype, "match");
  for (const rule of [/[a-z]+(?= *\()/, /\w+\b(?!::)/, /(['"]).*?\1/, /(?<=\$\{)\w+/, /<(\w+)>\1/])
    beside(rule).tokenize("f(a, 'b') c ".repeat(500), { engine: "wasm" });
  expect(matches.mock.calls.length).toBeLessThan(30);
});

describe("linear: true", () => {
  test.for([/\w+\b(?!::)/, /(?:(?!\{\{)[\s\S])+/, /(['"]).*?\1/, /(?:\ud83d(?:\ude00|\ude01))+/])(
    "accepts %s",
    (rule) => {
      expect(beside(rule, { linear: true }).kinds).toContain("Tested");
    },
  );

  test.for([
    [/(\w+)\1/, "a backreference"],
    [/a(?=.*b)/, "a long lookahead"],
    [/(?<=ab)c/, "a lookbehind"],
  ])("refuses %s", ([rule, cause]) => {
    expect(() => beside(rule, { linear: true })).toThrow(new RegExp(`^rule "Tested".* has ${cause}.*linear`));
  });
});

test.for([
  ["a lookahead that keeps failing", /[a-z]+(?= *\()/],
  ["a hook that keeps declining", { match: /a+/, scan: (cursor) => cursor.decline() }],
])("%s reads the text a bounded number of times", ([, Tested]) => {
  const counter = countReads();
  expect(defineLexer({ rules: { Tested, Letter: /a/ } }).tokenize("a".repeat(5000)).length).toBe(5000);
  expect(counter.read).toBeLessThan(5000 * 100);
});

test("patterns in the lenient syntax without u mean what they do to the host", () => {
  const pieces =
    String.raw`a k u x c 1 8 - , { } ] [ [ ] ^ ( ) (?: (?<n> | \ \ \c \k \k<n> \1 \0 \41 \x61 \u0061 \b \d {1} {1,} * ? .`.split(
      " ",
    );
  const characters = [..."aakuxc18-,{}[]^\\!<n>\0\x01\x08\x0b\x11"];
  const random = randomInts(11);
  let tested = 0;
  while (tested < 600) {
    let pattern: RegExp;
    try {
      pattern = new RegExp(`@(?:${soup(random, pieces, 1 + random(6))})`, "y");
    } catch {
      continue;
    }
    tested++;
    const lexer = defineLexer({ rules: { Tested: pattern } });
    for (let round = 0; round < 30; round++) {
      const text = `@${round === 0 ? pattern.source.slice(4) : soup(random, characters, random(4))}`;
      pattern.lastIndex = 0;
      const token = lexer.tokenize(text).at(0);
      if ((token.kind === "Tested" ? token.text : undefined) !== pattern.exec(text)?.[0])
        expect.unreachable(`${pattern} on ${JSON.stringify(text)} gives ${token}`);
    }
  }
});

describe('prefer: "first"', () => {
  const rules = { Digits: /\d+/, Word: /\w+/, Less: ["<", "<="], Space };

  test("takes the first rule that matches, and the first item of a list", () => {
    expect(dump(defineLexer({ prefer: "first", rules, literals: ["=", "ab"] }).tokenize("12ab <="))).toBe(
      "Digits(12) Word(ab) Less(<) =",
    );
  });

  test("can differ from mode to mode", () => {
    const lexer = defineLexer({
      prefer: "first",
      rules: { ...rules, Open: { match: "(", push: "inner" } },
      modes: { inner: { prefer: "longest", include: "main" } },
    });
    expect(dump(lexer.tokenize("1a(1a"))).toBe("Digits(1) Word(a) Open(() Word(1a)");
  });
});

describe("a hook that declines", () => {
  const calls = [];
  const Tag = {
    match: /<\w+/,
    scan(cursor) {
      calls.push(cursor.start);
      cursor.error("thrown away");
      cursor.push("main");
      if (cursor.accept(">")) cursor.pop();
      else cursor.decline();
    },
  };

  test("leaves the token to the other rules, and undoes all that it did", () => {
    const scanner = defineLexer({ literals: ["<"], rules: { Tag, Word: /\w+/ } }).scanner("<a");
    expect([dump(scanner), scanner.errors]).toEqual(["< Word(a)", []]);
    scanner.popMode();
    expect(scanner.errors[0].code).toBe("unbalanced-pop");
  });

  test("lets a keyword have the start of its match", () => {
    const lexer = defineLexer({
      literals: ["if"],
      rules: { Word: { match: /\w+/, scan: (cursor) => cursor.decline() } },
    });
    expect(dump(lexer.tokenize("iffy"))).toBe("if Error(fy)");
  });

  test.for(["table", "wasm"])("does not end fallback text, and runs once for each place on %s", (engine) => {
    const lexer = defineLexer({ fallback: "Text", rules: { Tag } });
    calls.length = 0;
    expect([dump(lexer.tokenize("a <b <c> <d e ", { engine })), calls]).toEqual([
      "Text(a <b ) Tag(<c>) Text( <d e )",
      [2, 5, 9],
    ]);
    assertOneAnswer(lexer, "a <b <c> <d e ".repeat(3));
  });
});

describe("closedByLine", () => {
  const lexer = defineLexer({
    rules: {
      Heredoc: {
        match: /<<-?'?\w+'?/,
        scan: closedByLine(undefined, { indented: (opener) => opener[2] === "-" }),
      },
      WithBreak: { match: /@\w+\r?\n/, scan: closedByLine() },
      Space,
      Word: /\w+/,
    },
  });

  test.for([
    ["<<END\na END\nENDS\n END\nEND\nb", "<<END\na END\nENDS\n END\nEND"],
    ["<<-'END'\r\n\t END\r\nb", "<<-'END'\r\n\t END"],
    ["<<END\nEND", "<<END\nEND"],
    ["@END\r\nEND\nb", "@END\r\nEND"],
  ])("ends %j at a line that holds only the closer", ([text, expected]) => {
    expect([lexer.tokenize(text).at(0).text, lexer.tokenize(text).errors]).toEqual([expected, []]);
    assertOneAnswer(lexer, text);
  });

  test("reports a missing closer at the opener", () => {
    expect(faults(lexer.tokenize("<<END END\nEND."))).toEqual([["<<END", "heredoc is not closed"]]);
  });
});
