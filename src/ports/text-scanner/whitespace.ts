import { Ascii } from "../common/ascii.js";
import type { Cursor } from "./cursor.js";

/** The characters that a scanner passes over between tokens. */
export class Whitespace {
  readonly characters: string;

  readonly #codePoints = new Set<number>();
  /** 1 for each member that needs no decoding and raises no error. */
  readonly #plainBytes = new Uint8Array(256);
  readonly #isAllPlain: boolean = true;

  constructor(characters: string) {
    if (typeof characters !== "string") {
      throw new TypeError('whitespace is a string of the characters to pass over, such as " \\t"');
    }
    this.characters = characters;
    for (const character of characters) {
      const ch = character.codePointAt(0)!;
      this.#codePoints.add(ch);
      if (ch > Ascii.Nul && ch <= Ascii.Delete) this.#plainBytes[ch] = 1;
      else this.#isAllPlain = false;
    }
  }

  /** Consumes white space and returns the look-ahead after it. */
  skip(cursor: Cursor): number {
    const plainBytes = this.#plainBytes;
    for (;;) {
      const { bytes } = cursor;
      let index = cursor.index;
      let byte = bytes[index]!;
      if (plainBytes[byte] === 0) {
        if (this.#isAllPlain || !this.#codePoints.has(cursor.ch)) return cursor.ch;
        cursor.advance();
        continue;
      }
      do {
        index++;
        if (byte === Ascii.LineFeed) {
          cursor.line++;
          cursor.lineStart = index;
        }
        byte = bytes[index]!;
      } while (plainBytes[byte] !== 0);
      cursor.moveTo(index);
    }
  }
}
