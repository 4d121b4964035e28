// Valid forms come first; a looser rule after them takes what is left, and its hook finds the fault.
import { type HookCursor, pattern } from "../../index.js";
import { utf8Of } from "../shared/bytes.js";
import { COMMENT, FLAT_COMMENT_REST } from "../shared/comments.js";
import { C_ESCAPES, C_NUMERIC_ESCAPES, type Escape, Escapes } from "../shared/escapes.js";
import { cIntegerOf, type NumberCheck, reportMalformed } from "../shared/numbers.js";
import { checkDelimited, checkQuoted, decodedWith } from "../shared/quoted.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";

// biome-ignore format: a table reads better in rows
export const PUNCTUATION = [";", ",", ".", ":", "=", "(", ")", "{", "}", "[", "]", "<", ">", "-", "+", "/"] as const;

export const WORD_RULES = {
  ByteOrderMark,
  Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },
  Identifier: { match: /[A-Za-z_]\w*/, category: "identifier" },
} as const;

export const SYMBOL = /[!#$%&*?@\\^`|~\x7f]/;

const checkClosed = checkDelimited("comment", 2, "*/");

function reportComment(cursor: HookCursor): void {
  checkClosed(cursor);
  const inner = cursor.text.indexOf("/*", 2);
  const start = cursor.start + inner;
  if (inner >= 0) cursor.error('"/*" inside a comment: comments do not nest', { start, end: start + 2 });
}

export function commentRules<const Traits extends object>(traits: Traits) {
  return {
    Comment: { ...COMMENT, ...traits, match: [/\/\/[^\n]*/, pattern`/\*${FLAT_COMMENT_REST}`] },
    BadComment: { ...COMMENT, ...traits, match: /\/\*.*?(?:\*\/|$)/s, scan: reportComment },
  } as const;
}

const NUMBER_CHECKS: readonly NumberCheck[] = [
  [/^0x(?![\da-f])/i, "hexadecimal number has no digits"],
  [/^0[0-7]*([89])/, (digit) => `${digit} is not an octal digit; a leading 0 makes a number octal`],
  [/^0(?:x[\da-f]+(?=\.)|\d+)(\.|e(?=[\d+-]))/i, "hexadecimal and octal numbers must be integers"],
  [/^[\d.]*(e(?:[+-](?!\d)|$))/i, "exponent has no digits"],
  [/^(?:\d*\.\d*|[\d.]*e[+-]?\d+)(\.)/i, "number already has a point or an exponent"],
  [/^(?:0x[\da-f]*|[\d.]*(?:e[+-]?\d+)?)([a-z_]\w*)/i, "a number and a name need a space between them"],
];

function reportNumber(cursor: HookCursor): void {
  if (/^\d*(?:\.|e[\d+-]|e$)/i.test(cursor.text)) cursor.kind = "Float";
  reportMalformed(cursor, NUMBER_CHECKS);
}

const decimal = /0|[1-9]\d*/;
const exponent = /[eE][+-]?\d+/;
const numberTail = /(?:[eE][+-]|[\w.])*/;
const INTEGER = { kind: "Integer", value: cIntegerOf, category: "number" } as const;
const FLOAT = { kind: "Float", value: Number, category: "number" } as const;

export const NUMBER_RULES = {
  Integer: { ...INTEGER, match: /0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*/ },
  FloatTouchingName: {
    ...FLOAT,
    match: pattern`(?<=\w)\.\d${numberTail}`,
    error: { message: "a name and a number need a space between them", code: "invalid-number" },
  },
  Float: { ...FLOAT, match: pattern`(?:${decimal}\.\d*|\.\d+)${exponent}?|${decimal}${exponent}` },
  BadNumber: { ...INTEGER, match: pattern`0[xX][\w.]*|\.?\d${numberTail}`, scan: reportNumber },
} as const;

/** Reads the `\U` escapes that are no code points, and low surrogates, which pair up only in the `\u` form. */
function readOddLongEscape(text: string, index: number): Escape | undefined {
  const end = index + 9;
  if (text[index] !== "U" || !/^[\da-fA-F]{8}$/.test(text.slice(index + 1, end))) return undefined;
  const digits = text.slice(index + 1, end);
  const code = Number.parseInt(digits, 16);
  if (code > 0x1fffff)
    return { end, value: `\\U${digits}`, fault: `escape \\U${digits} is above \\U001FFFFF` };
  if (code > 0x10ffff) return { end, value: `\\U${digits.toLowerCase()}` };
  return code >= 0xdc00 && code <= 0xdfff ? { end, value: utf8Of(code) } : undefined;
}

const escapes = new Escapes({
  characters: { ...C_ESCAPES, "?": "?", "'": "'", '"': '"' },
  numeric: C_NUMERIC_ESCAPES,
  special: readOddLongEscape,
});

const valid = escapes.surelyValid;
const STRING = { kind: "String", value: decodedWith(escapes), category: "string" } as const;

export const STRING_RULES = {
  String: { ...STRING, match: pattern`"(?:[^"\\\n\0]|${valid})*"|'(?:[^'\\\n\0]|${valid})*'` },
  CheckedString: {
    ...STRING,
    match: /"(?:[^"\\\n]|\\[^\n])*["\\]?|'(?:[^'\\\n]|\\[^\n])*['\\]?/,
    scan: checkQuoted("string", escapes, /\0/g),
  },
} as const;
