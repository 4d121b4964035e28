import { Ascii, isDigit, isLetter } from "../common/ascii.js";
import { type Cursor, Run } from "./cursor.js";
import { Token } from "./kinds.js";

/** Whether the code point `ch` may be character number `i`, from 0, of an identifier. */
export type IdentPredicate = (ch: number, i: number) => boolean;

const LETTER = /\p{L}/u;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/** Whether `ch` starts one of Go's identifiers. */
export function startsGoIdentifier(ch: number): boolean {
  if (ch > Ascii.Delete) return LETTER.test(String.fromCodePoint(ch));
  return isLetter(ch) || ch === Ascii.Underscore;
}

function continuesGoIdentifier(ch: number): boolean {
  if (ch > Ascii.Delete) return LETTER_OR_DIGIT.test(String.fromCodePoint(ch));
  return isLetter(ch) || ch === Ascii.Underscore || isDigit(ch);
}

/** Scans an identifier whose first character is the look-ahead, and has been accepted. */
export function scanIdentifier(cursor: Cursor, accepts: IdentPredicate | null): Token {
  if (accepts) {
    let i = 1;
    while (cursor.advance() !== Token.EOF && accepts(cursor.ch, i)) i++;
  } else {
    while (continuesGoIdentifier(cursor.skipRun(Run.Word))) cursor.advance();
  }
  return Token.Ident;
}
