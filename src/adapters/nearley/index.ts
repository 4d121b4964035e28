// nearley shares one lexer among all parsers of a grammar, so every piece is read by a fork of the stream that the
// parser hands back. It never says that the input has ended, so `feed` reads to the end and `feedPiece` does not.
import {
  type Diagnostic,
  DiagnosticError,
  type Lexer,
  renderDiagnostic,
  type StreamOptions,
  type Token,
  type TokenList,
  type TokenStream,
} from "../../index.js";
import { checkType } from "../../text/arguments.js";
import { warnOnce } from "../../text/ignored-options.js";
import { suggest } from "../../text/suggest.js";
import { lendToJson, takeBackToJson } from "./printable.js";
import { MooToken, type NearleyToken } from "./token.js";

export type { NearleyToken };

/** Options for `nearleyLexer`. `trivia` is `false` by default. With `onError`, faulty text does not throw. */
export type NearleyOptions = Omit<StreamOptions, "encoding" | "maxErrors">;

/** A lexer with the methods of moo's, for a grammar's `@lexer`. */
export interface NearleyLexer<Kind extends string = string> extends Iterable<NearleyToken<Kind>> {
  /** Starts on a text: a new input, with `{ line, col }` one that starts there, or with a saved state the next piece. */
  reset(text?: string, state?: object): this;
  /** The next token, or `undefined` at the end. Throws a `DiagnosticError` at faulty text, unless `onError` is set. */
  next(): NearleyToken<Kind> | undefined;
  /** The state after the last token given; once `next` has given `undefined`, after the whole piece. */
  save(): object;
  /** The message with the token's place and its line. */
  formatError(token: NearleyToken, message?: string): string;
  /** Without a token, the place is the end of the input. */
  formatError(token?: NearleyToken, message?: string): string;
  /** Whether the lexer has this kind. If not, and nearley would take a global variable for it, this warns. */
  has(kind: string): boolean;
}

/** What nearleyc's output can evaluate besides the globals. */
const GRAMMAR_NAMES = ["id", "lexer", "grammar", "true", "false", "null", "this"];

class SavedState {
  constructor(
    /** Makes a new stream that stands at this place. */
    public resume: () => TokenStream,
    /** Whether it may hold back the start of a token. */
    readonly isOpen: boolean,
    /** Whether it lies after one of a piece's tokens, and not after the whole piece. */
    readonly isWithinPiece = false,
  ) {}
}

/** The reading of one piece. */
interface Reading {
  readonly from: SavedState;
  readonly text: string;
  readonly isOpen: boolean;
  /** Absent for a whole input, which needs a stream only if it is continued. */
  readonly stream: TokenStream | undefined;
  readonly tokens: TokenList;
  /** The errors still to be thrown, last first. */
  readonly errors: Diagnostic[];
  /** How many tokens `next` has returned. */
  given: number;
  isExhausted: boolean;
}

class Adapter<Kind extends string> implements NearleyLexer<Kind> {
  /** Set while `feedPiece` feeds. */
  moreFollows = false;
  readonly #lexer: Lexer;
  readonly #options: StreamOptions;
  readonly #start = new SavedState(() => this.#lexer.stream(this.#options), false);
  readonly #causes = new WeakMap<NearleyToken, Diagnostic>();
  #kinds: ReadonlySet<string> | undefined;
  #reading: Reading | undefined;
  #borrower: object | undefined;

  constructor(lexer: Lexer, options: NearleyOptions) {
    this.#lexer = lexer;
    this.#options = { ...options, trivia: options.trivia ?? false, maxErrors: Infinity };
  }

