import { pattern } from "../../index.js";
import { decodeSequence, sequenceLength } from "../../text/utf8.js";
import { utf8Of } from "../shared/bytes.js";
import { C_ESCAPES, type Escape, Escapes, type NumericEscape } from "../shared/escapes.js";
import { delimitedContentOf } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import type { Version } from "./versions.js";

const LINE_BREAKS = /\r\n?|\n\r?/g;
const LINE_BREAK_ESCAPE = /\r\n?|\n\r?/y;
const SPACE_ESCAPE = /z[ \t-\r]*/y;
const UNICODE_ESCAPE = /u(?:\{([\da-fA-F]*)(\}?))?/y;

function matchAt(sticky: RegExp, text: string, index: number): RegExpExecArray | null {
  sticky.lastIndex = index;
  return sticky.exec(text);
}

function readFixed(sticky: RegExp, value: string, text: string, index: number): Escape | undefined {
  return matchAt(sticky, text, index) ? { end: sticky.lastIndex, value } : undefined;
}

function readUnicode(version: Version, text: string, index: number): Escape | undefined {
  const [found, digits, closer] = matchAt(UNICODE_ESCAPE, text, index) ?? [];
  if (found === undefined) return undefined;
  const end = index + found.length;
  const faulty = (fault: string) => ({ end, value: `\\${found}`, fault });
  if (!digits || !closer) return faulty("escape \\u needs hex digits in braces, as in \\u{20AC}");
  const value = Number.parseInt(digits, 16);
  const greatest = version === "5.4" ? 0x7fffffff : 0x10ffff;
  if (value > greatest) return faulty(`escape \\u{…} is above ${greatest.toString(16).toUpperCase()}`);
  if (version === "jit" && value >= 0xd800 && value <= 0xdfff)
    return faulty("escape \\u{…} names a surrogate");
  return { end, value: utf8Of(value) };
}

const CHARACTER_ESCAPES = { ...C_ESCAPES, '"': '"', "'": "'" };
const DECIMAL: NumericEscape = { prefix: "", radix: 10, digits: { upTo: 3 }, yields: "byte" };
const HEX: NumericEscape = { prefix: "x", radix: 16, digits: 2, yields: "byte" };

/** A version's escapes, with patterns for those that cannot be faulty and for the extent of any. */
export function stringsOf(version: Version): { escapes: Escapes; valid: RegExp; anyEscape: RegExp } {
  if (version === "5.1") {
    const escapes = new Escapes({
      characters: CHARACTER_ESCAPES,
      numeric: [DECIMAL],
      othersAreThemselves: true,
      special: (text, index) => readFixed(LINE_BREAK_ESCAPE, "\n", text, index),
    });
    return {
      escapes,
      valid: pattern`${escapes.surelyValid}|\\[^\d\r\n]`,
      anyEscape: /\\(?:\r\n|\n\r|[\s\S])/,
    };
  }
  const hasUnicode = version !== "5.2";
  const escapes = new Escapes({
    characters: CHARACTER_ESCAPES,
    numeric: [HEX, DECIMAL],
    adviceForOthers: "for Lua 5.1, which allows it, use the version option or the language lua51",
    special: (text, index) =>
      readFixed(LINE_BREAK_ESCAPE, "\n", text, index) ??
      readFixed(SPACE_ESCAPE, "", text, index) ??
      (hasUnicode ? readUnicode(version, text, index) : undefined),
  });
  const unicode = version === "jit" ? /\\u\{(?![dD0])[\da-fA-F]{1,5}\}/ : /\\u\{[\da-fA-F]{1,5}\}/;
  return {
    escapes,
    valid: hasUnicode ? pattern`${escapes.surelyValid}|${unicode}` : escapes.surelyValid,
    anyEscape: /\\(?:z[ \t-\r]*|\r\n|\n\r|[\s\S])/,
  };
}

/** The closer for the opener of a long string or comment. */
export const closerOf = (opener: string): string => `]${opener.slice(opener.indexOf("[") + 1, -1)}]`;

export function longStringValue(text: string): string {
  const openerLength = text.indexOf("[", 1) + 1;
  if (openerLength === 0) return "";
  const content = delimitedContentOf(text, openerLength, closerOf(text.slice(0, openerLength)));
  return (content.includes("\r") ? replaceEvery(content, LINE_BREAKS, "\n") : content).replace(/^\n/, "");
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
    const length = sequenceLength(text, index, text.length);
    parts.push(
      length > 0 ? spell(decodeSequence(text, index, length), text[index + 1]) : hexEscape(text[index]!),
    );
    index += Math.max(length, 1);
  }
  return `"${parts.join("")}"`;
}
