// A template language whose interpolations hold strings, which hold interpolations in turn.
//   npx tsx examples/template.ts 'Hello, ${upper("dear ${name}")}!'
import { defineLexer } from "lexwright";

const lexer = defineLexer({
  modes: {
    main: {
      fallback: "Text",
      rules: {
        "${": { match: "${", push: "code" },
        Escape: { match: /\\[$"\\]/, value: (text) => text.slice(1) },
      },
    },
    code: {
      literals: ["(", ")", "+"],
      rules: {
        Space: { match: /\s+/, skip: true },
        Name: /[a-z]+/,
        OpenQuote: { match: '"', push: "string" },
        "}": { match: "}", pop: true },
      },
    },
    string: { include: "main", fallback: "Text", rules: { CloseQuote: { match: '"', pop: true } } },
  },
});

const variables = new Map([["name", "reader"]]);
const functions = new Map([["upper", (text: string) => text.toUpperCase()]]);
const scanner = lexer.scanner(process.argv[2] ?? 'Hello, ${upper("dear ${name}")}!');

function textUpTo(closer: "CloseQuote" | "EOF"): string {
  let text = "";
  for (;;) {
    const token = scanner.expect("Text", "Escape", "${", closer);
    if (token.kind === closer) return text;
    text += token.kind === "${" ? expressionUpTo("}") : token.value;
  }
}

function expressionUpTo(closer: "}" | ")"): string {
  let value = operand();
  while (scanner.eat("+")) value += operand();
  scanner.consume(closer);
  return value;
}

function operand(): string {
  if (scanner.eat("OpenQuote")) return textUpTo("CloseQuote");
  const { text: name } = scanner.peek();
  if (!variables.has(name) && !functions.has(name)) scanner.unexpected("a string, a variable or a function");
  scanner.advance();
  const call = functions.get(name);
  if (!call) return variables.get(name)!;
  scanner.consume("(");
  return call(expressionUpTo(")"));
}

console.log(textUpTo("EOF"));
