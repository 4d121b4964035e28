import type { ColumnUnit } from "../text/column-index.js";
import type { Position } from "../text/lines.js";
import { lastAtMost } from "../text/search.js";
import type { Source } from "./source.js";

/** Packs a file and an offset into one integer, so that a syntax tree can store places cheaply. 0 is never used. */
export class FileSet {
  readonly sources: readonly Source[] = [];
  readonly #bases = new Map<Source, number>();
  #nextBase = 1;

  /** Adds a source, unless it is there, and returns the number to add to its offsets to pack them. */
  add(source: Source): number {
    let base = this.#bases.get(source);
    if (base === undefined) {
      base = this.#nextBase;
      this.#bases.set(source, base);
      (this.sources as Source[]).push(source);
      // One more, so that a file's end has a place of its own.
      this.#nextBase += source.text.length + 1;
    }
    return base - source.start.offset;
  }

  pack(source: Source, offset: number): number {
    const index = offset - source.start.offset;
    if (!(index >= 0 && index <= source.text.length)) {
      throw new RangeError(`offset ${offset} is outside ${source.name ?? "the text"}`);
    }
    return this.add(source) + offset;
  }

  unpack(place: number): { source: Source; offset: number } {
    if (!(place >= 1 && place < this.#nextBase))
      throw new RangeError(`${place} is no place in this file set`);
    const { sources } = this;
    const source = sources[lastAtMost(sources.length, (index) => this.#bases.get(sources[index]!)!, place)]!;
    return { source, offset: place - this.add(source) };
  }

  positionAt(place: number, unit?: ColumnUnit): Position & { readonly file: string | undefined } {
    const { source, offset } = this.unpack(place);
    return { file: source.name, ...source.positionAt(offset, unit) };
  }
}
