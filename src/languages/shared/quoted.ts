// For literals that open with a quote and may have lost their closer.
import { type Cursor, describeCharacter, type Hook } from "../../index.js";
import type { Escapes } from "./escapes.js";

/** Whether an odd number of backslashes stands before `index`. */
export function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

/** Whether a literal ends with its opening quote, and that quote is not escaped. */
export const isClosed = (text: string): boolean =>
  text.length > 1 && text.at(-1) === text[0] && !isEscaped(text, text.length - 1);

/** What stands between the quotes of a literal with backslash escapes. */
export const contentOf = (text: string): string => text.slice(1, isClosed(text) ? -1 : undefined);

/** What stands between the quotes of a literal without escapes. */
export const rawContentOf = (text: string): string =>
  text.slice(1, text.length > 1 && text.at(-1) === text[0] ? -1 : undefined);

/** What stands between an opener of `openerLength` and `closer`, or the end of a token that lacks its closer. */
export function delimitedContentOf(text: string, openerLength: number, closer: string): string {
  const rest = text.slice(openerLength);
  return rest.endsWith(closer) ? rest.slice(0, -closer.length) : rest;
}

/** The `value` of a rule for a quoted literal with these escapes. */
export const decodedWith =
  (escapes: Escapes) =>
  (text: string): string | Uint8Array =>
    escapes.decode(contentOf(text));

/** The `error` of a rule for a token that has lost its closer. */
export const unclosed = (message: string) => ({ message, code: "unclosed" });

export function reportUnclosed(cursor: Cursor, what: string): void {
  cursor.error(`${what} is not closed`, { code: "unclosed" });
}

/** Reports each match of `forbidden`, a global RegExp for one character, in the token. */
export function reportForbidden(cursor: Cursor, forbidden: RegExp, what: string): void {
  // The search spares clean tokens the cost of listing matches.
  if (cursor.text.search(forbidden) < 0) return;
  for (const { 0: character, index } of cursor.text.matchAll(forbidden)) {
    const start = cursor.start + index;
    cursor.error(`${describeCharacter(character)} is not allowed in a ${what}`, {
      code: "unexpected-character",
      start,
      end: start + character.length,
    });
  }
}

/** Reports each match of `escapes`, a global RegExp, in the token for which `faultOf` names a fault. */
export function reportFaultyEscapes(
  cursor: Cursor,
  escapes: RegExp,
  faultOf: (spelling: string, index: number) => string | undefined,
): void {
  for (const { 0: spelling, index } of cursor.text.matchAll(escapes)) {
    const fault = faultOf(spelling, index);
    if (!fault) continue;
    const start = cursor.start + index;
    cursor.error(`escape ${spelling} ${fault}`, {
      code: "invalid-escape",
      start,
      end: start + spelling.length,
    });
  }
}

/** A hook that reports a missing closer, faulty escapes and forbidden characters. */
export function checkQuoted(what: string, escapes: Escapes, forbidden?: RegExp): Hook {
  return (cursor) => {
    if (!isClosed(cursor.text)) reportUnclosed(cursor, what);
    escapes.check(cursor, contentOf(cursor.text), cursor.start + 1);
    if (forbidden) reportForbidden(cursor, forbidden, what);
  };
}

/** A hook for a token without escapes, which should end with `closer` after an opener of `openerLength`. */
export function checkDelimited(what: string, openerLength: number, closer: string, forbidden?: RegExp): Hook {
  return (cursor) => {
    const { text } = cursor;
    if (text.length < openerLength + closer.length || !text.endsWith(closer)) reportUnclosed(cursor, what);
    if (forbidden) reportForbidden(cursor, forbidden, what);
  };
}
