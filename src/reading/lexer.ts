import type { EncodingOf } from "../decoding/decoder.js";
import { type Category, IS_LEXER } from "../definition/definition.js";
import type { Program } from "../program/program.js";
import { NO_RECORDS } from "../program/token-records.js";
import { ERROR_TYPE, type Hidden, type TokenType } from "../program/token-types.js";
import type { Engine } from "../scan/engine.js";
import { ErrorLog } from "../scan/error-log.js";
import { wholeInputOf } from "../scan/input.js";
import { run } from "../scan/loop.js";
import { Matcher } from "../scan/matcher.js";
import { type ScanOptions, type Settings, type StreamOptions, settingsOf } from "../scan/options.js";
import { Scan, type ScanParts, type Setup } from "../scan/scan.js";
import { firstStateOf, type SavedState } from "../scan/state.js";
import { SourceText } from "../text/source-text.js";
import type { TokenDocument } from "./document/document.js";
import type { Scanner } from "./scanner/scanner.js";
import type { Source, sourceOf } from "./source.js";
import type { Chunk, TokenStream } from "./stream/stream.js";
import { SourceToken, type Token } from "./tokens/token.js";
import { RecordedTokens, type TokenList } from "./tokens/token-list.js";

/** Text to scan. Bytes are decoded. */
export type Input = string | Uint8Array | Source;

/** The union of a lexer's tokens. */
export type TokenOf<L> = L extends Lexer<infer T, string> ? T : never;
/** The union of a lexer's kinds. */
export type KindOf<L> = TokenOf<L>["kind"];

/** @internal */
interface StreamPart {
  open(setup: Setup, options?: StreamOptions, encodingOf?: EncodingOf): TokenStream;
  /** A stream for the sake of its shape, unless the program may not serve one. */
  sample(setup: Setup): unknown;
  transformWith<T extends Token>(stream: TokenStream<T>): TransformStream<Chunk, TokenList<T>>;
  pullThrough<T extends Token>(
    stream: TokenStream<T>,
    chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  ): AsyncGenerator<TokenList<T>, void, undefined>;
}

/** @internal All that a lexer is handed besides its program. It imports only their types, so what is left out costs nothing. */
export interface Parts extends ScanParts {
  newEngine?(program: Program, settings: Settings, parts: ScanParts): Engine;
  /** Takes bytes and sources too. */
  readonly sourceOf?: typeof sourceOf;
  readonly encodingOf?: EncodingOf | undefined;
  openScanner?(setup: Setup, source: Source): Scanner;
  readonly streams?: StreamPart;
  openDocument?(...values: ConstructorParameters<typeof TokenDocument>): TokenDocument;
  /** The table of types for its scans, if that holds more than the program's. */
  readonly types?: readonly TokenType[];
}

/** @internal */
export function required<Part>(part: Part | undefined, name: string): Part {
  if (part) return part;
  throw new TypeError(`this lexer was made without ${name}; use defineLexer`);
}

