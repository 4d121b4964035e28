import { type HookCursor, pattern } from "../../index.js";
import { integerOf, type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { KEYWORDS } from "./words.js";

const digits = /\d+(?:_\d+)*/;
const exponent = pattern`[eE][+-]?${digits}`;
const float = pattern`(?:${digits}\.${digits}?|\.${digits})${exponent}?|${digits}${exponent}`;
const prefixed = /0[xX](?:_?[\da-fA-F])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+/;
const decimal = /[1-9]\d*(?:_\d+)*|0+(?:_0+)*/;

const NUMBER = pattern`${prefixed}|${float}[jJ]?|${digits}[jJ]|${decimal}`;

/** Only the common forms have a plain rule, which keeps the automaton small. */
const COMMON = /[1-9]\d*(?:\.\d*)?|0(?:\.\d*|x[\da-fA-F]+)?/;

/** A number with all the letters and digits that touch it. */
const EXTENT = /(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]\d)?\p{XID_Continue}*/u;

const CHECKS: readonly NumberCheck[] = [
  [/^0[xob]$/i, (prefix) => `${prefix} needs digits after it`],
  [/^0b[01_]*([^01_])/iu, (found) => `${found} is not a binary digit`],
  [/^0o[0-7_]*([^0-7_])/iu, (found) => `${found} is not an octal digit`],
  [/^0x[\da-f_]*([^\da-f_])/iu, (found) => `${found} is not a hex digit`],
  [
    /^(?:0x.*?(?=_(?:_|$))|(?!0x)[\d._]*?(?:e[+-]?\d*?)?(?=_\D|_$)|\d*\.(?=_))(_)/i,
    "_ must stand between digits",
  ],
  [/^(0)[\d_]*$/, "an integer cannot start with 0; for an octal one, write 0o"],
  [/^[\d._]*(e)$/i, "the exponent has no digits"],
  [/^[\d._]*(?:e[+-]?\d[\d_]*)?j?(.+)/iu, (found) => `a number cannot end in ${found}`],
];

/** A keyword may touch a number, as in `1if`, and is then given back. `0or` is the start of an octal number. */
function checkNumber(cursor: HookCursor): void {
  const { text } = cursor;
  const length = NUMBER.exec(text)![0].length;
  if (length === text.length) return;
  const isBeforeKeyword = text !== "0or" && (KEYWORDS as readonly string[]).includes(text.slice(length));
  if (isBeforeKeyword) cursor.moveTo(cursor.start + length);
  else reportMalformed(cursor, CHECKS);
}

function numberValue(text: string): number | bigint {
  const spelling = text.replaceAll("_", "");
  return /^0x|^[^.ej]*$/i.test(spelling) ? integerOf(spelling) : Number(spelling.replace(/j$/i, ""));
}

export const NUMBER_RULES = {
  Number: { match: COMMON, value: numberValue, category: "number" },
  CheckedNumber: { match: EXTENT, kind: "Number", value: numberValue, scan: checkNumber },
} as const;
