// CSS Syntax Level 3, with the recovery that it prescribes. All of it is regular; hooks only place diagnostics.
import { defineLexer, describeCharacter, type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { checkDelimited, unclosed } from "../shared/quoted.js";
import { ByteOrderMark } from "../shared/whitespace.js";
import {
  address,
  dimension,
  doubleQuoted,
  name,
  nameCharacter,
  notAtByteOrderMark,
  numeral,
  singleQuoted,
  space,
  unicodeRange,
  urlOpener,
} from "./syntax.js";
import {
  addressSpan,
  dimensionValue,
  functionValue,
  markedNameValue,
  nameValue,
  numberValue,
  stringValue,
  unicodeRangeValue,
  urlValue,
} from "./values.js";

export {
  type AtRule,
  bareText,
  isIdHash,
  isInteger,
  type KnownAtKeyword,
  type KnownUnit,
  knownAtKeyword,
  knownUnit,
  scanAtRule,
} from "./helpers.js";
export type { Dimension, UnicodeRange } from "./values.js";

/** Options for `createCss`. */
export interface CssOptions {
  /** Whether the tokens of older drafts are read too: `Bom`, `UnicodeRange`, `Important` and `~=` `|=` `^=` `$=` `*=`. */
  readonly legacy?: boolean;
}

const LITERALS = ["<!--", "-->", ":", ";", ",", "(", ")", "[", "]", "{", "}"] as const;
const LEGACY_LITERALS = [...LITERALS, "~=", "|=", "^=", "$=", "*="] as const;
const LEGACY_RULES = {
  Bom: { match: ByteOrderMark.match, trivia: true, category: "whitespace" },
  UnicodeRange: { match: unicodeRange, value: unicodeRangeValue, category: "number" },
  Important: { match: /![ \t\n\r\f]*important/i, category: "keyword" },
} as const;

const STRING = { kind: "String", value: stringValue, category: "string" } as const;
const URL = { kind: "Url", value: urlValue, category: "string" } as const;
const DIMENSION = { kind: "Dimension", value: dimensionValue, category: "number" } as const;
const IDENTIFIER = { kind: "Identifier", value: nameValue, category: "identifier" } as const;
const AT_KEYWORD = { kind: "AtKeyword", value: markedNameValue, category: "keyword" } as const;
const HASH = { kind: "Hash", value: markedNameValue, category: "constant" } as const;

const openString = pattern`${doubleQuoted}|${singleQuoted}`;
/** A name that a backslash at the end of the input starts or continues. */
const cutName = pattern`(?:${name}|-)?\\$`;

function reportLastBackslash(cursor: HookCursor): void {
  cursor.error("backslash at the end of the input escapes nothing", {
    code: "invalid-escape",
    start: cursor.offset - 1,
  });
}

function reportBadUrl(cursor: HookCursor): void {
  const [, index] = addressSpan(cursor.text);
  const character = cursor.text[index]!;
  const what = space.test(character) ? "white space" : describeCharacter(character);
  const message =
    character === "\\"
      ? "a line break cannot be escaped in an unquoted url()"
      : `${what} is not allowed inside an unquoted url(); escape it or quote the address`;
  const start = cursor.start + index;
  cursor.error(message, { code: "unexpected-character", start, end: start + 1 });
}

/** Makes a lexer for CSS. */
export function createCss({ legacy = false }: CssOptions = {}) {
  return defineLexer({
    lazy: true,
    literals: legacy ? LEGACY_LITERALS : LITERALS,
    categories: { "<!--": "punctuation", "-->": "punctuation" },
    rules: {
      ...(legacy ? LEGACY_RULES : { ByteOrderMark }),
      Comment: { ...COMMENT, match: /\/\*.*?\*\//s },
      OpenComment: { ...COMMENT, match: /\/\*.*?(?:\*\/|$)/s, scan: checkDelimited("comment", 2, "*/") },
      Whitespace: { match: pattern`${space}+`, category: "whitespace" },

      String: { ...STRING, match: pattern`${doubleQuoted}"|${singleQuoted}'` },
      OpenString: { ...STRING, match: pattern`${openString}\\?$`, error: unclosed("string is not closed") },
      BadString: {
        ...STRING,
        kind: "BadString",
        match: openString,
        error: unclosed("string is not closed before the end of the line"),
      },

      Number: { match: numeral, value: numberValue, category: "number" },
      Percentage: { match: pattern`${numeral}%`, value: numberValue, category: "number" },
      Dimension: { ...DIMENSION, match: dimension },

      Url: { ...URL, match: pattern`${urlOpener}${address}${space}*\)` },
      OpenUrl: {
        ...URL,
        match: pattern`${urlOpener}${address}(?:\\|${space}*)$`,
        error: unclosed("url( is not closed"),
      },
      BadUrl: {
        match: pattern`${urlOpener}(?![ \t\n\r\f"'])(?:[^\\\)]|\\[\s\S]?)*\)?`,
        scan: reportBadUrl,
        category: "string",
      },

      Function: {
        match: pattern`${notAtByteOrderMark}${name}\(`,
        value: functionValue,
        category: "function",
      },
      Identifier: { ...IDENTIFIER, match: pattern`${notAtByteOrderMark}${name}` },
      AtKeyword: { ...AT_KEYWORD, match: pattern`@${name}` },
      Hash: { ...HASH, match: pattern`#${nameCharacter}+` },

      CutDimension: { ...DIMENSION, match: pattern`${numeral}${cutName}`, scan: reportLastBackslash },
      CutIdentifier: {
        ...IDENTIFIER,
        match: pattern`${notAtByteOrderMark}${cutName}`,
        scan: reportLastBackslash,
      },
      CutAtKeyword: { ...AT_KEYWORD, match: pattern`@${cutName}`, scan: reportLastBackslash },
      CutHash: { ...HASH, match: pattern`#${nameCharacter}*\\$`, scan: reportLastBackslash },

      StrayBackslash: {
        kind: "Delim",
        match: /\\/,
        error: { message: "a line break can be escaped only in a string", code: "invalid-escape" },
      },
      Delim: { match: /[^:;,()[\]{}]/u, category: "operator" },
    },
  });
}

/** The lexer for CSS. */
export const css = /* @__PURE__ */ createCss();
