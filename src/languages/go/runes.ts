import type { HookCursor } from "../../index.js";
import { widthOf } from "../../text/utf16.js";
import { escapesWith, FORBIDDEN } from "../shared/go-style.js";
import { checkQuoted, contentOf, isClosed } from "../shared/quoted.js";

export const charEscapes = escapesWith("'");

/** In a rune literal, a byte escape means the code point of that number. */
export function charValue(text: string): string {
  const value = charEscapes.decode(contentOf(text));
  return typeof value === "string" ? value : String.fromCharCode(value[0]!);
}

const checkQuotedChar = checkQuoted("rune literal", charEscapes, FORBIDDEN);

export function checkChar(cursor: HookCursor): void {
  checkQuotedChar(cursor);
  if (!isClosed(cursor.text)) return;
  const content = contentOf(cursor.text);
  const first = content.startsWith("\\")
    ? charEscapes.read(content, 0)
    : { end: widthOf(content.codePointAt(0) ?? 0), fault: undefined };
  if (content === "") cursor.error("rune literal is empty");
  else if (first.end < content.length && !first.fault)
    cursor.error("rune literal has more than one character; a string needs double quotes");
}
