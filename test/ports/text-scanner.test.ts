import * as scanner from "lexwright/text-scanner";
import { describe, expect, test } from "vitest";
import { readerOf } from "./replay.js";
import { standardErrorOf } from "./support.js";

const { TextScanner, EOF, Ident, tokenString } = scanner;

function textsOf(s) {
  const texts = [];
  while (s.scan() !== EOF) texts.push(s.tokenText());
  return texts;
}

function collectingErrors(input, describeError = (_, message) => message) {
  const errors = [];
  const texts = textsOf(
    new TextScanner(input, { error: (s, message) => errors.push(describeError(s, message)) }),
  );
  return { texts, errors };
}

test("the constants have Go's values", () => {
  const tokens = ["EOF", "Ident", "Int", "Float", "Char", "String", "RawString", "Comment"];
  const modes = ["Idents", "Ints", "Floats", "Chars", "Strings", "RawStrings", "Comments"];
  const constants = { ...scanner };
  expect(tokens.map((name) => constants[name])).toEqual([-1, -2, -3, -4, -5, -6, -7, -8]);
  expect(tokens.map((name) => tokenString(constants[name]))).toEqual(tokens);
  expect(modes.map((name) => constants[`Scan${name}`])).toEqual([4, 8, 16, 32, 64, 128, 256]);
  expect(constants).toMatchObject({ SkipComments: 512, GoTokens: 1012, GoWhitespace: "\t\n\r " });
});

test.for([
  [0x61, "a"],
  [0x20, " "],
  [0x27, "'"],
  [0x22, '\\"'],
  [0x5c, "\\\\"],
  [0x07, "\\a"],
  [0x0b, "\\v"],
  [0x00, "\\x00"],
  [0x7f, "\\x7f"],
  [0xa0, "\\u00a0"],
  [0x1f600, "😀"],
  [0x10ffff, "\\U0010ffff"],
  [0xd800, "\ufffd"],
  [0x110000, "\ufffd"],
  [-9, "\ufffd"],
])("tokenString(%i) quotes %s", ([token, spelling]) => expect(tokenString(token)).toBe(`"${spelling}"`));

test.for([
  [() => new TextScanner(), "a TextScanner reads a string, a Uint8Array, or a reader"],
  [() => new TextScanner(new Uint16Array(1)), "a TextScanner reads a string"],
  [() => new TextScanner("", { Mode: 4 }), 'there is no option "Mode"'],
  [() => new TextScanner("", { whitespace: 1 << 9 }), "whitespace is a string of the characters"],
])("a wrong argument is refused: %#", ([call, message]) => expect(call).toThrow(message));

describe("position", () => {
  test("is invalid before a scan and after next", () => {
    const s = new TextScanner("a b");
    const shown = [`${s.position}`];
    s.scan();
    shown.push(`${s.position}`);
    s.next();
    expect([...shown, `${s.position}`, s.tokenText()]).toEqual(["<input>", "<input>:1:1", "<input>", ""]);
  });

  test("can be kept while scanning goes on", () => {
    const s = new TextScanner("é\n b", { filename: "x.go" });
    const positions = [s.scan() && s.position, s.scan() && s.position];
    s.filename = "y.go";
    expect([...positions, s.position]).toEqual([
      { filename: "x.go", offset: 0, line: 1, column: 1 },
      { filename: "x.go", offset: 4, line: 2, column: 2 },
      { filename: "y.go", offset: 4, line: 2, column: 2 },
    ]);
  });

  test("takes a file name as in Go", () => {
    const s = new TextScanner("ab");
    s.position.filename = "x.go";
    s.scan();
    expect([`${s.position}`, `${s.pos()}`, s.filename]).toEqual(["x.go:1:1", "x.go:1:3", "x.go"]);
  });
});

test("whitespace and isIdentRune may change between tokens", () => {
  const s = new TextScanner("a-b a-b\u3000c;d");
  s.scan();
  s.whitespace = "- \u3000";
  expect([s.scan(), s.tokenText(), s.whitespace]).toEqual([Ident, "b", "- \u3000"]);
  s.isIdentRune = (ch) => ch > 32 && ch < 128;
  expect(textsOf(s)).toEqual(["a-b", "c;d"]);
});

test("white space wins over an identifier's start, but not inside one", () => {
  expect(textsOf(new TextScanner("xaxb", { whitespace: "x" }))).toEqual(["axb"]);
});

test("init keeps only the file name and the predicate", () => {
  const isIdentRune = (ch) => ch === 36;
  const s = new TextScanner("\0", { filename: "f", mode: 0, whitespace: "", isIdentRune, error() {} });
  s.scan();
  expect(s.init("$$ $")).toMatchObject({
    filename: "f",
    mode: 1012,
    isIdentRune,
    error: null,
    errorCount: 0,
  });
  expect(s.position.isValid()).toBe(false);
  expect(textsOf(s)).toEqual(["$$", "$"]);
});

test("tokenBytes keeps the bytes that tokenText replaces", () => {
  const bytes = Uint8Array.of(0x22, 0xe2, 0x82, 0x22);
  const s = new TextScanner(bytes, { error() {} });
  s.scan();
  expect([s.tokenText(), s.tokenBytes(), s.errorCount]).toEqual(['"\ufffd\ufffd"', bytes, 2]);
});

test("scanners that take turns keep their own text", () => {
  const first = new TextScanner(`${" ".repeat(70_000)}one`);
  first.scan();
  const second = new TextScanner("two three");
  second.scan();
  expect(textsOf(new TextScanner("four five"))).toEqual(["four", "five"]);
  expect([first.tokenText(), second.tokenText(), textsOf(second)]).toEqual(["one", "two", ["three"]]);
});

describe("errors", () => {
  test("go to standard error by default", () => {
    const s = new TextScanner("\0 'ab'", { filename: "x.go" });
    expect(standardErrorOf(() => textsOf(s))).toBe(
      "x.go:1:1: invalid character NUL\nx.go:1:3: invalid char literal\n",
    );
  });

  test("are counted before the handler, which sees the text so far", () => {
    const { errors } = collectingErrors('"a\\q" 0b1.1e2 /* \0 */', (s) => [s.errorCount, s.tokenText()]);
    expect(errors).toEqual([
      [1, '"a\\'],
      [2, "0b1."],
      [3, "0b1.1"],
      [4, ""],
    ]);
  });
});

describe("a reader", () => {
  test("may be an object, and may end with null", () => {
    const reader = {
      pieces: ["a b", "c"],
      read(buffer) {
        return this.pieces.length > 0 ? Buffer.from(this.pieces.shift()).copy(buffer) : null;
      },
    };
    expect(textsOf(new TextScanner(reader))).toEqual(["a", "bc"]);
  });

  test("is asked for no more than the look-ahead", () => {
    const read = readerOf(Buffer.from("ab é"));
    let reads = 0;
    const s = new TextScanner((buffer) => ++reads && read(buffer));
    expect(reads).toBe(0);
    s.scan();
    expect(reads).toBe(3);
  });

  test("that throws raises an error and ends the input", () => {
    const read = readerOf(Buffer.from("a bc"));
    const failing = (buffer) => {
      if (read(buffer) === 0) throw new Error("disk on fire");
      return 1;
    };
    expect(collectingErrors(failing)).toEqual({ texts: ["a", "bc"], errors: ["disk on fire"] });
  });

  test.for([-1, 1e9, undefined, Promise.resolve(1)])("that returns %s raises an error", (count) => {
    expect(collectingErrors(() => count).errors).toEqual([
      expect.stringContaining("the reader must return the number of bytes"),
    ]);
  });
});
