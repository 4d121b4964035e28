import { integerOf } from "../shared/numbers.js";
import { replaceEvery } from "../shared/replace.js";

/** What may follow a number: `n` for a big integer, a signed or unsigned width, or `f32`. */
export type NumberSuffix = "n" | `${"i" | "u"}${8 | 16 | 32 | 64}` | "f32";

export const INTEGER_SUFFIX = /n|[iu](?:8|16|32|64)/;
const LAST_SUFFIX = new RegExp(`(?:${INTEGER_SUFFIX.source}|f32)$`);

/** Splits the text of an `Integer` or `Float` into the number as written and its suffix. */
export function splitNumber(text: string): { numeral: string; suffix: NumberSuffix | undefined } {
  const suffix = LAST_SUFFIX.exec(text.slice(-3))?.[0] as NumberSuffix | undefined;
  if (!suffix || (suffix === "f32" && text.startsWith("0x"))) return { numeral: text, suffix: undefined };
  return { numeral: text.slice(0, -suffix.length), suffix };
}

export function integerValue(text: string): number | bigint {
  const { numeral, suffix } = splitNumber(text);
  const value = integerOf(numeral);
  return suffix === "n" && value !== Infinity ? BigInt(value) : value;
}

/** `parseFloat` stops at a suffix, and at an exponent without digits. */
export const floatValue = (text: string): number => Number.parseFloat(text);

export const stringValue = (text: string): string => replaceEvery(text.slice(1, -1), "\r\n", "\n");
export const rawStringValue = (text: string): string => replaceEvery(text.slice(1, -1), "``", "");
