// Trivia, names and literals. Each has a rule for its valid forms, and after it a looser one that reports the fault.
import { type Hook, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { unclosed } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { checkName, checkNumber } from "./faults.js";
import {
  BLANK,
  BLOCK_COMMENT,
  COMMENT_TO_LINE_BREAK,
  ESCAPED_NAME,
  INLINE_TRIVIA,
  LINE_BREAK,
  NAME,
  NUMBER,
  NUMBER_EXTENT,
  REGEX_CALL,
  STRING,
  STRING_EXTENT,
  TEMPLATE_LINE,
  TEMPLATE_TEXT,
} from "./syntax.js";
import { cookedValue, decodeEscapes, numberValue, stringValue } from "./values.js";

export const TRIVIA_RULES = {
  Blanks: { ...WHITESPACE, match: pattern`${BLANK}+` },
  LineBreaks: { ...WHITESPACE, match: pattern`${LINE_BREAK}\s*` },
  Comment: { ...COMMENT, match: [/\/\/.*/, BLOCK_COMMENT] },
  UnclosedComment: {
    ...COMMENT,
    match: /\/\*(?:[^*]|\*+[^*/])*\**$/,
    error: unclosed("comment is not closed"),
  },
  Hashbang: { ...COMMENT, match: /^#!.*/, after: [null] },
} as const;

const endAtCloser: Hook = (cursor) => cursor.moveTo(cursor.start + cursor.text.indexOf("*/", 2) + 2);

/**
 * `after` cannot see trivia. So a line break enters the mode `lineStart` if the next line opens with something that
 * cannot continue an operand: one of `prefixOperators`, or a call of a regex.
 */
export function lineBreaksBefore(prefixOperators: RegExp) {
  const operator = pattern`${INLINE_TRIVIA}*${prefixOperators}`;
  return {
    LineBreakBeforeSign: {
      ...WHITESPACE,
      match: LINE_BREAK,
      followedBy: pattern`\s*(?:${operator}|${REGEX_CALL})`,
      push: "lineStart",
    },
    CommentBeforeSign: {
      ...COMMENT,
      match: pattern`${COMMENT_TO_LINE_BREAK}(?:[^*]|\*+[^*/])*\*+\/${operator}`,
      scan: endAtCloser,
      push: "lineStart",
    },
  } as const;
}

/** An empty token that leaves a mode whose end is missing, so that the mode below reads what follows. */
export const GIVE_UP = { ...WHITESPACE, match: "", pop: true } as const;

export const IDENTIFIER = { kind: "Identifier", category: "identifier" } as const;
const PRIVATE_NAME = { kind: "PrivateName", category: "property" } as const;
const ESCAPED = { value: decodeEscapes, scan: checkName } as const;

export const NAMES = {
  Name: { ...IDENTIFIER, match: NAME },
  EscapedName: { ...IDENTIFIER, ...ESCAPED, match: ESCAPED_NAME },
  PrivateName: { ...PRIVATE_NAME, match: pattern`#${NAME}` },
  EscapedPrivateName: { ...PRIVATE_NAME, ...ESCAPED, match: pattern`#${ESCAPED_NAME}` },
} as const;

export const LITERALS = {
  Number: { match: NUMBER, value: numberValue, category: "number" },
  BadNumber: { match: NUMBER_EXTENT, kind: "Number", value: (): number => NaN, scan: checkNumber },

  PlainString: { match: STRING, kind: "String", value: stringValue, category: "string" },
  CheckedString: { match: STRING_EXTENT, kind: "String", value: stringValue },
} as const;

const BEFORE_BACKTICK = { value: cookedValue(1), category: "string" } as const;
const BEFORE_SUBSTITUTION = { value: cookedValue(2), category: "string" } as const;
/** A template that nothing closes ends with its line, which spares the code below it. */
const UNCLOSED = { value: cookedValue(0), error: unclosed("template is not closed") } as const;

export const TEMPLATE_STARTS = {
  Template: { ...BEFORE_BACKTICK, match: pattern`\`${TEMPLATE_TEXT}\`` },
  TemplateHead: { ...BEFORE_SUBSTITUTION, match: pattern`\`${TEMPLATE_TEXT}\$\{`, push: "substitution" },
  UnclosedTemplate: { ...UNCLOSED, match: pattern`\`${TEMPLATE_LINE}`, kind: "Template" },
} as const;

export const TEMPLATE_CONTINUATIONS = {
  TemplateMiddle: { ...BEFORE_SUBSTITUTION, match: pattern`\}${TEMPLATE_TEXT}\$\{` },
  TemplateTail: { ...BEFORE_BACKTICK, match: pattern`\}${TEMPLATE_TEXT}\``, pop: true },
  UnclosedTail: { ...UNCLOSED, match: pattern`\}${TEMPLATE_LINE}|$`, kind: "TemplateTail", pop: true },
} as const;
