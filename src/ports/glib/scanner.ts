import { type Input, memoryInput } from "../common/input.js";
import { withDefaults } from "../common/options.js";
import { printError } from "../common/standard-error.js";
import { ByteClasses } from "./byte-classes.js";
import { DEFAULT_CONFIG, type GScannerConfig } from "./config.js";
import { GTokenType } from "./constants.js";
import { type Codec, codecFor, type GScannerEncoding } from "./encoding.js";
import { FileInput } from "./file-input.js";
import { printf } from "./printf.js";
import { type Binding, Symbols } from "./symbols.js";
import { Tokenizer } from "./tokenizer.js";
import { describeMismatch } from "./unexpected.js";

/** A token's value: text, a number, an error code, a byte, a symbol's value `T`, or null if it has none. */
export type GTokenValue<T = unknown> = T | string | number | bigint | null;

/** Receives the messages of `error`, `warn` and `unexpToken`. */
export type GScannerMsgFunc<T = unknown, U = unknown> = (
  scanner: GScanner<T, U>,
  message: string,
  isError: boolean,
) => void;

/** What is fixed for a scanner's life. */
export interface GScannerOptions {
  /** How text values, symbol names and messages stand for bytes. The default is UTF-8. */
  encoding?: GScannerEncoding;
}

/**
 * GLib's lexical scanner. `T` is the type of the symbols' values, and `U` that of `userData`.
 *
 * ```ts
 * const scanner = new GScanner({ scanIdentifier1char: true });
 * scanner.inputText("x = 1.5;");
 * while (scanner.getNextToken() !== G_TOKEN_EOF) console.log(scanner.token, scanner.value);
 * ```
 */
export class GScanner<T = unknown, U = unknown> {
  /** @internal An unused instance, because V8 drops a class's optimised code when a full collection finds none. */
  static keptAlive: GScanner;

  /** This scanner's own copy. A change governs every token not yet scanned or peeked. */
  config: GScannerConfig;
  /** Names the input in the default handler's messages. */
  inputName: string | null = null;
  /** Yours; the scanner never looks at it. */
  userData: U | null = null;
  /** How often `error` was called. */
  parseErrors = 0;
  /** For your parser to compare with `parseErrors`; the scanner never looks at it. */
  maxParseErrors = 1;
  /** Receives each message. At first it prints to standard error; null drops the messages. */
  msgHandler: GScannerMsgFunc<T, U> | null = printMessage;

  /** The current token: a `G_TOKEN_…` number, a byte, or with `symbol2Token` a symbol's value. */
  token: number = GTokenType.NONE;
  /** The current token's value. */
  value: GTokenValue<T> = null;
  /** The line on which the current token ends, from 1. Assign it to number the lines from here on. */
  line = 1;
  /** How many bytes of that line lie before the token's end. */
  position = 0;

  /** The peeked token, or NONE if none waits. */
  nextToken: number = GTokenType.NONE;
  /** The peeked token's value. */
  nextValue: GTokenValue<T> = null;
  /** The line on which the peeked token ends. */
  nextLine = 1;
  /** The position at which the peeked token ends. */
  nextPosition = 0;

  readonly #codec: Codec;
  readonly #symbols: Symbols<T>;
  readonly #classes: ByteClasses;
  #tokenizer: Tokenizer;
  #file: FileInput | null = null;

