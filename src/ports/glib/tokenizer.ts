// Finds the next token of one input. Peeking, the current token and messages are left to `GScanner`.
import { Ascii, isDigit } from "../common/ascii.js";
import type { Input } from "../common/input.js";
import { decodeLatin1 } from "../common/utf8.js";
import { ByteClass, type ByteClasses } from "./byte-classes.js";
import type { GScannerConfig } from "./config.js";
import { GErrorType, GTokenType } from "./constants.js";
import { Cursor } from "./cursor.js";
import type { Codec } from "./encoding.js";
import { resolveEscapes } from "./escapes.js";
import { FileInput } from "./file-input.js";
import { scanNumber } from "./numbers.js";
import { keyOfBytes, type Symbols } from "./symbols.js";

/** What a scanner keeps from one input to the next. */
export interface Tables {
  readonly classes: ByteClasses;
  readonly symbols: Symbols<unknown>;
  readonly codec: Codec;
}

/** Its methods return a token and leave the value in `value`, or return NONE for something dropped. */
export class Tokenizer extends Cursor {
  readonly #classes: ByteClasses;
  readonly #symbols: Symbols<unknown>;
  readonly #decode: Codec["decode"];
  readonly #isFile: boolean;

  constructor(input: Input, { classes, symbols, codec }: Tables, onReadError: (message: string) => void) {
    super(input, onReadError);
    this.#classes = classes;
    this.#symbols = symbols;
    this.#decode = codec.decode;
    this.#isFile = input instanceof FileInput;
  }

  scan(config: GScannerConfig): number {
    this.#classes.update(config);
    const { table } = this.#classes;
    for (;;) {
      const { bytes } = this;
      let index = this.index;
      let byte = bytes[index]!;
      let bits = table[byte]!;
      while ((bits & ~ByteClass.Nth) === ByteClass.Skip) {
        index++;
        if (byte === Ascii.LineFeed) this.startLine(index);
        byte = bytes[index]!;
        bits = table[byte]!;
      }
      this.start = index;
      this.index = index + 1;
      if (byte === Ascii.LineFeed) this.startLine(index + 1);

      let token: number;
      if (bits & ByteClass.First && config.scanIdentifier) token = this.#word(byte, config);
      else if (bits & ByteClass.Opener) token = this.#opened(byte, config);
      else token = this.#character(byte, config);
      if (token !== GTokenType.NONE) return token;
    }
  }

  // Each of the following is called with the token's first byte consumed, and `start` on it.

  #character(byte: number, config: GScannerConfig): number {
    if (this.#classes.table[byte]! & ByteClass.Skip) return GTokenType.NONE;
    this.value = config.char2Token ? null : byte;
    return config.char2Token ? byte : GTokenType.CHAR;
  }

  #opened(byte: number, config: GScannerConfig): number {
    if (byte === Ascii.Nul) return this.#stop();
    if (
      isDigit(byte) ||
      (byte === Ascii.Dot && config.scanFloat) ||
      (byte === Ascii.Dollar && config.scanHexDollar)
    ) {
      return scanNumber(this, byte, config);
    }
    if (byte === Ascii.DoubleQuote && config.scanStringDq) return this.#string(byte, Ascii.Backslash);
    if (byte === Ascii.Quote && config.scanStringSq) return this.#string(byte, byte);
    if (byte === Ascii.Slash && config.scanCommentMulti && this.peek() === Ascii.Star) {
      return this.#multiComment(config.skipCommentMulti);
    }
    if (byte === this.#classes.commentOpener) return this.#singleComment(config.skipCommentSingle);
    return this.#character(byte, config);
  }

  /** A NUL of the input counts as one position. So does the end of a file, if no earlier token has met it. */
  #stop(): number {
    if (this.start === this.end) {
      this.index = this.end;
      const isFirstToMeetEnd = !this.isExhausted;
      if (this.fill()) return GTokenType.NONE;
      if (isFirstToMeetEnd && this.#isFile) this.lineStart--;
    }
    this.value = null;
    return GTokenType.EOF;
  }

