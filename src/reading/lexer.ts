import { ERROR_TYPE } from "../compiler/grammar/grammar.js";
import type { EncodingOf } from "../decoding/decoder.js";
import { IS_LEXER } from "../definition/check-fields.js";
import type { Category } from "../definition/definition.js";
import { ErrorLog } from "../scan/error-log.js";
import { run } from "../scan/loop.js";
import { type ScanOptions, type StreamOptions, settingsOf } from "../scan/options.js";
import type { Program } from "../scan/program.js";
import { Scan, wholeInputOf } from "../scan/scan.js";
import { Source } from "../text/source.js";
import { TokenDocument } from "./document/document.js";
import { Scanner } from "./scanner/scanner.js";
import { shapeHoldersOf } from "./shapes.js";
import { pullThrough, transformWith } from "./stream/pipes.js";
import { type Chunk, TokenStream } from "./stream/stream.js";
import type { Token } from "./tokens/token.js";
import { RecordedTokens, type TokenList } from "./tokens/token-list.js";

/** Text to scan. Bytes are decoded. */
export type Input = string | Uint8Array | Source;

/** The union of a lexer's tokens. */
export type TokenOf<L> = L extends Lexer<infer T, string> ? T : never;
/** The union of a lexer's kinds. */
export type KindOf<L> = TokenOf<L>["kind"];

function sourceOf(
  input: Input,
  options: ScanOptions | undefined,
  encodingOf: EncodingOf | undefined,
): Source {
  if (!(input instanceof Source)) return new Source(input, options, encodingOf ?? null);
  if (options?.name === undefined && options?.start === undefined) return input;
  const source = new Source(input.text, {
    name: options.name ?? input.name,
    start: options.start ?? input.start,
  });
  const problem = input.decodingProblem;
  const moved = source.start.offset - input.start.offset;
  source.decodingProblem = problem && { ...problem, start: problem.start + moved, end: problem.end + moved };
  return source;
}

/** A compiled lexer. It keeps nothing of the texts that it reads, so one serves any number of scans at once. */
export class Lexer<T extends Token = Token, Mode extends string = string> {
  /** @internal */
  readonly [IS_LEXER] = true;
  #program: Program | undefined;
  #wasUsed = false;
  #shapeHolders: unknown;
  readonly #compile: () => Program;
  readonly #encodingOf: EncodingOf | undefined;

  /** @internal */
  constructor(compile: () => Program, isLazy: boolean, encodingOf?: EncodingOf) {
    this.#encodingOf = encodingOf;
    this.#compile = compile;
    if (!isLazy) this.#program = compile();
  }

  /** @internal */
  get program(): Program {
    // The objects that keep V8's optimised code valid are made at the second use, since many lexers have only one.
    if (this.#wasUsed) this.#shapeHolders ??= shapeHoldersOf(this.#program!);
    this.#program ??= this.#compile();
    this.#wasUsed = true;
    return this.#program;
  }

  /** Every kind that the lexer can emit, `Error` included and `EOF` not. */
  get kinds(): readonly T["kind"][] {
    return [...new Set(this.program.grammar.types.slice(ERROR_TYPE).map(({ kind }) => kind))];
  }

  get modes(): readonly Mode[] {
    return this.program.grammar.modes.map(({ name }) => name as Mode);
  }

  /** The category of a kind's first rule. */
  categoryOf(kind: T["kind"]): Category | undefined {
    return this.program.grammar.types.find((type) => type.kind === kind)?.category;
  }

  /** Whether all of a kind's rules are trivia. */
  isTrivia(kind: T["kind"]): boolean {
    const types = this.program.grammar.types.filter((type) => type.kind === kind);
    return types.length > 0 && types.every(({ trivia }) => trivia);
  }

  /** Scans a whole text. */
  tokenize(input: Input, options?: ScanOptions): TokenList<T> {
    const { program } = this;
    const settings = settingsOf(options);
    const source = sourceOf(input, options, this.#encodingOf);
    const log = new ErrorLog(settings, source);
    const scan = new Scan(program, settings, wholeInputOf(source), program.firstState, log);
    run(scan);
    return new RecordedTokens(program.grammar.types, scan.out.finish(), source, log.take(true), log.count);
  }

  /** Scans as a parser asks for tokens. */
  scanner(input: Input, options?: ScanOptions): Scanner<T, Mode> {
    return new Scanner(this.program, settingsOf(options), sourceOf(input, options, this.#encodingOf));
  }

  /** Scans input that is written in pieces. */
  stream(options?: StreamOptions): TokenStream<T> {
    return new TokenStream(this.program, settingsOf(options), options, this.#encodingOf);
  }

  /** A web `TransformStream` from chunks to token lists. */
  transformStream(options?: StreamOptions): TransformStream<Chunk, TokenList<T>> {
    return transformWith(this.stream(options));
  }

  /** Scans a Node stream, or any iterable of chunks, reading only as fast as the lists are taken. */
  tokenizeChunks(
    chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
    options?: StreamOptions,
  ): AsyncGenerator<TokenList<T>, void, undefined> {
    return pullThrough(
      this.stream(options),
      ArrayBuffer.isView(chunks) ? [chunks as unknown as Chunk] : chunks,
    );
  }

  /** Scans a text that will be edited. */
  document(input: Input, options?: ScanOptions): TokenDocument<T> {
    return new TokenDocument(this.program, settingsOf(options), sourceOf(input, options, this.#encodingOf));
  }
}
