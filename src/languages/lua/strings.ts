import { codePointAt, utf8Of } from "../shared/bytes.js";
import { C_ESCAPES, type Escape, Escapes } from "../shared/escapes.js";
import { contentOf } from "../shared/quoted.js";

const LINE_BREAKS = /\r\n?|\n\r?/g;
const OWN_ESCAPE = /z[ \t-\r]*|\r\n?|\n\r?|u(?:\{([\da-fA-F]*)(\}?))?/y;

/** Reads `\z`, an escaped line break or `\u{…}`. */
function readOwnEscape(text: string, index: number): Escape | undefined {
  OWN_ESCAPE.lastIndex = index;
  const [found, digits, closer] = OWN_ESCAPE.exec(text) ?? [];
  if (found === undefined) return undefined;
  const end = index + found.length;
  if (found[0] !== "u") return { end, value: found[0] === "z" ? "" : "\n" };
  const faulty = (fault: string) => ({ end, value: `\\${found}`, fault });
  if (!digits || !closer) return faulty("escape \\u needs hex digits in braces, as in \\u{20AC}");
  const value = Number.parseInt(digits, 16);
  if (value > 0x7fffffff) return faulty("escape \\u{…} is above 7FFFFFFF");
  return { end, value: utf8Of(value) };
}

const CHARACTER_ESCAPES = { ...C_ESCAPES, '"': '"', "'": "'" };

export const escapes = new Escapes({
  characters: CHARACTER_ESCAPES,
  numeric: [
    { prefix: "x", radix: 16, digits: 2, yields: "byte" },
    { prefix: "", radix: 10, digits: { upTo: 3 }, yields: "byte" },
  ],
  special: readOwnEscape,
});

export const stringValue = (text: string): string | Uint8Array => escapes.decode(contentOf(text));

/** The closer for the opener of a long string or comment. */
export const closerOf = (opener: string): string => `]${opener.slice(opener.indexOf("[") + 1, -1)}]`;

export function longStringValue(text: string): string {
  const openerLength = text.indexOf("[", 1) + 1;
  if (openerLength === 0) return "";
  const rest = text.slice(openerLength);
  const content = rest.endsWith(closerOf(text.slice(0, openerLength))) ? rest.slice(0, -openerLength) : rest;
  return (content.includes("\r") ? content.replace(LINE_BREAKS, "\n") : content).replace(/^\n/, "");
}

const hexEscape = (byte: number) => `\\x${byte.toString(16).padStart(2, "0")}`;

function spell(code: number, nextCode = 0): string {
  if (code > 0x7f) return `\\u{${code.toString(16)}}`;
  const character = String.fromCharCode(code);
  if (code >= 0x20 && code < 0x7f && character !== '"' && character !== "\\") return character;
  if (code === 0 && !(nextCode >= 0x30 && nextCode <= 0x39)) return "\\0";
  const [letter] = Object.entries(CHARACTER_ESCAPES).find(([, meaning]) => meaning === character) ?? [];
  return letter ? `\\${letter}` : hexEscape(code);
}

/** A double-quoted Lua literal in pure ASCII that reads back as the given text or bytes. */
export function quote(text: string | Uint8Array): string {
  if (typeof text === "string") {
    const spellAt = (character: string, index: number) =>
      spell(character.codePointAt(0)!, text.charCodeAt(index + 1));
    return `"${text.replace(/[^ !#-[\]-~]/gu, spellAt)}"`;
  }
  const parts: string[] = [];
  for (let index = 0; index < text.length; ) {
    const code = codePointAt(text, index);
    parts.push(code === undefined ? hexEscape(text[index]!) : spell(code, text[index + 1]));
    index += code === undefined ? 1 : utf8Of(code).length;
  }
  return `"${parts.join("")}"`;
}
