// INI files, line by line. Between lines the mode stands for the indent of the last key, and the previous token
// tells whether that entry is still open. A line's first token pushes a mode, which the line break pops.

import { type HookCursor, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { defineLazily } from "../shared/lazy.js";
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

/** Options for `createIni`. */
export interface IniOptions {
  /** Whether `;` or `#` after a blank starts a comment, outside a quoted value; `false` by default. */
  readonly inlineComments?: boolean;
  /** Whether a line that is indented more than the key above continues its value; `true` by default. */
  readonly continuations?: boolean;
  /** Whether a value that ends in an unpaired backslash goes on in the next line; `false` by default. */
  readonly backslashContinuations?: boolean;
  /** What ends a key; both `=` and `:` by default. */
  readonly delimiters?: readonly Delimiter[];
}

const DELIMITERS = ["=", ":"] as const;
type Delimiter = (typeof DELIMITERS)[number];

const IN_VALUE = ["Value", "String", "Continuation"] as const;

const QUOTED = /"[^"\r\n]*"|'[^'\r\n]*'/;
/** A `]` and the blanks after it, where more than a comment follows. It is part of a section's name. */
const INNER_BRACKET = /\][ \t]*(?=[^ \t\r\n;#])/;
const BRACKETED_NAME = pattern`(?![ \t])(?:[^\]\r\n]|${INNER_BRACKET})+`;

/** Exactly, or at least, so many blanks before a line that is neither empty nor a comment. */
const indent = (count: `${number}` | `${number},`) =>
  ({ ...WHITESPACE, match: new RegExp(`[ \\t]{${count}}(?=[^ \\t\\r\\n;#])`) }) as const;

const widthOf = (cursor: HookCursor): number => cursor.offset - cursor.start;

/** Common indents have a mode each, which spares their lines a hook. A deeper one is kept as mode data. */
function enterDeepIndent(cursor: HookCursor): void {
  cursor.setMode("deepIndent", widthOf(cursor));
}

function compareDeepIndent(cursor: HookCursor): void {
  if (widthOf(cursor) > (cursor.data as number)) cursor.push("continuation");
  else enterDeepIndent(cursor);
}

function checkSectionIsClosed(cursor: HookCursor): void {
  const end = cursor.offset;
  cursor.acceptRun(" \t");
  const isClosed = cursor.lookingAt("]");
  cursor.moveTo(end);
  if (!isClosed) cursor.error("section name is not closed with ]", { code: "unclosed" });
}

function giveBackBlanks(cursor: HookCursor): void {
  const { text, start } = cursor;
  let { length } = text;
  while (text[length - 1] === " " || text[length - 1] === "\t") length--;
  cursor.moveTo(start + length);
}

/** A part of the definition that an option may leave out. The lexer's type has the kinds and modes of all parts. */
const when = <const Part extends object>(isWanted: boolean, part: Part) => (isWanted ? part : ({} as Part));

function checkDelimiters(given: readonly Delimiter[]): void {
  if (!Array.isArray(given) || given.length === 0 || !given.every((item) => DELIMITERS.includes(item)))
    throw new RangeError(`delimiters must be a list of "=", ":" or both, not ${JSON.stringify(given)}`);
}

/** Makes a lexer for INI files. */
export function createIni(options: IniOptions = {}) {
  warnOfUnknown("createIni", options, [
    "inlineComments",
    "continuations",
    "backslashContinuations",
    "delimiters",
  ]);
  const {
    inlineComments = false,
    continuations = true,
    backslashContinuations = false,
    delimiters = DELIMITERS,
  } = options;
  checkDelimiters(delimiters);
  const keyStops = delimiters.join("");
  return defineLazily(() => {
    /** The rest of a text that ends before one of `stops`, a comment or the line's end, and not with a blank. */
    const restBefore = (stops: string) =>
      new RegExp(`(?:[^ \\t\\r\\n${stops}]|[ \\t]+[^ \\t\\r\\n${stops}${inlineComments ? ";#" : ""}])*`);
    const rest = restBefore("");
    const text = pattern`[^ \t\r\n]${rest}`;
    // U+FEFF is plain text, except at the start of the input.
    const key = pattern`(?:${new RegExp(`[^ \\t\\r\\n;#[${keyStops}\\ufeff]`)}|(?!^)\ufeff)${restBefore(keyStops)}`;
    const sectionName = pattern`[^ \t\r\n\]]${restBefore("\\]")}`;
    const beforeBracket = pattern`${restBefore("\\]")}[ \t]*`;
    const bracketedSection = pattern`(?:${beforeBracket}${INNER_BRACKET})+${beforeBracket}\][ \t]*(?:[;#\r\n]|$)`;
    // Backslashes pair up from the left, so only an unpaired one ends such a line.
    const continued = (start: RegExp) =>
      pattern`${start}(?:${restBefore("\\\\")}[ \t]*\\(?:\\|(?=[^\\\r\n])))*${restBefore("\\\\")}[ \t]*\\(?=[\r\n])`;
    const continuedText = continued(inlineComments ? pattern`(?![ \t])${QUOTED}?` : /(?![ \t])/);
    const continuedLine = { ...CONTINUATION, match: continuedText, next: "lineEnd" } as const;

    const hasColon = keyStops.includes(":");
    const hasEquals = keyStops.includes("=");
    const beforeValue = DELIMITERS.filter((delimiter) => keyStops.includes(delimiter));
    const inOpenEntry = [...beforeValue, ...IN_VALUE];
    const continuingAt = (count: `${number},`) =>
      ({
        include: "lineStart",
        rules: { Deeper: { ...indent(count), after: inOpenEntry, push: "continuation" } },
      }) as const;
    const inLine = {
      Blanks: BLANKS,
      LineBreak: LINE_BREAK,
      ...(inlineComments && { InlineComment: { ...COMMENT, match: pattern`(?<=[ \t])${COMMENT_TEXT}` } }),
    } as const;

    const indentRules = {
      Indent1: { ...indent("1"), next: "indent1" },
      Indent2: { ...indent("2"), next: "indent2" },
      Indent3: { ...indent("3"), next: "indent3" },
      Indent4: { ...indent("4"), next: "indent4" },
      DeepIndent: { ...indent("5,"), scan: enterDeepIndent },
      IndentedKey: { ...KEY, match: pattern`(?<=[ \t])${key}` },
    } as const;
    const indentModes = {
      main: continuingAt("1,"),
      indent1: continuingAt("2,"),
      indent2: continuingAt("3,"),
      indent3: continuingAt("4,"),
      indent4: continuingAt("5,"),
      deepIndent: {
        manual: true,
        include: "lineStart",
        rules: { Compared: { ...indent("5,"), after: inOpenEntry, scan: compareDeepIndent } },
      },
    } as const;
    const continuationRules = {
      ...when(backslashContinuations, { ContinuedLine: continuedLine }),
      Continuation: { ...CONTINUATION, match: text, next: "entry" },
    } as const;
    // As in systemd, comment lines may stand between the parts of a value, and an empty line ends it.
    const backslashModes = {
      lineEnd: { rules: { Blanks: BLANKS, JoiningBreak: { ...JOINING_BREAK, next: "joinedLine" } } },
      joinedLine: {
        rules: {
          Blanks: BLANKS,
          LineBreak: LINE_BREAK,
          Comment: { ...COMMENT, match: COMMENT_TEXT, next: "lineEnd" },
          ContinuedLine: { ...continuedLine, match: continued(/(?![ \t;#])/) },
          Continuation: continuationRules.Continuation,
        },
      },
    } as const;

    return {
      categories: { ...when(hasEquals, { "=": "operator" }), ...when(hasColon, { ":": "operator" }) },
      modes: {
        ...(continuations ? indentModes : ({ main: { include: "lineStart" } } as never)),
        lineStart: {
          rules: {
            ByteOrderMark,
            ...when(continuations, indentRules),
            Whitespace: { ...WHITESPACE, match: [/[ \t]+/, /[\r\n]+/] },
            Comment: { ...COMMENT, match: COMMENT_TEXT },
            "[": { match: "[", push: "section" },
            BracketedSectionStart: {
              match: "[",
              kind: "[",
              followedBy: bracketedSection,
              push: "bracketedSection",
            },
            Key: { ...KEY, match: key, next: "main" },
            ...when(hasEquals, { KeylessEquals: keyless("=") }),
            ...when(hasColon, { KeylessColon: keyless(":") }),
          },
        },
        section: {
          rules: {
            ...inLine,
            Section: { ...SECTION, match: pattern`${sectionName}(?=\])` },
            SpacedSection: { ...SECTION, match: sectionName, followedBy: " ]" },
            CheckedSection: { ...SECTION, match: sectionName, scan: checkSectionIsClosed },
            ...NAMELESS_SECTIONS,
            "]": { match: "]", after: "Section" },
            Comment: { ...COMMENT, match: COMMENT_TEXT, after: "]" },
            Excess: {
              match: text,
              kind: "Error",
              after: "]",
              error: "only a comment may follow a section's ]",
            },
          },
        },
        // A name that holds a `]`. The `[` has looked ahead, so the name is known to be closed.
        bracketedSection: {
          rules: {
            Blanks: BLANKS,
            Section: { ...SECTION, match: pattern`${BRACKETED_NAME}(?<![ \t])`, next: "section" },
            PaddedSection: { ...SECTION, match: BRACKETED_NAME, scan: giveBackBlanks, next: "section" },
          },
        },
        entry: {
          rules: {
            ...inLine,
            ...when(hasEquals, { "=": { match: "=", after: "Key" } }),
            ...when(hasColon, { ":": { match: ":", after: "Key" } }),
            ...when(backslashContinuations, {
              ContinuedValue: { ...VALUE, match: continuedText, after: beforeValue, next: "lineEnd" },
            }),
            String: { ...STRING, match: QUOTED, after: beforeValue },
            Value: {
              ...VALUE,
              match: inlineComments ? [text, pattern`${QUOTED}${rest}`] : text,
              after: beforeValue,
            },
          },
        },
        ...when(continuations, { continuation: { rules: continuationRules } }),
        ...when(backslashContinuations, backslashModes),
      },
    };
  });
}
