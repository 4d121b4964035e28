// What a program and a scan promise to those who build on them: no scan changes a program, and one can host another.
import { defineLexer } from "lexwright";
import moo from "lexwright/compat/moo";
import { expect, test } from "vitest";
import { allParts } from "../../src/define.js";
import { Lexer } from "../../src/reading/lexer.js";
import { run } from "../../src/scan/loop.js";
import { stepByRules } from "../../src/scan/rule-step.js";
import { Scan } from "../../src/scan/scan.js";
import { State } from "../../src/scan/state.js";
import { dump } from "../support/dump.js";
import { Space } from "../support/lexers.js";

function frozen(lexer) {
  const { types, rules, modes } = lexer.program;
  for (const list of [types, rules, modes]) Object.freeze(list).forEach(Object.freeze);
  return lexer;
}

test("a hook that gives other text the kind of a literal leaves the program as it was", () => {
  const scan = (cursor) => {
    cursor.kind = "if";
  };
  const lexer = frozen(defineLexer({ literals: ["if"], rules: { Space, Other: { match: /[A-Z]+/, scan } } }));
  const text = "if IF WHEN if if";
  for (const tokens of [
    lexer.tokenize(text),
    lexer.scanner(text),
    lexer.document(text),
    lexer.stream().end(text),
  ])
    expect(dump(tokens)).toBe("if if(IF) if(WHEN) if if");
});

test.for(["table", "wasm"])("so does a type function of moo's that gives new kinds, on %s", (engine) => {
  const lexer = frozen(
    moo.compile({ space: " ", word: { match: /\w+/, type: (text) => text.toUpperCase() } }).lexer,
  );
  expect(dump(lexer.tokenize("a b a", { engine }))).toBe("A(a) space( ) B(b) space( ) A(a)");
  expect(lexer.kinds).toEqual(["Error", "space", "word", "A", "B"]);
});

/** A host whose step hands the text between `<` and `>` to a guest, one token at a time. */
function hostOf(guest) {
  const host = defineLexer({ literals: ["<", ">"], rules: { Text: /[^<>]+/ } });
  const base = host.program.types.length;
  const types = [
    ...host.program.types,
    ...guest.program.types.map((type) => ({ ...type, kind: `in.${type.kind}` })),
  ];
  const opener = types.findIndex(({ kind }) => kind === "<");
  function step(scan, handover) {
    const { position, text, out, setup } = scan;
    if (scan.previous !== opener || text[position] === ">") {
      scan.guest = undefined;
      return stepByRules(scan, handover);
    }
    const inner = guest.setupFor({ engine: setup.settings.engine });
    const input = { text: text.slice(position, text.indexOf(">", position)), base: position, isFinal: true };
    const child = new Scan(inner, input, new State(scan.guest?.state ?? inner.firstState, 0), undefined, out);
    out.typeBase += base;
    out.shift += position;
    run(child, undefined, out.length + 1);
    out.typeBase -= base;
    out.shift -= position;
    scan.position += child.position;
    scan.guest = { program: inner.program, state: new State(child) };
  }
  return new Lexer(() => host.program, { ...allParts(), newEngine: undefined, step, types });
}

const guest = defineLexer({
  rules: { Word: /\w/, Quote: { match: "'", next: "quoted" } },
  modes: { quoted: { rules: { Quoted: /\w/, Quote: { match: "'", next: "main" } } } },
});

test.for(["table", "wasm"])(
  "a guest's tokens land in its host's list, and its state in the host's, on %s",
  (engine) => {
    const lexer = hostOf(guest);
    const expected = "Text(a) < in.Word(b) in.Quote(') in.Quoted(c) > Text(d)";
    expect(dump(lexer.tokenize("a<b'c>d", { engine }))).toBe(expected);

    const scanner = lexer.scanner("a<b'c>d", { engine });
    for (let count = 0; count < 4; count++) scanner.next();
    const mark = scanner.mark();
    expect(dump(scanner)).toBe("in.Quoted(c) > Text(d)");
    scanner.reset(mark);
    expect(scanner.rescan("main").kind).toBe("in.Quote");
    expect(dump(scanner)).toBe("in.Quoted(c) > Text(d)");
  },
);

test("a document tells apart states that differ only in their guest's", () => {
  const lexer = hostOf(guest);
  const document = lexer.document(`<${"a".repeat(3500)}>`);
  document.edit(1, 2, "'");
  expect([document.kindAt(3400), dump(document)]).toEqual(["in.Quoted", dump(lexer.tokenize(document.text))]);
});
