import { runInNewContext } from "node:vm";
import { closedBy, defineLexer, nested, Source } from "lexwright";
import { expect, test } from "vitest";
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
