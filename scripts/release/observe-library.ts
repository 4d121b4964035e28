// What the library is and does at run time. Messages are left out, since their wording may improve.
// biome-ignore-all lint/suspicious/noExplicitAny: the package is any release, so its types are not known here
import { type Package, setOf } from "./load-package.js";
import { observeDefinitions } from "./observe-definitions.js";
import { observePacks } from "./observe-packs.js";
import { observeStandIns } from "./observe-stand-ins.js";
import { faultsOf, kindsOf, type Load, mapValues, thrownBy } from "./observing.js";

const calculator = (load: Load) =>
  load().defineLexer({
    literals: ["let", "="],
    rules: {
      Space: { match: /\s+/, skip: true },
      Note: { match: "(*", scan: load().nested("(*", "*)"), trivia: true },
      Number: { match: /\d+/, value: Number, category: "number" },
      Name: { match: /[a-z]+/, category: "identifier" },
      Bang: { match: "!", error: "no shouting" },
      Open: { match: "{", push: "main" },
      Close: { match: "}", pop: true },
    },
  });

/** A constant's value, a lexer's modes and kinds, or else the sort of thing that is exported. */
function describeExport(value: any): unknown {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return setOf(value.map((item) => item.name ?? item));
  if (!value.tokenize) return "an object";
  const traitsOf = (kind: string) =>
    `${value.categoryOf(kind) ?? ""}${value.isTrivia(kind) ? ", trivia" : ""}`;
  return {
    modes: setOf(value.modes),
    kinds: Object.fromEntries(value.kinds.map((kind: string) => [kind, traitsOf(kind)])),
  };
}

/** The type of each member, own or inherited, of an object of each public type. */
function members(load: Load) {
  const { DiagnosticList, FileSet, InternTable, KeywordTable, Source, defineLexer, defineStateLexer } =
    load();
  const { GList, GScanner } = load("glib");
  const { Position, TextScanner } = load("text-scanner");
  const { monacoProvider, semanticTokens } = load("adapters/lsp");
  const lexer = calculator(load);
  const typesIn = (object: any) => {
    const keys = [];
    for (
      let owner = object;
      owner !== Object.prototype && owner !== Function.prototype;
      owner = Object.getPrototypeOf(owner)
    )
      keys.push(...Object.getOwnPropertyNames(owner));
    return Object.fromEntries(keys.map((key) => [key, typeof object[key]]));
  };
  const cursors: Record<string, object> = {};
  defineLexer({
    rules: {
      A: {
        match: "a",
        scan: (cursor: any) => {
          cursors.HookCursor ??= typesIn(cursor);
        },
      },
    },
  }).tokenize("a");
  defineStateLexer({
    kinds: [],
    start: (cursor: any) => {
      cursors.StateCursor ??= typesIn(cursor);
      return null;
    },
  }).tokenize("a");
  const objects = {
    Lexer: lexer,
    TokenList: lexer.tokenize("a"),
    Token: lexer.tokenize("a").at(0),
    Diagnostic: lexer.tokenize("!", { name: "a" }).errors[0],
    Scanner: lexer.scanner("a"),
    TokenStream: lexer.stream(),
    TokenDocument: lexer.document("a"),
    Source: new Source("a"),
    FileSet: new FileSet(),
    DiagnosticList: new DiagnosticList(),
    InternTable: new InternTable(),
    KeywordTable: new KeywordTable(),
    Language: load("languages").languages[0],
    GScanner: new GScanner(),
    GList: new GList(1),
    TextScanner: new TextScanner("a"),
    Position: new Position(),
    NearleyLexer: load("adapters/nearley").nearleyLexer(lexer),
    SemanticTokensService: semanticTokens(lexer),
    MonacoProvider: monacoProvider(lexer),
    CompiledLexer: load("compat/moo").compile({ a: "a" }),
  };
  return { ...mapValues<any, object>(objects, typesIn), ...cursors };
}

async function readings(load: Load) {
  const lexer = calculator(load);
  const text = "let a (* b *)\n= 12";
  const stream = lexer.stream();
  const scanner = lexer.scanner(text);
  const plain = lexer.scanner(text);
  const chunked = [];
  for await (const tokens of lexer.tokenizeChunks(["le", Buffer.from("t 1")])) chunked.push(...tokens);
  const reported: string[] = [];
  const tokens = lexer.tokenize("a !", { name: "a.txt", onError: ({ code }: any) => reported.push(code) });
  const [diagnostic] = tokens.errors;
  const { line, column, start } = lexer.tokenize("a", { start: { offset: 7, line: 3, column: 5 } }).at(0);
  return {
    json: JSON.parse(JSON.stringify(lexer.tokenize(text))),
    string: String(tokens.at(0)),
    trivia: [true, false].map((trivia) => kindsOf(lexer.tokenize(text, { trivia }))),
    engine: ["auto", "table", "wasm"].map((engine) => kindsOf(lexer.tokenize(text, { engine }))),
    encoding: lexer.tokenize(Uint8Array.of(0xe0), { encoding: "windows-1251" }).source.text,
    start: { line, column, start },
    scanner: kindsOf([
      scanner.expect("=", "{", "}", "Number", "Bang", "let"),
      scanner.accept("Name"),
      scanner.peek(1),
      scanner.next(),
    ]),
    "scanner without objects": [
      plain.peekKind(),
      plain.eat("="),
      plain.eat("let"),
      plain.peekStart(),
      plain.peekEnd(),
      plain.consume("Name") ?? plain.advance() ?? plain.offset,
      thrownBy(() => plain.consume("let")),
    ],
    fields: { ...tokens.at(0) },
    stream: kindsOf([...stream.write("le"), ...stream.end("t 1")]),
    chunks: kindsOf(chunked),
    edit: lexer.document(text).edit(4, 5, "1 2"),
    diagnostic,
    reported,
    formatted: load().formatDiagnostic(diagnostic),
    rendered: [false, true].map((color) => load().renderDiagnostic(diagnostic, tokens.source, { color })),
  };
}

