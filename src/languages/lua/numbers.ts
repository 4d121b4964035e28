import { describeCharacter, type HookCursor, pattern } from "../../index.js";
import { hexFloatOf, type NumberCheck, reportMalformed } from "../shared/numbers.js";
import type { Version } from "./versions.js";

const hex = /[\da-fA-F]/;
const decimalNumeral = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
const hexNumeral = pattern`0[xX](?:${hex}+(?:\.${hex}*)?|\.${hex}+)(?:[pP][+-]?\d+)?`;

const NUMERAL = pattern`${hexNumeral}|${decimalNumeral}`;
const binary = /0[bB][01]+/;
const JIT_NUMERAL = pattern`(?:0[xX]${hex}+|${binary}|\d+)(?:[uU][lL]{2}|[lL]{2}[uU]?)|(?:${binary}|${NUMERAL})[iI]?`;

/** All that Lua takes for one number before judging it. */
const EXTENT = pattern`0[xX](?:[pP][+-]?|${hex}|\.)*|\.?\d(?:[eE][+-]?|${hex}|\.)*`;

const CHECKS: readonly NumberCheck[] = [
  [/^0x\.?(?![\da-f.])/i, "hexadecimal number has no digits"],
  [/^(?:0x[\da-f]*|\d*)(\.\.)/i, '".." needs a space between it and a number'],
  [/^(?:0x[\da-f]*\.[\da-f]*|\d*\.\d*)(\.)/i, "number has a second point"],
  [/^(?:0x[\da-f.]*(?=p)|[\d.]*(?=e))([ep](?:[+-](?!\d)|$))/i, "exponent has no digits"],
  [/^(?:0x[\da-f.]*p|[\d.]*e)[+-]?\d+(\.)/i, "an exponent cannot have a point"],
  [
    /^(?:0x[\da-f.]*(?:p[+-]?\d+)?|[\d.]*(?:e[+-]?\d+)?)([a-z_])/i,
    (letter) => `${describeCharacter(letter)} cannot be part of this number`,
  ],
];

const WHOLE_JIT_NUMERAL = pattern`^${JIT_NUMERAL}$`;
const NEEDS_JIT: NumberCheck = [
  /^0b|(?:[ul]+|i)$/i,
  (part) => `a number with ${part} needs the language luajit`,
];

export function reportNumber(cursor: HookCursor): void {
  reportMalformed(cursor, WHOLE_JIT_NUMERAL.test(cursor.text) ? [NEEDS_JIT] : CHECKS);
}

const isHexInteger = (digits: string) => /^0[xX][\da-fA-F]+$/.test(digits);

/** The integer that the digits spell, unless they spell none or a decimal one is out of range. */
function int64Of(digits: string, sign = 1n): bigint | undefined {
  if (isHexInteger(digits)) return BigInt.asIntN(64, sign * BigInt(`0x${digits.slice(2).slice(-16)}`));
  if (!/^\d+$/.test(digits) || Number(digits) > 2 ** 63) return undefined;
  const value = sign * BigInt(digits.slice(-19));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

const floatOf = (digits: string): number =>
  /^0[xX]/.test(digits) ? hexFloatOf(digits) : /^0[bo]/i.test(digits) ? NaN : Number(digits);

/** A bigint for an integer and a number for a float, since Lua tells `3` from `3.0`. NaN if malformed. */
const numberValue = (text: string): bigint | number => int64Of(text) ?? floatOf(text);

/** A bigint for a 64-bit integer such as `1LL`, and otherwise a number: for `2i`, the imaginary part. */
function jitValue(text: string): bigint | number {
  if (!WHOLE_JIT_NUMERAL.test(text)) return NaN;
  const digits = text.replace(/[uli]+$/i, "");
  if (!/[ul]$/i.test(text)) return /^0b/i.test(digits) ? Number(digits) : floatOf(digits);
  // The last 64 digits settle the lowest 64 bits in every base.
  const [prefix = ""] = /^0[xb]/i.exec(digits) ?? [];
  const value = BigInt(prefix + digits.slice(prefix.length).slice(-64));
  return /u/i.test(text) ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value);
}

interface Numerals {
  readonly valid: RegExp;
  readonly extent: RegExp;
  readonly value: (text: string) => bigint | number;
}

/** A version's numbers. Only Lua 5.2 and 5.3 let a word touch one, as in `1then`, and integers came with 5.3. */
export function numeralsOf(version: Version): Numerals {
  const extent = version === "5.2" || version === "5.3" ? EXTENT : pattern`${EXTENT}\w*`;
  if (version === "jit") return { valid: JIT_NUMERAL, extent, value: jitValue };
  return { valid: NUMERAL, extent, value: version === "5.1" || version === "5.2" ? floatOf : numberValue };
}

function splitSign(text: string): { sign: bigint; digits: string } {
  const [, sign, digits] = /^[ \t-\r]*([+-]?)([\d.][\w.+-]*)[ \t-\r]*$/.exec(text) ?? [];
  return { sign: sign === "-" ? -1n : 1n, digits: digits ?? "" };
}

const shown = (text: string) => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/**
 * A signed 64-bit integer, with optional white space and sign. Hex wraps around.
 * Throws a `RangeError` for a decimal out of range, and a `SyntaxError` for any other text.
 */
export function parseInteger(text: string): bigint {
  const { sign, digits } = splitSign(text);
  const value = int64Of(digits, sign);
  if (value !== undefined) return value;
  if (/^\d+$/.test(digits)) throw new RangeError(`${shown(text)} does not fit in a 64-bit integer`);
  throw new SyntaxError(`${shown(text)} is not a Lua integer`);
}

/** A double from any numeral, with optional white space and sign. Throws a `SyntaxError` for any other text. */
export function parseNumber(text: string): number {
  const { sign, digits } = splitSign(text);
  if (isHexInteger(digits)) return Number(int64Of(digits, sign));
  const value = digits === "" ? NaN : floatOf(digits);
  if (Number.isNaN(value)) throw new SyntaxError(`${shown(text)} is not a Lua number`);
  return Number(sign) * value;
}
