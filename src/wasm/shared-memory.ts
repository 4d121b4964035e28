// A browser gives a page only about a hundred WebAssembly memories, so all lexers share one. Their constants are laid
// one after another and start again from the beginning when the space is used up. A module whose constants were
// overwritten copies them back before it runs, so nothing ever has to be freed.
import type { Table } from "../program/table.js";
import type { EngineScan } from "../scan/engine.js";
import { splitsPair } from "../text/utf16.js";
import type { Exports } from "./compile.js";
import type { Constants } from "./constants.js";
import { ADDRESS, SENTINEL, WINDOW } from "./memory.js";

const PAGE_SIZE = 65_536;
const CONSTANT_PAGES = 192;
/** Room for constants that begin near the end of the space, since growing a memory slows all typed arrays in V8. */
const SPARE_PAGES = 32;

/** Node's direct way from a string to its UTF-16 units, ten times as fast as the web's. Sizes are in bytes. */
interface UnitBuffer extends Buffer {
  ucs2Write(text: string, offset: number, length: number): number;
}

const hasUnitBuffer = (): boolean =>
  typeof Buffer === "function" && "ucs2Write" in Buffer.prototype && !("Deno" in globalThis);

const viewsOf = ({ buffer }: WebAssembly.Memory) => ({
  registers: new Int32Array(buffer, ADDRESS.registers),
  frames: new Int32Array(buffer, ADDRESS.frames),
  levels: new Int32Array(buffer, ADDRESS.levels),
  bytes: new Uint8Array(buffer, ADDRESS.bytes),
  units: new Uint16Array(buffer, ADDRESS.units),
  unitBuffer: hasUnitBuffer() ? (Buffer.from(buffer, ADDRESS.units, 2 * WINDOW) as UnitBuffer) : undefined,
  output: new Float64Array(buffer, ADDRESS.output),
  utf8: new Uint8Array(buffer, ADDRESS.utf8, 3 * WINDOW),
  classes: new Uint16Array(buffer, ADDRESS.classes, 0x110000),
  all: new Uint8Array(buffer),
});

export type Views = ReturnType<typeof viewsOf>;

/** The memory, and whose constants, classes and text it holds. */
export class SharedMemory {
  readonly memory = new WebAssembly.Memory({
    initial: Math.ceil(ADDRESS.constants / PAGE_SIZE) + CONSTANT_PAGES + SPARE_PAGES,
  });
  views = viewsOf(this.memory);
  /** Where the next module's constants go. */
  freeAddress = ADDRESS.constants;
  /** The part of a text that is in memory. `owner` is the id of its scan, and `latestOwner` the greatest so far. */
  readonly window = { start: 0, end: 0, isClassified: false, owner: -1, latestOwner: -1 };

  readonly #loaded = new Set<Constants["span"]>();
  /** The module that ran last, and the code points beyond ASCII that have one of its classes. */
  #current: Constants["span"] | undefined = undefined;
  #classified: number[] = [];
  #encoder: TextEncoder | undefined = undefined;

  constructor() {
    this.views.all[ADDRESS.bytes - 1] = SENTINEL;
  }

  reserve({ span: { end } }: Constants): void {
    this.freeAddress = end < ADDRESS.constants + CONSTANT_PAGES * PAGE_SIZE ? end : ADDRESS.constants;
    if (end > this.views.all.length) {
      this.memory.grow(Math.ceil((end - this.views.all.length) / PAGE_SIZE));
      this.views = viewsOf(this.memory);
    }
  }

  /** Makes the memory ready for a module to run. */
  admit({ span, arrays }: Constants, table: Table): void {
    if (this.#current === span) return;
    const { all, classes } = this.views;
    if (!this.#loaded.has(span)) {
      for (const other of this.#loaded)
        if (other.start < span.end && span.start < other.end) this.#loaded.delete(other);
      for (const [address, bytes] of arrays) all.set(bytes, address);
      this.#loaded.add(span);
    }
    for (const codePoint of this.#classified) classes[codePoint] = 0;
    classes.set(table.alphabet.ascii);
    this.#classified = [];
    this.#current = span;
    this.window.owner = -1;
  }

  /** Loads the text from the scan's position, with the unit before it for lookbehind, as far as `limit` or as it fits. */
  loadWindow(exports: Exports, { id, text, position }: EngineScan, limit: number): void {
    const { window } = this;
    window.start = position > 0 ? position - 1 : 0;
    window.end = Math.min(limit, window.start + WINDOW);
    if (splitsPair(text, window.end)) window.end--;
    window.isClassified = false;
    window.owner = id;
    window.latestOwner = Math.max(window.latestOwner, id);
    this.#copy(exports, text.slice(window.start, window.end));
    exports.mapStops(window.end - window.start);
  }

  /** Tells the module the class of every character in the window. */
  classifyWindow(text: string, table: Table): void {
    const { classes } = this.views;
    for (let index = this.window.start; index < this.window.end; index++) {
      const codePoint = table.characterAt(text, index);
      if (classes[codePoint] !== 0) continue;
      classes[codePoint] = table.alphabet.classOf(codePoint);
      this.#classified.push(codePoint);
    }
    this.window.isClassified = true;
  }

  #copy(exports: Exports, text: string): void {
    const { unitBuffer, utf8, units } = this.views;
    if (unitBuffer) unitBuffer.ucs2Write(text, 0, 2 * text.length);
    else {
      this.#encoder ??= new TextEncoder();
      if (exports.fromUtf8(this.#encoder.encodeInto(text, utf8).written)) return;
      for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
    }
    exports.fromUnits(text.length);
  }
}
