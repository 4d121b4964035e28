import { checkOptions, checkType } from "./arguments.js";
import { type ColumnIndex, type ColumnUnit, columnIndexOf } from "./column-index.js";
import type { Diagnostic, Problem, Severity } from "./diagnostic.js";
import { warnOnce } from "./ignored-options.js";
import { lineStartsOf, type Position, TEXT_START } from "./lines.js";
import { lastAtMost } from "./search.js";
import { detach, splitsPair } from "./utf16.js";

/** How to read a text and where it stands. */
export interface SourceOptions {
  /** The name that diagnostics show, usually a file's. */
  readonly name?: string;
  /** Where the text starts, if it is part of a larger file. Offsets, lines and columns count on from there. */
  readonly start?: Partial<Position>;
  /** For bytes: any WHATWG label. Without it, UTF-8 and UTF-16 are told apart and Windows-1252 is the fallback. */
  readonly encoding?: string;
}

export const SOURCE_OPTIONS = ["name", "start", "encoding"] as const;

const POSITION_FIELDS = ["offset", "line", "column"] as const;

/** How many lines after the last one asked about are tried before a binary search. */
const NEAR_ROWS = 4;

export function startPosition(start: Partial<Position> | undefined): Position {
  if (start === undefined) return TEXT_START;
  checkOptions("start", start);
  // A whole position may have further fields, such as its file.
  const missing = POSITION_FIELDS.find((field) => start[field] === undefined);
  if (missing && Object.keys(start).some((field) => !POSITION_FIELDS.includes(field as never)))
    warnOnce(
      `the option start has no ${missing}, and its unknown fields are ignored; for a token, give { offset: token.start, line: token.line, column: token.column }`,
    );
  const { offset = 0, line = 1, column = 1 } = start;
  if (![offset, line - 1, column - 1].every((count) => Number.isSafeInteger(count) && count >= 0))
    throw new RangeError("start takes whole numbers: an offset from 0, a line and a column from 1");
  return { offset, line, column };
}

export function checkSourceOptions(options: SourceOptions | undefined): void {
  checkOptions("options", options);
  if (options?.name != null) checkType("name", options.name, "string");
  if (options?.encoding != null) checkType("encoding", options.encoding, "string");
}

/** A `Source` without the means to decode bytes. Lines are indexed on first use. */
export class SourceText {
  readonly text: string;
  readonly name: string | undefined;
  /** The position of the text's first character. */
  readonly start: Position;
  /** @internal What went wrong while the bytes were decoded. */
  decodingProblem: Problem | undefined;

  #lineStarts: ArrayLike<number> | undefined;
  /** The line that was asked about last, with the offsets where it starts and where the next one does. */
  #line = 0;
  #lineStart = 0;
  #lineEnd = 0;
  /** The offset that would have column 0 in that line. */
  #columnOrigin = 0;
  #columnIndexes: { [Unit in ColumnUnit]?: ColumnIndex } | undefined;

  /** @internal */
  constructor(text: string, options?: SourceOptions) {
    this.text = text;
    this.name = options?.name;
    this.start = startPosition(options?.start);
  }

  /** How many lines the text has. A final line break starts one more, which is empty. */
  get lineCount(): number {
    return this.#lines().length;
  }

  /** The text between two offsets. */
  slice(start: number, end: number): string {
    const base = this.start.offset;
    return this.text.slice(start - base, end - base);
  }

