import { DiagnosticError, defineLexer } from "lexwright";
import { describe, expect, test, vi } from "vitest";
import { BatchReader } from "../../src/reading/scanner/batches.js";
import { dump } from "../support/dump.js";
import { calc, SCRIPT_PIECES, Space, script, soup } from "../support/lexers.js";
import { randomInts, resultOf } from "../support/readings.js";

const modal = defineLexer({
  modes: {
    main: {
      literals: ["/", ">>"],
      rules: { Space, Word: /[a-z]+/, Open: { match: "<", push: "letters" }, Rest: /"[^"]*"?/ },
    },
    letters: { rules: { Space, Letter: /[a-z"]/, Close: { match: ">", pop: true } } },
    regex: { rules: { Regex: /\/[^/]*\//, ">": ">" } },
  },
});

describe.for(["table", "wasm"])("on %s", (engine) => {
  const take = (scanner, count) => dump(Array.from({ length: count }, () => scanner.next()));

  test("next ends in EOF for ever, and peek takes nothing", () => {
    const scanner = calc.scanner("a b ", { engine });
    expect([scanner.peek().text, scanner.peek(1).text, scanner.peek(1e9).kind]).toEqual(["a", "b", "EOF"]);
    expect(scanner.peek()).toBe(scanner.next());
    expect(take(scanner, 3)).toBe("Identifier(b) EOF() EOF()");
    expect([scanner.last.start, scanner.offset]).toEqual([4, 4]);
  });

  test("previous passes over trivia", () => {
    const scanner = calc.scanner("a + #c", { engine });
    expect([scanner.previous, take(scanner, 3), scanner.previous]).toEqual([
      undefined,
      "Identifier(a) + Comment(#c)",
      "+",
    ]);
  });

  test("accept and expect take only the right kind", () => {
    const scanner = calc.scanner("let\n  12", { engine, name: "f" });
    expect([scanner.accept("in"), scanner.at("let"), scanner.accept("in", "let").kind]).toEqual([
      undefined,
      true,
      "let",
    ]);
    expect(() => scanner.expect("Identifier", "(")).toThrow(
      'f:2:3: expected Identifier or "(", found Number "12"',
    );
    expect(scanner.expect("Number").value).toBe(12);
    expect(() => scanner.expect(")")).toThrow(DiagnosticError);
    expect(() => scanner.expect(")")).toThrow("found end of input");
  });

  test("a keyword can be taken as a name, and a name as a keyword", () => {
    const scanner = calc.scanner("in from + x", { engine });
    expect(dump([scanner.expectName("Identifier"), scanner.acceptText("from")])).toBe(
      "Identifier(in) Identifier(from)",
    );
    expect([scanner.acceptName("Identifier"), scanner.acceptText("x")]).toEqual([undefined, undefined]);
  });

  test("it tells what came before a token", () => {
    const scanner = calc.scanner("a( #c\n b c", { engine, trivia: false });
    take(scanner, 2);
    expect([scanner.spaceBefore(), scanner.triviaBefore()]).toEqual([false, []]);
    expect([
      scanner.lineBreakBefore(scanner.peek()),
      scanner.lineBreakBefore(scanner.peek(1)),
      scanner.spaceBefore(scanner.peek(1)),
    ]).toEqual([true, false, true]);
    const passed = scanner.next();
    expect(dump(scanner.triviaBefore())).toBe("Space( ) Comment(#c) Space(\n )");
    scanner.next();
    expect(() => scanner.spaceBefore(passed)).toThrow("only the last token");
  });

  test("peeked tokens are scanned again after a change of mode", () => {
    const scanner = modal.scanner("ab cd ef gh", { engine });
    scanner.next();
    scanner.peek(2);
    scanner.pushMode("letters");
    expect([scanner.mode, scanner.last.text, take(scanner, 3)]).toEqual([
      "letters",
      "ab",
      "Letter(c) Letter(d) Letter(e)",
    ]);
    scanner.popMode();
    expect(take(scanner, 1)).toBe("Word(f)");
    scanner.setMode("letters");
    scanner.popMode();
    expect([take(scanner, 1), scanner.errors[0].code]).toEqual(["Letter(g)", "unbalanced-pop"]);
    expect(() => scanner.pushMode("leters")).toThrow('did you mean "letters"?');
  });

  test("a peek neither pushes a mode nor reports an error", () => {
    const onError = vi.fn();
    const scanner = modal.scanner("a <b ? > c", { engine, onError });
    const start = scanner.mark();
    scanner.peek(5);
    expect([scanner.mode, scanner.errors]).toEqual(["main", []]);
    take(scanner, 4);
    const later = scanner.mark();
    scanner.reset(start);
    expect([scanner.mode, scanner.errorCount, scanner.errors]).toEqual(["main", 0, []]);
    scanner.reset(later);
    expect([scanner.mode, scanner.errors.length]).toEqual(["letters", 1]);
    scanner.reset(start);
    expect(take(scanner, 6)).toBe("Word(a) Open(<) Letter(b) Error(?) Close(>) Word(c)");
    expect([scanner.errors.length, onError.mock.calls.length]).toEqual([1, 1]);
    expect(() => modal.scanner("").reset(start)).toThrow("a mark made by this scanner");
  });

  test("a mode can hold for one call", () => {
    const scanner = modal.scanner("ab cd ef", { engine });
    expect(dump([scanner.next(), scanner.peekIn("letters"), scanner.nextIn("letters"), ...scanner])).toBe(
      "Word(ab) Letter(c) Letter(c) Word(d) Word(ef)",
    );
  });

  test("rescan reads the last token again, and undoes what it did", () => {
    const scanner = modal.scanner("a /b/ >> <c ", { engine });
    take(scanner, 2);
    scanner.peek(1);
    expect([dump([scanner.rescan("regex")]), scanner.spaceBefore(), dump(scanner.triviaBefore())]).toEqual([
      "Regex(/b/)",
      true,
      "Space( )",
    ]);
    scanner.next();
    expect([dump([scanner.rescan("regex")]), take(scanner, 1), scanner.errors.length]).toEqual([
      ">",
      "Error(>)",
      1,
    ]);
    expect([dump([scanner.rescan("regex")]), scanner.errors]).toEqual([">", []]);
    expect([take(scanner, 1), scanner.mode]).toEqual(["Open(<)", "letters"]);
    expect([scanner.rescan("regex").kind, scanner.mode]).toEqual(["Error", "main"]);
  });

  test("changes of mode that change nothing leave the tokens as they were", () => {
    const random = randomInts(3);
    for (let round = 0; round < 60; round++) {
      const text = soup(
        random,
        SCRIPT_PIECES.filter((piece) => round % 2 || !/\(\*|\$|\?/.test(piece)),
        300,
      );
      const scanner = script.scanner(text, { engine, trivia: false });
      const tokens = [];
      for (let isDone = false; !isDone; ) {
        if (random(9) === 0) scanner.peek(random(4));
        if (random(9) === 0) {
          scanner.pushMode("string");
          scanner.popMode();
        }
        const { mode } = scanner;
        let token = scanner.next();
        if (random(9) === 0) token = scanner.rescan(mode);
        isDone = token.kind === "EOF";
        tokens.push(...scanner.triviaBefore(), ...(isDone ? [] : [token]));
      }
      const whole = script.tokenize(text, { trivia: true });
      expect(resultOf(tokens, scanner.errors)).toEqual(resultOf(whole, whole.errors));
    }
  });

  test("a parser that keeps changing mode makes the engine read each character only a few times", () => {
    const text = 'a b c"'.repeat(3000);
    const scanner = modal.scanner(text, { engine });
    const fast = modal.setupFor({ engine }).engine;
    const run = fast.run.bind(fast);
    let allowed = 0;
    const spy = vi.spyOn(fast, "run").mockImplementation((track, horizon, maxTokens) => {
      allowed += horizon - track.position;
      return run(track, horizon, maxTokens);
    });
    for (let round = 0; round < 3000; round++) {
      take(scanner, 3);
      scanner.nextIn("letters");
    }
    spy.mockRestore();
    expect(scanner.next().kind).toBe("EOF");
    expect(allowed).toBeLessThan(30 * text.length);
  });
});

test("expect words kinds of any style, names odd characters, and refuses an unknown kind", () => {
  const scanner = defineLexer({ literals: ["if"], rules: { NUM: /\d/, word: /[a-z]/ } }).scanner("\xa0");
  expect(() => scanner.expect("NUM", "word", "if")).toThrow(
    'expected NUM, word or "if", found Error U+00A0 (no-break space)',
  );
  expect(() => scanner.expect("NUN")).toThrow('unknown kind "NUN"; did you mean "NUM"?');
});

test("expect at a faulty token holds that token's own error, which stays unreported", () => {
  const scanner = calc.scanner('a "bc');
  scanner.next();
  expect(() => scanner.expect("Number")).toThrow(
    expect.objectContaining({
      message: `1:3: expected Number, found String '"bc' (string is not closed)`,
      diagnostics: ["unexpected-token", "invalid-token"].map((code) =>
        expect.objectContaining({ code, start: 2 }),
      ),
    }),
  );
  expect(scanner.errors).toEqual([]);
});

test("peeking at every token, in any order, walks each batch once", () => {
  const lexer = defineLexer({ rules: { Space, Word: { match: /\w/, scan() {} } } });
  const count = 2000;
  const scanner = lexer.scanner("a ".repeat(count));
  const steps = vi.spyOn(BatchReader.prototype, "after");
  for (let taken = 0; taken < 2; taken++, scanner.next()) {
    for (let index = 0; index < count - taken; index++) {
      const ahead = taken === 0 ? index : count - 2 - index;
      const token = scanner.peek(ahead);
      if (token.start !== 2 * (taken + ahead) || scanner.spaceBefore(token) !== token.start > 0)
        expect.unreachable(`peek(${ahead}) gives ${token} at ${token.start}`);
    }
  }
  expect(steps.mock.calls.length).toBeLessThan(2 * count);
  steps.mockRestore();
});

describe.for(["table", "wasm"])("without objects, on %s", (engine) => {
  test("a scanner tells the next token's kind and span, and takes it", () => {
    const text = `let ${'a + "s" ? '.repeat(900)}"${"x".repeat(40_000)}" 1`;
    const options = { engine, start: { offset: 7 } };
    const scanner = calc.scanner(text, options);
    const seen = [];
    for (; scanner.peekKind() !== "EOF"; scanner.advance())
      seen.push([scanner.peekKind(), scanner.peekStart(), scanner.peekEnd()].join());
    const whole = calc.tokenize(text, options);
    expect(seen).toEqual(Array.from(whole, ({ kind, start, end }) => [kind, start, end].join()));
    expect([scanner.peekStart(), scanner.peekEnd(), scanner.errors]).toEqual([
      text.length + 7,
      text.length + 7,
      whole.errors,
    ]);
  });

  test("eat and consume take only the right kind", () => {
    const scanner = calc.scanner("let a", { engine });
    expect([scanner.eat("in"), scanner.eat("let"), scanner.last.kind]).toEqual([false, true, "let"]);
    expect(() => scanner.consume("Number")).toThrow('1:5: expected Number, found Identifier "a"');
    expect(() => scanner.consume("Numbr")).toThrow('did you mean "Number"?');
    scanner.consume("Identifier");
    expect([scanner.eat("EOF"), scanner.eat("EOF"), scanner.at()]).toEqual([true, true, false]);
  });
});

test.for([
  (scanner) => scanner.eat("Numbr"),
  (scanner) => scanner.at("(", "Numbr"),
  (scanner) => scanner.accept("Numbr", "("),
])("%s does not throw, and the next error names the unknown kind", (ask) => {
  const scanner = calc.scanner("1 + 2 in");
  expect(ask(scanner)).toBeFalsy();
  while (scanner.eat("(") || scanner.eat("+") || scanner.eat("Number"));
  const note = ' (the parser asked for the unknown kind "Numbr"; did you mean "Number"?)';
  expect(() => scanner.expect("=")).toThrow(`1:7: expected "=", found "in"${note}`);
  expect(() => scanner.unexpected("more")).toThrow(/expected more, found "in"$/);
});
