// `lexwright --format jsonl` on 100 MB of Go, start-up included, beside a loop that prints Chevrotain's tokens.
// The peer gets every advantage: it is warm, its text is in memory and cut into files, so that its token arrays
// stay small, and it tracks only offsets and counts the lines itself.
import { execFileSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { devNull } from "node:os";
import { goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { chevrotainOf } from "../grammars/peers.js";
import { race, type Suite, speedup } from "../harness.js";

const SIZE = 100e6;
const FILES_COMPARED = 200;
const [LEXER, INPUT, OURS, THEIRS] = ["lexer.js", "input.go", "ours", "theirs"].map(
  (name) => `.cache/command-${name}`,
) as [string, string, string, string];
const chevrotain = chevrotainOf(GO_LIKE);

function writeLexerModule(): void {
  const { keywords, symbols, patterns } = GO_LIKE;
  const rules = Object.entries(patterns).map(
    ([name, match]) => `${name}: { match: ${match}, skip: ${name === "Space"} }`,
  );
  const definition = `{ literals: ${JSON.stringify([...keywords, ...symbols])}, rules: { ${rules} } }`;
  writeFileSync(
    LEXER,
    `import { defineLexer } from "lexwright";\nexport default defineLexer(${definition});\n`,
  );
}

function writingTo(path: string, print: (output: number) => void): void {
  const output = openSync(path, "w");
  print(output);
  closeSync(output);
}

function printWithCommand(output: number): void {
  const args = ["dist/cli/main.js", "--lexer", LEXER, "--format", "jsonl", INPUT];
  execFileSync(process.execPath, args, { stdio: ["ignore", output, "inherit"] });
}

/** Every text ends in a line feed. */
function printWithChevrotain(texts: readonly string[], output: number): void {
  let [base, line, pending] = [0, 1, ""];
  for (const source of texts) {
    let lineStart = 0;
    let lineEnd = source.indexOf("\n");
    const passLines = (offset: number) => {
      for (; lineEnd >= 0 && lineEnd < offset; lineEnd = source.indexOf("\n", lineStart)) {
        line++;
        lineStart = lineEnd + 1;
      }
    };
    for (const { tokenType, image: text, startOffset } of chevrotain.tokenize(source).tokens) {
      passLines(startOffset);
      const start = base + startOffset;
      const column = startOffset - lineStart + 1;
      pending += `${JSON.stringify({ kind: tokenType.name, text, start, end: start + text.length, line, column })}\n`;
      if (pending.length < 1 << 16) continue;
      writeSync(output, pending);
      pending = "";
    }
    passLines(source.length);
    base += source.length;
  }
  writeSync(output, pending);
}

function assertSameOutput(texts: readonly string[]): void {
  writeFileSync(INPUT, texts.join(""));
  writingTo(OURS, printWithCommand);
  writingTo(THEIRS, (output) => printWithChevrotain(texts, output));
  if (!readFileSync(OURS).equals(readFileSync(THEIRS))) throw new Error(`${OURS} and ${THEIRS} differ`);
}

const suite: Suite = () => {
  mkdirSync(".cache", { recursive: true });
  writeLexerModule();
  const files = goCorpus().texts.filter((text) => text.endsWith("\n") && !text.includes("\r"));
  assertSameOutput(files.slice(0, FILES_COMPARED));

  const counts = files.map((text) => chevrotain.tokenize(text).tokens.length);
  const texts: string[] = [];
  let [size, tokens] = [0, 0];
  for (let index = 0; size < SIZE; index = (index + 1) % files.length) {
    texts.push(files[index]!);
    size += files[index]!.length;
    tokens += counts[index]!;
  }
  writeFileSync(INPUT, texts.join(""));
  const contender = (name: string, print: (output: number) => void) => ({
    name,
    run() {
      writingTo(devNull, print);
      return tokens;
    },
  });
  const contenders = [
    contender("lexwright", printWithCommand),
    contender("Chevrotain", (output) => printWithChevrotain(texts, output)),
  ];
  const timings = race("JSON lines", size, contenders, { rounds: 3, sameTokens: false });
  for (const path of [LEXER, INPUT, OURS, THEIRS]) rmSync(path);
  return speedup(
    "the command with `--format jsonl` on 100 MB, against a `JSON.stringify` loop over Chevrotain's tokens",
    timings.lexwright,
    timings.Chevrotain,
    3,
  );
};

export default suite;
