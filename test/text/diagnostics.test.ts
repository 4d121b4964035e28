import { DiagnosticList, describeCharacter, renderDiagnostic, Source } from "lexwright";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

/** Renders a diagnostic on the text between the two `|`. */
function render(marked, options?, name = "f") {
  const source = new Source(marked.replaceAll("|", ""), { name });
  const problem = {
    code: "c",
    message: "bad",
    severity: "error",
    start: marked.indexOf("|"),
    end: marked.lastIndexOf("|") - 1,
  };
  return renderDiagnostic(source.diagnose(problem), source, options).split("\n");
}

test.for([
  ["plain text", "a\nb |cd| e", ["f:2:3: error: bad", " 2 | b cd e", "   |   ^^"]],
  ["tabs", "\ta\t|b|", ["f:1:4: error: bad", " 1 |     a   b", "   |         ^"]],
  [
    "wide and combining characters",
    "字😀e\u0301|字|",
    ["f:1:6: error: bad", " 1 | 字😀e\u0301字", "   |      ^^"],
  ],
  ["controls", "\x1b[0m|\u202e|", ["f:1:5: error: bad", " 1 | \\x1B[0m\\u{202E}", "   |        ^^^^^^^^"]],
  ["a span over lines", "a|b\r\nc|", ["f:1:2: error: bad", " 1 | ab", "   |  ^"]],
  ["the end", "ab||", ["f:1:3: error: bad", " 1 | ab", "   |   ^"]],
])("the caret is right under %s", ([, marked, expected]) => {
  expect(render(marked)).toEqual(expected);
});

test("a long line is clipped around the fault", () => {
  const [, line, caret] = render(`${"a".repeat(5000)}|X|${"b".repeat(5000)}`);
  expect(line).toMatch(/^ 1 \| …a{60}Xb{49}…$/);
  expect(caret.indexOf("^")).toBe(line.indexOf("X"));
});

test("colour goes only to a terminal, and names stay text", () => {
  vi.stubEnv("NO_COLOR", "");
  const hasColor = (color) => render("|a|", { color }, "\x1b[31m")[0].includes("\x1b");
  expect([true, { isTTY: true }, { isTTY: false }, undefined].map(hasColor)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  vi.stubEnv("NO_COLOR", "1");
  expect(hasColor({ isTTY: true })).toBe(false);
});

test("invisible and look-alike characters are named", () => {
  expect(["#", "\xa0", "\u2019", "；", "\u2062", "é"].map(describeCharacter)).toEqual([
    '"#"',
    "U+00A0 (no-break space)",
    `"’" (U+2019, right curly single quote, not "'")`,
    '"；" (U+FF1B, full-width form, not ";")',
    "U+2062 (an invisible character)",
    '"é" (U+00E9)',
  ]);
});

test("a list sorts, keeps the first error of each line, and becomes one Error", () => {
  const list = new DiagnosticList();
  expect(list.toError()).toBeUndefined();
  for (const [file, line, column, severity] of [
    ["b", 1, 1],
    ["a", 2, 9],
    ["a", 2, 3],
    ["a", 2, 1, "warning"],
    ["a", 1, 5],
  ]) {
    list.add({ file, line, column, severity: severity ?? "error", message: "m" });
  }
  expect(String(list.keepFirstOfEachLine())).toBe("a:1:5: m\na:2:3: m\nb:1:1: m");
  expect(list.toError()).toMatchObject({ message: "a:1:5: m (and 2 more)", diagnostics: [...list] });
  list.clear();
  expect(list.length).toBe(0);
});
