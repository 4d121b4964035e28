// What literals and names mean. No function here throws, whatever is wrong with the token.
import { unlessTooLarge } from "../shared/numbers.js";
import { contentOf } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";

/** An escape, with as much of a faulty one as was typed. */
export const ESCAPE =
  /\\(?:x[\da-fA-F]{0,2}|u\{[\da-fA-F]*\}?|u[\da-fA-F]{0,4}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[\s\S])?/gu;

// biome-ignore format: a table reads better in rows
const CHARACTER_ESCAPES: Readonly<Record<string, string>> = {
  b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
  "\n": "", "\r": "", "\r\n": "", "\u2028": "", "\u2029": "",
};

/** What a match of `ESCAPE` stands for, or `undefined` if it is faulty. */
export function meaningOf(spelling: string): string | undefined {
  const body = spelling.slice(1);
  if (/^[0-7]/.test(body)) return String.fromCharCode(Number.parseInt(body, 8));
  if (!/^[xu]|^$/.test(body)) return CHARACTER_ESCAPES[body] ?? body;
  if (!/^(?:x\w{2}|u\w{4}|u\{\w+\})$/.test(body)) return undefined;
  const codePoint = Number.parseInt(body.slice(body[1] === "{" ? 2 : 1), 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}

/** A faulty escape stands for its own spelling. */
export const decodeEscapes = (text: string): string =>
  text.includes("\\") ? replaceEvery(text, ESCAPE, (spelling) => meaningOf(spelling) ?? spelling) : text;

export const stringValue = (text: string): string => decodeEscapes(contentOf(text));

/** Makes the decoder for a piece of a template whose closer has this length. */
export const cookedValue =
  (closerLength: number) =>
  (text: string): string | undefined => {
    const raw = replaceEvery(text.slice(1, text.length - closerLength), /\r\n?/g, "\n");
    for (const { 0: spelling, index } of raw.matchAll(ESCAPE)) {
      // Of the escapes with digits, a template has only a `\0` that no digit follows.
      const isLegacy = /^\\(?:[1-9]|0\d)/.test(raw.slice(index, index + 3));
      if (isLegacy || meaningOf(spelling) === undefined) return undefined;
    }
    return decodeEscapes(raw);
  };

export function numberValue(text: string): number | bigint {
  const spelling = replaceEvery(text, "_", "");
  if (spelling.endsWith("n")) return unlessTooLarge(() => BigInt(spelling.slice(0, -1)));
  return Number(/^0[0-7]+$/.test(spelling) ? `0o${spelling}` : spelling);
}
