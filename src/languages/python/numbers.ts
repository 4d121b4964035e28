import { type HookCursor, pattern } from "../../index.js";
import { integerOf, type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { replaceEvery } from "../shared/replace.js";
import { KEYWORDS } from "./words.js";

// On a huge number, a repeated group or the `u` flag would overflow the host's stack. So these let a doubled `_` pass.
const digits = /\d(?:[\d_]*\d)?/;
const exponent = pattern`[eE][+-]?${digits}`;
const float = pattern`(?:${digits}\.${digits}?|\.${digits})${exponent}?|${digits}${exponent}`;
const prefixed = /0[xX][\da-fA-F_]*[\da-fA-F]|0[oO][0-7_]*[0-7]|0[bB][01_]*[01]/;
const decimal = /[1-9](?:[\d_]*\d)?|0(?:[0_]*0)?/;

const NUMBER = new RegExp(pattern`${prefixed}|${float}[jJ]?|${digits}[jJ]|${decimal}`.source);

/** Only the common forms have a plain rule, which keeps the automaton small. */
const COMMON = /[1-9]\d*(?:\.\d*)?|0(?:\.\d*|x[\da-fA-F]+)?/;

/** A number with all the letters and digits that touch it. */
const EXTENT = /(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]\d)?\p{XID_Continue}*/u;

const CHECKS: readonly NumberCheck[] = [
  [/^0[xob]$/i, (prefix) => `${prefix} needs digits after it`],
  [/^0b[01_]*([^01_].*)/i, (found) => `a binary number cannot end in ${found}`],
  [/^0o[0-7_]*([^0-7_].*)/i, (found) => `an octal number cannot end in ${found}`],
  [/^0x[\da-f_]*([^\da-f_].*)/i, (found) => `a hex number cannot end in ${found}`],
  [
    /^(?:0x.*?(?=_(?:_|$))|(?!0x)[\d._]*?(?:e[+-]?\d*?)?(?=_\D|_$)|\d*\.(?=_))(_)/i,
    "_ must stand between digits",
  ],
  [/^0(?=[\d_]*$)/, "an integer cannot start with 0; for an octal one, write 0o"],
  [/^[\d._]*(e)$/i, "the exponent has no digits"],
  [/^[\d._]*(?:e[+-]?\d[\d_]*)?j?(.+)/i, (found) => `a number cannot end in ${found}`],
];

/** A keyword may touch a number, as in `1if`, and is then given back. `0or` is the start of an octal number. */
function checkNumber(cursor: HookCursor): void {
  const { text } = cursor;
  const length = text.includes("__") ? 0 : NUMBER.exec(text)![0].length;
  if (length === text.length) return;
  const isBeforeKeyword = text !== "0or" && (KEYWORDS as readonly string[]).includes(text.slice(length));
  if (isBeforeKeyword) cursor.moveTo(cursor.start + length);
  else reportMalformed(cursor, CHECKS);
}

function numberValue(text: string): number | bigint {
  const spelling = replaceEvery(text, "_", "");
  return /^0x|^[^.ej]*$/i.test(spelling) ? integerOf(spelling) : Number(spelling.replace(/j$/i, ""));
}

export const NUMBER_RULES = {
  Number: { match: COMMON, value: numberValue, category: "number" },
  CheckedNumber: { match: EXTENT, kind: "Number", value: numberValue, scan: checkNumber },
} as const;
