// The javascript and typescript packs beside the tokenizers that their users would otherwise take.
// None of those knows all that a parser does, so a race runs on the files where the peer cuts the text as the pack does.
import { join } from "node:path";
import type { Lexer } from "lexwright";
import { go } from "lexwright/languages/go";
import { javascript, typescript } from "lexwright/languages/javascript";
import { corpusOf, countOver, filesBelow, goCorpus } from "../corpus.js";
import { race, type Suite, sizeOf, speedup } from "../harness.js";
import { javascriptFolder, javascriptPeers } from "../javascript-peers.js";

const WARM_UP_MS = 2000;

const require = javascriptPeers();

interface Scanner {
  setText(text: string): void;
  scan(): number;
  reScanSlashToken(): number;
  reScanGreaterToken(): number;
  reScanTemplateToken(isTagged: boolean): number;
  getTokenEnd(): number;
}

const acorn: {
  tokenizer(text: string, options: object): { next(): void; type: { label: string }; end: number };
  tokTypes: { eof: object };
} = require("acorn");
const ts: {
  createScanner(target: number, skipTrivia: boolean): Scanner;
  ScriptTarget: { Latest: number };
  SyntaxKind: Record<string, number>;
} = require("typescript");
const jsTokens: (text: string) => Iterable<{ type: string; value: string }> = require("js-tokens");

/** Scans a text and counts its tokens. For the check, it also puts their ends in `ends`. */
type Peer = (text: string, ends?: number[]) => number;

/** `next` spares the object that `getToken` makes for each token. */
const scanWithAcorn: Peer = (text, ends) => {
  const tokenizer = acorn.tokenizer(text, { ecmaVersion: "latest", sourceType: "module" });
  const { eof } = acorn.tokTypes;
  let count = 0;
  for (tokenizer.next(); tokenizer.type !== eof; tokenizer.next(), count++) {
    // A piece of a template is three tokens here, and the brace or backtick that opens it is the first.
    if (tokenizer.type.label === "template") ends?.pop();
    else ends?.push(tokenizer.end);
  }
  return count;
};

const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
// biome-ignore format: a table reads better in rows
const {
  EndOfFileToken, SlashToken, SlashEqualsToken, GreaterThanToken, OpenBraceToken, CloseBraceToken, TemplateHead, TemplateTail,
  OpenParenToken, CommaToken, EqualsToken, ColonToken, ReturnKeyword, ExclamationToken,
} = { ...ts.SyntaxKind };
const BEFORE_REGEX = [OpenParenToken, CommaToken, EqualsToken, ColonToken, ReturnKeyword, ExclamationToken];

/** This scanner leaves regexes, templates and `>>` to its caller, which does the least that it can about them. */
const scanWithTypeScript: Peer = (text, ends) => {
  scanner.setText(text);
  const openers: number[] = [];
  let count = 0;
  for (
    let previous = 0, kind = scanner.scan();
    kind !== EndOfFileToken;
    previous = kind, kind = scanner.scan()
  ) {
    if (kind === OpenBraceToken || kind === TemplateHead) openers.push(kind);
    else if (kind === GreaterThanToken) scanner.reScanGreaterToken();
    else if (kind === CloseBraceToken) {
      if (openers.at(-1) !== TemplateHead || scanner.reScanTemplateToken(true) === TemplateTail)
        openers.pop();
    } else if ((kind === SlashToken || kind === SlashEqualsToken) && BEFORE_REGEX.includes(previous))
      scanner.reScanSlashToken();
    count++;
    ends?.push(scanner.getTokenEnd());
  }
  return count;
};

let charactersRead = 0;

const scanWithJsTokens: Peer = (text, ends) => {
  let count = 0;
  let end = 0;
  for (const { type, value } of jsTokens(text)) {
    end += value.length;
    if (type === "WhiteSpace" || type === "LineTerminatorSequence") continue;
    count++;
    ends?.push(end);
  }
  charactersRead += end;
  return count;
};

