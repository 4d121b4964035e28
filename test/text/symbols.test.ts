import { defineLexer, InternTable, KeywordTable } from "lexwright";
import { expect, test } from "vitest";

test("each distinct name gets one small integer", () => {
  const names = new InternTable();
  expect(["a", "__proto__", "a"].map((name) => names.intern(name))).toEqual([0, 1, 0]);
  expect([names.size, names.nameOf(1), names.idOf("a"), names.idOf("z")]).toEqual([
    2,
    "__proto__",
    0,
    undefined,
  ]);
  expect(() => names.nameOf(2)).toThrow("no name has the number 2");
});

test("keywords follow their scopes", () => {
  const keywords = new KeywordTable({ if: "If", in: "In" }, { caseless: true });
  keywords.enter({ await: "Await" });
  keywords.delete("IN");
  keywords.set("if", "Other");
  expect(["If", "in", "await"].map((word) => keywords.get(word))).toEqual(["Other", undefined, "Await"]);
  keywords.leave();
  expect(["If", "in", "await"].map((word) => keywords.get(word))).toEqual(["If", "In", undefined]);
  expect(() => keywords.leave()).toThrow("no scope to close");
});

test("a caseless table takes the same spellings as caseless literals", () => {
  const words = "été ÉTÉ ß SS ẞ ſ s S K k \u212a ı İ i I σ ς Σ ǆ ǅ Ǆ µ Μ ᾀ ᾈ 𐐀 𐐨 если ЕСЛИ".split(" ");
  for (const word of words) {
    const table = new KeywordTable({ [word]: true }, { caseless: true });
    const lexer = defineLexer({ caseless: true, literals: [word] });
    const isLiteral = (text) => lexer.tokenize(text).length === 1 && lexer.tokenize(text).kindAt(0) === word;
    expect(words.filter((text) => table.get(text))).toEqual(words.filter(isLiteral));
  }
  expect(new KeywordTable({ été: 1 }, { caseless: true }).get("ÉTÉ")).toBe(1);
});
