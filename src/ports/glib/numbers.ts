import { Ascii, digitValue, isDigit, isLetter, lower } from "../common/ascii.js";
import { decodeLatin1 } from "../common/utf8.js";
import type { GScannerConfig } from "./config.js";
import { GErrorType, GTokenType } from "./constants.js";
import type { Cursor } from "./cursor.js";

const MAX_UINT64 = 2n ** 64n - 1n;
const FLOAT_PREFIX = /^\d*\.?\d*(?:e[+-]?\d+)?/i;

/** Scans a number. Its `first` byte, a digit, `.` or `$`, is consumed and stands at `cursor.start`. */
export function scanNumber(cursor: Cursor, first: number, config: GScannerConfig): GTokenType {
  if (first === Ascii.Zero) {
    const letter = lower(cursor.peek());
    if (letter === Ascii.X && config.scanHex) return scanPrefixed(cursor, GTokenType.HEX, config);
    if (letter === Ascii.B && config.scanBinary) return scanPrefixed(cursor, GTokenType.BINARY, config);
    return scanRest(cursor, config.scanOctal ? GTokenType.OCTAL : GTokenType.INT, config);
  }
  if (isDigit(first)) return scanRest(cursor, GTokenType.INT, config);
  if (first === Ascii.Dollar) cursor.start++;
  // After `.` and `$` any byte joins the number.
  if (cursor.peek() !== Ascii.Nul) cursor.take();
  return scanRest(cursor, first === Ascii.Dot ? GTokenType.FLOAT : GTokenType.HEX, config);
}

/** The cursor stands on the letter of `0x` or `0b`. */
function scanPrefixed(cursor: Cursor, kind: GTokenType, config: GScannerConfig): GTokenType {
  cursor.start = ++cursor.index;
  const byte = cursor.take();
  if (byte === Ascii.Nul) return cursor.failAtStop(GErrorType.UNEXP_EOF);
  if (kind === GTokenType.HEX && digitValue(byte) >= 16) return cursor.fail(GErrorType.DIGIT_RADIX);
  if (kind === GTokenType.BINARY && !isDigit(byte)) return cursor.fail(GErrorType.NON_DIGIT_IN_CONST);
  return scanRest(cursor, kind, config);
}

/** Grows the number to its end and converts it. A byte that cannot stand in it is consumed, and ends it as an ERROR. */
function scanRest(cursor: Cursor, openedAs: GTokenType, config: GScannerConfig): GTokenType {
  let kind = openedAs;
  for (;;) {
    const byte = cursor.peek();
    if (isDigit(byte)) {
      cursor.index++;
    } else if (isLetter(byte)) {
      cursor.index++;
      if (kind === GTokenType.HEX) continue;
      const isExponent = lower(byte) === Ascii.E && kind !== GTokenType.BINARY && config.scanFloat;
      if (!isExponent) return cursor.fail(GErrorType.NON_DIGIT_IN_CONST);
      kind = GTokenType.FLOAT;
    } else if (byte === Ascii.Dot && config.scanFloat) {
      cursor.index++;
      if (kind === GTokenType.FLOAT) return cursor.fail(GErrorType.FLOAT_MALFORMED);
      if (kind === GTokenType.HEX || kind === GTokenType.BINARY) return cursor.fail(GErrorType.FLOAT_RADIX);
      kind = GTokenType.FLOAT;
    } else if (kind !== GTokenType.FLOAT) {
      return convertInteger(cursor, kind, config);
    } else if (
      (byte === Ascii.Plus || byte === Ascii.Minus) &&
      lower(cursor.bytes[cursor.index - 1]!) === Ascii.E
    ) {
      cursor.index++;
    } else {
      return convertFloat(cursor);
    }
  }
}

function convertFloat(cursor: Cursor): GTokenType {
  const text = `0${cursor.text(cursor.start, cursor.index, decodeLatin1)}`;
  const { length } = FLOAT_PREFIX.exec(text)![0];
  if (length < text.length) {
    const isExponent = lower(text.charCodeAt(length)) === Ascii.E;
    return cursor.fail(isExponent ? GErrorType.NON_DIGIT_IN_CONST : GErrorType.DIGIT_RADIX);
  }
  cursor.value = Number(text);
  return GTokenType.FLOAT;
}

function convertInteger(cursor: Cursor, kind: GTokenType, config: GScannerConfig): GTokenType {
  const radix =
    kind === GTokenType.INT ? 10 : kind === GTokenType.HEX ? 16 : kind === GTokenType.OCTAL ? 8 : 2;
  const { bytes, start, index: end } = cursor;
  let estimate = 0;
  for (let index = start; index < end; index++) {
    const digit = digitValue(bytes[index]!);
    if (digit >= radix) return cursor.fail(GErrorType.DIGIT_RADIX);
    estimate = estimate * radix + digit;
  }
  const value = estimate <= Number.MAX_SAFE_INTEGER ? estimate : toUint64(bytes.subarray(start, end), radix);
  const token = config.numbers2Int ? GTokenType.INT : kind;
  if (token === GTokenType.INT && config.int2Float) {
    cursor.value = Number(value);
    return GTokenType.FLOAT;
  }
  cursor.value = config.storeInt64 ? BigInt(value) : value;
  return token;
}

/** Stops at the greatest value, which also keeps a long number from costing quadratic time. */
function toUint64(digits: Uint8Array, radix: number): bigint {
  const factor = BigInt(radix);
  let value = 0n;
  for (const digit of digits) {
    value = value * factor + BigInt(digitValue(digit));
    if (value > MAX_UINT64) return MAX_UINT64;
  }
  return value;
}
