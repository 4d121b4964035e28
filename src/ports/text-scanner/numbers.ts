// A malformed number is read to its end all the same, and raises every error that applies.
import { Ascii, digitValue, isDigit, lower } from "../common/ascii.js";
import { type Cursor, Run } from "./cursor.js";
import { Token } from "./kinds.js";

/** What a run of digits held. */
enum Seen {
  Digit = 1,
  Separator = 2,
}

const RADIX_NAMES: Record<number, string> = { 2: "binary", 8: "octal", 16: "hexadecimal" };

/** Scans a number from its first digit. */
export function scanNumber(cursor: Cursor, allowsFloats: boolean): Token {
  // The radix that a prefix names. A bare leading zero matters only to an Int, so it is looked at last.
  let radix = 10;
  let seen = 0;
  const hasLeadingZero = cursor.ch === Ascii.Zero;
  if (hasLeadingZero) {
    const letter = lower(cursor.advance());
    radix = letter === Ascii.X ? 16 : letter === Ascii.O ? 8 : letter === Ascii.B ? 2 : 10;
    if (radix === 10) seen = Seen.Digit;
    else cursor.advance();
  }
  seen |= scanDigits(cursor, radix);

  const hasPoint = allowsFloats && cursor.ch === Ascii.Dot;
  if (hasPoint) {
    cursor.advance();
    if (radix < 10) cursor.report(`invalid radix point in ${RADIX_NAMES[radix]} literal`);
    seen |= scanDigits(cursor, radix);
  }
  if (!(seen & Seen.Digit)) cursor.report(`${RADIX_NAMES[radix]} literal has no digits`);

  const hasExponent = allowsFloats && isExponentLetter(cursor.ch);
  if (hasExponent) seen |= scanExponent(cursor, radix);
  else if (hasPoint && radix === 16) cursor.report("hexadecimal mantissa requires a 'p' exponent");

  const isFloat = hasPoint || hasExponent;
  if (!isFloat && hasLeadingZero && radix !== 16) checkDigits(cursor, Math.min(radix, 8));
  if (seen & Seen.Separator) checkSeparators(cursor, radix);
  return isFloat ? Token.Float : Token.Int;
}

/** Scans a number that begins at its point. The point is consumed, and a digit follows. */
export function scanFraction(cursor: Cursor): Token {
  let seen = scanDigits(cursor, 10);
  if (isExponentLetter(cursor.ch)) seen |= scanExponent(cursor, 10);
  if (seen & Seen.Separator) checkSeparators(cursor, 10);
  return Token.Float;
}

/** Decimal digits belong to a number of any radix. */
function isDigitIn(ch: number, radix: number): boolean {
  return radix === 16 ? digitValue(ch) < 16 : isDigit(ch);
}

function isExponentLetter(ch: number): boolean {
  return lower(ch) === Ascii.E || lower(ch) === Ascii.P;
}

function scanDigits(cursor: Cursor, radix: number): number {
  let seen = 0;
  for (let { ch } = cursor; ; ) {
    if (isDigitIn(ch, radix)) {
      seen |= Seen.Digit;
      ch = cursor.skipRun(radix === 16 ? Run.Hexadecimal : Run.Decimal);
    } else if (ch === Ascii.Underscore) {
      seen |= Seen.Separator;
      ch = cursor.advance();
    } else {
      return seen;
    }
  }
}

/** The look-ahead is the exponent's letter. */
function scanExponent(cursor: Cursor, radix: number): number {
  const letter = String.fromCharCode(cursor.ch);
  if (lower(cursor.ch) === Ascii.E) {
    if (radix !== 10) cursor.report(`'${letter}' exponent requires decimal mantissa`);
  } else if (radix !== 16) {
    cursor.report(`'${letter}' exponent requires hexadecimal mantissa`);
  }
  const sign = cursor.advance();
  if (sign === Ascii.Plus || sign === Ascii.Minus) cursor.advance();
  const seen = scanDigits(cursor, 10);
  if (!(seen & Seen.Digit)) cursor.report("exponent has no digits");
  return seen;
}

function checkDigits(cursor: Cursor, radix: number): void {
  for (let index = cursor.start; index < cursor.index; index++) {
    const byte = cursor.bytes[index]!;
    if (isDigit(byte) && digitValue(byte) >= radix) {
      cursor.report(`invalid digit '${digitValue(byte)}' in ${RADIX_NAMES[radix]} literal`);
      return;
    }
  }
}

function checkSeparators(cursor: Cursor, radix: number): void {
  const { bytes, start, index: end } = cursor;
  for (let index = start; index < end; index++) {
    if (bytes[index] !== Ascii.Underscore) continue;
    const followsPrefix = radix !== 10 && index === start + 2;
    const followsDigit = followsPrefix || isDigitIn(bytes[index - 1]!, radix);
    if (!followsDigit || index + 1 === end || !isDigitIn(bytes[index + 1]!, radix)) {
      cursor.report("'_' must separate successive digits");
      return;
    }
  }
}
