import { CR, LF } from "../text/lines.js";

/** A stream must not wait without end for a line break. */
const LONGEST_HEAD = 65_536;

/** Collects the two lines in which a text may name its encoding. */
export class FirstLines {
  /** One character for each byte, up to the second line break. */
  text = "";
  #breaks = 0;
  #previous = 0;

  /** Reads on, and returns whether the lines are complete. */
  add(bytes: Uint8Array): boolean {
    for (const byte of bytes) {
      if (byte === CR || (byte === LF && this.#previous !== CR)) this.#breaks++;
      if (this.#breaks === 2 || this.text.length === LONGEST_HEAD) return true;
      this.text += String.fromCharCode(byte);
      this.#previous = byte;
    }
    return false;
  }
}
