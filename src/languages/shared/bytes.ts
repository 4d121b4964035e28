import { tryUtf8 } from "../../text/utf8.js";

/** A piece of a string's content: text, or bytes that an escape spelled out. */
export type Piece = string | readonly number[];

/** The UTF-8 form of any number below 2^31, surrogates and the old five- and six-byte forms included. */
export function utf8Of(value: number): number[] {
  if (value < 0x80) return [value];
  const bytes: number[] = [];
  for (let room = 0x3f; value > room; room >>= 1, value >>>= 6) bytes.unshift(0x80 | (value & 0x3f));
  return [((0xff80 >> bytes.length) & 0xff) | value, ...bytes];
}

/** Pieces are joined in batches of this size, because a short string takes far more memory than its characters. */
const BATCH_SIZE = 1024;
const MOST_BYTES_PER_UNIT = 3;

/** Puts a string's content together from its pieces. */
export class ContentBuilder {
  /** The content so far is `#bytes`, followed by `#text`, followed by the pieces in `#batch`. */
  #bytes: Uint8Array | undefined;
  #byteCount = 0;
  #text = "";
  #batch: string[] = [];

  add(piece: Piece): void {
    if (typeof piece !== "string") {
      const bytes = this.#encodeText(piece.length);
      for (const byte of piece) bytes[this.#byteCount++] = byte;
    } else if (piece !== "" && this.#batch.push(piece) === BATCH_SIZE) {
      this.#text = this.#takeText();
    }
  }

  /** The content as text or, if it is not valid UTF-8, as bytes. */
  finish(): string | Uint8Array {
    if (!this.#bytes) return this.#takeText();
    const bytes = this.#encodeText(0).slice(0, this.#byteCount);
    return tryUtf8(bytes) ?? bytes;
  }

  #takeText(): string {
    const text = this.#text + this.#batch.join("");
    this.#text = "";
    this.#batch = [];
    return text;
  }

  /** Moves all text into the bytes, and leaves room for `spare` more. */
  #encodeText(spare: number): Uint8Array {
    const text = this.#takeText();
    const needed = this.#byteCount + MOST_BYTES_PER_UNIT * text.length + spare;
    if (!this.#bytes || needed > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(needed, 2 * this.#byteCount));
      if (this.#bytes) larger.set(this.#bytes);
      this.#bytes = larger;
    }
    if (text !== "")
      this.#byteCount += new TextEncoder().encodeInto(text, this.#bytes.subarray(this.#byteCount)).written;
    return this.#bytes;
  }
}
