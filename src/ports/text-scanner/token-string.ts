import { hex } from "../common/ascii.js";
import { Token } from "./kinds.js";

const ESCAPED = '\x07\b\t\n\v\f\r"\\';
const ESCAPE_LETTERS = 'abtnvfr"\\';
const PRINTABLE = /[ \p{L}\p{M}\p{N}\p{P}\p{S}]/u;

/** The name of a token, such as `Ident`, or a character in quotes as Go writes it, such as `"\n"`. */
export function tokenString(token: number): string {
  return Token[token] ?? `"${spell(isScalarValue(token) ? token : 0xfffd)}"`;
}

function isScalarValue(code: number): boolean {
  return Number.isInteger(code) && code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  const letter = ESCAPE_LETTERS[ESCAPED.indexOf(character)];
  if (letter) return `\\${letter}`;
  if (PRINTABLE.test(character)) return character;
  return code < 0x80 ? `\\x${hex(code, 2)}` : code <= 0xffff ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
}
