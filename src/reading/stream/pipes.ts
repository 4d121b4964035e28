// A token stream in the two forms that platforms connect to: a web stream and an async iterator.

import type { EncodingOf } from "../../decoding/decoder.js";
import type { StreamOptions } from "../../scan/options.js";
import type { Setup } from "../../scan/scan.js";
import type { Token } from "../tokens/token.js";
import type { TokenList } from "../tokens/token-list.js";
import { type Chunk, TokenStream } from "./stream.js";

const isWorthGiving = (list: TokenList): boolean => list.length + list.errorCount + list.errors.length > 0;

/** The stream as a web `TransformStream` from chunks to token lists. */
function transformWith<T extends Token>(stream: TokenStream<T>): TransformStream<Chunk, TokenList<T>> {
  const pass = (list: TokenList<T>, controller: TransformStreamDefaultController<TokenList<T>>) => {
    if (isWorthGiving(list)) controller.enqueue(list);
  };
  return new TransformStream({
    transform: (chunk, controller) => pass(stream.write(chunk), controller),
    flush: (controller) => pass(stream.end(), controller),
  });
}

/** Reads a chunk only when the next list is asked for. */
async function* pullThrough<T extends Token>(
  stream: TokenStream<T>,
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
): AsyncGenerator<TokenList<T>, void, undefined> {
  for await (const chunk of ArrayBuffer.isView(chunks) ? [chunks as unknown as Chunk] : chunks) {
    const list = stream.write(chunk);
    if (isWorthGiving(list)) yield list;
  }
  const last = stream.end();
  if (isWorthGiving(last)) yield last;
}

export const STREAMS = {
  open: (setup: Setup, options?: StreamOptions, encodingOf?: EncodingOf) =>
    new TokenStream(setup, options, encodingOf),
  sample: (setup: Setup) =>
    !setup.program.rules.some(({ host }) => host) && new TokenStream(setup, undefined),
  transformWith,
  pullThrough,
};
