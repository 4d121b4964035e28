import { contentOf } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";

/** The value of a `Dimension`. The unit is decoded and keeps its case. */
export interface Dimension {
  readonly value: number;
  readonly unit: string;
}

/** The value of a `UnicodeRange`: its first and last code point. */
export interface UnicodeRange {
  readonly from: number;
  readonly to: number;
}

const REPLACEMENT = "\ufffd";
const ESCAPES = /\\(?:([\da-fA-F]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|([\s\S])|$)/g;

/** Decodes escapes. A backslash that ends the text stands for `lastBackslash`. */
function decode(text: string, lastBackslash = REPLACEMENT): string {
  if (!/[\\\0\ud800-\udfff]/.test(text)) return text;
  const clean = replaceEvery(text, /[\0\ud800-\udfff]/gu, REPLACEMENT);
  return replaceEvery(clean, ESCAPES, (found, digits?: string, character?: string) => {
    if (digits === undefined) return character ?? (found === "\\" ? lastBackslash : "");
    const code = Number.parseInt(digits, 16);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : REPLACEMENT;
  });
}

export const nameValue = (text: string): string => decode(text);
export const markedNameValue = (text: string): string => decode(text.slice(1));
export const functionValue = (text: string): string => decode(text.slice(0, -1));
export const stringValue = (text: string): string => decode(contentOf(text), "");

/** The numeral that opens a `Number`, `Percentage` or `Dimension`. */
export const numeralOf = (text: string): string => /^[+-]?\d*(?:\.\d+)?(?:[eE][+-]?\d+)?/.exec(text)![0];
export const numberValue = (text: string): number => Number(numeralOf(text));

export function dimensionValue(text: string): Dimension {
  const numeral = numeralOf(text);
  return { value: Number(numeral), unit: decode(text.slice(numeral.length)) };
}

const SPACES = /[ \t\n\r\f]*/y;
const ESCAPE_OR_STOP = /\\(?:[\da-fA-F]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f]|$)|([\x01-\x20\x7f"'()\\])/g;

/** Where the address of a `Url` lies. In a `BadUrl` it ends at the fault. */
export function addressSpan(text: string): [start: number, end: number] {
  SPACES.lastIndex = text.indexOf("(") + 1;
  SPACES.test(text);
  const start = SPACES.lastIndex;
  ESCAPE_OR_STOP.lastIndex = start;
  let found = ESCAPE_OR_STOP.exec(text);
  while (found && found[1] === undefined) found = ESCAPE_OR_STOP.exec(text);
  return [start, found?.index ?? text.length];
}

export const urlValue = (text: string): string => decode(text.slice(...addressSpan(text)));

export function unicodeRangeValue(text: string): UnicodeRange {
  const [from = "", to = from] = text.slice(2).split("-");
  return {
    from: Number.parseInt(from.replaceAll("?", "0"), 16),
    to: Number.parseInt(to.replaceAll("?", "f"), 16),
  };
}
