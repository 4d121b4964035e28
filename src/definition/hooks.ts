// The common hooks. Each starts after an opener, and runs to the end of the input if the closer is missing.
import { checkOptions, checkType } from "../text/arguments.js";
import { warnOfUnknown } from "../text/ignored-options.js";
import type { Hook, HookCursor } from "./cursor.js";

function reportUnclosed(cursor: HookCursor, openerEnd: number, message: string): void {
  cursor.error(message, { code: "unclosed", end: openerEnd });
}

/** A hook for comments that nest: `{ match: "(*", scan: nested("(*", "*)") }`. */
export function nested(open: string, close: string, message = "comment is not closed"): Hook {
  checkType("the opener of nested()", open, "string");
  checkType("the closer of nested()", close, "string");
  checkType("the message of nested()", message, "string");
  if (open === "" || close === "")
    throw new RangeError("nested() needs an opener and a closer that are not empty");
  const firstCharacters = [...open][0]! + [...close][0]!;
  return (cursor) => {
    const openerEnd = cursor.offset;
    for (let depth = 1; depth > 0; ) {
      if (cursor.skipToAny(firstCharacters) === "") return reportUnclosed(cursor, openerEnd, message);
      if (cursor.acceptText(close)) depth--;
      else if (cursor.acceptText(open)) depth++;
      else cursor.next();
    }
  };
}

/**
 * A hook for a closer that depends on the opener: `{ match: /\$\w*\$/, scan: closedBy() }` ends at the same text
 * again, and `closedBy((opener) => opener.replaceAll("[", "]"))` ends a Lua long string.
 */
export function closedBy(
  closerOf: (opener: string) => string = (opener) => opener,
  message = "string is not closed",
): Hook {
  checkType("the first argument of closedBy()", closerOf, "function");
  checkType("the message of closedBy()", message, "string");
  return (cursor) => {
    const openerEnd = cursor.offset;
    const closer = closerOf(cursor.text);
    if (cursor.skipTo(closer)) cursor.acceptText(closer);
    else reportUnclosed(cursor, openerEnd, message);
  };
}

/** Options for `closedByLine`. */
export interface ClosingLineOptions {
  /** Whether blanks may stand before the closer, or a function that tells that from the opener. */
  readonly indented?: boolean | ((opener: string) => boolean);
  readonly message?: string;
}

const lastWordOf = (opener: string): string => opener.match(/[\w\x80-\uffff]+/g)?.at(-1) ?? opener;

/**
 * A hook for a heredoc, whose closer must fill a whole line: `{ match: /<<\w+/, scan: closedByLine() }` ends at the
 * first later line that holds nothing but the opener's last word. The token ends before that line's break.
 */
export function closedByLine(
  closerOf: (opener: string) => string = lastWordOf,
  options: ClosingLineOptions = {},
): Hook {
  checkType("the first argument of closedByLine()", closerOf, "function");
  checkOptions("the options of closedByLine()", options);
  warnOfUnknown("closedByLine", options, ["indented", "message"]);
  const { indented = false, message = "heredoc is not closed" } = options;
  return (cursor) => {
    const { text: opener, offset: openerEnd } = cursor;
    const closer = closerOf(opener);
    const mayIndent = typeof indented === "function" ? indented(opener) : indented;
    // An opener may have taken its own line break, or the first half of it.
    if (/[\r\n]$/.test(opener)) cursor.backup();
    while (cursor.skipToAny("\r\n") !== "") {
      if (!cursor.acceptText("\r\n")) cursor.next();
      if (mayIndent) cursor.acceptRun(" \t");
      // At the end of the input, `peek` gives the empty string, which every string includes.
      if (cursor.acceptText(closer) && "\r\n".includes(cursor.peek())) return;
    }
    reportUnclosed(cursor, openerEnd, message);
  };
}

export const HOOK_FACTORIES = [nested, closedBy, closedByLine] as const;
