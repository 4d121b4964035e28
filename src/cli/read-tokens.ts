// One input as a series of token lists. A small file is scanned whole; all else is streamed.
import { fstatSync, readFileSync } from "node:fs";
import type { Lexer, StreamOptions, TokenList } from "../index.js";
import type { Diagnostic } from "../text/diagnostic.js";
import { readInto } from "./io.js";

const LARGEST_WHOLE_FILE = 1 << 20;
/** Small enough that a chunk's text and tokens stay out of V8's space for large objects, which is slow to allocate. */
const CHUNK_SIZE = 1 << 15;

export interface Batch {
  readonly tokens: TokenList;
  /** Those that came with these tokens. They lie in `tokens.source`. */
  readonly diagnostics: readonly Diagnostic[];
  /** How much of the input was read for it. */
  readonly bytes: number;
}

export function* readTokens(descriptor: number, lexer: Lexer, given: StreamOptions): Generator<Batch> {
  const heard: Diagnostic[] = [];
  const options = { ...given, maxErrors: 1, onError: (diagnostic: Diagnostic) => heard.push(diagnostic) };
  const stats = fstatSync(descriptor);
  if (stats.isFile() && stats.size <= LARGEST_WHOLE_FILE) {
    yield {
      tokens: lexer.tokenize(readFileSync(descriptor), options),
      diagnostics: heard,
      bytes: stats.size,
    };
    return;
  }

  const stream = lexer.stream(options);
  const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  for (let bytes = -1; bytes !== 0; ) {
    const chunk = readInto(buffer, descriptor);
    bytes = chunk.length;
    const tokens = bytes > 0 ? stream.write(chunk) : stream.end();
    yield { tokens, diagnostics: heard.splice(0), bytes };
  }
}
