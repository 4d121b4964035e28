// Strings, characters and comments. Each function starts with the opener's last character as the look-ahead,
// and consumes the closer. One that is not closed raises an error and ends where the scan stopped.
import { Ascii, digitValue } from "../common/ascii.js";
import { type Cursor, Run } from "./cursor.js";
import { Token } from "./kinds.js";

const SIMPLE_ESCAPES = new Set(Array.from("abfnrtv\\", (letter) => letter.charCodeAt(0)));
const HEX_ESCAPE_LENGTHS = new Map(
  Object.entries({ x: 2, u: 4, U: 8 }).map(([letter, length]) => [letter.charCodeAt(0), length]),
);

/** Scans `"…"`. A line feed ends it too soon, and is part of it. */
export function scanString(cursor: Cursor): Token {
  cursor.advance();
  while (cursor.skipRun(Run.Quoted) !== Ascii.DoubleQuote && scanItem(cursor, Ascii.DoubleQuote));
  cursor.advance();
  return Token.String;
}

/** Scans `'…'`, which must hold one item. */
export function scanChar(cursor: Cursor): Token {
  let items = 0;
  cursor.advance();
  while (cursor.ch !== Ascii.Quote && scanItem(cursor, Ascii.Quote)) items++;
  if (items !== 1) cursor.report("invalid char literal");
  cursor.advance();
  return Token.Char;
}

/** Consumes one character or escape, and tells whether there was one. */
function scanItem(cursor: Cursor, quote: number): boolean {
  const { ch } = cursor;
  if (ch === Ascii.LineFeed || ch === Token.EOF) {
    cursor.report("literal not terminated");
    return false;
  }
  cursor.advance();
  if (ch === Ascii.Backslash && !scanEscape(cursor, quote)) cursor.report("invalid char escape");
  return true;
}

/** The backslash is consumed. Tells whether the escape is whole; a character that does not fit it is left. */
function scanEscape(cursor: Cursor, quote: number): boolean {
  const { ch } = cursor;
  if (digitValue(ch) < 8) return scanEscapeDigits(cursor, 8, 3);
  const length = ch === quote || SIMPLE_ESCAPES.has(ch) ? 0 : HEX_ESCAPE_LENGTHS.get(ch);
  if (length === undefined) return false;
  cursor.advance();
  return scanEscapeDigits(cursor, 16, length);
}

function scanEscapeDigits(cursor: Cursor, radix: number, length: number): boolean {
  for (let count = 0; count < length; count++) {
    if (digitValue(cursor.ch) >= radix) return false;
    cursor.advance();
  }
  return true;
}

/** Consumes characters up to `wanted`, which `run` must lack, and tells whether it came before the end. */
function skipTo(cursor: Cursor, wanted: number, run: Run): boolean {
  for (let ch = cursor.skipRun(run); ch !== wanted; ch = cursor.skipRun(run)) {
    if (ch === Token.EOF) return false;
    cursor.advance();
  }
  return true;
}

/** Scans a string in backticks. */
export function scanRawString(cursor: Cursor): Token {
  cursor.advance();
  if (skipTo(cursor, Ascii.Backtick, Run.RawString)) cursor.advance();
  else cursor.report("literal not terminated");
  return Token.RawString;
}

/** Scans a comment of either form. A line comment leaves its line feed. */
export function scanComment(cursor: Cursor): void {
  if (cursor.ch === Ascii.Slash) {
    skipTo(cursor, Ascii.LineFeed, Run.Line);
    return;
  }
  cursor.advance();
  while (skipTo(cursor, Ascii.Star, Run.BlockComment)) {
    if (cursor.advance() === Ascii.Slash) {
      cursor.advance();
      return;
    }
  }
  cursor.report("comment not terminated");
}
