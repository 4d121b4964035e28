// CSS Syntax Level 3, with the recovery that it prescribes. Only faulty tokens need a hook.
import { defineLexer, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { unclosed } from "../shared/quoted.js";
import { ByteOrderMark } from "../shared/whitespace.js";
import { reportBadString, reportBadUrl, reportLastBackslash } from "./faults.js";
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

/** Makes a lexer for CSS. */
export function createCss(options: CssOptions = {}) {
  warnOfUnknown("createCss", options, ["legacy"]);
  const { legacy = false } = options;
  return defineLexer({
    lazy: true,
    literals: legacy ? LEGACY_LITERALS : LITERALS,
    categories: { "<!--": "punctuation", "-->": "punctuation" },
    rules: {
      ...(legacy ? LEGACY_RULES : { ByteOrderMark }),
      Comment: { ...COMMENT, match: /\/\*.*?\*\//s },
      OpenComment: {
        ...COMMENT,
        match: /\/\*(?:[^*]|\*+[^*/])*\**/,
        error: unclosed("comment is not closed"),
      },
      Whitespace: { match: pattern`${space}+`, category: "whitespace" },

      String: { match: pattern`${doubleQuoted}"|${singleQuoted}'`, value: stringValue, category: "string" },
      BadString: {
        match: pattern`(?:${doubleQuoted}|${singleQuoted})\\?`,
        value: stringValue,
        scan: reportBadString,
        category: "string",
      },

      Number: { match: numeral, value: numberValue, category: "number" },
      Percentage: { match: pattern`${numeral}%`, value: numberValue, category: "number" },
      Dimension: { match: dimension, value: dimensionValue, category: "number" },

      Url: { match: pattern`${urlOpener}${address}${space}*\)`, value: urlValue, category: "string" },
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
      Identifier: { match: pattern`${notAtByteOrderMark}${name}`, value: nameValue, category: "identifier" },
      AtKeyword: { match: pattern`@${name}`, value: markedNameValue, category: "keyword" },
      Hash: { match: pattern`#${nameCharacter}+`, value: markedNameValue, category: "constant" },
      CutName: {
        kind: "Identifier",
        match: pattern`(?:(?:${numeral}|@|${notAtByteOrderMark})(?:${name}|-)?|#${nameCharacter}*)\\$`,
        value: nameValue,
        scan: reportLastBackslash,
      },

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
