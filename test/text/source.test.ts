import fc from "fast-check";
import { FileSet, Source } from "lexwright";
import { expect, test } from "vitest";

const SIZES = {
  "utf-16": (text) => text.length,
  "code-point": (text) => [...text].length,
  "utf-8": (text) => Buffer.byteLength(text),
};

test("offsets become lines and columns and back, in every unit", () => {
  const characters = fc.array(fc.constantFrom("a", "é", "字", "😀", "\n", "\r", "x".repeat(70)), {
    maxLength: 25,
  });
  const property = fc.property(characters, (pieces) => {
    const text = pieces.join("");
    const source = new Source(text);
    for (let count = 0; count <= pieces.length; count++) {
      const before = pieces.slice(0, count).join("");
      const lines = before.split(text[before.length] === "\n" ? /\r\n|\n|\r(?!$)/ : /\r\n|\n|\r/);
      for (const [unit, sizeOf] of Object.entries(SIZES)) {
        const position = { offset: before.length, line: lines.length, column: sizeOf(lines.at(-1)) + 1 };
        expect(source.positionAt(before.length, unit)).toEqual(position);
        expect(source.offsetAt(position.line, position.column, unit)).toBe(before.length);
      }
    }
    expect(Array.from({ length: source.lineCount }, (_, row) => source.lineText(row + 1))).toEqual(
      text.split(/\r\n|\n|\r/),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("a column beyond its line gives the line's end, and other wrong places are refused", () => {
  const source = new Source("ab\r\ncd");
  expect(source.offsetAt(1, 99)).toBe(2);
  expect(() => source.lineText(3)).toThrow("line 3 is outside the text (1 to 2)");
  expect(() => source.positionAt(7)).toThrow("offset 7 is outside the text (0 to 6)");
  expect(() => source.columnAt(0, "bytes")).toThrow('unknown column unit "bytes"');
});

test("embedded text counts on from its start", () => {
  const source = new Source("ab\nc", { start: { offset: 10, line: 4, column: 7 } });
  expect([source.positionAt(11), source.positionAt(13)]).toEqual([
    { offset: 11, line: 4, column: 8 },
    { offset: 13, line: 5, column: 1 },
  ]);
  expect([source.offsetAt(4, 8), source.slice(10, 12)]).toEqual([11, "ab"]);
});

test("a file set packs a file and an offset into one integer", () => {
  const files = new FileSet();
  const [first, second] = [
    new Source("ab", { name: "a" }),
    new Source("c\nd", { name: "b", start: { offset: 40 } }),
  ];
  const places = [files.pack(first, 2), files.pack(second, 40), files.pack(second, 42)];
  expect(places.map((place) => files.unpack(place))).toEqual([
    { source: first, offset: 2 },
    { source: second, offset: 40 },
    { source: second, offset: 42 },
  ]);
  expect(files.positionAt(places[2])).toEqual({ file: "b", offset: 42, line: 2, column: 1 });
  expect(() => files.unpack(0)).toThrow("no place");
  expect(() => files.pack(first, 3)).toThrow("outside a");
});
