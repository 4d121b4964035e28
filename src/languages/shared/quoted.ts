// For literals that open with a quote and may have lost their closer.
import { type Cursor, describeCharacter, type Hook } from "../../index.js";
import type { Escapes } from "./escapes.js";

/** Whether a literal ends with its opening quote, and no backslash takes that quote. */
export function isClosed(text: string): boolean {
  if (text.length < 2 || text.at(-1) !== text[0]) return false;
  let backslashes = 0;
  while (text[text.length - 2 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0;
}

/** What stands between the quotes of a literal with backslash escapes. */
export const contentOf = (text: string): string => text.slice(1, isClosed(text) ? -1 : undefined);

/** What stands between the quotes of a literal without escapes. */
export const rawContentOf = (text: string): string =>
  text.slice(1, text.length > 1 && text.at(-1) === text[0] ? -1 : undefined);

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
