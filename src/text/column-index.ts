import { splitsPair } from "./utf16.js";

/** What a column counts. */
export type ColumnUnit = "utf-16" | "code-point" | "utf-8";

const MARK_SPACING = 64;

/** Measures text in code points or bytes, in constant time however long the line is. */
export class ColumnIndex {
  readonly #text: string;
  readonly #unit: ColumnUnit;
  /** The size of the text before each multiple of the spacing, as far as it has been asked for. */
  readonly #marks = [0];

  constructor(text: string, unit: ColumnUnit) {
    this.#text = text;
    this.#unit = unit;
  }

  sizeBefore(index: number): number {
    const marks = this.#marks;
    const mark = Math.floor(index / MARK_SPACING);
    while (marks.length <= mark) {
      const end = marks.length * MARK_SPACING;
      marks.push(marks.at(-1)! + this.#sizeOf(end - MARK_SPACING, end));
    }
    return marks[mark]! + this.#sizeOf(mark * MARK_SPACING, index);
  }

  /** A surrogate pair counts in full at its second half. */
  #sizeOf(start: number, end: number): number {
    const text = this.#text;
    const inBytes = this.#unit === "utf-8";
    let size = 0;
    for (let index = start; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 0x80) size++;
      else if (splitsPair(text, index + 1)) continue;
      else if (!inBytes) size++;
      else size += unit < 0x800 ? 2 : splitsPair(text, index) ? 4 : 3;
    }
    return size;
  }
}
