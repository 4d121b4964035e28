// A token that only lacks its end, because the input is over, keeps the kind that it would have had.
import { describeCharacter, type HookCursor } from "../../index.js";
import { reportUnclosed } from "../shared/quoted.js";
import { space } from "./syntax.js";
import { addressSpan } from "./values.js";

export function reportBadString(cursor: HookCursor): void {
  if (!cursor.atEnd)
    return cursor.error("string is not closed before the end of the line", { code: "unclosed" });
  cursor.kind = "String";
  reportUnclosed(cursor, "string");
}

export function reportBadUrl(cursor: HookCursor): void {
  const { text } = cursor;
  const [, index] = addressSpan(text);
  if (!/[^ \t\n\r\f]/.test(text.slice(index))) {
    cursor.kind = "Url";
    return reportUnclosed(cursor, "url(");
  }
  const character = text[index]!;
  const what = space.test(character) ? "white space" : describeCharacter(character);
  const message =
    character === "\\"
      ? "a line break cannot be escaped in an unquoted url()"
      : `${what} is not allowed inside an unquoted url(); escape it or quote the address`;
  const start = cursor.start + index;
  cursor.error(message, { code: "unexpected-character", start, end: start + 1 });
}

/** For a name that a backslash at the end of the input starts or continues. */
export function reportLastBackslash(cursor: HookCursor): void {
  const { text } = cursor;
  if (text.startsWith("@")) cursor.kind = "AtKeyword";
  else if (text.startsWith("#")) cursor.kind = "Hash";
  else if (/^[+-]?\.?\d/.test(text)) cursor.kind = "Dimension";
  cursor.error("backslash at the end of the input escapes nothing", {
    code: "invalid-escape",
    start: cursor.offset - 1,
  });
}
