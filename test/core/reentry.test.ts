// The rule for user code that a scan calls. It may throw, use any other reading, and look at the one that is calling
// it. A call that would change that reading is refused. Whatever it does, no token or diagnostic is lost or repeated.
import { defineLexer, defineStateLexer } from "lexwright";
import { describe, expect, test } from "vitest";
import { calc, Space, soup } from "../support/lexers.js";
import { randomInts, resultOf } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

const REFUSED = /^(?:a hook|onError|a hook or onError) cannot .* that is calling it/;
const PIECES = ["a", "bc", " ", " ", "\n", "1", "<", ">", "!", "!??", "?", "é"];
const BOOM = new Error("boom");

let interrupt = (_caller) => {};

function scanBang(cursor) {
  interrupt("hook");
  while (cursor.accept("?")) cursor.error("stray", { start: cursor.offset - 1 });
  interrupt("hook");
}

const shared = {
  Space,
  Gap: { match: "\n", skip: true, scan: () => interrupt("hook") },
  Bang: { match: "!", scan: scanBang },
  Open: { match: "<", push: "letters" },
  Close: { match: ">", pop: true },
};
const ruled = defineLexer({
  rules: { ...shared, Word: /[a-z\d]+/ },
  modes: { letters: { rules: { ...shared, Letter: /[a-z]/ } } },
});

function byHand(cursor) {
  cursor.skipWhitespace();
  if (cursor.next() === "") return null;
  scanBang(cursor);
  cursor.emit("Word");
  return byHand;
}
const stated = defineStateLexer({ kinds: ["Word"], start: byHand });

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

/** Runs `read` while hooks and `onError` misbehave at random. Gives its result, with all that `onError` heard. */
function disturbed(random, { meddle, mayThrow }, read) {
  const heard = [];
  let isInside = false;
  let throwsLeft = 10;
  interrupt = (caller) => {
    if (!random || isInside) return;
    isInside = true;
    if (random(3) === 0) meddle(caller);
    if (random(8) === 0)
      for (const other of [calc, ruled]) other.tokenize("x <y> 12 ".repeat(9), { engine: "wasm" });
    isInside = false;
    if (mayThrow(caller) && random(12) === 0 && throwsLeft-- > 0) throw BOOM;
  };
  const onError = (diagnostic) => {
    heard.push(diagnostic);
    interrupt("onError");
  };
  try {
    return { result: read(onError), heard };
  } finally {
    interrupt = () => {};
  }
}

function retried(call) {
  for (;;) {
    const outcome = outcomeOf(call);
    if (outcome !== BOOM) return outcome;
  }
}

const shown = (result) => (result?.kind ? resultOf([result], []).tokens[0] : String(result));
const placeOf = ({ last, previous, offset, mode }) => [shown(last), previous, offset, mode];

const MOVES = [
  (scanner) => scanner.next(),
  (scanner) => scanner.next(),
  (scanner) => scanner.advance(),
  (scanner, mark) => scanner.reset(mark),
  (scanner) => scanner.setMode("main"),
  (scanner) => scanner.pushMode("main"),
  (scanner) => scanner.popMode(),
  (scanner) => scanner.nextIn("letters"),
  (scanner) => scanner.rescan("letters"),
];
const PEEKS = [
  (scanner) => scanner.peek(),
  (scanner) => scanner.peek(3),
  (scanner) => [scanner.peekKind(), scanner.peekStart(), scanner.peekEnd()],
  (scanner) => scanner.peekIn("letters"),
  (scanner) => scanner.triviaBefore(scanner.peek()),
];
/** The handler hears of a refused `popMode` once, so that call is not one to make again. */
const CALLS = [...MOVES.slice(0, 3), ...MOVES.filter((move) => !/popMode/.test(move)), ...PEEKS];

