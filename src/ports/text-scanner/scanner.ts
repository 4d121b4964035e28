import { Ascii, isDigit } from "../common/ascii.js";
import { withDefaults } from "../common/options.js";
import { printError } from "../common/standard-error.js";
import { decodeUtf8 } from "../common/utf8.js";
import { GoTokens, GoWhitespace } from "./constants.js";
import { Cursor, isPlain } from "./cursor.js";
import { scanChar, scanComment, scanRawString, scanString } from "./delimited.js";
import { type IdentPredicate, scanIdentifier, startsGoIdentifier } from "./identifiers.js";
import { Mode, Token } from "./kinds.js";
import { scanFraction, scanNumber } from "./numbers.js";
import { Position } from "./position.js";
import { inputOf, type Reader } from "./reader.js";
import { Kind, Whitespace } from "./whitespace.js";

/** Receives an error. It lies at `scanner.position` if that is valid, and else at `scanner.pos()`. */
export type ErrorHandler = (scanner: TextScanner, message: string) => void;

/** First values for the scanner's fields of the same names. */
export interface TextScannerOptions {
  filename?: string;
  mode?: number;
  whitespace?: string;
  isIdentRune?: IdentPredicate | null;
  error?: ErrorHandler | null;
}

const DEFAULT_OPTIONS: Required<TextScannerOptions> = {
  filename: "",
  mode: GoTokens,
  whitespace: GoWhitespace,
  isIdentRune: null,
  error: null,
};

const GO_WHITESPACE = new Whitespace(GoWhitespace);

/**
 * Go's `text/scanner`. A token is one of the negative constants, or the code point of a single character.
 *
 * ```ts
 * const scanner = new TextScanner("x = 1.5");
 * while (scanner.scan() !== EOF) console.log(`${scanner.position}: ${scanner.tokenText()}`);
 * ```
 */
export class TextScanner {
  /** @internal An unused instance, because V8 drops a class's optimised code when a full collection finds none. */
  static keptAlive: TextScanner;

  /** Which tokens are recognised: a union of the `Scan…` bits and `SkipComments`. */
  mode: number = GoTokens;
  /** Decides what an identifier is. Null means Go's rule. */
  isIdentRune: IdentPredicate | null;
  /** Is called for each error. Null prints them to standard error. */
  error: ErrorHandler | null;
  /** How many errors were raised. */
  errorCount = 0;

  #cursor: Cursor;
  #whitespace = GO_WHITESPACE;
  // Where the last token starts. Scanning allocates nothing: the `Position` catches up when it is asked for.
  #offset = 0;
  #line = 0;
  #column = 0;
  #position: Position;

  /** A string is scanned as its UTF-8 bytes. Nothing is read before the first `scan`, `next` or `peek`. */
  constructor(input: string | Uint8Array | Reader, options?: TextScannerOptions) {
    const { filename, mode, whitespace, isIdentRune, error } = withDefaults(
      "option",
      DEFAULT_OPTIONS,
      options,
    );
    this.#cursor = this.#cursorOn(input);
    this.#position = new Position(filename);
    this.mode = mode;
    this.whitespace = whitespace;
    this.isIdentRune = isIdentRune;
    this.error = error;
  }

  /** Starts afresh on another input. As in Go, only `filename` and `isIdentRune` stay. */
  init(input: string | Uint8Array | Reader): this {
    this.#cursor = this.#cursorOn(input);
    this.#offset = this.#line = this.#column = 0;
    this.mode = GoTokens;
    this.whitespace = GoWhitespace;
    this.error = null;
    this.errorCount = 0;
    return this;
  }

