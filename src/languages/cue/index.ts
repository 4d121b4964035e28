// CUE 0.17. The usual strings and attributes are patterns; hooks count `#`, follow indents and match brackets.

import { defineLexer, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { BadLineComment } from "../shared/go-style.js";
import { AT_LINE_END, TERMINATOR, WHITESPACE, whitespaceWithTerminators } from "../shared/whitespace.js";
import { PLAIN_ATTRIBUTE, scanAttribute } from "./attributes.js";
import { FLOAT, floatValue, INT, intValue, NUMBER_EXTENT, reportNumber } from "./numbers.js";
import { STRING_MODES, stringRules } from "./strings.js";

export { resumeInterpolation } from "./strings.js";

/** Options for `createCue`. */
export interface CueOptions {
  /** Whether line ends give `InsertedComma` tokens; `true` by default. */
  readonly insertCommas?: boolean;
  /**
   * Whether the lexer counts parentheses to find where an interpolation ends; `true` by default.
   * Otherwise every `)` is a token, and the parser calls `resumeInterpolation`.
   */
  readonly resumeInterpolations?: boolean;
}

// biome-ignore format: a table reads better in rows
const KEYWORDS = [
  "if", "else", "for", "in", "let", "try", "fallback", "otherwise", "func", "true", "false", "null",
] as const;

// biome-ignore format: a table reads better in rows
const OPERATORS = [
  "+", "-", "*", "/", "&", "&&", "|", "||", "=", "==", "!=", "<", "<=", ">", ">=", "<-", "=~", "!~", "!", "~", "?",
  "_|_", "...", ":", ";", ",", ".", "(", ")", "[", "]", "{", "}",
] as const;

// biome-ignore format: a table reads better in rows
const ENDS_ELEMENT = [
  "Identifier", "Int", "Float", "String", "InterpolationEnd", "Attribute",
  ...KEYWORDS, "_|_", ")", "]", "}", "?", ";", "...",
] as const;

const name = /[\p{L}_$][\p{L}\p{Nd}_$]*/u;
const COMMA = { ...TERMINATOR, kind: "InsertedComma" } as const;

/** Makes a lexer for CUE. */
export function createCue(options: CueOptions = {}) {
  warnOfUnknown("createCue", options, ["insertCommas", "resumeInterpolations"]);
  const { insertCommas = true, resumeInterpolations = true } = options;
  const endsElement = ENDS_ELEMENT.filter(() => insertCommas);
  return defineLexer({
    lazy: true,
    literals: [...KEYWORDS, ...OPERATORS],
    categories: { true: "constant", false: "constant", null: "constant", "_|_": "constant" },
    rules: {
      ...whitespaceWithTerminators(endsElement),
      BreakBeforeSeparator: { ...WHITESPACE, match: /\n[ \t\r\n]*(?=[,:])/, after: endsElement },
      InsertedComma: { ...COMMA, match: AT_LINE_END, after: endsElement },
      CommaBeforeComment: { ...COMMA, match: "", followedBy: BadLineComment.match, after: endsElement },

      Comment: { ...COMMENT, match: /\/\/[^\n\0\ufeff]*/ },
      BadLineComment,

      Identifier: { match: pattern`_?#${name}?|${name}`, category: "identifier" },
      TwiceHidden: {
        match: /__#[\w$]*/,
        kind: "Identifier",
        error: "a hidden definition starts with _#, not __#",
      },
      Hashes: {
        match: /##+[\w$]*/,
        kind: "Identifier",
        error: "a definition starts with one #; more can only open a string",
      },
      TwoPoints: { match: "..", kind: "...", error: ".. is no operator; an ellipsis has three points" },

      Int: { match: INT, value: intValue, category: "number" },
      Float: { match: FLOAT, value: floatValue, category: "number" },
      BadNumber: { match: NUMBER_EXTENT, kind: "Int", value: intValue, scan: reportNumber },

      ...stringRules(resumeInterpolations),

      Attribute: { match: PLAIN_ATTRIBUTE, category: "attribute" },
      CheckedAttribute: { match: "@", kind: "Attribute", scan: scanAttribute },
    },
    modes: STRING_MODES,
  });
}

/** The lexer for CUE, with commas inserted and interpolations resumed. */
export const cue = /* @__PURE__ */ createCue();