function readEachText(text: string): number {
  const tokens = javascript.tokenize(text);
  let length = 0;
  for (const token of tokens) length += token.text.length;
  charactersRead += length;
  return tokens.length;
}

/** The texts whose tokens end in the same places for both. It throws unless that is nearly all of them. */
function agreedOn(texts: readonly string[], lexer: Lexer, peer: Peer, trivia?: false): string[] {
  const agreed = texts.filter((text) => {
    const ends: number[] = [];
    try {
      peer(text, ends);
    } catch {
      return false;
    }
    const tokens = lexer.tokenize(text, { trivia });
    return ends.length === tokens.length && ends.every((end, index) => end === tokens.endAt(index));
  });
  if (agreed.length < 0.9 * texts.length)
    throw new Error(`${peer.name} agrees on only ${agreed.length} of ${texts.length} files`);
  return agreed;
}

/** The host optimizes a module in the background, which for a large one can outlast a race's own warm-up. */
function warmUp(run: () => number): void {
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) run();
}

const textsBelow = (pattern: RegExp) =>
  corpusOf(filesBelow(join(javascriptFolder(), "node_modules"), pattern, "remove .cache and run again"))
    .texts;

const suite: Suite = () => {
  const scripts = textsBelow(/^(?:three\/src\/(?!renderers\/shaders).*|jquery\/dist\/jquery(?:\.min)?)\.js$/);
  const typed = textsBelow(/^(?:rxjs|zod)\/src\/.*\.ts$/);

  function against(name: string, peer: Peer, lexer: Lexer, all: readonly string[], atLeast: number) {
    const texts = agreedOn(all, lexer, peer, false);
    const ours = countOver(texts, (text) => lexer.tokenize(text, { trivia: false }).length);
    warmUp(ours);
    const contenders = [
      { name: "lexwright", run: ours },
      { name, run: countOver(texts, (text) => peer(text)) },
    ];
    const timings = race(`Against ${name}`, sizeOf(texts), contenders, {
      sameTokens: peer !== scanWithAcorn,
    });
    const pack = lexer === javascript ? "javascript" : "typescript";
    return speedup(`\`${pack}\`, against ${name}`, timings.lexwright, timings[name], atLeast);
  }

  function withTextRead() {
    const texts = agreedOn(scripts, javascript, scanWithJsTokens);
    warmUp(countOver(texts, readEachText));
    const timings = race("With each token's text read", sizeOf(texts), [
      { name: "lexwright", run: countOver(texts, readEachText) },
      { name: "js-tokens", run: countOver(texts, (text) => scanWithJsTokens(text)) },
    ]);
    if (charactersRead === 0) throw new Error("no text was read");
    const measure = "`javascript` with each token's text read, against js-tokens";
    return speedup(measure, timings.lexwright, timings["js-tokens"], 5);
  }

  function againstGo() {
    const contenders = [
      { name: "javascript", run: countOver(scripts, (text) => javascript.tokenize(text).length) },
      { name: "go", run: countOver(goCorpus().texts, (text) => go.tokenize(text).length) },
    ];
    for (const { run } of contenders) warmUp(run);
    const timings = race("Against the go pack", 0, contenders, { sameTokens: false });
    const rateOf = (name: string) => timings[name]!.tokens / timings[name]!.seconds;
    const value = rateOf("javascript") / rateOf("go");
    return { measure: "tokens a second of `javascript`, against `go`", value, unit: "×", atLeast: 0.5 };
  }

  return [
    ...against("acorn's tokenizer", scanWithAcorn, javascript, scripts, 8),
    ...against("TypeScript 5's scanner", scanWithTypeScript, javascript, scripts, 4),
    ...against("TypeScript 5's scanner", scanWithTypeScript, typescript, typed, 4),
    ...withTextRead(),
    againstGo(),
  ];
};

export default suite;
