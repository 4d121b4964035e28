import { javascript, tsx } from "lexwright/languages/javascript";
import { describe, expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { testTemplateSoups } from "../support/pack-checks.js";
import { assertOneAnswer } from "../support/readings.js";

const namesInTags = (tokens) =>
  Array.from(tokens)
    .filter(({ kind }) => kind === "JsxName")
    .map(({ text }) => text)
    .join(" ");

/** Tests rows of a valid text and the names in its tags. The statement after it shows that all was closed. */
function testTags(lexer, rows) {
  test.for(rows)("the names in the tags of %j are %j", ([text, names]) => {
    const whole = `${text};\nz = <z>it's</z>`;
    const tokens = lexer.tokenize(whole);
    expect([namesInTags(tokens), tokens.errors]).toEqual([`${names} z z`.trim(), []]);
    assertOneAnswer(lexer, whole);
  });
}

const withoutTags = (texts) => texts.map((text) => [text, ""]);

describe("Flow", () => {
  testTags(javascript, [
    ...withoutTags([
      "const id = <T>(x: T): T => x",
      "type F = { f: <T>(x: T) => T }",
      "type F = {| +f: ?<T>(T) => T, <U>(u: U): U |}",
      "f = <T: Base>(x: T) => x; g = <T:Base>(x: T) => x",
      "f = <T: { a: () => void, ... } = {}, U: Map<K, Set<V>>>(x: T) => x",
      "f = <T: (a: A) => B>(x: T) => x; g = <T: '>' | typeof a>(x: T) => x",
      "type F = <+T>(x: T) => T; type G = <-T>(x: T) => T",
      "declare class A { <T>(x: T): T; return<T>(x: T): void; default<T>(): T }",
      "f = <T>(x: T): %checks => !!x",
    ]),
    ["x = <List<?Item> a='b' />", "List a"],
  ]);
});

describe.for(Object.entries({ javascript, tsx }))("%s", ([, lexer]) => {
  describe("type parameters", () => {
    testTags(lexer, [
      ...withoutTags([
        "type F = <T>(\n v: T, // 1) the value\n) => T",
        'type F = <T>(open: \'(\', close: ")\\"", both: `(\n}`) => T',
        "type F = <T>(v: T /* it's ) or </b> */) /* < */ => T",
        "type F = </* a */ T // b\n> /* c */ (v: T) => T",
        "f = <T>(quote = /'/, n = a / 2) => 1",
        "f = <T,>() => 1; g = <T = U>() => 1; h = <const T>() => 1; i = <T extends { a: 1 }>() => 1",
        "interface A { <T>(b) }",
        `type F = <T>(a: ${"(".repeat(40)}T${")".repeat(40)}) => T`,
        `type F = <T>(${"a: Set<T>, ".repeat(40)}) => T`,
        `type F = <T>(${"// a long comment\n".repeat(300)}) => T`,
        `interface A { <T>(a: T): T; ${"/** <b>c</b> */ d: E;".repeat(20)} }`,
      ]),
      ["f = <T>(x: T) => <T>{x}</T>", "T T"],
      ["f = <T>(icon = <i>a</i>) => <Title></Title>", "i i Title Title"],
    ]);
  });

  describe("elements that resemble them", () => {
    testTags(lexer, [
      ["ok ? <b>(note): see <i>x</i></b> : null", "b i i b"],
      ["[a, <b>(c): <i/></b>]", "b i b"],
      ["x = <b>(a); {c.map((d) => d)}</b>", "b b"],
      ["x = <b>(a) => <i>c</i></ b>", "b i i b"],
      ["x = <b>(a} <b>c</b><b d /></b>", "b b b b d b"],
      ["x = a ? (\n<b>(see http://c.d)</b>\n) : () => 1", "b b"],
      ["x = <b>(it's {\na} /* or `)</b>", "b b"],
      [`x = <b>(a): ${"<i/>".repeat(20)}</b>`, `b ${"i ".repeat(20)}b`],
      [`x = <b>(a): ${"long text ".repeat(300)}</b>`, "b b"],
      ["x = <a:b>(c): d</a:b>; y = <a : b c={() => 1} />", "a b a b a b c"],
      ["x = <A extends {...b} />; y = <const a>b</const>", "A extends const a const"],
      ["x = <a b=\n<c/> />", "a b c"],
      ["x = <A // b, c\n d />; y = <></>", "A d"],
    ]);
  });

  test.for([
    [
      "<C<<T>(v: T) => void> />",
      "< JsxName(C) << Identifier(T) > ( Identifier(v) : Identifier(T) ) => void > / >",
    ],
    ["<C<A<<T>() => T>>/>", "< JsxName(C) < Identifier(A) << Identifier(T) > ( ) => Identifier(T) >> / >"],
    ["<C<A, <T>() => T>/>", "< JsxName(C) < Identifier(A) , < Identifier(T) > ( ) => Identifier(T) > / >"],
  ])("a generic function type is a type argument in %j", ([text, expected]) => {
    const tokens = lexer.tokenize(text);
    expect([dump(tokens), tokens.errors]).toEqual([expected, []]);
  });

  test("a `<` after a declared name compares, as the manual says", () => {
    expect(dump(lexer.tokenize("let x\n<p>a"))).toBe("let Identifier(x) < Identifier(p) > Identifier(a)");
  });

  describe("the end of the input", () => {
    // biome-ignore format: a table reads better in rows
    test.for([
      "<a>", "<>b", "<a><b>c;\n", "<a><b></a>", "<a", "<a b=", "<a /", "<a></a", "<a b={", "<a>{f(b ? [c.", "<a<B",
      "<a>{() => { if (b", "f(<b>(a): c", "<a b=1",
    ])("warns once of the open element in %j", (text) => {
      const end = text.length;
      expect(lexer.tokenize(text).errors).toMatchObject([{ code: "unclosed", severity: "warning", start: end, end }]);
      assertOneAnswer(lexer, text);
    });

    test.for(["`${<a", "<a>{`${b"])("reports both the element and the template in %j", (text) => {
      const messages = lexer.tokenize(text).errors.map(({ message }) => message);
      expect(messages.sort()).toEqual(["element is not closed", "template is not closed"]);
    });

    test("is not confused with a character that starts no token", () => {
      expect(faults(lexer.tokenize("<a>{b ## c}</a>"))).toEqual([["##", 'unexpected character "#" in "##"']]);
    });

    test("leaves other open brackets as they are", () => {
      const tokens = lexer.tokenize("{f(<a/>", { trivia: true });
      expect([dump(tokens), tokens.errors]).toEqual(["{ Identifier(f) ( < JsxName(a) / >", []]);
    });
  });

  describe("a half-typed tag", () => {
    const later = `\n  <B id="b" c={d}>it's</B>\n  text\n</main>;\nif (a) /r/; y = 'z'`;
    const tokensFrom = (text) =>
      dump([...lexer.tokenize(text)].filter(({ start }) => start >= text.indexOf("<B ")));
    // biome-ignore format: a table reads better in rows
    test.for([
      '<A id="a />', "<A id='a />", '<A id=a" />', '<A id="a b="c" />', '<A id="a"" />', '<A id="a>b</A>', '<A id="a>\n</A>',
      '<A id="a\n  b="/c"\n></A>', '<A id="a>{" "}\n</A>', '<A id="a b={() => {\n}} />', '{a && <A id="a />}',
      "<A a={b{} />", "<A a={b />", "<A a={ />", "<A a={{ b: 1 } />", "<A a={() => {} /><i></i>", "<A a={f({b)} />",
      "<A a={b\n  c={d}\n></A>", "<A a={b>\n{c}</A>", "<A a={b ? c>d</A>", "<A a={'b} />", "<A a={f('b)}>\n</A>",
      "<A a=b}></A>", "<A a={b}} c></A>", "<A a=() => f(b)}></A>", "<A a=b => c} />", "<A a=[1]}\n  c='d'></A>", "<A a=></A>",
      "<A\n<i/></A>", "<A a='b'\n<i/></A>", "<A a</A>", "<A<T\n  a='b' />", "{a\n<i/>",
    ])("%j leaves the next line right", (tag) => {
      const text = `<main>\n  ${tag}${later}`;
      expect(tokensFrom(text)).toBe(tokensFrom(`<main>${later}`));
      assertOneAnswer(lexer, text);
    });

    test("ends its string with the line, where the next quote touches a name", () => {
      const tokens = lexer.tokenize('<a id="a>\n<b id="b"/></a>');
      expect(faults(tokens)).toEqual([['"a>', "string is not closed"]]);
    });

    test.for(["f(() => {\n  g(<A> />);\n  h(1);\n  })", "{\n  return (\n    <A><i></A>\n  );\n  h(1) }"])(
      "leaves the code after the element in %j",
      (text) => expect(dump(lexer.tokenize(text))).toContain("; Identifier(h) ( Number(1) )"),
    );
  });

  describe("valid JSX that resembles a half-typed tag", () => {
    testTags(lexer, [
      ['<a b="c\nd=" e="\n<f>"\ng=\'\n\'{...h} i="\n"/* j */ k="\n"></a>', "a b e g i k a"],
      ["<a b={/>/} c={d > e} f={g\n< h} i={j >\nk} l={async m=>n} />", "a b c f i l"],
      ["<a>b > c } /> d\n&lt;e />);\n</a>", "a a"],
      ["<a>(<b/>\n); c <d/>;\ne</a>", "a b d a"],
      ["x = (a</b>/.c)", ""],
    ]);
  });

  testTemplateSoups(lexer, {
    openers: ["<a ", "<a b={", "<T>(", "(<a><b/>"],
    // biome-ignore format: a table reads better in rows
    pieces: [
      "<", ">", "/>", "</a>", "</T>", "<a", "<<", "{", "}", "(", ")", '"', "'", "`", "=", "=>", " b=", "\n", " ", ";", ":", "?",
      "/*", "//", "1", "😀", " extends ",
    ],
    mayLackValue: ["Template", "TemplateHead", "TemplateMiddle", "TemplateTail"],
  });
});
