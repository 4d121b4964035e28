// One input as a series of token lists. A small file is scanned whole; all else is streamed, if the lexer can.
import { fstatSync, readFileSync } from "node:fs";
import type { Lexer, StreamOptions, TokenList, TokenStream } from "../index.js";
import type { Diagnostic, Severity } from "../text/diagnostic.js";
import { readInto } from "./io.js";

const LARGEST_WHOLE_FILE = 1 << 20;
/** Small enough that a chunk's text and tokens stay out of V8's space for large objects, which is slow to allocate. */
const CHUNK_SIZE = 1 << 15;

export interface Batch {
  readonly tokens: TokenList;
  /** Those that came with these tokens, and are among the input's first `maxErrors`. They lie in `tokens.source`. */
  readonly diagnostics: readonly Diagnostic[];
  /** How many came with them in all. */
  readonly counts: Record<Severity, number>;
  /** How much of the input was read for it. */
  readonly bytes: number;
  readonly isLast: boolean;
}

/** A lexer that needs all earlier text refuses to stream. */
function streamIfPossible(lexer: Lexer, options: StreamOptions): TokenStream | undefined {
  try {
    return lexer.stream(options);
  } catch (error) {
    if ((error as Error).name === "DefinitionError") return undefined;
    throw error;
  }
}

function readToEnd(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  const chunks: Buffer[] = [];
  do chunks.push(Buffer.from(readInto(buffer, descriptor)));
  while (chunks.at(-1)!.length > 0);
  return Buffer.concat(chunks);
}

export function* readTokens(
  descriptor: number,
  lexer: Lexer,
  given: StreamOptions & { readonly maxErrors: number },
): Generator<Batch> {
  let diagnostics: Diagnostic[] = [];
  let counts = { error: 0, warning: 0 };
  let room = given.maxErrors;
  const options: StreamOptions = {
    ...given,
    maxErrors: Math.max(1, given.maxErrors),
    onError(diagnostic) {
      counts[diagnostic.severity]++;
      if (room-- > 0) diagnostics.push(diagnostic);
    },
    onUnlisted({ error, warning }) {
      counts.error += error;
      counts.warning += warning;
    },
  };
  const stats = fstatSync(descriptor);
  const isSmall = stats.isFile() && stats.size <= LARGEST_WHOLE_FILE;
  const stream = isSmall ? undefined : streamIfPossible(lexer, options);
  if (!stream) {
    const bytes = stats.isFile() ? readFileSync(descriptor) : readToEnd(descriptor);
    yield { tokens: lexer.tokenize(bytes, options), diagnostics, counts, bytes: bytes.length, isLast: true };
    return;
  }

  const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  for (let bytes = -1; bytes !== 0; ) {
    const chunk = readInto(buffer, descriptor);
    bytes = chunk.length;
    const tokens = bytes > 0 ? stream.write(chunk) : stream.end();
    yield { tokens, diagnostics, counts, bytes, isLast: bytes === 0 };
    diagnostics = [];
    counts = { error: 0, warning: 0 };
  }
}