/** A compiled lexer. It keeps nothing of the texts that it reads, so one serves any number of scans at once. */
export class Lexer<T extends Token = Token, Mode extends string = string> {
  #program: Program | undefined;
  #firstState: SavedState | undefined;
  /** For each choice of tokens to leave out, the engines by name. */
  readonly #engines: Record<Hidden, Partial<Record<Settings["engine"], Engine>>> = {
    nothing: {},
    skip: {},
    trivia: {},
  };
  /** That of all readings without options. */
  #plainSetup: Setup | undefined;
  #readingCount = 0;
  #shapeHolders: unknown;
  readonly #makeProgram: () => Program;
  readonly #parts: Parts;

  /** @internal */
  constructor(makeProgram: () => Program, parts: Parts, isLazy = false) {
    Object.assign(this, { [IS_LEXER]: true });
    this.#makeProgram = makeProgram;
    this.#parts = parts;
    if (!isLazy) this.#program = makeProgram();
  }

  /** @internal */
  get program(): Program {
    this.#program ??= this.#makeProgram();
    return this.#program;
  }

  /** Every kind that the lexer can emit, `Error` included and `EOF` not. */
  get kinds(): readonly T["kind"][] {
    const types = this.#parts.types ?? this.program.types;
    return [...new Set(types.slice(ERROR_TYPE).map(({ kind }) => kind))];
  }

  get modes(): readonly Mode[] {
    return this.program.modes.map(({ name }) => name as Mode);
  }

  /** The category of a kind's first rule. */
  categoryOf(kind: T["kind"]): Category | undefined {
    return this.program.types.find((type) => type.kind === kind)?.category;
  }

  /** Whether all of a kind's rules are trivia. */
  isTrivia(kind: T["kind"]): boolean {
    const types = this.program.types.filter((type) => type.kind === kind);
    return types.length > 0 && types.every(({ trivia }) => trivia);
  }

  /** Scans a whole text. */
  tokenize(input: Input, options?: ScanOptions): TokenList<T> {
    const setup = this.setupFor(options);
    const source = this.#sourceOf(input, options);
    const log = new ErrorLog(setup.settings, source);
    const scan = new Scan(setup, wholeInputOf(source), setup.firstState, log);
    run(scan);
    return new RecordedTokens(setup.types, scan.out.finish(), source, log.finish(), log.count);
  }

  /** Scans as a parser asks for tokens. */
  scanner(input: Input, options?: ScanOptions): Scanner<T, Mode> {
    const open = required(this.#parts.openScanner, "the scanner");
    return open(this.setupFor(options), this.#sourceOf(input, options)) as Scanner<T, Mode>;
  }

  /** Scans input that is written in pieces. */
  stream(options?: StreamOptions): TokenStream<T> {
    const { open } = required(this.#parts.streams, "streams");
    return open(this.setupFor(options), options, this.#parts.encodingOf) as TokenStream<T>;
  }

  /** A web `TransformStream` from chunks to token lists. */
  transformStream(options?: StreamOptions): TransformStream<Chunk, TokenList<T>> {
    return required(this.#parts.streams, "streams").transformWith(this.stream(options));
  }

  /** Scans a Node stream, or any iterable of chunks, reading only as fast as the lists are taken. */
  tokenizeChunks(
    chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
    options?: StreamOptions,
  ): AsyncGenerator<TokenList<T>, void, undefined> {
    return required(this.#parts.streams, "streams").pullThrough(this.stream(options), chunks);
  }

  /** Scans a text that will be edited. */
  document(input: Input, options?: ScanOptions): TokenDocument<T> {
    const open = required(this.#parts.openDocument, "documents");
    return open(
      this.setupFor(options),
      this.#sourceOf(input, options),
      this.#sourceOf.bind(this),
    ) as TokenDocument<T>;
  }

  /** @internal Prepares one reading. An engine that cannot run here throws at once. */
  setupFor(options: StreamOptions | undefined): Setup {
    const { program } = this;
    const settings = settingsOf(options);
    const parts = this.#parts;
    let setup = this.#plainSetup;
    if (options || !setup) {
      const engines = this.#engines[settings.hidden];
      engines[settings.engine] ??= parts.newEngine?.(program, settings, parts);
      this.#firstState ??= firstStateOf(program, program.indentation && parts.indentation!.firstLayout);
      setup = {
        program,
        parts,
        settings,
        engine: engines[settings.engine],
        types: parts.types ?? program.types,
        firstState: this.#firstState,
        lexer: this,
      };
      if (!options) this.#plainSetup = setup;
    }
    // Many lexers read only one text, and need no objects that keep V8's optimised code valid.
    if (!this.#shapeHolders && ++this.#readingCount > 1) this.#shapeHolders = this.#objectsOfEachShape(setup);
    return setup;
  }

  #sourceOf(input: Input, options?: ScanOptions): Source {
    const { sourceOf, encodingOf } = this.#parts;
    if (!sourceOf && typeof input === "string") return new SourceText(input, options);
    return required(sourceOf, "decoding, so the input must be a string")(input, options, encodingOf);
  }

  /**
   * V8 forgets the shape of a class when a full collection finds no object of it, and throws away all code that was
   * optimised for that shape. The objects of a scan are short-lived, so without one of each kept alive, scanning
   * would run at half speed for a while after every such collection. None of these scans anything.
   */
  #objectsOfEachShape(given: Setup): unknown[] {
    const setup = { ...given, settings: settingsOf(undefined) };
    const { program, types, firstState } = setup;
    const { openScanner, streams, drafts } = this.#parts;
    const source = this.#sourceOf("");
    const scan = new Scan(setup, wholeInputOf(source), firstState, new ErrorLog(setup.settings, source));
    return [
      scan,
      drafts && new drafts.Draft(scan),
      program.table && new Matcher(program, setup.parts, ""),
      new RecordedTokens(types, NO_RECORDS, source, [], 0)[Symbol.iterator](),
      new SourceToken(types[0]!, 0, 0, "", source),
      openScanner?.(setup, source),
      streams?.sample(setup),
    ];
  }
}
