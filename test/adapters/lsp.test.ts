import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { transform } from "esbuild";
import { defineLexer } from "lexwright";
import { applyContentChanges, monacoProvider, semanticTokens } from "lexwright/adapters/lsp";
import { go } from "lexwright/languages/go";
import { expect, onTestFinished, test } from "vitest";
import {
  createConnection,
  createMessageConnection,
  SemanticTokensBuilder,
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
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

const SIZES = {
  "utf-16": (part) => part.length,
  "utf-8": (part) => Buffer.byteLength(part),
  "utf-32": (part) => [...part].length,
};

test.each(Object.entries(SIZES))(
  "tokens are split at every sort of line break and counted in %s",
  (positionEncoding, sizeOf) => {
    const service = semanticTokens(lexer, { legend, positionEncoding });
    const random = randomInts(1);
    for (let round = 0; round < 300; round++) {
      const text = soup(random, 25);
      expect(service.full("a", lexer.tokenize(text)).data, JSON.stringify(text)).toEqual(built(text, sizeOf));
    }
  },
);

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

/** A few changes as a client would send them, each in the text that the one before has left. */
function randomChanges(random, text, sizeOf) {
  const changes = [];
  for (let count = 1 + random(4); count > 0; count--) {
    const units = text.match(/\r\n|./gsu) ?? [];
    const first = random(units.length + 1);
    const [head, through] = [first, first + random(4)].map((length) => units.slice(0, length).join(""));
    const [start, end] = [head, through].map((before) => {
      const lines = before.split(/\r\n|\r|\n/);
      return { line: lines.length - 1, character: sizeOf(lines.at(-1)) };
    });
    const inserted = soup(random, random(5));
    changes.push({ range: { start, end }, text: inserted });
    text = head + inserted + text.slice(through.length);
  }
  return [changes, text];
}

test.each(Object.entries(SIZES))("a document follows a client's changes in %s", (encoding, sizeOf) => {
  const random = randomInts(3);
  for (let round = 0; round < 500; round++) {
    const document = lexer.document(soup(random, 20));
    const [changes, text] = randomChanges(random, document.text, sizeOf);
    applyContentChanges(document, changes, encoding);
    expect(document.text).toBe(text);
  }
});

test("a change may be of the whole text, backwards, or past the end of a line or the text", () => {
  const edited = (...changes) => {
    const document = lexer.document("ab\r\ncd");
    applyContentChanges(document, changes);
    return document.text;
  };
  const at = (line, character) => ({ line, character });
  const x = (start, end = start) => ({ range: { start, end }, text: "x" });
  expect(edited(x(at(0, 3)))).toBe("abx\r\ncd");
  expect(edited(x(at(1, 1), at(9, 0)))).toBe("ab\r\ncx");
  expect(edited(x(at(1, 1), at(0, 1)))).toBe("axd");
  expect(edited(x(at(1, 0)), { text: "1\n2" }, x(at(1, 0)))).toBe("1\nx2");
});

test.for([
  [undefined, "utf-16"],
  [["utf-8", "utf-16"], "utf-8"],
  [["ebcdic", "utf-32"], "utf-32"],
])("the manual's server follows edits on stdio when offered %j", async ([positionEncodings, agreed]) => {
  const [sample] = /^\/\/ server\.ts\n[^`]+/m.exec(readFileSync("docs/adapters.md", "utf8"));
  const { code } = await transform(sample, { loader: "ts" });
  const server = spawn(process.execPath, ["--input-type=module", "-e", code, "--", "server", "--stdio"]);
  const client = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    client.dispose();
    server.kill();
  });
  client.listen();
  const { capabilities } = await client.sendRequest("initialize", {
    processId: null,
    capabilities: { general: { positionEncodings } },
  });
  expect(capabilities).toMatchObject({ positionEncoding: agreed, textDocumentSync: 2 });

  const random = randomInts(4);
  const service = semanticTokens(go, { positionEncoding: agreed });
  let text = 'é := "😀" + x\r\nif é {}';
  const textDocument = { uri: "file:///a.go", languageId: "go", version: 1 };
  await client.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, text } });
  let { resultId, data } = await client.sendRequest(SemanticTokensRequest.type, { textDocument });
  const askDelta = () =>
    client.sendRequest(SemanticTokensDeltaRequest.type, { textDocument, previousResultId: resultId });
  for (let round = 0; round < 40; round++) {
    const [contentChanges, changed] = randomChanges(random, text, SIZES[agreed]);
    await client.sendNotification("textDocument/didChange", { textDocument, contentChanges });
    const delta = await askDelta();
    [text, resultId, data] = [changed, delta.resultId, applied(data, delta.edits)];
    expect(data).toEqual(service.full("", go.tokenize(text)).data);
  }
  await client.sendNotification("textDocument/didClose", { textDocument });
  expect(await askDelta()).toEqual({ resultId: expect.any(String), data: [] });
});
