/** A place as Goal's messages give it. Only a line feed ends a line. */
export interface LineCol {
  /** The line's text, without its line feed. */
  readonly text: string;
  /** From 1. */
  readonly line: number;
  /** In UTF-16 units, from 0. */
  readonly column: number;
}

/** The line that holds an offset. An offset outside the source gives an empty text and two zeros. */
export function getLineCol(source: string, offset: number): LineCol {
  if (!(offset >= 0 && offset <= source.length)) return { text: "", line: 0, column: 0 };
  for (let line = 1, start = 0; ; line++) {
    const lineFeed = source.indexOf("\n", start);
    const end = lineFeed < 0 ? source.length : lineFeed;
    if (offset <= end) return { text: source.slice(start, end), line, column: offset - start };
    start = end + 1;
  }
}
