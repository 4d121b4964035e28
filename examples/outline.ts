// An indented language: an outline of names and lists becomes JSON.
//   npx tsx examples/outline.ts
import { defineLexer } from "lexwright";

const lexer = defineLexer({
  indentation: true,
  literals: [":", ",", "[", "]"],
  rules: { Comment: { match: /#.*/, skip: true }, Word: /\w+/ },
});

const scanner = lexer.scanner(`
garden:
    trees: [apple,
  pear]      # inside brackets, lines may start anywhere

    beds:
        north: [leek]
shed: []
`);

interface Outline {
  [name: string]: Outline | string[];
}

function entries(): Outline {
  const found: [string, Outline | string[]][] = [];
  for (let name = scanner.accept("Word"); name; name = scanner.accept("Word")) {
    scanner.consume(":");
    found.push([name.text, scanner.expect("[", "Newline").kind === "[" ? list() : block()]);
  }
  return Object.fromEntries(found);
}

function block(): Outline {
  scanner.consume("Indent");
  const inner = entries();
  scanner.consume("Dedent");
  return inner;
}

function list(): string[] {
  const words: string[] = [];
  while (!scanner.eat("]")) {
    if (words.length > 0) scanner.consume(",");
    words.push(scanner.expect("Word").text);
  }
  scanner.consume("Newline");
  return words;
}

console.log(JSON.stringify(entries()));
scanner.consume("EOF");
