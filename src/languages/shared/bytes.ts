/** A piece of a string's content: text, or bytes that an escape spelled out. */
export type Piece = string | readonly number[];

/** The UTF-8 form of any number below 2^31, surrogates and the old five- and six-byte forms included. */
export function utf8Of(value: number): number[] {
  if (value < 0x80) return [value];
  const bytes: number[] = [];
  for (let room = 0x3f; value > room; room >>= 1, value >>>= 6) bytes.unshift(0x80 | (value & 0x3f));
  return [((0xff80 >> bytes.length) & 0xff) | value, ...bytes];
}

/** So many pieces of text are joined at a time, since each takes many times the room of a character. */
const MOST_LOOSE_PIECES = 1024;
const MOST_BYTES_A_UNIT = 3;

/** Puts a string's content together from its pieces. */
export class ContentBuilder {
  /** The content is the bytes, then the text, then the loose pieces. */
  #bytes: Uint8Array | undefined;
  #byteCount = 0;
  #text = "";
  #loose: string[] = [];

  add(piece: Piece): void {
    if (typeof piece !== "string") {
      const bytes = this.#encodeText(piece.length);
      for (const byte of piece) bytes[this.#byteCount++] = byte;
    } else if (piece !== "" && this.#loose.push(piece) === MOST_LOOSE_PIECES) {
      this.#text = this.#takeText();
    }
  }

  /** The content as text or, if it is not valid UTF-8, as bytes. */
  finish(): string | Uint8Array {
    if (!this.#bytes) return this.#takeText();
    const bytes = this.#encodeText(0).slice(0, this.#byteCount);
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      return bytes;
    }
  }

  #takeText(): string {
    const text = this.#text + this.#loose.join("");
    this.#text = "";
    this.#loose = [];
    return text;
  }

  /** Moves all text into the bytes, and leaves room for `spare` more. */
  #encodeText(spare: number): Uint8Array {
    const text = this.#takeText();
    const needed = this.#byteCount + MOST_BYTES_A_UNIT * text.length + spare;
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

/** The code point whose UTF-8 form starts at `index`, if a valid one does. */
export function codePointAt(bytes: Uint8Array, index: number): number | undefined {
  const first = bytes[index]!;
  if (first < 0x80) return first;
  const length = Math.clz32(~first << 24);
  if (length < 2 || length > 4) return undefined;
  let value = first & (0x7f >> length);
  for (let taken = 1; taken < length; taken++) {
    const byte = bytes[index + taken] ?? 0;
    if (byte >> 6 !== 2) return undefined;
    value = (value << 6) | (byte & 0x3f);
  }
  const isCharacter = value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);
  return isCharacter && utf8Of(value).length === length ? value : undefined;
}
