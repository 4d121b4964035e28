// The common hooks. Each starts behind an opener, and runs to the end of the input if the closer is missing.
import { checkType } from "../text/arguments.js";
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

export const HOOK_FACTORIES = [nested, closedBy] as const;
