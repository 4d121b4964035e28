// The css, lua and protobuf packs beside the tokenizers that their users would otherwise take.
// Before a race, every file is checked to give the same tokens on both sides.
import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { tokenizer as csstoolsTokenizer, TokenType } from "@csstools/css-tokenizer";
import type { Lexer, ScanOptions } from "lexwright";
import { css } from "lexwright/languages/css";
import { lua } from "lexwright/languages/lua";
import { protobuf } from "lexwright/languages/protobuf";
import protobufjs from "protobufjs";
import { type Corpus, corpusOf, filesBelow } from "../corpus.js";
import { type Figure, race, type Suite, speedup } from "../harness.js";

// These two have no type declarations.
const require = createRequire(import.meta.url);
const cssTree: {
  tokenize(text: string, onToken: (type: number, start: number, end: number) => void): void;
} = require("css-tree/tokenizer");
const luaparse: {
  parse(text: string, options: object): { lex(): { type: number; range: [number, number] } };
  tokenTypes: { EOF: number };
} = require("luaparse");

interface Peer {
  readonly name: string;
  readonly atLeast: number;
  /** Scans a text and counts its tokens. For the check, it also puts their texts in `texts`. */
  readonly scan: (text: string, texts?: string[]) => number;
}

interface Match {
  readonly title: string;
  readonly lexer: Lexer;
  readonly options?: ScanOptions;
  readonly corpus: Corpus;
  readonly peers: readonly Peer[];
  /** Our tokens' texts as the peers would cut them, where that differs. */
  readonly recut?: (text: string) => string[];
}

const CSS_TREE: Peer = {
  name: "css-tree",
  atLeast: 2,
  scan(text, texts) {
    let count = 0;
    cssTree.tokenize(text, (_, start, end) => {
      count++;
      texts?.push(text.slice(start, end));
    });
    return count;
  },
};

const CSSTOOLS: Peer = {
  name: "@csstools/css-tokenizer",
  atLeast: 6,
  scan(text, texts) {
    const { nextToken } = csstoolsTokenizer({ css: text });
    let count = 0;
    for (let token = nextToken(); token[0] !== TokenType.EOF; token = nextToken(), count++)
      texts?.push(token[1]);
    return count;
  },
};

const LUAPARSE: Peer = {
  name: "luaparse",
  atLeast: 3,
  scan(text, texts) {
    const { lex } = luaparse.parse(text, { wait: true, comments: false, luaVersion: "5.3" });
    const { EOF } = luaparse.tokenTypes;
    let count = 0;
    for (let token = lex(); token.type !== EOF; token = lex(), count++)
      texts?.push(text.slice(...token.range));
    return count;
  },
};

const PROTOBUF_JS: Peer = {
  name: "protobuf.js",
  atLeast: 3,
  scan(text, texts) {
    const { next } = protobufjs.tokenize(text, false);
    let count = 0;
    for (let token = next(); token !== null; token = next(), count++) texts?.push(token);
    return count;
  },
};

/** protobuf.js gives a string as quote, content and quote, and a dotted name or a signed number as one token. */
function recutProtobuf(text: string): string[] {
  const texts: string[] = [];
  let wordEnd = -1;
  for (const token of protobuf.tokenize(text, { trivia: false })) {
    const isWordPart = token.kind !== "String" && /^[\w.+/-]/.test(token.text);
    if (token.kind === "String") texts.push(token.text[0]!, String(token.value), token.text[0]!);
    else texts.push(isWordPart && token.start === wordEnd ? texts.pop() + token.text : token.text);
    wordEnd = isWordPart ? token.end : -1;
  }
  return texts;
}

function checkSameTokens({ lexer, options, corpus, peers, recut }: Match): void {
  for (const path of new Set(corpus.paths)) {
    const text = corpus.texts[corpus.paths.indexOf(path)]!;
    const tokens = lexer.tokenize(text, options);
    deepStrictEqual(tokens.errors, [], `${path} has lexical errors`);
    const ours = recut?.(text) ?? Array.from(tokens, (token) => token.text);
    for (const { name, scan } of peers) {
      const theirs: string[] = [];
      scan(text, theirs);
      deepStrictEqual(theirs, ours, `${name} finds other tokens in ${path}`);
    }
  }
}

function countPulled(lexer: Lexer, text: string, options: ScanOptions | undefined): number {
  const scanner = lexer.scanner(text, options);
  let count = 0;
  while (scanner.next().kind !== "EOF") count++;
  return count;
}

function compare(match: Match): Figure[] {
  checkSameTokens(match);
  const { title, lexer, options, corpus, peers, recut } = match;
  const contender = (name: string, count: (text: string) => number) => ({
    name,
    run: () => corpus.texts.reduce((sum, text) => sum + count(text), 0),
  });
  const contenders = [
    contender("tokenize", (text) => lexer.tokenize(text, options).length),
    contender("scanner", (text) => countPulled(lexer, text, options)),
    ...peers.map(({ name, scan }) => contender(name, scan)),
  ];
  const timings = race(title, corpus.size, contenders, { sameTokens: !recut });
  return peers.flatMap(({ name, atLeast }) => [
    ...speedup(`${title}, against ${name}`, timings.tokenize, timings[name], atLeast),
    ...speedup(`${title}, pulled, against ${name}`, timings.scanner, timings[name]),
  ]);
}

const debian = (name: string, root: string, pattern: RegExp) =>
  filesBelow(root, pattern, `apt-get install ${name}`);

/** A small corpus several times over, so that a round is long enough to time. */
const repeated = (times: number, paths: string[]) =>
  corpusOf(Array.from({ length: times }, () => paths).flat());

const suite: Suite = () => [
  ...compare({
    title: "css",
    lexer: css,
    corpus: repeated(3, [
      ...debian("libjs-bootstrap5", "/usr/share/bootstrap-html/css", /\.css$/),
      ...filesBelow("node_modules/playwright-core", /\.css$/, "npm ci"),
    ]),
    peers: [CSS_TREE, CSSTOOLS],
  }),
  ...compare({
    title: "lua",
    lexer: lua,
    options: { trivia: false },
    corpus: corpusOf(debian("nmap-common", "/usr/share/nmap", /\.(?:lua|nse)$/)),
    peers: [LUAPARSE],
  }),
  ...compare({
    title: "protobuf",
    lexer: protobuf,
    options: { trivia: false },
    corpus: repeated(10, [
      ...debian("grpc-proto", "/usr/share/grpc-proto", /\.proto$/),
      ...debian("libprotobuf-dev", "/usr/include/google/protobuf", /\.proto$/),
      ...filesBelow("node_modules/protobufjs", /\.proto$/, "npm ci"),
    ]),
    peers: [PROTOBUF_JS],
    recut: recutProtobuf,
  }),
];

export default suite;