  #cursorOn(input: string | Uint8Array | Reader): Cursor {
    return new Cursor(inputOf(input), (message) => {
      this.errorCount++;
      if (this.error) this.error(this, message);
      else printError(`${this.#line > 0 ? this.position : this.pos()}: ${message}`);
    });
  }

  /** The characters that `scan` passes over. */
  get whitespace(): string {
    return this.#whitespace.characters;
  }

  set whitespace(characters: string) {
    if (characters === this.#whitespace.characters) return;
    this.#whitespace = characters === GoWhitespace ? GO_WHITESPACE : new Whitespace(characters);
  }

  /** The name of the input, which every position carries. */
  get filename(): string {
    return this.#position.filename;
  }

  set filename(filename: string) {
    this.#position = new Position(filename);
  }

  /** Where the last token starts; invalid before any `scan` and after `next`. Later scans do not change the object. */
  get position(): Position {
    const { filename, offset, line, column } = this.#position;
    if (offset !== this.#offset || line !== this.#line || column !== this.#column) {
      this.#position = new Position(filename, this.#offset, this.#line, this.#column);
    }
    return this.#position;
  }

  /** The position of the first character not yet consumed. */
  pos(): Position {
    const { base, index, line, lineStart } = this.#cursor;
    return new Position(this.filename, base + index, line, index - lineStart + 1);
  }

  /** The last token as it is written, with U+FFFD for each invalid byte. It is empty after `next`. */
  tokenText(): string {
    const cursor = this.#cursor;
    return cursor.start < 0 ? "" : cursor.text(cursor.start, cursor.index, decodeUtf8);
  }

  /** A copy of the last token's bytes, invalid ones included. */
  tokenBytes(): Uint8Array {
    const { bytes, start, index } = this.#cursor;
    return bytes.slice(start < 0 ? index : start, index);
  }

  /** Returns the next character, or EOF, without consuming it. */
  peek(): number {
    if (!this.#cursor.hasBegun) this.#cursor.begin();
    return this.#cursor.ch;
  }

  /** Consumes and returns the next character, or EOF, whatever `mode` and `whitespace` say. */
  next(): number {
    this.#forgetToken();
    const ch = this.peek();
    this.#cursor.advance();
    return ch;
  }

  /** Passes over white space, then consumes and returns one token. */
  scan(): number {
    // Most tokens are an ASCII word or a punctuation mark, with plain characters on both sides. This path
    // takes them straight from the bytes, and leaves all else to `#scanAny`.
    const cursor = this.#cursor;
    const { bytes } = cursor;
    const { kinds } = this.#whitespace;
    let index = cursor.index;
    let byte = bytes[index]!;
    let kind = kinds[byte]!;
    while (kind & Kind.Space) {
      index++;
      if (byte === Ascii.LineFeed) {
        cursor.line++;
        cursor.lineStart = index;
      }
      byte = bytes[index]!;
      kind = kinds[byte]!;
    }
    if (kind & (Kind.Letter | Kind.Punctuation) && !this.isIdentRune) {
      const isWord = (kind & Kind.Letter) !== 0 && (this.mode & Mode.Idents) !== 0;
      let end = index + 1;
      let after = bytes[end]!;
      if (isWord) while (kinds[after]! & Kind.Word) after = bytes[++end]!;
      if (isPlain(after)) {
        this.#startToken(cursor, index);
        cursor.index = end;
        cursor.ch = after;
        return isWord ? Token.Ident : byte;
      }
    }
    return this.#scanAny(cursor, index);
  }

  /** The white space before `index` is counted already. */
  #scanAny(cursor: Cursor, index: number): number {
    this.#forgetToken();
    if (index > cursor.index) cursor.moveTo(index);
    else if (!cursor.hasBegun) cursor.begin();
    for (;;) {
      const ch = this.#whitespace.skip(cursor);
      this.#startToken(cursor, cursor.index);
      const token = this.#scanToken(cursor, ch);
      const isSkippedComment = token === Token.Comment && cursor.start < 0;
      if (!isSkippedComment) return token;
    }
  }

  #startToken(cursor: Cursor, index: number): void {
    cursor.start = index;
    this.#offset = cursor.base + index;
    this.#line = cursor.line;
    this.#column = index - cursor.lineStart + 1;
  }

  #forgetToken(): void {
    this.#cursor.start = -1;
    this.#line = 0;
  }

  #scanToken(cursor: Cursor, ch: number): number {
    const { mode, isIdentRune } = this;
    if (ch === Token.EOF) {
      // Go gives the end of an empty input no position.
      if (this.#offset === 0) this.#line = this.#column = 0;
      return ch;
    }
    if (isIdentRune ? isIdentRune(ch, 0) : startsGoIdentifier(ch)) {
      if (mode & Mode.Idents) return scanIdentifier(cursor, isIdentRune);
    } else if (isDigit(ch)) {
      if (mode & (Mode.Ints | Mode.Floats)) return scanNumber(cursor, (mode & Mode.Floats) !== 0);
    } else if (ch === Ascii.DoubleQuote) {
      if (mode & Mode.Strings) return scanString(cursor);
    } else if (ch === Ascii.Quote) {
      if (mode & Mode.Chars) return scanChar(cursor);
    } else if (ch === Ascii.Backtick) {
      if (mode & Mode.RawStrings) return scanRawString(cursor);
    } else if (ch === Ascii.Dot) {
      return isDigit(cursor.advance()) && mode & Mode.Floats ? scanFraction(cursor) : ch;
    } else if (ch === Ascii.Slash) {
      const second = cursor.advance();
      if (!(mode & Mode.Comments) || (second !== Ascii.Slash && second !== Ascii.Star)) return ch;
      if (mode & Mode.SkipComments) cursor.start = -1;
      scanComment(cursor);
      return Token.Comment;
    }
    cursor.advance();
    return ch;
  }
}

TextScanner.keptAlive = new TextScanner("");
