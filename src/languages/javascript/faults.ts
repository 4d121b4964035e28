// The hooks of the looser rules, which point at what is wrong with a token.
import { describeCharacter, type Hook } from "../../index.js";
import { type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { isClosed, reportFaultyEscapes, reportUnclosed } from "../shared/quoted.js";
import { NAME_PART, NAME_START } from "./syntax.js";
import { ESCAPE, meaningOf } from "./values.js";

function faultOfDigits(spelling: string): string | undefined {
  if (meaningOf(spelling) !== undefined) return undefined;
  if (spelling[1] === "x") return "needs 2 hex digits";
  if (spelling[2] !== "{") return "needs 4 hex digits, or a code point in braces";
  return /\w\}$/.test(spelling)
    ? "is above U+10FFFF, the last code point"
    : "needs hex digits and a closing brace";
}

export const checkString: Hook = (cursor) => {
  if (!isClosed(cursor.text)) reportUnclosed(cursor, "string");
  reportFaultyEscapes(cursor, ESCAPE, (spelling) =>
    spelling === "\\" ? undefined : faultOfDigits(spelling),
  );
};

export const checkName: Hook = (cursor) => {
  const first = cursor.text.startsWith("#") ? 1 : 0;
  reportFaultyEscapes(cursor, ESCAPE, (spelling, index) => {
    if (spelling[1] !== "u") return "cannot stand in a name, where only \\u escapes can";
    const character = meaningOf(spelling);
    if (character === undefined) return faultOfDigits(spelling);
    if ((index === first ? NAME_START : NAME_PART).test(character)) return undefined;
    return `gives ${describeCharacter(character)}, which cannot ${index === first ? "start" : "be part of"} a name`;
  });
};

const NUMBER_CHECKS: readonly NumberCheck[] = [
  [/^0b[01_]*([2-9])/i, (digit) => `${digit} is no binary digit`],
  [/^0o[0-7_]*([89])/i, (digit) => `${digit} is no octal digit`],
  [/^0(?:x(?![\da-f_])|[ob](?![\d_]))/i, (prefix) => `${prefix} needs digits after it`],
  [/^0\d*(_)/, "a number with a leading 0 cannot have separators"],
  [/^0x[\da-f_]*?(_(?![\da-f])|(?<=x)_)/i, "_ must stand between two digits"],
  [/^(?!0x)(?:0[ob])?[\d_.e+-]*?(_(?!\d)|(?<!\d)_)/i, "_ must stand between two digits"],
  [/^[\d_.]+(e)$/i, "the exponent has no digits"],
  [/^[\d.][\d_.eE+-]*(n)$/, "a bigint must be a whole number, with no exponent and no leading 0"],
  [/^(?:0x[\da-f_]+|0[ob][\d_]+|[\d_.]+(?:e[+-]?\d[\d_]*)?)(.+)/i, "a name cannot directly follow a number"],
];

export const checkNumber: Hook = (cursor) => reportMalformed(cursor, NUMBER_CHECKS);