  /** Fields that `config` leaves out get GLib's defaults. The scanner has no input yet. */
  constructor(config?: Partial<GScannerConfig> | null, options?: GScannerOptions) {
    this.config = withDefaults("config field", DEFAULT_CONFIG, config);
    this.#codec = codecFor(
      withDefaults<Required<GScannerOptions>>("option", { encoding: "utf8" }, options).encoding,
    );
    this.#symbols = new Symbols(this.#codec);
    this.#classes = new ByteClasses(this.config);
    this.#tokenizer = this.#tokenizerFor(memoryInput("")!);
  }

  /**
   * Starts on bytes, or on the UTF-8 bytes of a string, and reads at most `length` of them.
   * Scopes, symbols, config and `parseErrors` stay.
   */
  inputText(text: string | Uint8Array, length?: number): void {
    if (length !== undefined && !(Number.isInteger(length) && length >= -1))
      throw new RangeError(`the length of inputText must be a count of bytes or -1, not ${String(length)}`);
    const input = memoryInput(text, length === -1 ? undefined : length);
    if (!input) throw new TypeError("inputText takes a string or a Uint8Array");
    this.#startOn(input);
  }

  /**
   * Starts on an open file or pipe, which is read in pieces and never closed: from `offset` if it is given,
   * else from where the descriptor stands. A failed read goes to `error` and ends the input.
   */
  inputFile(fd: number, offset?: number): void {
    this.#startOn(new FileInput(fd, offset));
  }

  /**
   * Drops the read-ahead and returns the file offset just after the last byte consumed, peeked tokens included.
   * The descriptor is not moved there: pass the offset to your next read. For text and pipes it does nothing
   * and returns null.
   */
  syncFileOffset(): number | null {
    const tokenizer = this.#tokenizer;
    const offset = this.#file?.rewind(tokenizer.base + tokenizer.index) ?? null;
    if (offset !== null) tokenizer.dropReadAhead();
    return offset;
  }

  #startOn(input: Input): void {
    this.#tokenizer = this.#tokenizerFor(input);
    this.#file = input instanceof FileInput ? input : null;
    this.token = this.nextToken = GTokenType.NONE;
    this.value = this.nextValue = null;
    this.line = this.nextLine = 1;
    this.position = this.nextPosition = 0;
  }

  #tokenizerFor(input: Input): Tokenizer {
    const tables = { classes: this.#classes, symbols: this.#symbols, codec: this.#codec };
    return new Tokenizer(input, tables, (cause) => this.error(`cannot read the input: ${cause}`));
  }

  /** Makes the peeked token, or else a newly scanned one, the current token, and returns it. */
  getNextToken(): number {
    if (this.nextToken === GTokenType.NONE) {
      const tokenizer = this.#tokenizerAtCurrentToken();
      this.token = tokenizer.scan(this.config);
      this.value = tokenizer.value as GTokenValue<T>;
      this.line = tokenizer.line;
      this.position = tokenizer.index - tokenizer.lineStart;
    } else {
      this.token = this.nextToken;
      this.value = this.nextValue;
      this.line = this.nextLine;
      this.position = this.nextPosition;
      this.nextToken = GTokenType.NONE;
    }
    return this.token;
  }

  /** Returns the token after the current one, and keeps it in `nextToken`. After EOF it sees only EOF. */
  peekNextToken(): number {
    if (this.nextToken === GTokenType.NONE) {
      const tokenizer = this.#tokenizerAtCurrentToken();
      const isOver = this.token === GTokenType.EOF;
      this.nextToken = isOver ? GTokenType.EOF : tokenizer.scan(this.config);
      this.nextValue = isOver ? null : (tokenizer.value as GTokenValue<T>);
      this.nextLine = tokenizer.line;
      this.nextPosition = tokenizer.index - tokenizer.lineStart;
    }
    return this.nextToken;
  }

  /** Counting goes on from the public fields, because parsers assign them. */
  #tokenizerAtCurrentToken(): Tokenizer {
    const tokenizer = this.#tokenizer;
    tokenizer.line = this.line;
    tokenizer.lineStart = tokenizer.index - this.position;
    return tokenizer;
  }

  /** Returns `token`. */
  curToken(): number {
    return this.token;
  }

  /** Returns `value`. */
  curValue(): GTokenValue<T> {
    return this.value;
  }

  /** Returns `line`. */
  curLine(): number {
    return this.line;
  }

  /** Returns `position`. */
  curPosition(): number {
    return this.position;
  }

  /** Whether the current token is EOF or ERROR. */
  eof(): boolean {
    return this.token === GTokenType.EOF || this.token === GTokenType.ERROR;
  }

  /** The current scope. */
  get scopeId(): number {
    return this.#symbols.scopeId;
  }

  /** Makes a scope current and returns the one that was. */
  setScope(scopeId: number): number {
    const previous = this.#symbols.scopeId;
    this.#symbols.scopeId = checkScope(scopeId);
    return previous;
  }

  /** Binds a name in a scope, or replaces its value. */
  scopeAddSymbol(scopeId: number, name: string, value: T): void {
    this.#symbols.add(checkScope(scopeId), name, value, this.config);
  }

  /** Unbinds a name in a scope, if it is bound. */
  scopeRemoveSymbol(scopeId: number, name: string): void {
    this.#symbols.remove(checkScope(scopeId), this.#symbols.keyOf(name, this.config));
  }

  /** A name's value in that scope alone, or null. */
  scopeLookupSymbol(scopeId: number, name: string): T | null {
    return valueOrNull(this.#symbols.findIn(checkScope(scopeId), this.#symbols.keyOf(name, this.config)));
  }

  /** A name's value in the current scope, or with `scope0Fallback` in scope 0, or null. */
  lookupSymbol(name: string): T | null {
    return valueOrNull(this.#symbols.find(this.#symbols.keyOf(name, this.config), this.config));
  }

  /** Visits the symbols that a scope has now, under their stored names. */
  scopeForeachSymbol<D = undefined>(
    scopeId: number,
    visit: (name: string, value: T, userData: D) => void,
    userData?: D,
  ): void {
    for (const { name, value } of this.#symbols.bindingsOf(checkScope(scopeId)))
      visit(name, value, userData as D);
  }

  /** `scopeAddSymbol` in scope 0. */
  addSymbol(name: string, value: T): void {
    this.scopeAddSymbol(0, name, value);
  }

  /** `scopeRemoveSymbol` in scope 0. */
  removeSymbol(name: string): void {
    this.scopeRemoveSymbol(0, name);
  }

  /** `scopeForeachSymbol` in scope 0. */
  foreachSymbol<D = undefined>(visit: (name: string, value: T, userData: D) => void, userData?: D): void {
    this.scopeForeachSymbol(0, visit, userData);
  }

  /** Counts an error and passes the message to `msgHandler`. With further arguments it is a printf format. */
  error(message: string, ...values: unknown[]): void {
    this.parseErrors++;
    this.#report(message, values, true);
  }

  /** Passes the message to `msgHandler`. With further arguments it is a printf format. */
  warn(message: string, ...values: unknown[]): void {
    this.#report(message, values, false);
  }

  #report(message: string, values: unknown[], isError: boolean): void {
    this.msgHandler?.(this, values.length > 0 ? printf(message, values, this.#codec) : message, isError);
  }

  /**
   * Reports that the current token is not the `expected` one.
   *
   * @param expected A token, or NONE to name only what was found.
   * @param identifierSpec What to call an identifier.
   * @param symbolSpec What to call a symbol.
   * @param symbolName The current token's name, if it is a symbol.
   * @param message Goes at the end of the text.
   * @param isError Whether the text goes to `error`, and not to `warn`.
   */
  unexpToken(
    expected: number,
    identifierSpec: string | null = null,
    symbolSpec: string | null = null,
    symbolName: string | null = null,
    message: string | null = null,
    isError = true,
  ): void {
    const mismatch = describeMismatch({
      token: this.token,
      value: this.value,
      expected,
      identifierSpec: identifierSpec ?? "identifier",
      symbolSpec: symbolSpec ?? "symbol",
      symbolName,
      config: this.config,
      codec: this.#codec,
    });
    const text = message ? `${mismatch} - ${message}` : mismatch;
    if (isError) this.error(text);
    else this.warn(text);
  }
}

function printMessage(
  scanner: Pick<GScanner, "inputName" | "line">,
  message: string,
  isError: boolean,
): void {
  printError(`${scanner.inputName ?? "<memory>"}:${scanner.line}: ${isError ? "error: " : ""}${message}`);
}

function checkScope(scopeId: number): number {
  if (scopeId >>> 0 === scopeId) return scopeId;
  throw new RangeError(`a scope's id must be a whole number from 0 to 4294967295, not ${scopeId}`);
}

function valueOrNull<T>(binding: Binding<T> | undefined): T | null {
  return binding ? binding.value : null;
}

GScanner.keptAlive = new GScanner();
