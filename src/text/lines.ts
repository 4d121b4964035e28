// Line breaks are LF, CRLF and a lone CR. The place between a CR and its LF belongs to the line they end.

/** A place in a text. The offset is a UTF-16 index from 0; line and column count from 1. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export const TEXT_START: Position = { offset: 0, line: 1, column: 1 };

export const LF = 10;
export const CR = 13;

/** Calls `visit` with the start of every line but the first, up to and including `end`. */
export function forEachLineStart(text: string, end: number, visit: (start: number) => void): void {
  let lf = text.indexOf("\n");
  let cr = text.indexOf("\r");
  while (lf >= 0 || cr >= 0) {
    const isLoneCr = cr >= 0 && (lf < 0 || cr + 1 < lf);
    const start = (isLoneCr ? cr : lf) + 1;
    if (start > end) return;
    visit(start);
    if (!isLoneCr) lf = text.indexOf("\n", start);
    if (cr >= 0 && cr < start) cr = text.indexOf("\r", start);
  }
}

/** A short plain array is quicker to make. A long one is slow to grow, and ends the process at about 100 million items. */
const MOST_IN_PLAIN_ARRAY = 4096;

/** The start of every line. */
export function lineStartsOf(text: string): ArrayLike<number> {
  let starts = [0] as number[] | Int32Array;
  let count = 1;
  forEachLineStart(text, text.length, (start) => {
    if (count >= MOST_IN_PLAIN_ARRAY && count === starts.length) {
      const full = starts;
      starts = new Int32Array(2 * count);
      starts.set(full);
    }
    starts[count++] = start;
  });
  return Array.isArray(starts) ? starts : starts.subarray(0, count);
}

/** The position `length` units into `text`, whose first character stands at `from`. */
export function advance(from: Position, text: string, length: number): Position {
  let line = from.line;
  let lineStart = 1 - from.column;
  forEachLineStart(text, length, (start) => {
    line++;
    lineStart = start;
  });
  return { offset: from.offset + length, line, column: length - lineStart + 1 };
}
