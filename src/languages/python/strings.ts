// Strings without fields. The common, valid forms have plain rules, and a looser rule checks all others.
import { describeCharacter, type HookCursor, pattern } from "../../index.js";
import { reportUnclosed } from "../shared/quoted.js";
import { checkEscapes, decodeBytes, decodeText, rawText, SAFE_ESCAPE } from "./escapes.js";
import { endKindOf, leaveTemplate, recoverAtLineEnd, reportOpenField } from "./nesting.js";

const prefix = /[uUrRbB]|[rR][bB]|[bB][rR]/;

// Two quotes before a third are no empty string.
const oneLine = pattern`"(?!")(?:[^"\\\r\n]|${SAFE_ESCAPE})*"|'(?!')(?:[^'\\\r\n]|${SAFE_ESCAPE})*'|""(?!")|''(?!')`;
const tripleQuoted = pattern`"""(?:"{0,2}(?:[^"\\]|${SAFE_ESCAPE}))*"""|'''(?:'{0,2}(?:[^'\\]|${SAFE_ESCAPE}))*'''`;
const asciiBytes =
  /[bB](?:"(?:[ !#-[\]-~]|\\[ -wy-~]|\\x[\da-fA-F]{2})+"|'(?:[ -&(-[\]-~]|\\[ -wy-~]|\\x[\da-fA-F]{2})+')/;

// Without its closer, a string runs to the end of the line, or if triple quoted to the end of the input.
const anyEscape = /\\(?:\r\n|[\s\S]|$)/;
const anyTripleQuoted = pattern`"""(?:"{0,2}(?:[^"\\]|${anyEscape}))*"{0,3}|'''(?:'{0,2}(?:[^'\\]|${anyEscape}))*'{0,3}`;
const anyQuoted = pattern`${anyTripleQuoted}|"(?:[^"\\\r\n]|${anyEscape})*"?|'(?:[^'\\\r\n]|${anyEscape})*'?`;

/** Takes a string's text apart. */
function partsOf(text: string) {
  const start = text.search(/["']/);
  const letters = text.slice(0, start).toLowerCase();
  const triple = text[start]!.repeat(3);
  const quotes = text.startsWith(triple, start) ? triple : text[start]!;
  const rest = text.slice(start + quotes.length);
  let backslashes = 0;
  while (rest[rest.length - quotes.length - backslashes - 1] === "\\") backslashes++;
  const isClosed = rest.endsWith(quotes) && backslashes % 2 === 0;
  const content = isClosed ? rest.slice(0, -quotes.length) : rest;
  return { letters, quotes, content, isClosed, isRaw: letters.includes("r"), isBytes: letters.includes("b") };
}

function stringValue(text: string): string | Uint8Array | undefined {
  const { content, isRaw, isBytes } = partsOf(text);
  if (isBytes) return decodeBytes(content, isRaw);
  return isRaw ? rawText(content) : decodeText(content);
}

/** Takes the token's first quotes as the end of the f-string around it, if they are that string's: `f"{a"`. */
function endsTemplate(cursor: HookCursor): boolean {
  const template = leaveTemplate(cursor, ({ quotes }) => cursor.text.startsWith(quotes));
  if (!template) return false;
  cursor.moveTo(cursor.start + template.quotes.length);
  cursor.kind = endKindOf(template);
  reportOpenField(cursor);
  return true;
}

function checkString(cursor: HookCursor): void {
  const { quotes, isClosed, isRaw, isBytes } = partsOf(cursor.text);
  if (!isClosed) {
    // Behind a stray backslash the quote ends nothing, or a line of `\"` would be read again for each.
    if (cursor.previous !== "Error" && endsTemplate(cursor)) return;
    reportUnclosed(cursor, quotes.length === 1 ? "string" : "triple-quoted string");
    if (quotes.length === 1) recoverAtLineEnd(cursor);
    return;
  }
  if (!isRaw) checkEscapes(cursor, isBytes);
  const foreign = isBytes && /[^\0-\x7f]/u.exec(cursor.text);
  if (foreign) {
    const start = cursor.start + foreign.index;
    const message = `bytes can hold only ASCII; write ${describeCharacter(foreign[0])} with \\x escapes`;
    cursor.error(message, { code: "unexpected-character", start, end: start + foreign[0].length });
  }
}

const STRING = { kind: "String", value: stringValue, category: "string" } as const;

export const STRING_RULES = {
  String: { ...STRING, match: [pattern`[uUrR]?(?:${tripleQuoted}|${oneLine})`, asciiBytes] },
  CheckedString: { ...STRING, match: pattern`${prefix}?${anyQuoted}`, scan: checkString },
} as const;

/** No string can follow an operand, so in a field such quotes most likely end the f-string. */
export const StringAfterOperand = {
  ...STRING,
  match: anyQuoted,
  after: ["Identifier", "Number", ".", ")", "]", "}"],
  scan(cursor: HookCursor): void {
    if (!endsTemplate(cursor)) checkString(cursor);
  },
} as const;
