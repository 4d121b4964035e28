import { CUT_SHORT, decodeSequence, sequenceLength } from "../../text/utf8.js";
import { Ascii, digitValue, isDigit } from "../common/ascii.js";
import type { Input } from "../common/input.js";
import { ByteWindow } from "../common/window.js";
import { Token } from "./kinds.js";

/** The runs that {@link Cursor.skipRun} passes over. None holds LF, NUL or a byte above 7F, which need care. */
export enum Run {
  Word = 1,
  Decimal = 2,
  Hexadecimal = 4,
  Line = 8,
  Quoted = 16,
  RawString = 32,
  BlockComment = 64,
}

/** Whether a byte is a character by itself, and raises no error. The window's closing NUL is not. */
export function isPlain(byte: number): boolean {
  return byte !== Ascii.Nul && byte <= Ascii.Delete;
}

function runsOf(byte: number): number {
  if (!isPlain(byte) || byte === Ascii.LineFeed) return 0;
  let runs = Run.Line;
  if (digitValue(byte) < 36 || byte === Ascii.Underscore) runs |= Run.Word;
  if (isDigit(byte)) runs |= Run.Decimal;
  if (digitValue(byte) < 16) runs |= Run.Hexadecimal;
  if (byte !== Ascii.DoubleQuote && byte !== Ascii.Backslash) runs |= Run.Quoted;
  if (byte !== Ascii.Backtick) runs |= Run.RawString;
  if (byte !== Ascii.Star) runs |= Run.BlockComment;
  return runs;
}

const RUNS = Uint8Array.from({ length: 256 }, (_, byte) => runsOf(byte));
const BOM = 0xfeff;

/** Holds one character of look-ahead, which starts at `index`, and raises the errors of loading it. */
export class Cursor extends ByteWindow {
  /** The look-ahead, or EOF. It means nothing until `begin` is called. */
  ch: number = Token.EOF;
  hasBegun = false;
  readonly report: (message: string) => void;

  /** The look-ahead's length in bytes, where it is not ASCII. */
  #width = 0;

  constructor(input: Input, report: (message: string) => void) {
    super(input, report);
    this.report = report;
  }

  /** Loads the first character, and passes over a byte order mark. */
  begin(): void {
    this.hasBegun = true;
    if (this.moveTo(0) === BOM) this.advance();
  }

  /** Consumes the look-ahead and returns the new one. */
  advance(): number {
    const { ch } = this;
    if (ch > Ascii.LineFeed && ch <= Ascii.Delete) return this.moveTo(this.index + 1);
    if (ch === Token.EOF) return ch;
    const next = this.index + (ch > Ascii.Delete ? this.#width : 1);
    if (ch === Ascii.LineFeed) {
      this.line++;
      this.lineStart = next;
    } else {
      // However many bytes it has, a character is one column.
      this.lineStart += next - this.index - 1;
    }
    return this.moveTo(next);
  }

  /**
   * Consumes the characters of a run and returns the new look-ahead. It may stop early where the window ends,
   * so call it in a loop that deals with any one character.
   */
  skipRun(run: Run): number {
    const { bytes } = this;
    const runs = RUNS;
    let index = this.index;
    while (runs[bytes[index]!]! & run) index++;
    return index === this.index ? this.ch : this.moveTo(index);
  }

  /** Loads and returns the character at `index`. The caller has counted the lines and columns before it. */
  moveTo(index: number): number {
    this.index = index;
    const byte = this.bytes[index]!;
    if (!isPlain(byte)) return this.#loadUncommon();
    this.ch = byte;
    return byte;
  }

  #loadUncommon(): number {
    // The report of a failed read may throw, and must then leave no stale character behind.
    this.ch = Token.EOF;
    if (this.index === this.end && !this.fill()) return this.ch;
    let width = sequenceLength(this.bytes, this.index, this.end);
    while (width === CUT_SHORT && this.fill()) width = sequenceLength(this.bytes, this.index, this.end);
    if (width > 0) {
      this.#width = width;
      this.ch = decodeSequence(this.bytes, this.index, width);
      if (this.ch === Ascii.Nul) this.report("invalid character NUL");
    } else {
      this.#width = 1;
      this.ch = 0xfffd;
      this.report("invalid UTF-8 encoding");
    }
    return this.ch;
  }
}
