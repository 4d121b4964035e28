// Strings without fields. The common, valid forms have plain rules, and a hook reads and checks all others.
import { describeCharacter, type HookCursor, pattern } from "../../index.js";
import { isEscaped, reportUnclosed } from "../shared/quoted.js";
import { checkEscapes, decodeBytes, decodeText, rawText } from "./escapes.js";
import { endKindOf, leaveTemplate, recoverAtLineEnd, reportOpenField } from "./nesting.js";

const hex = /[\da-fA-F]/;
/** An escape that is valid under any prefix. Python keeps unknown ones as they are. */
const simpleEscape = /\\[^xuUN\r]/;
const validEscape = pattern`${simpleEscape}|\\(?:x|u${hex}{2})${hex}{2}`;
const asciiEscape = pattern`\\[ -wy-~]|\\x${hex}{2}`;

// Two quotes before a third are no empty string.
const oneLine = pattern`"(?:[^"\\\r\n]|${validEscape})+"|'(?:[^'\\\r\n]|${validEscape})+'|""(?!")|''(?!')`;
const tripleQuoted = pattern`"""(?:"{0,2}(?:[^"\\]|${simpleEscape}))*"""|'{3}(?:'{0,2}(?:[^'\\]|${simpleEscape}))*'{3}`;
const asciiBytes = pattern`[bB](?:"(?:[ !#-[\]-~]|${asciiEscape})+"|'(?:[ -&(-[\]-~]|${asciiEscape})+')`;

/** No string can follow these, so in a field quotes after them most likely end the f-string. */
const OPERAND_ENDS = ["Identifier", "Number", ".", ")", "]", "}"] as const;

/** Takes a string's text apart. */
function partsOf(text: string) {
  const start = text.search(/["']/);
  const letters = text.slice(0, start).toLowerCase();
  const triple = text[start]!.repeat(3);
  const quotes = text.startsWith(triple, start) ? triple : text[start]!;
  const rest = text.slice(start + quotes.length);
  const isClosed = rest.endsWith(quotes) && !isEscaped(rest, rest.length - quotes.length);
  const content = isClosed ? rest.slice(0, -quotes.length) : rest;
  return { quotes, content, isRaw: letters.includes("r"), isBytes: letters.includes("b") };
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

/** From after the opening quotes, goes past the closing ones, or else to where they should have come at the latest. */
function skipContent(cursor: HookCursor, quotes: string): boolean {
  const stops = quotes.length === 1 ? `\\\r\n${quotes}` : `\\${quotes[0]}`;
  for (;;) {
    const stop = cursor.skipToAny(stops);
    if (cursor.acceptText(quotes)) return true;
    if (stop !== "\\" && stop !== quotes[0]) return false;
    cursor.next();
    if (stop === "\\" && !cursor.acceptText("\r\n")) cursor.next();
  }
}

function readString(cursor: HookCursor): void {
  if ((OPERAND_ENDS as readonly unknown[]).includes(cursor.previous) && endsTemplate(cursor)) return;
  const { quotes, isRaw, isBytes } = partsOf(cursor.text);
  if (!skipContent(cursor, quotes)) {
    // A quote after a stray backslash ends no f-string. If it did, a line full of `\"` would take quadratic time.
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
  String: { ...STRING, match: pattern`[uUrR]?(?:${tripleQuoted}|${oneLine})`, notAfter: OPERAND_ENDS },
  Bytes: { ...STRING, match: asciiBytes },
  CheckedString: { ...STRING, match: /(?:[uU]|[rR][bB]?|[bB][rR]?)?(?:"""|'{3}|"|')/, scan: readString },
} as const;
