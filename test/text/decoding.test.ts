import { runInNewContext } from "node:vm";
import { InputError, Source } from "lexwright";
import { expect, test, vi } from "vitest";
import { calc } from "../support/lexers.js";

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

test.for(["x", 'let é = "😀"\r\n', `"${"字".repeat(30)}" + b\n`, "# привет мир\n", ""])(
  "%j reads the same however it is saved",
  (text) => {
    for (const saved of [text, `\ufeff${text}`]) {
      for (const bytes of [Buffer.from(saved), Buffer.from(saved, "utf16le"), utf16be(saved)]) {
        const tokens = calc.tokenize(bytes);
        expect([tokens.source.text, tokens.errors]).toEqual([text, []]);
      }
    }
  },
);

test("bytes that are not UTF-8 are read as Windows-1252, with a warning", () => {
  const tokens = calc.tokenize(Buffer.from('"ab\x80\x93\xc3\xa9"', "latin1"));
  expect(tokens.source.text).toBe('"ab€“Ã©"');
  expect(tokens.errors).toMatchObject([
    { severity: "warning", start: 3, message: expect.stringMatching(/0x80 at offset 3 .*--encoding/) },
  ]);
});

test("a stray byte after other UTF-8 is an error, and the accents stay", () => {
  const tokens = calc.tokenize(Buffer.from('"\xc3\xa9\x80\xc3\xa8"', "latin1"));
  expect(tokens.source.text).toBe('"é\ufffdè"');
  expect(tokens.errors).toMatchObject([
    { severity: "error", start: 2, message: expect.stringContaining("0x80 at offset 3") },
  ]);
});

test.for([
  ["latin1", [0x80, 0xe9], "€é"],
  [" Shift_JIS ", [0x82, 0xa0], "あ"],
  ["koi8-r", [0xd6], "ж"],
  ["koi8-u", [0xae, 0xbe], "ўЎ"],
  ["gbk", [0x81, 0x30, 0x81, 0x30, 0xa2, 0xe3, 0xfe, 0x50], "\x80€⺁"],
  ["shift_jis", [0x1a, 0x1c, 0x7f], "\x1a\x1c\x7f"],
  ["ibm866", [0x7f, 0x1c, 0x1a], "\x7f\x1c\x1a"],
  ["big5", [0xf9, 0xfe], "\uffed"],
  ["iso-8859-16", [0xa4, 0xfe, 0xff], "€țÿ"],
  ["x-user-defined", [0x41, 0x80], "A\uf780"],
  ["utf-8", [0, 1, 2], "\0\x01\x02"],
  ["latin1", [0xff, 0xfe, 0xe9, 0], "é"],
])("the label %j is honoured, unless there is a byte order mark", ([encoding, bytes, text]) => {
  expect(new Source(Uint8Array.from(bytes), { encoding }).text).toBe(text);
});

test.for([
  ["utf-8", [0x22, 0xff, 0x22]],
  ["windows-1253", [0x22, 0xaa, 0x22]],
  ["euc-jp", [0x22, 0x8e, 0xe0, 0x22]],
  ["gbk", [0x22, 0xff, 0x22]],
  ["utf-16le", [0x22, 0, 0, 0xd8, 0x22, 0]],
])("bytes that are not the named %s are an error", ([encoding, bytes]) => {
  expect(calc.tokenize(Uint8Array.from(bytes), { encoding }).errors).toMatchObject([
    { code: "invalid-encoding", severity: "error", start: 1 },
  ]);
});

test.for([
  ["an image", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "binary data"],
  ["a program", Buffer.concat([Buffer.from("\x7fELF\x02\x01\x01"), Buffer.alloc(2000)]), "binary data"],
  ["zeros", Buffer.alloc(64), "binary data"],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), "UTF-32"],
])("%s is refused", ([, bytes, message]) => {
  expect(() => calc.tokenize(bytes)).toThrow(InputError);
  expect(() => calc.stream().end(bytes)).toThrow(message);
});

test("one stray NUL does not make a text binary", () => {
  expect(calc.tokenize(Buffer.from("let a\0 = 1")).errors).toMatchObject([
    { message: "unexpected character U+0000 (null)" },
  ]);
});

test("an unknown label is refused with examples", () => {
  expect(() => calc.stream({ encoding: "utf-9" })).toThrow('unknown encoding "utf-9"; use a WHATWG label');
});

test("a source that gets a new name and start keeps its warning", () => {
  const { errors } = calc.tokenize(new Source(Uint8Array.of(0x61, 0xe9)), {
    name: "f",
    start: { offset: 10 },
  });
  expect(errors).toMatchObject([{ code: "invalid-encoding", file: "f", start: 11 }]);
});

test("a U+FFFD in the input is not taken for a fault after it", () => {
  const { errors } = calc.tokenize(Buffer.from('\ufeff"\ufffd\ud800"', "utf16le"));
  expect(errors).toMatchObject([{ code: "invalid-encoding", start: 2 }]);
});

test.for([
  ["euc-kr", [0x8c, 0x63], "똠"],
  ["big5", [0x87, 0x40], "䏰"],
])("a character of %s that the host lacks is never misread silently", ([encoding, bytes, character]) => {
  const { source, errors } = calc.tokenize(Uint8Array.of(0x22, ...bytes, 0x22), { encoding });
  const isRead = source.text === `"${character}"`;
  expect(errors).toMatchObject(isRead ? [] : [{ code: "invalid-encoding", severity: "error", start: 1 }]);
});

test("bad bytes are read where the host's errors come from another realm", () => {
  vi.stubGlobal("TypeError", runInNewContext("TypeError"));
  try {
    expect(new Source(runInNewContext("Uint8Array.of(0x61, 0xe9)")).text).toBe("aé");
  } finally {
    vi.unstubAllGlobals();
  }
});

test("a few NULs do not turn everyday UTF-8 into UTF-16", () => {
  expect(new Source(Buffer.from('x = "\0" + "\0";')).text).toBe('x = "\0" + "\0";');
});
