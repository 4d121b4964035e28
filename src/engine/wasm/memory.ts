// The module's memory has a fixed size. Text passes through it one window at a time, as one byte for each UTF-16
// unit, so that a position in the window is an offset in the text with no conversion: ASCII is itself, any other
// unit is WIDE, and SENTINEL marks the window's end. Behind a WIDE byte the real unit is at the same index in UNITS.

export const WIDE = 0x80;
export const SENTINEL = 0xff;

/** In UTF-16 units. It keeps the window and its tokens in the processor's cache, and lengths within a record. */
export const WINDOW = 32_000;
export const MAX_WINDOW_TOKENS = 16_384;
/** Entries of the mode stack. Each is a mode, plus INHERITED if its frame came from the runtime. */
export const STACK_SIZE = 256;
export const INHERITED = 0x10000;

/** Vector loads read past the sentinel. */
const PADDING = 64;

// Addresses. The first four registers are written when the scan function returns.
export const POSITION = 0;
export const PREVIOUS = 4;
export const STACK_TOP = 8;
export const OUTPUT_SIZE = 12;
export const SENTINEL_INDEX = 16;
export const STACK = 32;
export const BYTES = STACK + 4 * STACK_SIZE + PADDING;
export const UNITS = BYTES + WINDOW + PADDING;
export const OUTPUT = UNITS + 2 * (WINDOW + PADDING);
/** The class of each code point, in 16 bits; 0 until the runtime fills it in. Untouched pages cost nothing. */
export const CLASSES = OUTPUT + 8 * MAX_WINDOW_TOKENS + PADDING;
const TABLES = CLASSES + 2 * 0x110000;

/** Why the scan function returned. */
export const STOPPED = 0;
export const AT_SENTINEL = 1;
export const UNKNOWN_CLASS = 2;
export const OUTPUT_FULL = 3;

type Table = Uint8Array | Uint16Array | Int32Array;

/** The constant tables of one module. */
export class Tables {
  size = TABLES;
  readonly #contents: [address: number, bytes: Uint8Array][] = [];
  readonly #small = new Map<string, number>();

  /** Returns the table's address. Equal small tables share one. */
  add(table: Table): number {
    const bytes = new Uint8Array(table.buffer, table.byteOffset, table.byteLength);
    const key = bytes.length <= 256 ? bytes.join() : undefined;
    const known = key === undefined ? undefined : this.#small.get(key);
    if (known !== undefined) return known;
    const address = this.size;
    if (key !== undefined) this.#small.set(key, address);
    this.#contents.push([address, bytes]);
    this.size += Math.ceil(bytes.length / 16) * 16;
    return address;
  }

  copyTo(memory: Uint8Array): void {
    for (const [address, bytes] of this.#contents) memory.set(bytes, address);
  }
}
