import { Ascii } from "../common/ascii.js";
import { ByteWindow } from "../common/window.js";
import { type GErrorType, GTokenType } from "./constants.js";

/**
 * Reads bytes and counts lines and positions as GLib does. A *stop* is a NUL or the end of the input; both
 * read as 0.
 */
export class Cursor extends ByteWindow {
  /** The value of the token just scanned. */
  value: unknown = null;

  /** Whether no byte is left. */
  isAtEnd(): boolean {
    return this.index === this.end && !this.fill();
  }

  peek(): number {
    const byte = this.bytes[this.index]!;
    if (byte !== Ascii.Nul) return byte;
    return this.isAtEnd() ? Ascii.Nul : this.bytes[this.index]!;
  }

  /** Consumes and returns one byte. */
  take(): number {
    if (this.isAtEnd()) return Ascii.Nul;
    const byte = this.bytes[this.index++]!;
    if (byte === Ascii.LineFeed) this.startLine(this.index);
    else if (byte === Ascii.Nul) this.lineStart++;
    return byte;
  }

  /** Consumes bytes through the next `one`, `other` or stop, and returns that. */
  takeThrough(one: number, other: number): number {
    for (;;) {
      const { bytes } = this;
      let index = this.index;
      let byte = bytes[index]!;
      while (byte > Ascii.LineFeed && byte !== one && byte !== other) byte = bytes[++index]!;
      this.index = index;
      byte = this.take();
      if (byte === one || byte === other || byte === Ascii.Nul) return byte;
    }
  }

  startLine(index: number): void {
    this.line++;
    this.lineStart = index;
  }

  /** Ends the token as an ERROR. */
  fail(code: GErrorType): GTokenType {
    this.value = code;
    return GTokenType.ERROR;
  }

  /** Ends the token as an ERROR that a stop has caused. The stop then counts as one position. */
  failAtStop(code: GErrorType): GTokenType {
    this.lineStart--;
    return this.fail(code);
  }
}
