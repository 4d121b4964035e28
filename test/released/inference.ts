// The released types that are worked out from a definition, which a record of declarations cannot hold.
import {
  closedByLine,
  defineLexer,
  defineStateLexer,
  type KindOf,
  type Lexer,
  type LexerDefinition,
  type LexerOf,
  type StateFunction,
  type StateLexerDefinition,
  type Token,
  type TokenOf,
} from "lexwright";
import type { Gives, ModeOf, Takes, ValuesOf } from "./relations.js";

const definition = {
  literals: ["let"],
  fallback: "Text",
  indentation: { brackets: [["Open", "Close"]], tabWidth: 4 },
  categories: { let: "keyword" },
  start: "main",
  lazy: true,
  rules: {
    Number: { match: /\d+/, value: Number },
    Unclosed: { match: ['"', /'/], kind: "String", error: "open", notAfter: [null, "let"] },
    Open: { match: "{", push: "code", kinds: ["Tag"] },
  },
  modes: { code: { include: "main", rules: { Close: { match: "}", pop: 1, after: "Open" } } } },
} as const;
const lexer = defineLexer(definition);
type Plain =
  | "let"
  | "Text"
  | "String"
  | "Open"
  | "Tag"
  | "Close"
  | "Indent"
  | "Dedent"
  | "Newline"
  | "Whitespace"
  | "Error";

lexer satisfies LexerOf<typeof definition> satisfies Lexer;
(values: ValuesOf<typeof lexer>): Record<Plain, string> & { Number: number } => values;
true satisfies Gives<KindOf<typeof lexer>, Plain | "Number">;
true satisfies Gives<ModeOf<typeof lexer>, "main" | "code">;
true satisfies Gives<TokenOf<Lexer<Token<"A", 1>>>, Token<"A", 1>>;

const scanner = lexer.scanner("");
scanner.expect("Number").value satisfies number;
scanner.expect("let", "Text", "String", "Open", "Tag", "Close", "EOF").value satisfies string;
scanner.accept("let", "EOF")?.kind satisfies "let" | "EOF" | undefined;
scanner.at() satisfies boolean;

defineLexer({
  rules: { Size: { match: /#+/, value: (text) => text.length, scan: (cursor) => cursor.pop() } },
});

const start: StateFunction<"Word"> = (cursor) => {
  cursor.emit("Word");
  return start;
};
const listed: StateLexerDefinition<readonly ["Word"]> = { kinds: ["Word"], start };
const words = defineStateLexer(listed);
const numbers = defineStateLexer({ kinds: { Word: { value: Number } }, start });
true satisfies Takes<KindOf<typeof words>, "Word" | "Error" | "Ignored">;
numbers.scanner("").expect("Word").value satisfies number;

const ordered = defineLexer({
  prefer: "first",
  linear: true,
  encodingOf: (head) => /coding: (\S+)/.exec(head)?.[1],
  indentation: { continuation: "\\" },
  rules: { Here: { match: /<<\w+/, scan: closedByLine(), value: (text) => [text] } },
  modes: { other: { prefer: "longest", manual: true, literals: ["+"] } },
});
const plain = ordered.scanner("");
true satisfies Gives<ReturnType<typeof plain.peekKind>, KindOf<typeof ordered> | "EOF">;
plain.eat("+") satisfies boolean;
plain.consume("EOF");
plain.expectName("Here").value satisfies string[] | string;
<Definition extends LexerDefinition>(given: Parameters<typeof defineLexer<Definition>>[0]) =>
  defineLexer<Definition>(given) satisfies LexerOf<Definition>;
