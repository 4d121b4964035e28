// The wording of `unexpToken`.
import { Ascii } from "../common/ascii.js";
import type { GScannerConfig } from "./config.js";
import { GTokenType } from "./constants.js";
import { fixed } from "./decimals.js";
import { type Codec, showByte } from "./encoding.js";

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
      return `number '${value === Infinity ? "inf" : fixed(value as number, 3)}'`;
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
  return `character '${showByte(byte, codec, isRaw)}'`;
}
