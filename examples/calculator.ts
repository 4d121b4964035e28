// A calculator: a recursive-descent parser on the pull scanner.
//   npx tsx examples/calculator.ts "let r = 2 in 3.14 * r ^ 2"
import { DiagnosticError, defineLexer, renderDiagnostic, Source } from "lexwright";

const lexer = defineLexer({
  literals: ["let", "in", "=", "+", "-", "*", "/", "^", "(", ")"],
  rules: {
    Space: { match: /\s+/, skip: true },
    Comment: { match: /#.*/, trivia: true },
    Number: { match: /\d+(\.\d+)?/, value: Number },
    Name: /\p{ID_Start}\p{ID_Continue}*/u,
  },
});

type Scope = ReadonlyMap<string, number>;

function evaluate(source: Source): number {
  const scanner = lexer.scanner(source, { trivia: false });

  function expression(scope: Scope): number {
    if (!scanner.eat("let")) return sum(scope);
    const name = scanner.expect("Name").text;
    scanner.consume("=");
    const value = expression(scope);
    scanner.consume("in");
    return expression(new Map(scope).set(name, value));
  }

  function sum(scope: Scope): number {
    let value = product(scope);
    for (;;) {
      if (scanner.eat("+")) value += product(scope);
      else if (scanner.eat("-")) value -= product(scope);
      else return value;
    }
  }

  function product(scope: Scope): number {
    let value = power(scope);
    for (;;) {
      if (scanner.eat("*")) value *= power(scope);
      else if (scanner.eat("/")) value /= power(scope);
      else return value;
    }
  }

  function power(scope: Scope): number {
    if (scanner.eat("-")) return -power(scope);
    const base = operand(scope);
    return scanner.eat("^") ? base ** power(scope) : base;
  }

  function operand(scope: Scope): number {
    if (scanner.at("Name") && !scope.has(scanner.peek().text)) scanner.unexpected("a name that has a value");
    const token = scanner.expect("Number", "Name", "(");
    if (token.kind === "Number") return token.value;
    if (token.kind === "Name") return scope.get(token.text)!;
    const value = expression(scope);
    scanner.consume(")");
    return value;
  }

  const value = expression(new Map());
  scanner.consume("EOF");
  return value;
}

const source = new Source(process.argv[2] ?? "let r = 2 in 3.14 * r ^ 2", { name: "formula" });
try {
  console.log(evaluate(source));
} catch (error) {
  if (!(error instanceof DiagnosticError)) throw error;
  console.error(renderDiagnostic(error.diagnostic, source, { color: process.stderr }));
  process.exitCode = 1;
}
