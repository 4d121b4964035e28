// What the inferred types cost a user's compiler: a large parser, against the same parser with plain strings as kinds.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TYPESCRIPT_5, typescriptModules } from "../../scripts/tool-chains.js";
import type { Suite } from "../harness.js";

const SIZE = 300;
const ROUNDS = 5;
/** Inside the package, so that its name resolves. */
const FOLDER = ".cache/type-check";

const literal = (index: number) => `"word${index % SIZE}"`;
const eachIndex = (write: (index: number) => string) =>
  Array.from({ length: SIZE }, (_, index) => write(index));

const parseFunction = (index: number) => `
export function parse${index}(scanner: Input): number {
  const first = scanner.expect(${literal(index)});
  if (scanner.at(${literal(index + 1)}, ${literal(index + 2)})) return parse${(index + 1) % SIZE}(scanner);
  const sign = scanner.accept(${literal(index + 3)}, ${literal(index + 4)});
  const token = scanner.next();
  if (token.kind === "Number") return Number(token.value);
  if (scanner.peek().kind === ${literal(index + 5)}) return scanner.expect("Name").text.length;
  return first.start + (sign?.end ?? 0);
}`;

const parser = (input: string) => `import { defineLexer, type Scanner } from "lexwright";
const lexer = defineLexer({
  literals: [${eachIndex(literal).join()}],
  rules: { Space: { match: /\\s+/, skip: true }, Number: { match: /\\d+/, value: Number }, Name: /\\w+/ },
});
type Input = ${input};
${eachIndex(parseFunction).join("")}`;

function secondsToCheck(source: string): number {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  writeFileSync(join(FOLDER, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(FOLDER, "parser.ts"), source);
  const compiler = join(typescriptModules(TYPESCRIPT_5.latest), "typescript/bin/tsc");
  const started = performance.now();
  execFileSync(process.execPath, [compiler, "-p", FOLDER], { stdio: "inherit" });
  return (performance.now() - started) / 1000;
}

const suite: Suite = () => {
  mkdirSync(FOLDER, { recursive: true });
  const sources = [parser("ReturnType<typeof lexer.scanner>"), parser("Scanner")];
  const rounds = Array.from({ length: ROUNDS }, () => sources.map(secondsToCheck));
  const [typed, plain] = sources.map((_, index) => Math.min(...rounds.map((round) => round[index]!))) as [
    number,
    number,
  ];
  console.log(
    `\nTypeScript ${TYPESCRIPT_5.latest} checks a parser in ${typed.toFixed(2)} s, and in ${plain.toFixed(2)} s with plain kinds`,
  );
  return [
    {
      measure: `type check of ${SIZE} parser functions on ${SIZE} literals, against plain strings as kinds`,
      value: typed / plain,
      unit: "×",
      atMost: 2,
    },
  ];
};

export default suite;
