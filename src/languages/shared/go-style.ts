// Go's comments, names and strings, which several languages have taken over.

import { pattern } from "../../index.js";
import { COMMENT } from "./comments.js";
import { C_ESCAPES, Escapes, GO_NUMERIC_ESCAPES } from "./escapes.js";
import { checkDelimited, checkQuoted, decodedWith, rawContentOf } from "./quoted.js";
import { replaceEvery } from "./replace.js";

/** Characters that may stand nowhere in a source file, not even in a comment. */
export const FORBIDDEN = /[\0\ufeff]/g;

export const STRING = { kind: "String", category: "string" } as const;

export const BadLineComment = {
  ...COMMENT,
  match: /\/\/[^\n]*/,
  scan: checkDelimited("comment", 2, "", FORBIDDEN),
} as const;

export const BadBlockComment = {
  ...COMMENT,
  match: /\/\*.*?(?:\*\/|$)/s,
  scan: checkDelimited("comment", 2, "*/", FORBIDDEN),
} as const;

export const Identifier = { match: /[\p{L}_][\p{L}\p{Nd}_]*/u, category: "identifier" } as const;

export const escapesWith = (quote: string): Escapes =>
  new Escapes({ characters: { ...C_ESCAPES, [quote]: quote }, numeric: GO_NUMERIC_ESCAPES });
const stringEscapes = escapesWith('"');

const stringValue = decodedWith(stringEscapes);
export const rawStringValue = (text: string): string => replaceEvery(rawContentOf(text), "\r", "");

/** Strings in double quotes, in which the matches of `forbidden`, a global RegExp, are faults. */
export function quotedStrings(forbidden: RegExp) {
  return {
    String: {
      ...STRING,
      match: pattern`"(?:[^"\\\n\0\ufeff]|${stringEscapes.surelyValid})*"`,
      value: stringValue,
    },
    CheckedString: {
      ...STRING,
      match: /"(?:[^"\\\n]|\\[^\n])*["\\]?/,
      value: stringValue,
      scan: checkQuoted("string", stringEscapes, forbidden),
    },
  } as const;
}

export const RAW_STRINGS = {
  RawString: { ...STRING, match: /`[^`\0\ufeff]*`/, value: rawStringValue },
  BadRawString: {
    ...STRING,
    match: /`[^`]*`?/,
    value: rawStringValue,
    scan: checkDelimited("raw string", 1, "`", FORBIDDEN),
  },
} as const;
