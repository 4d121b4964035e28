// A browser gives a page only about a hundred WebAssembly memories, so all lexers share one. Their tables are laid
// one after another and start again from the beginning when the space is used up. A module whose tables were
// overwritten copies them back before it runs, so nothing ever has to be freed.
import { CLASSES, MAX_WINDOW_TOKENS, OUTPUT, TABLES } from "./memory.js";
import type { Tables } from "./tables.js";

const PAGE_SIZE = 65_536;
const TABLE_SPACE = 12 * 2 ** 20;
/** Room for the tables that begin near the end of the space, since growing a memory slows all typed arrays in V8. */
const SPARE_SPACE = 2 * 2 ** 20;

/** The addresses that a module's tables take, and whether they are there now. */
export interface Placement {
  readonly start: number;
  readonly end: number;
  isLoaded: boolean;
}

export class SharedMemory {
  readonly memory = new WebAssembly.Memory({
    initial: Math.ceil((TABLES + TABLE_SPACE + SPARE_SPACE) / PAGE_SIZE),
  });
  bytes!: Uint8Array<ArrayBuffer>;
  units!: Uint16Array;
  words!: Int32Array;
  output!: Float64Array;
  classes!: Uint16Array;
  /** Where the next module's tables go. */
  nextTables = TABLES;
  #loaded: Placement[] = [];

  constructor() {
    this.#makeViews();
  }

  place({ start, end }: Tables): Placement {
    this.nextTables = end < TABLES + TABLE_SPACE ? end : TABLES;
    if (end > this.bytes.length) {
      this.memory.grow(Math.ceil((end - this.bytes.length) / PAGE_SIZE));
      this.#makeViews();
    }
    return { start, end, isLoaded: false };
  }

  load(tables: Tables, placement: Placement): void {
    for (const other of this.#loaded)
      other.isLoaded = other.end <= placement.start || other.start >= placement.end;
    this.#loaded = [...this.#loaded.filter(({ isLoaded }) => isLoaded), placement];
    placement.isLoaded = true;
    tables.copyTo(this.bytes);
  }

  #makeViews(): void {
    const { buffer } = this.memory;
    this.bytes = new Uint8Array(buffer);
    this.units = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    this.output = new Float64Array(buffer, OUTPUT, MAX_WINDOW_TOKENS);
    this.classes = new Uint16Array(buffer, CLASSES, 0x110000);
  }
}