  #word(first: number, config: GScannerConfig): number {
    const { table } = this.#classes;
    do {
      const { bytes } = this;
      let index = this.index;
      while (table[bytes[index]!]! & ByteClass.Nth) index++;
      this.index = index;
    } while (this.index === this.end && this.fill());

    const { start, index: end } = this;
    if (end - start === 1 && !config.scanIdentifier1char && end < this.end)
      return this.#character(first, config);
    if (table[Ascii.LineFeed]! & ByteClass.Nth) this.#countLines(start + 1, end);
    if (config.scanSymbols && this.#symbols.mayHave(first, end - start)) {
      const symbol = this.#symbols.find(keyOfBytes(this.text(start, end, decodeLatin1), config), config);
      if (symbol) {
        this.value = symbol.value;
        return config.symbol2Token && canBeToken(symbol.value) ? symbol.value : GTokenType.SYMBOL;
      }
    }
    const word = this.text(start, end, this.#decode);
    this.value = word;
    if (config.scanIdentifierNull && (config.caseSensitive ? word === "NULL" : /^null$/i.test(word))) {
      return GTokenType.IDENTIFIER_NULL;
    }
    return config.identifier2String ? GTokenType.STRING : GTokenType.IDENTIFIER;
  }

  #countLines(from: number, to: number): void {
    for (let index = from; index < to; index++) {
      if (this.bytes[index] === Ascii.LineFeed) this.startLine(index + 1);
    }
  }

  /** A string without escapes passes its quote as `escaper`. */
  #string(quote: number, escaper: number): number {
    let hasEscapes = false;
    for (
      let byte = this.takeThrough(quote, escaper);
      byte !== quote;
      byte = this.takeThrough(quote, escaper)
    ) {
      if (byte === Ascii.Nul || this.take() === Ascii.Nul)
        return this.failAtStop(GErrorType.UNEXP_EOF_IN_STRING);
      hasEscapes = true;
    }
    this.value = hasEscapes
      ? this.#decode(resolveEscapes(this.bytes.subarray(this.start + 1, this.index - 1)))
      : this.text(this.start + 1, this.index - 1, this.#decode);
    return GTokenType.STRING;
  }

  #multiComment(isSkipped: boolean): number {
    this.index++;
    this.start = isSkipped ? -1 : this.index;
    do {
      if (this.takeThrough(Ascii.Star, Ascii.Star) === Ascii.Nul) {
        return this.failAtStop(GErrorType.UNEXP_EOF_IN_COMMENT);
      }
    } while (this.peek() !== Ascii.Slash);
    this.index++;
    if (isSkipped) return GTokenType.NONE;
    this.value = this.text(this.start, this.index - 2, this.#decode);
    return GTokenType.COMMENT_MULTI;
  }

  #singleComment(isSkipped: boolean): number {
    const closer = this.#classes.commentCloser;
    this.start = isSkipped ? -1 : this.index;
    const last = this.takeThrough(closer, closer);
    if (last === Ascii.Nul && closer !== Ascii.LineFeed)
      return this.failAtStop(GErrorType.UNEXP_EOF_IN_COMMENT);
    if (isSkipped) return GTokenType.NONE;
    const hasTakenLast = this.index > this.start && this.bytes[this.index - 1] === last;
    this.value = this.text(this.start, hasTakenLast ? this.index - 1 : this.index, this.#decode);
    return GTokenType.COMMENT_SINGLE;
  }
}

/** Whether a symbol's value is a number that no parser could take for EOF or for one of the scanner's kinds. */
function canBeToken(value: unknown): value is number {
  if (typeof value !== "number" || !Number.isInteger(value)) return false;
  return value >= GTokenType.LAST || (value > GTokenType.EOF && value < GTokenType.NONE);
}
