// Line breaks are LF, CRLF and a lone CR. The place between a CR and its LF belongs to the line they end.

/** A place in a text. The offset is a UTF-16 index from 0; line and column count from 1. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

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