  reset(text = "", state?: object): this {
    checkType("the text", text, "string");
    const from = state == null ? this.#start : state instanceof SavedState ? state : this.#startAt(state);
    const isOpen = this.moreFollows;
    const stream = from !== this.#start || isOpen ? from.resume() : undefined;
    const tokens = !stream
      ? this.#lexer.tokenize(text, this.#options)
      : isOpen
        ? stream.write(text)
        : stream.end(text);
    const errors = this.#options.onError ? [] : tokens.errors.filter(({ severity }) => severity === "error");
    this.#reading = {
      from,
      text,
      isOpen,
      stream,
      tokens,
      errors: errors.reverse(),
      given: 0,
      isExhausted: false,
    };
    // nearley does not save after a feed without tokens, such as a blank line, and will pass the same state again.
    // So that state is moved on after this piece.
    if (stream && tokens.length === 0 && !isOpen && !from.isOpen) from.resume = () => stream.fork();
    return this;
  }

  next(): NearleyToken<Kind> | undefined {
    if (this.#borrower) this.#endLoan();
    const reading = this.#current();
    const { tokens, errors } = reading;
    const token = reading.given < tokens.length ? tokens.tokenAt(reading.given) : undefined;
    const error = errors.length > 0 ? errors.at(-1) : undefined;
    if (error && (!token || error.start < token.end)) throw this.#failure(errors.pop()!);
    if (!token) {
      reading.isExhausted = true;
      return undefined;
    }
    reading.given++;
    const { value, text } = token;
    if (typeof value === "object" && value !== null) this.#borrower = lendToJson(value, text);
    return new MooToken(token.kind as Kind, value, text, tokens.source, token.start);
  }

  save(): object {
    const { from, text, isOpen, stream, given, isExhausted } = this.#current();
    if (isExhausted && stream) return new SavedState(forksOf(stream), isOpen);
    // Under `keepHistory` this runs after every token, so the scan to that token waits until it is needed.
    const { resume } = from;
    return new SavedState(
      () => resume().forkAfter(text, isExhausted ? undefined : given),
      false,
      !isExhausted,
    );
  }

  formatError(token?: NearleyToken, message = "Syntax error"): string {
    if (this.#borrower) this.#endLoan();
    const { source } = this.#current().tokens;
    const cause = token && this.#causes.get(token);
    if (cause) return renderDiagnostic(cause, source);
    const { offset, line, column } = token
      ? { ...token, column: token.col }
      : source.positionAt(source.start.offset + source.text.length);
    const end = offset + (token?.text.length ?? 0);
    return renderDiagnostic(
      { code: "syntax", message, severity: "error", start: offset, end, line, column },
      source,
    );
  }

  has(kind: string): boolean {
    this.#kinds ??= new Set(this.#lexer.kinds);
    if (this.#kinds.has(kind)) return true;
    // nearley then evaluates the name. It may be a matcher that the grammar declares, so this cannot be an error.
    if (kind in globalThis || GRAMMAR_NAMES.includes(kind))
      warnOnce(
        `%${kind} is no kind of this lexer, so nearley takes JavaScript's ${kind} for it; ${suggest(kind, this.#kinds)}`,
      );
    return false;
  }

  *[Symbol.iterator](): Iterator<NearleyToken<Kind>> {
    for (let token = this.next(); token; token = this.next()) yield token;
  }

  #current(): Reading {
    return this.#reading ?? this.reset().#reading!;
  }

  /** Any other field, such as moo's `state`, would be lost, so it is refused. */
  #startAt(place: { line?: number; col?: number }): SavedState {
    const { line, col, ...others } = place;
    if ((line ?? col) === undefined || Object.keys(others).length > 0)
      throw new TypeError("the state must be one that save() gave, or { line, col }");
    const start = { ...this.#options.start, line: line ?? 1, column: col ?? 1 };
    return new SavedState(() => this.#lexer.stream({ ...this.#options, start }), false);
  }

  #endLoan(): void {
    takeBackToJson(this.#borrower!);
    this.#borrower = undefined;
  }

  #failure(diagnostic: Diagnostic): DiagnosticError {
    const { source } = this.#current().tokens;
    const { start, end } = diagnostic;
    const error = new DiagnosticError(renderDiagnostic(diagnostic, source), [diagnostic]);
    // nearley passes `token` on to its own error, but reads its first character, so an empty span gets no token.
    if (start === end) return error;
    const text = source.slice(start, end);
    const token = new MooToken("Error", text, text, source, start);
    this.#causes.set(token, diagnostic);
    return Object.assign(error, { token });
  }
}

/** A closure made inside `save` would share its scope, and so keep the chain of all earlier pieces alive. */
const forksOf = (stream: TokenStream) => () => stream.fork();

/** Makes a lexer that nearley takes in place of moo's. */
export function nearleyLexer<T extends Token>(
  lexer: Lexer<T>,
  options: NearleyOptions = {},
): NearleyLexer<T["kind"]> {
  return new Adapter(lexer, options);
}

/**
 * `parser.save()` keeps the lexer's state in the parser's current column. Under `keepHistory` nearley overwrites
 * that with the state after the next token, which would lose the text that was held back. This makes the save win.
 */
function protectSaves(parser: object): void {
  const { table, current } = parser as { table?: { lexerState?: unknown }[]; current?: number };
  const column = table?.[current!];
  if (!column || Object.getOwnPropertyDescriptor(column, "lexerState")?.set) return;
  let isSaved = "lexerState" in column;
  let kept = column.lexerState;
  Object.defineProperty(column, "lexerState", {
    get: () => kept,
    set(state) {
      const isHistory = state instanceof SavedState && state.isWithinPiece;
      if (!isHistory || !isSaved) kept = state;
      isSaved ||= !isHistory;
    },
  });
}

/**
 * Feeds a nearley parser a piece that may stop anywhere, even inside a token. Text whose token is not yet certain
 * is held back until `parser.feed(lastPiece)` or `parser.feed("")` ends the input.
 */
export function feedPiece(
  parser: { readonly lexer: object; lexerState?: object | undefined; feed(text: string): unknown },
  piece: string,
): void {
  const { lexer } = parser;
  if (!(lexer instanceof Adapter))
    throw new TypeError("feedPiece needs a parser whose lexer comes from nearleyLexer");
  protectSaves(parser);
  lexer.moreFollows = true;
  try {
    parser.feed(piece);
  } finally {
    lexer.moreFollows = false;
  }
  parser.lexerState = lexer.save();
  protectSaves(parser);
}
