// The building blocks of CSS Syntax Level 3. NUL and lone surrogates count as U+FFFD, which starts a name.
import { pattern } from "../../index.js";

const hex = /[\da-fA-F]/;
export const space = /[ \t\n\r\f]/;
const escapeEnd = pattern`(?:\r\n|${space})?`;
const escapeSequence = pattern`\\(?:${hex}{1,6}${escapeEnd}|[^\n\r\f\da-fA-F])`;

const letter =
  /[a-zA-Z_\0\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\udfff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{10ffff}]/u;
const nameStart = pattern`${letter}|${escapeSequence}`;
export const nameCharacter = pattern`[\d\-]|${nameStart}`;
export const nameOpening = pattern`--|-?${nameStart}`;
export const name = pattern`${nameOpening}${nameCharacter}*`;

/** U+FEFF is a name character everywhere but at the start of the input. */
export const notAtByteOrderMark = /(?<=[\s\S])|(?!\ufeff)/;

const mantissa = /[+-]?(?:\d*\.\d+|\d+)/;
const exponent = /[eE][+-]?\d+/;
export const numeral = pattern`${mantissa}${exponent}?`;
/** A unit cannot take a complete exponent away from its number: `1e3-` is not 1 with the unit `e3-`. */
export const dimension = pattern`${mantissa}(?:${exponent}${nameOpening}|(?![eE])${nameOpening}|[eE](?![\d\-])|[eE]-(?!\d))${nameCharacter}*`;

const inString = pattern`${escapeSequence}|\\(?:\r\n|[\n\r\f])`;
export const doubleQuoted = pattern`"(?:[^"\\\n\r\f]|${inString})*`;
export const singleQuoted = pattern`'(?:[^'\\\n\r\f]|${inString})*`;

const u = pattern`\\?[uU]|\\0{0,4}[57]5${escapeEnd}`;
const r = pattern`\\?[rR]|\\0{0,4}[57]2${escapeEnd}`;
const l = pattern`\\?[lL]|\\0{0,4}[46][cC]${escapeEnd}`;
/** `url(` in any case and with any of its letters escaped, and the spaces after it. */
export const urlOpener = pattern`${u}${r}${l}\(${space}*`;
export const address = pattern`(?:[^\x01-\x20\x7f"'\(\)\\]|${escapeSequence})*`;

const wildcards = [0, 1, 2, 3, 4, 5].map((digits) => `${hex.source}{${digits}}\\?{1,${6 - digits}}`);
export const unicodeRange = pattern`[uU]\+(?:${new RegExp(wildcards.join("|"))}|${hex}{1,6}(?:-${hex}{1,6})?)`;
