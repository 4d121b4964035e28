/** A place in the input of a `TextScanner`. */
export class Position {
  /** The name of the input, or the empty string. */
  filename: string;
  /** In bytes, from 0. */
  readonly offset: number;
  /** From 1; 0 if the position is invalid. */
  readonly line: number;
  /** In code points, from 1. */
  readonly column: number;

  constructor(filename = "", offset = 0, line = 0, column = 0) {
    this.filename = filename;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }

  /** Whether it names a place. */
  isValid(): boolean {
    return this.line > 0;
  }

  /** `FILE:LINE:COLUMN`, or `FILE` alone if it is invalid. An empty name is shown as `<input>`. */
  toString(): string {
    const file = this.filename || "<input>";
    return this.isValid() ? `${file}:${this.line}:${this.column}` : file;
  }
}
