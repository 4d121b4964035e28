import { splitsPair } from "./utf16.js";

/** What a column counts. */
export type ColumnUnit = "utf-16" | "code-point" | "utf-8";

/** Gives the size of the text before an index. */
export type ColumnIndex = (index: number) => number;

const MARK_SPACING = 64;

/** Measures text in code points or bytes, in constant time however long the line is. */
export function columnIndexOf(text: string, inBytes: boolean): ColumnIndex {
  /** The size of the text before each multiple of the spacing, as far as it has been asked for. */
  const marks = [0];
  const sizeFrom = (mark: number, end: number) => {
    let size = marks[mark]!;
    for (let index = mark * MARK_SPACING; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 0x80) size++;
      // A surrogate pair counts in full at its second half.
      else if (!splitsPair(text, index + 1))
        size += !inBytes ? 1 : unit < 0x800 ? 2 : splitsPair(text, index) ? 4 : 3;
    }
    return size;
  };
  return (index) => {
    const mark = Math.floor(index / MARK_SPACING);
    while (marks.length <= mark) marks.push(sizeFrom(marks.length - 1, marks.length * MARK_SPACING));
    return sizeFrom(mark, index);
  };
}
