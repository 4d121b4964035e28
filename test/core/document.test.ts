import { defineLexer } from "lexwright";
import { expect, test, vi } from "vitest";
import { dump } from "../support/dump.js";
import { calc, SCRIPT_PIECES, Space, script, soup } from "../support/lexers.js";
import { randomInts, resultOf } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

test("an edit gives the range of tokens that changed", () => {
  const document = calc.document("let x = 1 + y");
  expect(document.edit(9, 9, "2 in")).toEqual({ start: 3, oldEnd: 4, newEnd: 5 });
  expect(document.edit(0, 0, "  ")).toMatchObject({ start: 0, oldEnd: 0, newEnd: 0 });
  expect([dump(document), document.indexAt(6)]).toEqual([
    "let Identifier(x) = Number(12) in + Identifier(y)",
    1,
  ]);
  expect(() => document.edit(5, 99, "")).toThrow("cannot edit from 5 to 99; the text runs from 0 to 19");
});

test("a token taken before an edit stays as it was", () => {
  const document = calc.document("a\nb");
  const token = document.at(1);
  document.edit(0, 3, "");
  expect([token.text, token.line, document.length]).toEqual(["b", 2, 0]);
});

test.for(["table", "wasm"])("after random edits it equals a fresh tokenize on %s", (engine) => {
  const random = randomInts(11);
  const calm = SCRIPT_PIECES.filter((piece) => !/[$'{}]|\(\*/.test(piece));
  const options = { engine, start: { offset: 50, line: 3, column: 9 } };
  let text = soup(random, calm, 9000);
  const document = script.document(text, options);
  const spans = (list) =>
    Array.from({ length: list.length }, (_, index) => [
      list.kindAt(index),
      list.startAt(index),
      list.endAt(index),
    ]);
  for (let round = 0; round < roundsOf(150); round++) {
    // Blocks begin near multiples of 2048, and faults would hide at their edges.
    const start = Math.min(text.length, random(2) ? random(text.length + 1) : 2048 * random(6) + random(8));
    const end = Math.min(text.length, start + random(random(20) ? 4 : 3000));
    const inserted = soup(random, random(4) ? calm : SCRIPT_PIECES, random(random(20) ? 3 : 3000));
    const before = spans(document);
    const change = document.edit(50 + start, 50 + end, inserted);
    text = text.slice(0, start) + inserted + text.slice(end);
    const growth = inserted.length - (end - start);
    const patched = [
      ...before.slice(0, change.start),
      ...spans(document).slice(change.start, change.newEnd),
      ...before.slice(change.oldEnd).map(([kind, from, to]) => [kind, from + growth, to + growth]),
    ];
    const fresh = script.tokenize(text, options);
    expect(patched.join()).toBe(spans(fresh).join());
    if (round % 5 === 0)
      expect(JSON.stringify(resultOf(document, document.errors))).toBe(
        JSON.stringify(resultOf(fresh, fresh.errors)),
      );
  }
});

test("a closer typed far from its opener changes the tokens between", () => {
  const lexer = defineLexer({ literals: ["/", "*"], rules: { Space, Word: /\w+/, Comment: /\/\*.*?\*\//s } });
  const document = lexer.document(`a /* ${"b ".repeat(50_000)}`);
  expect(document.edit(100_005, 100_005, "*/")).toEqual({ start: 1, oldEnd: 50_003, newEnd: 2 });
});

test("an edit scans only the text around it", () => {
  const scan = vi.fn();
  const document = defineLexer({ rules: { Space, Word: { match: /\w+/, scan } } }).document(
    "word ".repeat(100_000),
  );
  scan.mockClear();
  document.edit(250_001, 250_002, " ");
  expect([document.length, scan.mock.calls.length < 2000]).toEqual([100_001, true]);
});

test("the handler hears of new errors only", () => {
  const heard = [];
  const document = calc.document("a ? b", { onError: ({ start }) => heard.push(start) });
  document.edit(0, 0, "! ");
  expect([heard, document.errors.map(({ start }) => start), document.errorCount]).toEqual([
    [2, 0],
    [0, 4],
    2,
  ]);
});

const MARK = Symbol();

test.each([
  ["the order of its keys", { a: 1, b: 1 }, { b: 1, a: 1 }, (data) => Object.keys(data)[0] === "b"],
  ["a symbol's value", { [MARK]: false }, { [MARK]: true }, (data) => data[MARK]],
  ["an array's length", new Array(1), new Array(2), (data) => data.length === 2],
])("an edit that changes only %s in mode data reaches later tokens", (_, before, after, isAfter) => {
  const lexer = defineLexer({
    rules: {
      Space,
      Word: /\w/,
      Switch: {
        match: /[-+]/,
        scan: (cursor) => cursor.setMode("main", cursor.text === "-" ? before : after),
      },
      Before: {
        match: "?",
        kinds: ["After"],
        scan(cursor) {
          if (isAfter(cursor.data)) cursor.kind = "After";
        },
      },
    },
  });
  const document = lexer.document(`-${"a ".repeat(5000)}?`);
  expect(document.at(-1).kind).toBe("Before");
  document.edit(0, 1, "+");
  expect(document.at(-1).kind).toBe("After");
});

test.for([
  ["a bad byte", [...Buffer.from("é = 1 + "), 0xff], "\ufffd"],
  ["a guessed encoding", [...Buffer.from("a = 1 + "), 0xe9], "é"],
])("the diagnostic for %s stays until its character is edited", ([, bytes, character]) => {
  const random = randomInts(3);
  const heard = [];
  const document = calc.document(Uint8Array.of(...bytes, ...Buffer.from(" + b".repeat(1500))), {
    onError: ({ code }) => code === "invalid-encoding" && heard.push(code),
  });
  const places = ({ errors }) =>
    errors.filter(({ code }) => code === "invalid-encoding").map(({ start }) => start);
  let place = 8;
  for (let round = 0; round < 60; round++) {
    const inserted = soup(random, ["x", " ", '"', "#", "\n"], random(8) === 0 ? 3000 : random(3));
    const [removed, distance] = [random(3), random(2) * random(2000)];
    const start = random(2) ? Math.max(0, place - removed - distance) : place + 1 + distance;
    const end = start <= place ? Math.min(place, start + removed) : start + removed;
    document.edit(start, end, inserted);
    if (start <= place) place += inserted.length - (end - start);
    expect([document.text[place], places(document)]).toEqual([character, [place]]);
  }
  expect([places(calc.tokenize(document.source)), heard.length]).toEqual([[place], 1]);
  document.edit(place, place + 1, character);
  expect(places(document)).toEqual([]);
});
