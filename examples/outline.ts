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
    scanner.expect(":");
    found.push([name.text, scanner.expect("[", "Newline").kind === "[" ? list() : block()]);
  }
  return Object.fromEntries(found);
}

function block(): Outline {
  scanner.expect("Indent");
  const inner = entries();
  scanner.expect("Dedent");
  return inner;
}

function list(): string[] {
  const words: string[] = [];
  while (!scanner.accept("]")) {
    if (words.length > 0) scanner.expect(",");
    words.push(scanner.expect("Word").text);
  }
  scanner.expect("Newline");
  return words;
}

console.log(JSON.stringify(entries()));
scanner.expect("EOF");
