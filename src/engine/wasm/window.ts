import type { Alphabet } from "../../automaton/alphabet.js";
import { splitsPair } from "../../text/utf16.js";
import { type UnitBuffer, unitBufferOver } from "../node-buffer.js";
import type { Exports } from "./compile.js";
import { BYTES, CLASSES, SENTINEL, UNITS, WINDOW } from "./memory.js";

/** The part of a text that is in the module's memory. */
export class Window {
  /** The id of the scan whose text this is. */
  owner = -1;
  start = 0;
  end = 0;
  isClassified = false;

  readonly #bytes: Uint8Array;
  readonly #units: Uint16Array;
  readonly #classes: Uint16Array;
  readonly #unitBuffer: UnitBuffer | undefined;
  readonly #exports: Exports;
  readonly #alphabet: Alphabet;

  constructor(exports: Exports, alphabet: Alphabet) {
    this.#exports = exports;
    this.#alphabet = alphabet;
    const { buffer } = exports.memory;
    this.#bytes = new Uint8Array(buffer, BYTES, WINDOW + 1);
    this.#units = new Uint16Array(buffer, UNITS, WINDOW);
    this.#classes = new Uint16Array(buffer, CLASSES, 0x110000);
    this.#classes.set(alphabet.ascii);
    new Uint8Array(buffer)[BYTES - 1] = SENTINEL;
    this.#unitBuffer = unitBufferOver(buffer, UNITS, 2 * WINDOW);
  }

  /** Loads the text from `position`, with the unit before it for lookbehind, as far as `limit` or as it fits. */
  load(owner: number, text: string, position: number, limit: number): void {
    const start = position > 0 ? position - 1 : 0;
    let end = Math.min(limit, start + WINDOW);
    if (splitsPair(text, end)) end--;
    this.#copy(text.slice(start, end));
    this.#exports.mapStops(end - start);
    this.owner = owner;
    this.start = start;
    this.end = end;
    this.isClassified = false;
  }

  /** Puts a byte at an offset of the text, and returns the one that was there. */
  swap(offset: number, byte: number): number {
    const old = this.#bytes[offset - this.start]!;
    this.#bytes[offset - this.start] = byte;
    return old;
  }

  /** Tells the module the class of every character in the window. */
  classify(text: string): void {
    for (let index = this.start; index < this.end; index++) {
      const codePoint = text.codePointAt(index)!;
      if (this.#classes[codePoint] === 0) this.#classes[codePoint] = this.#alphabet.classOf(codePoint);
    }
    this.isClassified = true;
  }

  #copy(text: string): void {
    if (this.#unitBuffer) {
      this.#unitBuffer.ucs2Write(text, 0, 2 * text.length);
    } else {
      const { read, written } = new TextEncoder().encodeInto(text, this.#bytes);
      if (read === text.length && written === read) return;
      for (let index = 0; index < text.length; index++) this.#units[index] = text.charCodeAt(index);
    }
    this.#exports.narrow(text.length);
  }
}
