import type { Table } from "../program/table.js";
import type { EngineScan } from "../scan/engine.js";
import { splitsPair } from "../text/utf16.js";
import type { Exports } from "./compile.js";
import { BYTES, SENTINEL, UNITS, UTF8, WINDOW } from "./memory.js";
import type { SharedMemory } from "./shared-memory.js";

/** Node's direct way from a string to its UTF-16 units, ten times as fast as the web's. Sizes are in bytes. */
interface UnitBuffer extends Uint8Array {
  ucs2Write(text: string, offset: number, length: number): number;
}

const hasUnitBuffer = (): boolean =>
  typeof Buffer === "function" && "ucs2Write" in Buffer.prototype && !("Deno" in globalThis);

/** The part of a text that is in memory, and the classes of its characters. */
export class Window {
  /** The id of the scan whose text this is. */
  owner = -1;
  /** The greatest id that has been the owner. */
  latestOwner = -1;
  start = 0;
  end = 0;
  isClassified = false;

  readonly #memory: SharedMemory;
  readonly #encoder = hasUnitBuffer() ? undefined : new TextEncoder();
  /** Where text is written: UTF8 if there is an encoder, and otherwise UNITS. */
  #target = new Uint8Array(0);
  /** The id of the engine whose classes are in memory, and the code points beyond ASCII that have one. */
  #classesOwner = -1;
  #classified: number[] = [];

  constructor(memory: SharedMemory) {
    this.#memory = memory;
    memory.bytes[BYTES - 1] = SENTINEL;
  }

  useClassesOf(engineId: number, { alphabet }: Table): void {
    if (this.#classesOwner === engineId) return;
    const { classes } = this.#memory;
    for (const codePoint of this.#classified) classes[codePoint] = 0;
    classes.set(alphabet.ascii);
    this.#classified = [];
    this.#classesOwner = engineId;
    this.owner = -1;
  }

  /** Loads the text from the scan's position, with the unit before it for lookbehind, as far as `limit` or as it fits. */
  load(exports: Exports, { id, text, position }: EngineScan, limit: number): void {
    const start = position > 0 ? position - 1 : 0;
    let end = Math.min(limit, start + WINDOW);
    if (splitsPair(text, end)) end--;
    this.#copy(exports, text.slice(start, end));
    exports.mapStops(end - start);
    this.owner = id;
    this.latestOwner = Math.max(this.latestOwner, id);
    this.start = start;
    this.end = end;
    this.isClassified = false;
  }

  /** Tells the module the class of every character in the window. */
  classify(text: string, table: Table): void {
    const { classes } = this.#memory;
    for (let index = this.start; index < this.end; index++) {
      const codePoint = table.characterAt(text, index);
      if (classes[codePoint] !== 0) continue;
      classes[codePoint] = table.alphabet.classOf(codePoint);
      this.#classified.push(codePoint);
    }
    this.isClassified = true;
  }

  #copy(exports: Exports, text: string): void {
    const encoder = this.#encoder;
    // A view is empty before it is made, and again after the memory has grown.
    if (this.#target.length === 0) {
      const { buffer } = this.#memory.bytes;
      this.#target = encoder
        ? new Uint8Array(buffer, UTF8, 3 * WINDOW)
        : Buffer.from(buffer, UNITS, 2 * WINDOW);
    }
    if (!encoder) {
      (this.#target as Uint8Array as UnitBuffer).ucs2Write(text, 0, 2 * text.length);
    } else {
      if (exports.fromUtf8(encoder.encodeInto(text, this.#target).written)) return;
      const { units } = this.#memory;
      for (let index = 0; index < text.length; index++) units[UNITS / 2 + index] = text.charCodeAt(index);
    }
    exports.fromUnits(text.length);
  }
}