describe.for([
  ["rules on table", ruled, "table"],
  ["rules on wasm", ruled, "wasm"],
  ["state functions", stated, "auto"],
])("user code cannot disturb", ([name, lexer, engine]) => {
  const usable = (calls) => calls.filter((call) => lexer === ruled || !/letters|Mode/.test(call));

  /** Holds that `read` gives the same with and without the disturbance, and that there was some. */
  function check(makeRun) {
    let meddled = 0;
    for (let round = 1; round <= roundsOf(400); round++) {
      const text = soup(randomInts(round), PIECES, 30);
      const [calm, rough] = [undefined, randomInts(-round)].map((random) => {
        const { meddle, mayThrow, read } = makeRun(text, randomInts(round + 1), random);
        const counted = (caller) => {
          meddled++;
          meddle(caller);
        };
        return disturbed(random, { meddle: counted, mayThrow }, read);
      });
      expect(rough, JSON.stringify(text)).toEqual(calm);
    }
    expect(meddled).toBeGreaterThan(100);
  }

  test(`a scanner of ${name}`, () => {
    const [moves, peeks, calls] = [MOVES, PEEKS, CALLS].map(usable);
    const wrong = [];
    check((text, plan, random) => {
      let scanner = null;
      let mark = null;
      let before = null;
      return {
        mayThrow: () => true,
        meddle(caller) {
          const peek = peeks[random(peeks.length)];
          const peeked = outcomeOf(() => peek(scanner));
          if (peeked instanceof Error && !(caller === "hook" && REFUSED.test(peeked.message)))
            wrong.push(peeked);
          const moved = outcomeOf(() => moves[random(moves.length)](scanner, mark));
          if (!REFUSED.test(moved?.message)) wrong.push(moved);
          if (String(placeOf(scanner)) !== String(before)) wrong.push([placeOf(scanner), before]);
        },
        read(onError) {
          scanner = lexer.scanner(text, { engine, onError });
          mark = scanner.mark();
          const steps = [];
          for (let count = 0; count < 40; count++) {
            before = placeOf(scanner);
            if (plan(6) === 0) mark = scanner.mark();
            const call = calls[plan(calls.length)];
            steps.push([shown(retried(() => call(scanner, mark))), placeOf(scanner), [...scanner.errors]]);
          }
          return steps;
        },
      };
    });
    expect(wrong).toEqual([]);
  });

  test(`a stream of ${name}`, () => {
    check((text, plan, random) => {
      let stream = null;
      return {
        mayThrow: () => false,
        meddle: () => expect(() => stream[random(2) ? "write" : "end"]("zz ")).toThrow(REFUSED),
        read(onError) {
          stream = lexer.stream({ engine, onError });
          const chunks = text.match(new RegExp(`[^]{1,${1 + plan(6)}}`, "g"));
          const lists = [...chunks.map((chunk) => stream.write(chunk)), stream.end()];
          return lists.map((list) => resultOf(list, list.errors));
        },
      };
    });
  });

  test(`a document of ${name}`, () => {
    check((text, plan) => {
      let document = null;
      let thrower = null;
      return {
        mayThrow(caller) {
          thrower = caller;
          return document !== null;
        },
        meddle() {
          if (!document) return;
          expect(() => document.edit(0, 0, "zz")).toThrow(REFUSED);
          const fresh = lexer.tokenize(document.text);
          expect(resultOf(document, document.errors)).toEqual(resultOf(fresh, fresh.errors));
        },
        read(onError) {
          document = lexer.document(text, { engine, onError });
          return Array.from({ length: 5 }, () => {
            const start = plan(document.text.length);
            const inserted = soup(plan, PIECES, 4);
            // An edit is not made if a hook throws, and is made if `onError` does.
            while (outcomeOf(() => document.edit(start, start + 1, inserted)) === BOOM && thrower === "hook");
            return resultOf(document, document.errors);
          });
        },
      };
    });
  });
});

test("a hook that throws under peekIn leaves the scanner as it was", () => {
  const fail = () => {
    throw BOOM;
  };
  const lexer = defineLexer({
    rules: { Space, Word: /\w+/ },
    modes: { other: { rules: { Bomb: { match: /./s, scan: fail } } } },
  });
  const scanner = lexer.scanner("a b c d");
  const mark = scanner.mark();
  scanner.next();
  scanner.next();
  expect(() => scanner.peekIn("other")).toThrow(BOOM);
  scanner.reset(mark);
  scanner.next();
  scanner.setMode("main");
  expect(Array.from(scanner, ({ text }) => text)).toEqual(["b", "c", "d"]);
});

test("onError hears of a token before it is taken, and an exception leaves it to be taken", () => {
  const seen = [];
  const scanner = ruled.scanner("a !?? b", {
    onError({ start }) {
      seen.push([start, scanner.last.text, scanner.peek().text, scanner.errorCount]);
      throw BOOM;
    },
  });
  const outcomes = Array.from({ length: 5 }, () => [
    outcomeOf(() => scanner.next().text),
    scanner.errors.length,
  ]);
  expect(outcomes).toEqual([
    ["a", 0],
    [BOOM, 1],
    [BOOM, 2],
    ["!??", 2],
    ["b", 2],
  ]);
  expect(seen).toEqual([
    [3, "a", "!??", 1],
    [4, "a", "!??", 2],
  ]);
});

test("the errors of a token that was never taken are dropped with it", () => {
  const scanner = ruled.scanner("1", {
    onError() {
      throw BOOM;
    },
  });
  scanner.setMode("letters");
  expect(() => scanner.next()).toThrow(BOOM);
  scanner.setMode("main");
  expect([scanner.next().kind, scanner.errors]).toEqual(["Word", []]);
});
