// Git's configuration files. Quotes may open anywhere in a value, hide comments, and stay open across a backslash
// at a line's end, which no option of the INI lexer describes. The kinds are those of INI.

import { pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily } from "../shared/lazy.js";
import { unclosed } from "../shared/quoted.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import {
  BLANKS,
  COMMENT_TEXT,
  CONTINUATION,
  JOINING_BREAK,
  KEY,
  keyless,
  LINE_BREAK,
  NAMELESS_SECTIONS,
  SECTION,
  STRING,
  VALUE,
} from "./rules.js";

const Comment = { ...COMMENT, match: COMMENT_TEXT } as const;

const inQuotes = /(?:[^"\\\r\n]|\\[^\r\n])*/;
const piece = pattern`[^ \t\r\n"\\;#]|\\[^\r\n]|"${inQuotes}"`;
const pieces = pattern`(?:[ \t]*${piece})*`;
const continues = /\\(?=[\r\n])/;
const sectionName = pattern`(?![ \t])(?:[ \t]*(?:[^ \t\r\n\]"]|"${inQuotes}"))+`;

const QUOTE_IS_OPEN = unclosed("a quote in this value is not closed");

/**
 * The four ways in which a line of a value can end. `start` reads up to a place outside quotes, and `lastStart`
 * does so for a last line, which must not be empty.
 */
function valueRules<const Token extends typeof VALUE | typeof CONTINUATION>(
  token: Token,
  start: RegExp,
  lastStart = start,
) {
  const openQuote = pattern`${start}${pieces}[ \t]*"${inQuotes}`;
  return {
    LastLine: { ...token, match: pattern`${lastStart}${pieces}(?:[ \t]*\\$)?`, next: "entry" },
    ContinuedLine: { ...token, match: pattern`${start}${pieces}[ \t]*${continues}`, next: "lineEnd" },
    ContinuedQuote: { ...token, match: pattern`${openQuote}${continues}`, next: "quotedLineEnd" },
    OpenQuote: {
      ...token,
      match: pattern`${openQuote}(?:(?=[\r\n])|\\?$)`,
      error: QUOTE_IS_OPEN,
      next: "entry",
    },
  } as const;
}

export function createGitconfig() {
  return defineLazily(() => {
    const atText = /(?=[^ \t\r\n;#])/;
    const firstPiece = pattern`${piece}|\\$`;
    const inLine = { Blanks: BLANKS, LineBreak: LINE_BREAK, Comment } as const;
    const stillQuoted = pattern`(?![ \t])${inQuotes}`;

    return {
      categories: { "=": "operator" },
      modes: {
        main: {
          rules: {
            ByteOrderMark,
            Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/ },
            Comment,
            "[": { match: "[", push: "section" },
            Key: { ...KEY, match: /[^ \t\r\n;#[=\ufeff](?:[ \t]*[^ \t\r\n;#=])*/ },
            KeylessEquals: { ...keyless("="), push: "value" },
          },
        },
        // An entry may follow on the same line.
        section: {
          rules: {
            Blanks: BLANKS,
            LineBreak: LINE_BREAK,
            Section: { ...SECTION, match: pattern`${sectionName}(?=\])` },
            BadSection: {
              ...SECTION,
              match: pattern`(?![ \t])(?:[ \t]*(?:[^ \t\r\n\]"]|"${inQuotes}"?))+`,
              error: unclosed("section name is not closed with ]"),
            },
            MissingSection: NAMELESS_SECTIONS.MissingSection,
            EarlyBracket: { ...NAMELESS_SECTIONS.EarlyBracket, pop: true },
            "]": { match: "]", after: "Section", pop: true },
          },
        },
        entry: { rules: { ...inLine, "=": { match: "=", after: "Key", next: "value" } } },
        value: {
          rules: {
            ...inLine,
            String: { ...STRING, match: pattern`"${inQuotes}"`, next: "entry" },
            ...valueRules(VALUE, atText, firstPiece),
          },
        },
        lineEnd: { rules: { JoiningBreak: { ...JOINING_BREAK, next: "joinedLine" } } },
        joinedLine: { rules: { ...inLine, ...valueRules(CONTINUATION, atText, firstPiece) } },
        quotedLineEnd: { rules: { JoiningBreak: { ...JOINING_BREAK, next: "quotedLine" } } },
        quotedLine: {
          rules: {
            Blanks: BLANKS,
            ...valueRules(CONTINUATION, pattern`${stillQuoted}"`),
            StillQuoted: {
              ...CONTINUATION,
              match: pattern`${stillQuoted}${continues}`,
              next: "quotedLineEnd",
            },
            NeverClosed: {
              ...CONTINUATION,
              match: pattern`${stillQuoted}(?:(?=[\r\n])|\\?$)`,
              error: QUOTE_IS_OPEN,
              next: "entry",
            },
          },
        },
      },
    };
  });
}
