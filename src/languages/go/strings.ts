import type { HookCursor } from "../../index.js";
import { C_ESCAPES, Escapes, GO_NUMERIC_ESCAPES } from "../shared/escapes.js";
import { checkQuoted, contentOf, isClosed, rawContentOf } from "../shared/quoted.js";

/** Characters that may stand nowhere in a source file, not even in a comment. */
export const FORBIDDEN = /[\0\ufeff]/g;

const escapesWith = (quote: string) =>
  new Escapes({ characters: { ...C_ESCAPES, [quote]: quote }, numeric: GO_NUMERIC_ESCAPES });
export const stringEscapes = escapesWith('"');
export const charEscapes = escapesWith("'");

export const stringValue = (text: string): string | Uint8Array => stringEscapes.decode(contentOf(text));
export const rawStringValue = (text: string): string => rawContentOf(text).replaceAll("\r", "");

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
    : { end: (content.codePointAt(0) ?? 0) > 0xffff ? 2 : 1, fault: undefined };
  if (content === "") cursor.error("rune literal is empty");
  else if (first.end < content.length && !first.fault)
    cursor.error("rune literal has more than one character; a string needs double quotes");
}
