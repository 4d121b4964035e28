// Both ports read every input, in memory or not, through this window, so they have one way of scanning.
// A NUL follows the last byte, which spares tight loops a bounds check: one that stops at a NUL compares
// `index` with `end`, fills the window and goes on where it was. No byte is scanned twice.
import { Ascii } from "./ascii.js";
import { type Input, PIECE_SIZE } from "./input.js";
import { decodeAsAscii } from "./utf8.js";

const NO_BYTES = Uint8Array.of(Ascii.Nul);

// The buffer of a window that has met its end. Fresh memory for each of many files would be a large cost.
let spare: Uint8Array = NO_BYTES;

/** The part of an input that a scanner is working on. `fill` moves it, and all its indexes with it. */
export class ByteWindow {
  bytes: Uint8Array = NO_BYTES;
  /** The first byte of the token whose text is wanted, or −1. Bytes before it are let go. */
  start = -1;
  /** The first byte not yet consumed. */
  index = 0;
  /** Where the bytes end and the closing NUL stands. */
  end = 0;
  /** The input offset of `bytes[0]`. */
  base = 0;
  /** The line of `index`, from 1. */
  line = 1;
  /** `index - lineStart` is the width of the line so far. A scanner shifts it for a character that is not one byte wide. */
  lineStart = 0;
  /** Whether a read has met the end of the input. */
  isExhausted = false;

  readonly #input: Input;
  readonly #onReadError: (message: string) => void;
  // The whole window as a string of one character for each byte. Slicing it is far faster than decoding each token.
  #asciiText = "";
  #isAscii = true;

  constructor(input: Input, onReadError: (message: string) => void) {
    this.#input = input;
    this.#onReadError = onReadError;
  }

  /** Reads one more piece, and tells whether there was one. A failed read is reported and ends the input. */
  fill(): boolean {
    if (this.isExhausted) return false;
    this.#makeRoom();
    const limit = Math.min(this.end + this.#input.pieceSize, this.bytes.length - 1);
    let count = 0;
    let failure: string | undefined;
    try {
      count = this.#input.read(this.bytes.subarray(this.end, limit));
    } catch (error) {
      failure = error instanceof Error ? error.message : String(error);
    }
    this.end += count;
    this.bytes[this.end] = Ascii.Nul;
    this.isExhausted = count === 0;
    if (this.isExhausted) this.#giveUpBuffer();
    if (failure !== undefined) this.#onReadError(failure);
    return count > 0;
  }

  #makeRoom(): void {
    const dropped = this.start < 0 ? this.index : this.start;
    const kept = this.end - dropped;
    const { pieceSize } = this.#input;
    if (this.bytes.length - kept <= pieceSize >> 1) {
      const larger = this.#obtainBuffer(2 * kept + pieceSize + 1);
      larger.set(this.bytes.subarray(dropped, this.end));
      this.bytes = larger;
    } else if (dropped > 0) {
      this.bytes.copyWithin(0, dropped, this.end);
    }
    if (this.start > 0) this.start = 0;
    this.index -= dropped;
    this.end = kept;
    this.base += dropped;
    this.lineStart -= dropped;
    this.#asciiText = "";
  }

  #obtainBuffer(length: number): Uint8Array {
    if (!this.#input.isInMemory || spare.length < length) return new Uint8Array(length);
    const buffer = spare;
    spare = NO_BYTES;
    return buffer;
  }

  #giveUpBuffer(): void {
    const { bytes } = this;
    if (!this.#input.isInMemory || bytes.length <= spare.length || bytes.length > 2 * PIECE_SIZE) return;
    this.bytes = bytes.slice(0, this.end + 1);
    spare = bytes;
  }

  /** Forgets the bytes not yet consumed. */
  dropReadAhead(): void {
    this.end = this.index;
    this.bytes[this.end] = Ascii.Nul;
  }

  /** The text of the bytes from `from` up to `to`. `decode` is asked only if some of them are not ASCII. */
  text(from: number, to: number, decode: (bytes: Uint8Array) => string): string {
    if (to > this.#asciiText.length) this.#decodeWindow();
    if (!this.#isAscii) {
      const { bytes } = this;
      let bits = 0;
      for (let index = from; index < to; index++) bits |= bytes[index]!;
      if (bits > Ascii.Delete) return decode(bytes.subarray(from, to));
    }
    return this.#asciiText.slice(from, to);
  }

  #decodeWindow(): void {
    const known = this.#input.asciiText?.(this.base, this.base + this.end);
    const { text, isExact } = known
      ? { text: known, isExact: true }
      : decodeAsAscii(this.bytes.subarray(0, this.end));
    this.#asciiText = text;
    this.#isAscii = isExact;
  }
}