function codes(load: Load) {
  const { defineLexer, defineStateLexer } = load();
  const lexer = calculator(load);
  const { go } = load("languages/go");
  const layout = defineLexer({ indentation: true, rules: { Name: /\w+/ } });
  const idle = () => idle;
  const faulty = defineLexer({
    rules: { Any: /b+/, One: /b/, Either: ["c", /b/], Enter: { match: "<", push: "trap" } },
    modes: { trap: { literals: ["a"] }, lost: { literals: ["a"] } },
  });
  const lists = {
    rules: lexer.tokenize("? ! } (*"),
    maxErrors: lexer.tokenize("! !", { maxErrors: 1 }),
    maxModeDepth: lexer.tokenize("{{{", { maxModeDepth: 3 }),
    literals: go.tokenize('"\\q" 0x'),
    dedent: layout.tokenize("a\n    b\n  c"),
    tabs: layout.tokenize("a\n\tb\n        c"),
    stopped: defineStateLexer({ kinds: [], start: () => null }).tokenize("a"),
    idle: defineStateLexer({ kinds: [], start: idle }).tokenize("a"),
    bytes: go.tokenize(Buffer.from('"caf\xe9"', "latin1")),
  };
  const failures = {
    definition: () => defineLexer({ rules: { A: /a*/ } }),
    expect: () => lexer.scanner("a").expect("Number"),
    binary: () => lexer.tokenize(Uint8Array.from({ length: 1000 }, (_, index) => index * 7)),
    encoding: () => lexer.tokenize(Uint8Array.of(97), { encoding: "klingon" }),
    maxTokenLength: () => lexer.stream({ maxTokenLength: 5 }).write("a".repeat(99)),
  };
  const findings = load("lint")
    .lint(faulty)
    .map(({ message, ...finding }: any) => [finding.code, finding]);
  return { ...mapValues(lists, faultsOf), ...mapValues(failures, thrownBy), ...Object.fromEntries(findings) };
}

function ports(load: Load) {
  const { GScanner, G_TOKEN_EOF } = load("glib");
  const { EOF, TextScanner, tokenString } = load("text-scanner");
  const text = 'name 12 1.5 "s" /* c */\n+';
  const seen = { config: { ...new GScanner().config }, glib: [] as unknown[], go: [] as string[] };
  const glib = new GScanner({ scanFloat: true }, { encoding: "utf-8" });
  glib.msgHandler = (_: unknown, message: string, isError: boolean) => seen.glib.push([message, isError]);
  glib.inputText(text);
  while (glib.getNextToken() !== G_TOKEN_EOF)
    seen.glib.push([glib.token, glib.value, glib.line, glib.position]);
  glib.unexpToken(43);
  const go = new TextScanner(`${text}"`, {
    filename: "a",
    error: (_: unknown, message: string) => seen.go.push(message),
  });
  for (let token = go.scan(); token !== EOF; token = go.scan())
    seen.go.push(`${go.position} ${tokenString(token)} ${go.tokenText()}`);
  return seen;
}

function adapters(load: Load) {
  const lexer = calculator(load);
  const text = "let a\n12";
  const { tokens, errors, groups } = load("adapters/chevrotain").chevrotainLexer(lexer).tokenize("a\n12 ?");
  const { monacoProvider, semanticTokens } = load("adapters/lsp");
  const legend = { tokenTypes: ["keyword", "variable", "number"], tokenModifiers: [] };
  const service = semanticTokens(lexer, { legend });
  const { resultId, data } = service.full("a", lexer.tokenize(text));
  const monaco = monacoProvider(lexer, { legend }).provideDocumentSemanticTokens(
    { getValue: () => text },
    null,
  );
  return {
    nearley: Array.from(load("adapters/nearley").nearleyLexer(lexer).reset(text), (token: any) => ({
      ...token,
    })),
    chevrotain: tokens.map(({ tokenType, tokenTypeIdx, ...token }: any) => ({
      ...token,
      type: tokenType.name,
    })),
    "chevrotain errors": errors.map(({ message, ...error }: any) => ({ ...error, message: typeof message })),
    "chevrotain groups": typeof groups,
    "lsp legend": setOf(semanticTokens(lexer).legend.tokenTypes),
    "lsp full": { resultId: typeof resultId, data },
    "lsp delta": service.delta("a", lexer.tokenize(`${text}3`), resultId).edits,
    "lsp range": service.range(lexer.tokenize(text), { start: { line: 1 }, end: { line: 1 } }),
    monaco: [monaco.data.constructor.name, ...monaco.data],
  };
}

export async function observeLibrary({ entries }: Package) {
  const load: Load = (path) => entries.get(path ? `lexwright/${path}` : "lexwright")!.exports;
  const exported = Array.from(entries, ([name, { exports }]) => [name, mapValues(exports, describeExport)]);
  return {
    exports: Object.fromEntries(exported),
    members: members(load),
    readings: await readings(load),
    codes: codes(load),
    definitions: observeDefinitions(load),
    packs: observePacks(load),
    ports: ports(load),
    adapters: adapters(load),
    "stand-ins": observeStandIns(load),
  };
}