  lineAt(offset: number): number {
    if (!(offset >= this.#lineStart && offset < this.#lineEnd)) this.#moveTo(offset);
    return this.#line;
  }

  columnAt(offset: number, unit: ColumnUnit = "utf-16"): number {
    if (!(offset >= this.#lineStart && offset < this.#lineEnd)) this.#moveTo(offset);
    return unit === "utf-16" ? offset - this.#columnOrigin : this.#columnIn(unit, offset);
  }

  positionAt(offset: number, unit: ColumnUnit = "utf-16"): Position {
    return { offset, line: this.lineAt(offset), column: this.columnAt(offset, unit) };
  }

  /** The offset of a line and column. A column outside the line gives the line's nearer end. */
  offsetAt(line: number, column: number, unit: ColumnUnit = "utf-16"): number {
    const row = this.#checkedRow(line);
    const start = this.#lines()[row]!;
    const wanted = Math.max(0, column - this.#firstColumn(row)) || 0;
    const sizeOf = (units: number) => this.#measure(start, start + units, unit);
    const end = this.#contentEnd(row);
    // The place between CR and LF has a column of its own, which must lead back to it.
    if (this.text.startsWith("\r\n", end) && wanted === sizeOf(end + 1 - start))
      return this.start.offset + end + 1;
    const index = start + lastAtMost(end - start + 1, sizeOf, wanted);
    return this.start.offset + (unit !== "utf-16" && splitsPair(this.text, index) ? index - 1 : index);
  }

  /** A line's text, without its line break. */
  lineText(line: number): string {
    const row = this.#checkedRow(line);
    return this.text.slice(this.#lines()[row], this.#contentEnd(row));
  }

  /** Completes a problem in this text with its line, its column and the source's name. It keeps none of the text alive. */
  diagnose(problem: Omit<Problem, "severity"> & { readonly severity?: Severity }): Diagnostic {
    const { code, message, severity = "error", start, end = start } = problem;
    const { line, column } = this.positionAt(start);
    const copy = typeof message === "string" ? detach(message) : message;
    const diagnostic = { code, message: copy, severity, start, end, line, column };
    return this.name === undefined ? diagnostic : { ...diagnostic, file: this.name };
  }

  #lines(): ArrayLike<number> {
    this.#lineStarts ??= lineStartsOf(this.text);
    return this.#lineStarts;
  }

  /** Makes the line that holds `offset` the current one. Rows are lines counted from 0. Callers mostly walk forward. */
  #moveTo(offset: number): void {
    const { start, text } = this;
    const index = offset - start.offset;
    if (!(index >= 0 && index <= text.length)) throw outside("offset", offset, start.offset, text.length);
    const lines = this.#lines();
    let row = Math.max(0, this.#line - start.line + 1);
    if (offset < this.#lineStart || (row + NEAR_ROWS < lines.length && index >= lines[row + NEAR_ROWS]!))
      row = rowContaining(lines, index);
    while (row + 1 < lines.length && index >= lines[row + 1]!) row++;
    this.#line = start.line + row;
    this.#lineStart = start.offset + lines[row]!;
    this.#lineEnd = start.offset + (row + 1 < lines.length ? lines[row + 1]! : text.length + 1);
    this.#columnOrigin = this.#lineStart - this.#firstColumn(row);
  }

  #columnIn(unit: ColumnUnit, offset: number): number {
    const base = this.start.offset;
    return this.#lineStart - this.#columnOrigin + this.#measure(this.#lineStart - base, offset - base, unit);
  }

  #checkedRow(line: number): number {
    const row = line - this.start.line;
    if (Number.isInteger(row) && row >= 0 && row < this.lineCount) return row;
    throw outside("line", line, this.start.line, this.lineCount - 1);
  }

  #contentEnd(row: number): number {
    const next = this.#lines()[row + 1];
    if (next === undefined) return this.text.length;
    return next - (this.text.endsWith("\r\n", next) ? 2 : 1);
  }

  #firstColumn(row: number): number {
    return row === 0 ? this.start.column : 1;
  }

  #measure(start: number, end: number, unit: ColumnUnit): number {
    if (unit === "utf-16") return end - start;
    if (unit !== "code-point" && unit !== "utf-8")
      throw new RangeError(`unknown column unit "${unit}"; use "utf-16", "code-point" or "utf-8"`);
    this.#columnIndexes ??= {};
    this.#columnIndexes[unit] ??= columnIndexOf(this.text, unit === "utf-8");
    const sizeBefore = this.#columnIndexes[unit];
    return sizeBefore(end) - sizeBefore(start);
  }
}

const rowContaining = (lineStarts: ArrayLike<number>, index: number): number =>
  lastAtMost(lineStarts.length, (row) => lineStarts[row]!, index);

const outside = (what: string, value: number, first: number, more: number) =>
  new RangeError(`${what} ${value} is outside the text (${first} to ${first + more})`);
