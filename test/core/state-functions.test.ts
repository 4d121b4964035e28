import { defineStateLexer } from "lexwright";
import { expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

function start(cursor) {
  cursor.skipWhitespace();
  const character = cursor.next();
  if (character === "") return null;
  if (/\d/.test(character)) return number;
  if (character === "😀") {
    cursor.backup();
    return faces;
  }
  cursor.fail(`what is ${character}?`);
  return start;
}

function number(cursor) {
  cursor.acceptRun("0123456789");
  cursor.emit("Number");
  if (cursor.acceptText("px")) cursor.emit("Unit");
  return start;
}

function faces(cursor) {
  cursor.acceptRun(/😀/u);
  cursor.emit("Faces");
  return start;
}

const lexer = defineStateLexer({ kinds: { Number: { value: Number }, Unit: {}, Faces: {} }, start });

test("state functions give ordinary tokens, and an error need not end the scan", () => {
  const tokens = lexer.tokenize("12px 😀😀\n? 3");
  expect(dump(tokens)).toBe("Number(12) Unit(px) Faces(😀😀) Error(?) Number(3)");
  expect([tokens.at(0).value, tokens.at(-1).line, faults(tokens)]).toEqual([12, 2, [["?", "what is ??"]]]);
});

test("they have one answer in all readings", () => {
  const random = randomInts(2);
  for (let round = 0; round < roundsOf(80); round++)
    assertOneAnswer(
      lexer,
      soup(random, ["1", "p", "px", " ", "\r\n", "😀"], round < roundsOf(2) ? 4000 : 20),
      round,
    );
});

test("a scanner finds the text that was ignored", () => {
  const scanner = lexer.scanner("1px  ?");
  expect([1, 2, 3].map(() => dump(scanner.triviaBefore(scanner.next())))).toEqual(["", "", "Ignored(  )"]);
});

test("text after a stop is not lost", () => {
  const stopping = defineStateLexer({ kinds: [], start: () => null });
  expect(faults(stopping.tokenize("abc"))).toEqual([["abc", "the lexer stopped before this text"]]);
});

test("functions that go round without reading cannot hang the scan", () => {
  const idle = (cursor) => {
    cursor.next();
    cursor.backup();
    return idle;
  };
  const tokens = defineStateLexer({ kinds: [], start: idle }).tokenize("ab");
  expect([dump(tokens), tokens.errors[0].code]).toEqual(["Error(ab)", "no-progress"]);
});

test("a scanner sees a kind whose name is empty", () => {
  const pair = (cursor) => {
    for (const kind of ["A", ""]) {
      cursor.next();
      cursor.emit(kind);
    }
    return cursor.atEnd ? null : pair;
  };
  const scanner = defineStateLexer({ kinds: ["A", ""], start: pair }).scanner("abcd");
  const kinds = Array.from({ length: 5 }, () => [scanner.peekKind(), scanner.next().kind]);
  expect(kinds).toEqual(["A", "", "A", "", "EOF"].map((kind) => [kind, kind]));
});

let calls = 0;

function nesting(cursor) {
  calls++;
  const character = cursor.next();
  if (character === "") return null;
  const depth = (cursor.data?.depth ?? 0) + (character === "(") - (character === ")");
  cursor.data = depth === 0 ? undefined : { depth };
  cursor.emit(depth > 1 ? "Inner" : "Outer");
  return nesting;
}
const carrying = defineStateLexer({ kinds: ["Inner", "Outer"], start: nesting });

test("data is carried from one function to the next, in all readings", () => {
  expect(dump(carrying.tokenize("((a)b"))).toBe("Outer(() Inner(() Inner(a) Outer()) Outer(b)");
  const random = randomInts(5);
  for (let round = 0; round < roundsOf(40); round++)
    assertOneAnswer(carrying, soup(random, ["(", ")", "a"], round === 0 ? 5000 : 20), round);
});

test("with data, an edit scans only the text around it", () => {
  const document = carrying.document(`(${"(a)".repeat(20_000)}`);
  calls = 0;
  document.edit(2, 2, "b");
  expect([calls < 10_000, document.kindAt(2), document.kindAt(60_000)]).toEqual([true, "Inner", "Inner"]);
});
