import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { defineLexer } from "lexwright";
import { monacoProvider, semanticTokens } from "lexwright/adapters/lsp";
import { expect, onTestFinished, test } from "vitest";
import {
  createConnection,
  createMessageConnection,
  SemanticTokensBuilder,
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  TextDocuments,
} from "vscode-languageserver/node";
import { randomInts } from "../support/readings.js";

const lexer = defineLexer({
  literals: ["if", "true", ";"],
  categories: { true: "constant" },
  rules: {
    Space: { match: /\s+/, skip: true },
    Name: { match: /[a-zé]+/, category: "identifier" },
    Number: { match: /\d+/, category: "number" },
    String: { match: /"[^"]*"?/, category: "string" },
    Comment: { match: /#[^\n]*/, category: "comment", trivia: true },
  },
});
const legend = { tokenTypes: ["keyword", "variable", "number", "string", "comment"], tokenModifiers: [] };
const PIECES = ["if", "é", " ", "12", '"', "😀", "#", "\n", "\r\n", "\r", ";"];
const soup = (random, length) => Array.from({ length }, () => PIECES[random(PIECES.length)]).join("");

/** The same tokens through the host's builder, with positions counted from the text alone. */
function built(text, sizeOf = (part) => part.length) {
  const builder = new SemanticTokensBuilder();
  for (const token of lexer.tokenize(text)) {
    const type = ["if", "Name", "Number", "String", "Comment"].indexOf(token.kind);
    for (const part of type < 0 ? [] : token.text.matchAll(/[^\r\n]+/g)) {
      const lines = text.slice(0, token.start + part.index).split(/\r\n|\r|\n/);
      builder.push(lines.length - 1, sizeOf(lines.at(-1)), sizeOf(part[0]), type, 0);
    }
  }
  return builder.build().data;
}

const applied = (data, edits) =>
  edits.reduceRight((all, edit) => all.toSpliced(edit.start, edit.deleteCount, ...edit.data), [...data]);

test("positions are relative to the token before", () => {
  expect(semanticTokens(lexer, { legend }).full("a", lexer.tokenize("if x\n  42")).data).toEqual([
    0, 0, 2, 0, 0, 0, 3, 1, 1, 0, 1, 2, 2, 2, 0,
  ]);
});

test.each([
  ["utf-16", (part) => part.length],
  ["utf-8", (part) => Buffer.byteLength(part)],
  ["utf-32", (part) => [...part].length],
])("tokens are split at every sort of line break and counted in %s", (positionEncoding, sizeOf) => {
  const service = semanticTokens(lexer, { legend, positionEncoding });
  const random = randomInts(1);
  for (let round = 0; round < 300; round++) {
    const text = soup(random, 25);
    expect(service.full("a", lexer.tokenize(text)).data, JSON.stringify(text)).toEqual(built(text, sizeOf));
  }
});

test("a client of a real server stays right through deltas", async () => {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const [server, client] = [createConnection(up, down), createMessageConnection(down, up)];
  onTestFinished(() => {
    client.dispose();
    server.dispose();
  });
  const service = semanticTokens(lexer, { legend });
  const random = randomInts(2);
  const document = lexer.document(soup(random, 60));
  const requests = server.languages.semanticTokens;
  requests.on(({ textDocument }) => service.full(textDocument.uri, document));
  requests.onDelta(({ textDocument, previousResultId }) =>
    service.delta(textDocument.uri, document, previousResultId),
  );
  requests.onRange(({ range }) => service.range(document, range));
  server.listen();
  client.listen();

  const textDocument = { uri: "untitled:a" };
  let { resultId, data } = await client.sendRequest(SemanticTokensRequest.type, { textDocument });
  for (let round = 0; round < 200; round++) {
    const start = random(document.text.length + 1);
    document.edit(start, Math.min(document.text.length, start + random(3)), soup(random, random(3)));
    const delta = await client.sendRequest(SemanticTokensDeltaRequest.type, {
      textDocument,
      previousResultId: resultId,
    });
    [resultId, data] = [delta.resultId, applied(data, delta.edits)];
    expect(data).toEqual(built(document.text));
  }
  const range = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } };
  expect(await client.sendRequest(SemanticTokensRangeRequest.type, { textDocument, range })).toEqual({
    data,
  });
});

test("a delta holds only the tokens that changed", () => {
  const service = semanticTokens(lexer, { legend });
  const { resultId } = service.full("a", lexer.tokenize("if\nx\n1"));
  const changed = service.delta("a", lexer.tokenize("if\nxy\n1"), resultId);
  expect(changed.edits).toEqual([{ start: 5, deleteCount: 5, data: [1, 0, 2, 1, 0] }]);
  expect(service.delta("a", lexer.tokenize("if\nab\n2"), changed.resultId).edits).toEqual([]);
});

