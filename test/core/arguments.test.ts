import { existsSync, readdirSync } from "node:fs";
import { runInNewContext } from "node:vm";
import {
  closedBy,
  closedByLine,
  defineLexer,
  FileSet,
  KeywordTable,
  nested,
  renderDiagnostic,
  Source,
} from "lexwright";
import { createJson } from "lexwright/languages/json";
import { expect, test, vi } from "vitest";
import { dump } from "../support/dump.js";
import { calc } from "../support/lexers.js";

const hooked = (scan, text = "a123") => defineLexer({ rules: { A: { match: "a", scan } } }).tokenize(text);

test.for([
  [() => calc.tokenize("a", "file.txt"), 'options must be an object, not the string "file.txt"'],
  [() => calc.stream("latin1"), "options must be an object"],
  [() => new Source("a", "file.txt"), "options must be an object"],
  [() => calc.scanner("a", { trivia: "false" }), 'trivia must be true or false, not the string "false"'],
  [() => calc.document("a", { onError: [] }), "onError must be a function, not Array"],
  [() => calc.tokenize("a", { name: 1 }), "name must be a string"],
  [() => calc.tokenize("a", { start: 5 }), "start must be an object"],
  [() => calc.tokenize("a", { maxErrors: "5" }), "maxErrors must be a number"],
  [
    () => calc.tokenize(new DataView(new ArrayBuffer(2))),
    "input must be a string, a Uint8Array or a Source, not DataView",
  ],
  [
    () => calc.stream().write(new Uint16Array(2)),
    "a chunk must be a string or a Uint8Array, not Uint16Array",
  ],
  [() => calc.scanner("a").expect(["in", "let"]), "a kind must be a string, not Array"],
  [() => calc.scanner("a").acceptText(/a/), "the text for acceptText must be a string"],
  [() => hooked(closedBy), "scan must be a hook; call closedBy(…)"],
  [() => hooked(nested), "scan must be a hook; call nested(…)"],
  [() => closedBy("]]"), "the first argument of closedBy() must be a function"],
  [() => nested(/a/, "b"), "the opener of nested() must be a string"],
  [() => hooked((cursor) => cursor.lookingAt(/\d/)), "lookingAt or acceptText must be a string, not RegExp"],
  [() => hooked((cursor) => cursor.skipTo(/\d/)), "the text for skipTo must be a string"],
  [() => hooked((cursor) => cursor.skipToAny(["1"])), "the characters for skipToAny must be a string"],
  [
    () => hooked((cursor) => cursor.acceptRun(["1"])),
    "the characters to accept must be a string, a RegExp or",
  ],
  [() => hooked((cursor) => cursor.error({ message: "a" })), "the message of an error must be a string"],
])("%s throws a TypeError that names the argument", ([call, message]) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test("bytes and patterns may come from another realm", () => {
  const [bytes, digit] = runInNewContext("[Uint8Array.of(97, 49), /\\d/]");
  expect(dump(hooked((cursor) => cursor.accept(digit), bytes))).toBe("A(a1)");
});

test.for([/\d/y, /\d/g, /\d/gy])("lastIndex plays no part in accept(%s)", (digit) => {
  digit.lastIndex = 1;
  expect([dump(hooked((cursor) => cursor.acceptRun(digit))), digit.lastIndex]).toEqual(["A(a123)", 1]);
});

function warningsOf(call) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  call();
  call();
  return warn.mock.calls.flat();
}

test.for([
  [() => createJson({ json5: true }), 'createJson ignores the unknown option "json5"; use one of "comments"'],
  [() => createJson(true), "createJson takes an object of options, and ignores a boolean"],
  [() => calc.scanner("a", { trivial: true }), 'unknown option "trivial"; did you mean "trivia"?'],
  [() => new Source("a", { filename: "a" }), 'a Source ignores the unknown option "filename"'],
  [() => closedByLine(undefined, { indent: true }), 'closedByLine ignores the unknown option "indent"'],
  [() => new KeywordTable({}, { ignoreCase: true }), 'unknown option "ignoreCase"'],
  [() => calc.tokenize("a", { start: calc.tokenize(" b").at(0) }), "start has no offset"],
  [() => calc.stream({ start: { offset: 5, line: 2, col: 3 } }), "start has no column"],
])("%s warns once that it ignores something", ([call, message]) => {
  expect(warningsOf(call)).toEqual([expect.stringContaining(message)]);
});

test("every factory of a pack warns of an unknown option, or refuses it", async () => {
  const packs = await Promise.all(
    readdirSync("src/languages")
      .filter((name) => existsSync(`src/languages/${name}/index.ts`))
      .map((name) => import(`../../src/languages/${name}/index.ts`)),
  );
  const factories = packs.flatMap(Object.entries).filter(([name]) => name.startsWith("create"));
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const silent = factories.filter(([, create]) => {
    warn.mockClear();
    try {
      create({ nonsense: true });
      return warn.mock.calls.length === 0;
    } catch (error) {
      return !error.message.includes("nonsense");
    }
  });
  expect([factories.length > 10, silent]).toEqual([true, []]);
});

test("options that are whole or absent give no warning", () => {
  const files = new FileSet();
  const start = files.positionAt(files.pack(new Source("a", { name: "a" }), 1));
  const calls = () => [
    calc.tokenize("a", { start, name: "a", trivia: true, maxTokenLength: 9, other: undefined }),
    calc.document("a", { start: { line: 3 } }).errors,
  ];
  expect(warningsOf(calls)).toEqual([]);
});

test("a parser's own diagnostic is an error unless it says otherwise", () => {
  const diagnostic = new Source("ab").diagnose({ code: "c", message: "m", start: 1 });
  expect([diagnostic.severity, diagnostic.end]).toEqual(["error", 1]);
  expect(renderDiagnostic({ ...diagnostic, severity: undefined })).toBe("1:2: error: m");
});
