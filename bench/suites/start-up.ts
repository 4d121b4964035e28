// The wait for a first file. Each contender is a script for a new process, which times itself from before its import.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { type Language, languages } from "lexwright/languages";
import { goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import type { Figure, Suite } from "../harness.js";
import { javascriptPeers } from "../javascript-peers.js";
import { exampleOf } from "../samples.js";

const ROUNDS = 15;
const FILE_SIZE = 35_000;
const SNIPPET_SIZE = 1024;

interface Start {
  readonly name: string;
  readonly module: string;
  readonly text: string;
  /** Statements that see `library` and `text`, and call `read` with the text of each token. */
  readonly code: string;
}

const { keywords, symbols, patterns } = GO_LIKE;
const json = JSON.stringify;

function goLikeStarts(text: string): Start[] {
  const fields = (write: (name: string, pattern: RegExp) => string) =>
    Object.entries(patterns)
      .map(([name, pattern]) => write(name, pattern))
      .join();
  const longestFirst = (spellings: readonly string[]) =>
    json(spellings.toSorted((a, b) => b.length - a.length));
  const lexwright = `
    const rules = { ${fields((name, match) => `${name}: { match: ${match}, skip: ${name === "Space"} }`)} };
    const lexer = library.defineLexer({ literals: ${json([...keywords, ...symbols])}, rules });
    for (const token of lexer.tokenize(text)) read(token.text);`;
  const moo = `
    const rules = { ${fields((name, match) => `${name}: { match: ${match}, lineBreaks: ${/Space|Block|Raw/.test(name)} }`)} };
    rules.Identifier.type = library.default.keywords({ Keyword: ${json(keywords)} });
    const lexer = library.default.compile({ ...rules, Symbol: ${json(symbols)} }).reset(text);
    for (let token; (token = lexer.next()); ) if (token.type !== "Space") read(token.text);`;
  const chevrotain = `
    const { createToken, Lexer } = library;
    const types = [${fields((name, pattern) => `{ name: "${name}", pattern: ${pattern} ${name === "Space" ? ", group: Lexer.SKIPPED" : ""} }`)}].map(createToken);
    const longer_alt = types.find(({ name }) => name === "Identifier");
    const keywords = ${longestFirst(keywords)}.map((name) => createToken({ name, pattern: name, longer_alt }));
    const symbols = ${longestFirst(symbols)}.map((name) => createToken({ name, pattern: name }));
    const lexer = new Lexer([...keywords, ...types, ...symbols], { positionTracking: "onlyOffset", skipValidations: true });
    for (const token of lexer.tokenize(text).tokens) read(token.image);`;
  return [
    { name: "lexwright", module: "lexwright", text, code: lexwright },
    { name: "moo", module: "moo", text, code: moo },
    { name: "Chevrotain", module: "chevrotain", text, code: chevrotain },
  ];
}

const repeatedTo = (size: number, text: string) => text.repeat(Math.ceil(size / text.length)).slice(0, size);

function packStart({ name, dialectOf }: Language): Start {
  return {
    name,
    module: `lexwright/languages/${dialectOf ?? name}`,
    text: repeatedTo(SNIPPET_SIZE, exampleOf(name)),
    code: `for (const token of library.${name}.tokenize(text)) read(token.text);`,
  };
}

function timeOf({ module, code, text }: Start): { milliseconds: number; characters: number } {
  const script = `
    const text = process.getBuiltinModule("node:fs").readFileSync(0, "utf8");
    let characters = 0;
    const read = (tokenText) => { characters += tokenText.length; };
    const started = performance.now();
    const library = await import(${json(module)});
    ${code}
    const milliseconds = performance.now() - started;
    console.log(JSON.stringify({ milliseconds, characters }));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { input: text, encoding: "utf8" }),
  );
}

const suite: Suite = () => {
  const file = goCorpus().texts.find(({ length }) => Math.abs(length - FILE_SIZE) < 1000)!;
  const packs = languages.map(packStart);
  const jsTokens = {
    name: "js-tokens",
    module: pathToFileURL(javascriptPeers().resolve("js-tokens")).href,
    text: packs.find(({ name }) => name === "javascript")!.text,
    code: "for (const token of library.default(text)) read(token.value);",
  };
  const starts = [...goLikeStarts(file), jsTokens, ...packs];
  const rounds = Array.from({ length: ROUNDS }, () => starts.map(timeOf));
  if (new Set(rounds[0]!.slice(0, 3).map(({ characters }) => characters)).size > 1)
    throw new Error("the Go-like lexers disagree on the tokens");

  const times: Record<string, number> = Object.fromEntries(
    starts.map(({ name }, index) => [name, Math.min(...rounds.map((round) => round[index]!.milliseconds))]),
  );
  console.log("\nFrom the import to the last token of a first text");
  for (const [name, time] of Object.entries(times)) console.log(`  ${name.padEnd(14)}${time.toFixed(1)} ms`);

  const bySpeed = packs.map(({ name }) => name).sort((a, b) => times[a]! - times[b]!);
  const [middle, slowest] = [bySpeed[bySpeed.length >> 1]!, bySpeed.at(-1)!];
  const time = (measure: string, name: string): Figure => ({ measure, value: times[name]!, unit: " ms" });
  const ratio = (measure: string, name: string, peer: string, atMost: number): Figure => ({
    measure,
    value: times[name]! / times[peer]!,
    unit: "×",
    atMost,
  });
  return [
    time("time to import, define a Go-like lexer and read the tokens of 35 KB", "lexwright"),
    time("the same with moo", "moo"),
    time("the same with Chevrotain", "Chevrotain"),
    ratio("lexwright's time against moo's", "lexwright", "moo", 1.3),
    ratio("time for the median pack and 1 KB, against that Go-like lexer", middle, "lexwright", 1),
    ratio(`the same for the slowest pack (${slowest})`, slowest, "lexwright", 1),
    time("time for the `javascript` pack and 1 KB", "javascript"),
    time("the same with js-tokens", "js-tokens"),
  ];
};

export default suite;
