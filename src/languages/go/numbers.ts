import { type HookCursor, pattern } from "../../index.js";
import { cIntegerOf, hexFloatOf, type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { replaceEvery } from "../shared/replace.js";

const decimals = /\d(?:_?\d)*/;
const hexDigits = /[\da-fA-F](?:_?[\da-fA-F])*/;
const exponent = pattern`[eE][+-]?${decimals}`;
const prefixed = pattern`0[xX]_?${hexDigits}|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+`;
const decimalFloat = pattern`(?:${decimals}\.${decimals}?|\.${decimals})${exponent}?|${decimals}${exponent}`;
const hexFloat = pattern`0[xX](?:_?${hexDigits}(?:\.${hexDigits}?)?|\.${hexDigits})[pP][+-]?${decimals}`;

export const INT = [prefixed, /0(?:_?[0-7])*|[1-9](?:_?\d)*/];
export const FLOAT = [decimalFloat, hexFloat];
export const IMAGINARY = pattern`(?:${prefixed}|${decimals}|${decimalFloat}|${hexFloat})i`;

/** All that Go takes for one number before judging it. It wins only where it is longer than every valid form. */
export const NUMBER_EXTENT =
  /(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?|(?:0[oObB]|\d)[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eEpP][+-]?[\d_]*)?i?/;

const CHECKS: readonly NumberCheck[] = [
  [/^0[xob][_.]*(?=$|[pi])|^0[ob][_.]*(?=e)/i, "number has no digits after its prefix"],
  [/^0[ob][\d_]*([.ep])/i, "binary and octal numbers cannot have a point or an exponent"],
  [/^0b[01_]*([2-9])/i, (digit) => `${digit} is not a binary digit`],
  [/^0o?[0-7_]*([89])(?=[\d_]*$)|^0o[0-7_]*[89]/i, (digit) => `${digit.at(-1)} is not an octal digit`],
  [/^(?!0x)[\d_.]*(p)/i, "a p exponent needs a hexadecimal number"],
  [/^0x[\da-f_]*\.[\da-f_]*(?=i?$)/i, "a hexadecimal number with a point needs a p exponent"],
  [/(?:^(?!0x)[\d_.]*(?=e)|(?=p))([ep][+-]?_*)(?=i?$)/i, "exponent has no digits"],
  [
    /(?:^0x.*?(?=_(?![\da-f]))|^(?!0x).*?(?=_(?!\d))|[.p+-]|^(?!0x)[\d_.]*e)(_)/i,
    "_ must stand between two digits",
  ],
];

export function reportNumber(cursor: HookCursor): void {
  const { text } = cursor;
  if (text.endsWith("i")) cursor.kind = "Imaginary";
  else if (/^0x/i.test(text) ? /[.p]/i.test(text) : /[.ep]/i.test(text)) cursor.kind = "Float";
  reportMalformed(cursor, CHECKS);
}

export const intValue = (text: string): number | bigint => cIntegerOf(replaceEvery(text, "_", ""));

export function floatValue(text: string): number {
  const digits = replaceEvery(text, /[_i]/g, "");
  return /^0x/i.test(digits) ? hexFloatOf(digits) : Number(digits);
}
