/** The ASCII characters that the scanners name. It is an enum because the build inlines the members of enums as numbers. */
export enum Ascii {
  Nul = 0,
  LineFeed = 10,
  DoubleQuote = 34,
  Dollar = 36,
  Quote = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Backslash = 92,
  Underscore = 95,
  Backtick = 96,
  A = 97,
  B = 98,
  E = 101,
  O = 111,
  P = 112,
  X = 120,
  Z = 122,
  Delete = 127,
}

/** Whether `code` is one of `0`–`9`. */
export function isDigit(code: number): boolean {
  return code >= Ascii.Zero && code <= Ascii.Nine;
}

/** The lower case of an ASCII letter. Any other code gives something that is no letter. */
export function lower(code: number): number {
  return code | 0x20;
}

/** Whether `code` is an ASCII letter. */
export function isLetter(code: number): boolean {
  return lower(code) >= Ascii.A && lower(code) <= Ascii.Z;
}

/** 0–9 for a digit, 10–35 for a letter, and for all else a value beyond every radix. */
export function digitValue(code: number): number {
  return isDigit(code) ? code - Ascii.Zero : isLetter(code) ? lower(code) - Ascii.A + 10 : 36;
}

/** `value` in lower-case hexadecimal, padded to `width` digits. */
export function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}
