// What the content of a string stands for. Python keeps an unknown escape as it is, so few escapes can be faulty.
import type { Cursor } from "../../index.js";
import { C_ESCAPES } from "../shared/escapes.js";
import { reportFaultyEscapes } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";

const IN_TEXT =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|N(?:\{[\w -]*\}?)?|[^{}])/g;
const IN_BYTES = /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|[^uUN])/g;

const CHARACTERS: Readonly<Record<string, string>> = { ...C_ESCAPES, "'": "'", '"': '"', "\n": "" };
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

function faultOf(spelling: string): string | undefined {
  if (spelling[1] === "N") return /\{.+\}/.test(spelling) ? undefined : "needs a character's name in braces";
  const digits = HEX_DIGITS[spelling[1]!];
  if (!digits) return undefined;
  if (spelling.length - 2 < digits) return `needs ${digits} hex digits`;
  return Number.parseInt(spelling.slice(2), 16) > 0x10ffff
    ? "is above U+10FFFF, the last code point"
    : undefined;
}

/** A faulty escape stands for its own spelling. */
function characterOf(spelling: string): string {
  const letter = spelling[1]!;
  if (letter >= "0" && letter <= "7") return String.fromCharCode(Number.parseInt(spelling.slice(1), 8));
  if (letter in HEX_DIGITS && !faultOf(spelling))
    return String.fromCodePoint(Number.parseInt(spelling.slice(2), 16));
  return CHARACTERS[letter] ?? spelling;
}

/** Reports each faulty escape in the token. */
export function checkEscapes(cursor: Cursor, isBytes = false): void {
  if (cursor.text.includes("\\")) reportFaultyEscapes(cursor, isBytes ? IN_BYTES : IN_TEXT, faultOf);
}

/** Python reads every line break as a line feed, even in a raw string. */
export const rawText = (content: string): string => replaceEvery(content, /\r\n?/g, "\n");

/** Gives nothing for text with `\N{…}`, since no host has the names of the characters. */
export function decodeText(content: string): string | undefined {
  let hasName = false;
  const text = replaceEvery(rawText(content), IN_TEXT, (spelling) => {
    hasName ||= spelling.startsWith("\\N{");
    return characterOf(spelling);
  });
  return hasName ? undefined : text;
}

export function decodeBytes(content: string, isRaw: boolean): Uint8Array {
  const text = isRaw ? rawText(content) : replaceEvery(rawText(content), IN_BYTES, characterOf);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
