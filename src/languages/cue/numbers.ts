import { type HookCursor, pattern } from "../../index.js";
import { integerOf, type NumberCheck, reportMalformed, unlessTooLarge } from "../shared/numbers.js";
import { replaceEvery } from "../shared/replace.js";

const decimals = /\d(?:_?\d)*/;
const whole = /0|[1-9](?:_?\d)*/;
const withPoint = pattern`${decimals}\.(?!\.)${decimals}?|\.${decimals}`;
const exponent = pattern`[eE][+-]?${decimals}`;
const multiplier = /[KMGTP]i?/;

export const INT = [
  /0[xX][\da-fA-F](?:_?[\da-fA-F])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*/,
  pattern`${withPoint}${multiplier}|${whole}${multiplier}?`,
];
export const FLOAT = pattern`${withPoint}${exponent}?|${decimals}${exponent}`;

/** All that CUE takes for one number before judging it. It wins only where it is longer than every valid form. */
export const NUMBER_EXTENT =
  /0[xX][\da-fA-F_]*|0o[0-7_]*|0b[01_]*|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[KMGTP]i?|[eE][+-]?[\d_]*)?/;

const MISPLACED_SEPARATOR = "_ must stand between two digits";

const CHECKS: readonly NumberCheck[] = [
  [/^0[xX]$/, "a hexadecimal number needs a digit after its prefix"],
  [/^0o$/, "an octal number needs a digit from 0 to 7 after its prefix"],
  [/^0b$/, "a binary number needs a 0 or a 1 after its prefix"],
  [/^(?!0x)[\d_.]*(e[+-]?)$/i, "exponent has no digits"],
  [/_(?![\da-f])|(?<![\da-f])_/i, MISPLACED_SEPARATOR],
  [/_(?!\d)|(?<!\d)_/, MISPLACED_SEPARATOR],
  [/^0/, "an integer cannot start with 0; an octal number starts with 0o"],
];

export function reportNumber(cursor: HookCursor): void {
  if (/[.e]/i.test(cursor.text) && !/[xKMGTP]/i.test(cursor.text)) cursor.kind = "Float";
  reportMalformed(cursor, CHECKS);
}

/** A multiplier is applied exactly, and what then remains of a fraction is cut off. */
export function intValue(text: string): number | bigint {
  const spelling = replaceEvery(text, "_", "");
  const [, units, fraction = "", letter, binary] = /^(\d*)(?:\.(\d*))?([KMGTP])(i?)$/.exec(spelling) ?? [];
  if (!letter) return integerOf(spelling);
  const factor = (binary ? 1024n : 1000n) ** BigInt(" KMGTP".indexOf(letter));
  const value = unlessTooLarge(() => (BigInt(units + fraction) * factor) / 10n ** BigInt(fraction.length));
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

export const floatValue = (text: string): number => Number(replaceEvery(text, "_", ""));
