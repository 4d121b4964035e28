// The wording of `unexpToken`.
import { Ascii } from "../common/ascii.js";
import type { GScannerConfig } from "./config.js";
import { GTokenType } from "./constants.js";
import type { Codec } from "./encoding.js";

/** All that the text depends on. */
export interface Mismatch {
  readonly token: number;
  readonly value: unknown;
  readonly expected: number;
  readonly identifierSpec: string;
  readonly symbolSpec: string;
  readonly symbolName: string | null;
  readonly config: GScannerConfig;
  readonly codec: Codec;
}

const MAX_FOUND_BYTES = 55;
const MAX_WANTED_BYTES = 63;

/** In the order of `GErrorType`. */
const ERROR_TEXTS = [
  "unknown error",
  "unexpected end of file",
  "unterminated string constant",
  "unterminated comment",
  "non digit in constant",
  "digit is beyond radix",
  "invalid radix for floating constant",
  "malformed floating constant",
];

const KIND_NAMES: Partial<Record<number, string>> = {
  [GTokenType.CHAR]: "character",
  [GTokenType.BINARY]: "number (binary)",
  [GTokenType.OCTAL]: "number (octal)",
  [GTokenType.INT]: "number (integer)",
  [GTokenType.HEX]: "number (hexadecimal)",
  [GTokenType.FLOAT]: "number (float)",
  [GTokenType.STRING]: "string constant",
  [GTokenType.COMMENT_SINGLE]: "comment (single-line)",
  [GTokenType.COMMENT_MULTI]: "comment (multi-line)",
};

/** Says what was found and what was expected. */
export function describeMismatch(mismatch: Mismatch): string {
  const { token, value, expected, codec } = mismatch;
  if (token === GTokenType.ERROR) return `scanner: ${ERROR_TEXTS[value as number] ?? ERROR_TEXTS[0]}`;

  const canBeInvalid = token === GTokenType.STRING || isIdentifier(token) || isSymbol(token, mismatch);
  const isInvalid = canBeInvalid && isOfSort(expected, token, mismatch);
  const whole = (isInvalid ? "invalid " : "") + describeFound(mismatch);
  let found = codec.cut(whole, MAX_FOUND_BYTES);
  if (token === GTokenType.STRING && found !== whole) found = `${codec.cut(whole, MAX_FOUND_BYTES - 1)}"`;

  if (expected === GTokenType.ERROR) return `failure around ${found}`;
  if (expected === GTokenType.NONE) return `unexpected ${found}`;
  const wanted = codec.cut(describeWanted(mismatch), MAX_WANTED_BYTES);
  return `${isInvalid ? "" : "unexpected "}${found}, expected ${wanted}`;
}

function isIdentifier(token: number): boolean {
  return token === GTokenType.IDENTIFIER || token === GTokenType.IDENTIFIER_NULL;
}

function isSymbol(token: number, { config }: Mismatch): boolean {
  return token === GTokenType.SYMBOL || (config.symbol2Token && token >= GTokenType.LAST);
}

/** Whether `other` is of the same sort as `token`. GLib counts LAST as a symbol on one side only. */
function isOfSort(other: number, token: number, mismatch: Mismatch): boolean {
  if (isSymbol(token, mismatch)) return isSymbol(other, mismatch) && other !== GTokenType.LAST;
  return isIdentifier(token) ? isIdentifier(other) : other === token;
}

function describeFound(mismatch: Mismatch): string {
  const { token, value, identifierSpec, symbolSpec, symbolName } = mismatch;
  if (isSymbol(token, mismatch)) return symbolName === null ? symbolSpec : `${symbolSpec} '${symbolName}'`;
  switch (token) {
    case GTokenType.NONE:
      return "start of input";
    case GTokenType.CHAR:
      return describeByte(value as number, true, mismatch);
    case GTokenType.BINARY:
    case GTokenType.OCTAL:
    case GTokenType.INT:
    case GTokenType.HEX:
      return `number '${value}'`;
    case GTokenType.FLOAT:
      return `number '${withThreeDecimals(value as number)}'`;
    case GTokenType.STRING:
      return `${value === "" ? "empty " : ""}string constant "${value}"`;
    case GTokenType.IDENTIFIER:
      return `${identifierSpec} '${value}'`;
    case GTokenType.IDENTIFIER_NULL:
      return `${identifierSpec} 'null'`;
    case GTokenType.COMMENT_SINGLE:
    case GTokenType.COMMENT_MULTI:
      return "comment";
    default:
      return describeValueless(token, mismatch);
  }
}

function describeWanted(mismatch: Mismatch): string {
  const { token, expected, identifierSpec, symbolSpec } = mismatch;
  const name = isSymbol(expected, mismatch)
    ? symbolSpec
    : isIdentifier(expected)
      ? identifierSpec
      : KIND_NAMES[expected];
  if (name === undefined) return describeValueless(expected, mismatch);
  return isOfSort(token, expected, mismatch) ? `valid ${name}` : name;
}

function describeValueless(token: number, mismatch: Mismatch): string {
  if (token === GTokenType.EOF) return "end of file";
  if (!(token > 0 && token <= 0xff)) return `(unknown) token <${token}>`;
  const isPrintable = token >= 0x20 && token < Ascii.Delete;
  const wordBytes = [mismatch.config.csetIdentifierFirst, mismatch.config.csetIdentifierNth].join("");
  return describeByte(token, isPrintable || wordBytes.includes(String.fromCharCode(token)), mismatch);
}

function describeByte(byte: number, isRaw: boolean, { codec }: Mismatch): string {
  const shown = isRaw && byte <= codec.highestLoneByte ? String.fromCharCode(byte) : `\\${byte.toString(8)}`;
  return `character '${shown}'`;
}

/** C's `%.3f`. Left to itself, `toFixed` would use an exponent from 1e21 on, and round ties up. */
function withThreeDecimals(value: number): string {
  if (value === Infinity) return "inf";
  if (Number.isInteger(value)) return `${BigInt(value)}.000`;
  // Only odd sixteenths lie halfway: .0625, .3125, .5625 and .8125 above an even digit, the others above an odd one.
  const isTieAboveEven = (value * 16) % 4 === 1;
  return isTieAboveEven ? value.toFixed(4).slice(0, -1) : value.toFixed(3);
}