test("a result that is stale, forgotten or another document's gets all tokens", () => {
  const service = semanticTokens(lexer, { legend });
  const tokens = lexer.tokenize("if");
  const everything = { resultId: expect.any(String), data: [0, 0, 2, 0, 0] };
  const stale = service.full("a", tokens).resultId;
  const last = service.full("a", tokens).resultId;
  expect(service.delta("b", tokens, last)).toEqual(everything);
  const answer = service.delta("a", tokens, stale);
  expect(answer).toEqual(everything);
  service.forget("a");
  expect(service.delta("a", tokens, answer.resultId)).toEqual(everything);
});

test("a range gives its lines, even inside a token", () => {
  const service = semanticTokens(lexer, { legend });
  const between = (start, end) =>
    service.range(lexer.tokenize('if "a\nbb\nc" 1\n2'), { start: { line: start }, end: { line: end } }).data;
  expect(between(1, 2)).toEqual([1, 0, 2, 3, 0, 1, 0, 2, 3, 0, 0, 3, 1, 2, 0]);
  expect(between(7, 9)).toEqual([]);
});

test("styles come from kinds, then categories, and make up the legend", () => {
  const service = semanticTokens(lexer, {
    categories: { number: null },
    kinds: { if: "macro.async.readonly" },
  });
  const { tokenTypes, tokenModifiers } = service.legend;
  expect(tokenModifiers).toEqual(["readonly", "async"]);
  expect(service.full("a", lexer.tokenize("if 1 true")).data).toEqual([
    ...[0, 0, 2, tokenTypes.indexOf("macro"), 0b11],
    ...[0, 5, 4, tokenTypes.indexOf("variable"), 0b01],
  ]);
});

test("options that cannot work are refused", () => {
  expect(() => semanticTokens(lexer, { positionEncoding: "utf8" })).toThrow(
    'unknown position encoding "utf8"',
  );
  expect(() => semanticTokens(lexer, { kinds: { Nane: "type" } })).toThrow('unknown kind "Nane"');
  const tokenModifiers = Array.from({ length: 32 }, (_, bit) => `m${bit}`);
  expect(() => semanticTokens(lexer, { legend: { ...legend, tokenModifiers } })).toThrow(
    "at most 31 modifiers",
  );
});

test("the Monaco provider gives typed arrays, and deltas until a result is released", () => {
  const provider = monacoProvider(lexer, { legend });
  const provide = (text, last) => provider.provideDocumentSemanticTokens({ getValue: () => text }, last);
  const first = provide("if x", null);
  expect(first.data).toEqual(Uint32Array.from(built("if x")));
  expect(provide("if 12", first.resultId).edits).toEqual([
    { start: 5, deleteCount: 5, data: Uint32Array.of(0, 3, 2, 2, 0) },
  ]);
  provider.releaseDocumentSemanticTokens(first.resultId);
  expect(provide("if 12", first.resultId).data).toEqual(Uint32Array.from(built("if 12")));
});

test("the manual's server works beside TextDocuments", async () => {
  const sample = /```ts no-run\n(connection\.[^`]+)```/.exec(readFileSync("docs/adapters.md", "utf8"))[1];
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  const connection = createConnection(toServer, toClient);
  const client = createMessageConnection(toClient, toServer);
  onTestFinished(() => {
    client.dispose();
    connection.dispose();
  });
  const documents = new TextDocuments({ create: (uri, _language, _version, text) => ({ uri, text }) });
  const tokensOf = (uri) => lexer.tokenize(documents.get(uri)?.text ?? "");
  const service = semanticTokens(lexer);
  new Function("connection", "documents", "service", "tokensOf", sample)(
    connection,
    documents,
    service,
    tokensOf,
  );
  connection.listen();
  client.listen();

  const textDocument = { uri: "file:///a", languageId: "a", version: 1, text: "a" };
  await client.sendNotification("textDocument/didOpen", { textDocument });
  const { resultId } = await client.sendRequest(SemanticTokensRequest.type, { textDocument });
  expect(documents.keys()).toEqual([textDocument.uri]);
  await client.sendNotification("textDocument/didClose", { textDocument });
  const delta = await client.sendRequest(SemanticTokensDeltaRequest.type, {
    textDocument,
    previousResultId: resultId,
  });
  expect([documents.keys(), "edits" in delta]).toEqual([[], false]);
});
