// INI files, line by line. Between lines the mode stands for the indent of the last key, and the previous token
// tells whether that entry is still open. A line's first token pushes a mode, which the line break pops.

import { defineLexer, type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";

/** Options for `createIni`. */
export interface IniOptions {
  /** Whether `;` or `#` after a blank starts a comment, outside a quoted value; `false` by default. */
  readonly inlineComments?: boolean;
  /** Whether a line that is indented more than the key above continues its value; `true` by default. */
  readonly continuations?: boolean;
}

const DELIMITERS = ["=", ":"] as const;
const IN_ENTRY = [...DELIMITERS, "Value", "String", "Continuation"] as const;

const QUOTED = /"[^"\r\n]*"|'[^'\r\n]*'/;
const COMMENT_TEXT = /[;#](?:[ \t]*[^ \t\r\n])*/;
const KEY = { kind: "Key", category: "property", push: "entry" } as const;
const SECTION = { kind: "Section", category: "type", after: "[" } as const;

/** Exactly, or at least, so many blanks before a line that is neither empty nor a comment. */
const indent = (count: `${number}` | `${number},`) =>
  ({ ...WHITESPACE, match: new RegExp(`[ \\t]{${count}}(?=[^ \\t\\r\\n;#])`) }) as const;

function keyless<const Delimiter extends string>(delimiter: Delimiter) {
  return {
    match: delimiter,
    kind: delimiter,
    error: `there is no key before ${delimiter}`,
    push: "entry",
  } as const;
}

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

/** Makes a lexer for INI files. */
export function createIni({ inlineComments = false, continuations = true }: IniOptions = {}) {
  /** The rest of a text that ends before one of `stops`, a comment or the line's end, and not with a blank. */
  const restBefore = (stops: string) =>
    new RegExp(`(?:[^ \\t\\r\\n${stops}]|[ \\t]+[^ \\t\\r\\n${stops}${inlineComments ? ";#" : ""}])*`);
  const rest = restBefore("");
  const text = pattern`[^ \t\r\n]${rest}`;
  // U+FEFF is plain text, except at the start of the input.
  const key = pattern`(?:[^ \t\r\n;#[=:\ufeff]|(?!^)\ufeff)${restBefore("=:")}`;
  const sectionName = pattern`[^ \t\r\n\]]${restBefore("\\]")}`;

  const inOpenEntry = IN_ENTRY.filter(() => continuations);
  const continuingAt = (count: `${number},`) =>
    ({
      include: "lineStart",
      rules: { Deeper: { ...indent(count), after: inOpenEntry, push: "continuation" } },
    }) as const;
  const inLine = {
    Blanks: { ...WHITESPACE, match: /[ \t]+/ },
    LineBreak: { ...WHITESPACE, match: /[\r\n]+/, notAfter: "[", pop: true },
    ...(inlineComments && { InlineComment: { ...COMMENT, match: pattern`(?<=[ \t])${COMMENT_TEXT}` } }),
  } as const;

  return defineLexer({
    lazy: true,
    categories: { "=": "operator", ":": "operator" },
    modes: {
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
      lineStart: {
        rules: {
          ByteOrderMark,
          Indent1: { ...indent("1"), next: "indent1" },
          Indent2: { ...indent("2"), next: "indent2" },
          Indent3: { ...indent("3"), next: "indent3" },
          Indent4: { ...indent("4"), next: "indent4" },
          DeepIndent: { ...indent("5,"), scan: enterDeepIndent },
          Whitespace: { ...WHITESPACE, match: [/[ \t]+/, /[\r\n]+/] },
          Comment: { ...COMMENT, match: COMMENT_TEXT },
          "[": { match: "[", push: "section" },
          IndentedKey: { ...KEY, match: pattern`(?<=[ \t])${key}` },
          Key: { ...KEY, match: key, next: "main" },
          KeylessEquals: keyless("="),
          KeylessColon: keyless(":"),
        },
      },
      section: {
        rules: {
          ...inLine,
          Section: { ...SECTION, match: pattern`${sectionName}(?=\])` },
          CheckedSection: { ...SECTION, match: sectionName, scan: checkSectionIsClosed },
          MissingSection: {
            ...SECTION,
            match: /(?=[\r\n])|$/,
            error: { message: "[ needs a section name and a ]", code: "unclosed" },
          },
          "]": { match: "]", after: "Section" },
          EarlyBracket: { match: "]", kind: "]", after: "[", error: "section name is empty" },
          Comment: { ...COMMENT, match: COMMENT_TEXT, after: "]" },
          Excess: {
            match: text,
            kind: "Error",
            after: "]",
            error: "only a comment may follow a section's ]",
          },
        },
      },
      entry: {
        rules: {
          ...inLine,
          "=": { match: "=", after: "Key" },
          ":": { match: ":", after: "Key" },
          String: {
            match: QUOTED,
            after: DELIMITERS,
            value: (text) => text.slice(1, -1),
            category: "string",
          },
          Value: {
            match: inlineComments ? [text, pattern`${QUOTED}${rest}`] : text,
            after: DELIMITERS,
            category: "string",
          },
        },
      },
      continuation: { rules: { Continuation: { match: text, next: "entry", category: "string" } } },
    },
  });
}

/** The lexer for INI files, with continuation lines and without inline comments. */
export const ini = /* @__PURE__ */ createIni();
