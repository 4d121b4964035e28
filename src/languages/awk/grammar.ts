// What the dialects of AWK share. A slash divides after an operand and opens a regex anywhere else. The `)` of
// `if (…)` ends no operand, so modes pair up the parentheses inside a condition; outside one they need no pairing.
import { C_ESCAPES, type EscapeSyntax } from "../shared/escapes.js";
import { contentOf } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { WHITESPACE } from "../shared/whitespace.js";

/** Options for `createAwk` and `createGawk`. */
export interface AwkOptions {
  /** Whether the lexer tells a regex from a division; `true` by default. If not, only `scanRegex` gives one. */
  readonly detectRegexes?: boolean;
}

// biome-ignore format: a table reads better in rows
export const KEYWORDS = [
  "BEGIN", "END", "break", "continue", "delete", "do", "else", "exit", "for", "function", "getline", "if", "in",
  "next", "nextfile", "print", "printf", "return", "while",
] as const;

// biome-ignore format: a table reads better in rows
export const BUILT_INS = [
  "atan2", "close", "cos", "exp", "fflush", "gsub", "index", "int", "length", "log", "match", "rand", "sin", "split",
  "sprintf", "sqrt", "srand", "sub", "substr", "system", "tolower", "toupper",
] as const;

// biome-ignore format: a table reads better in rows
export const SYMBOLS = [
  "+", "-", "*", "%", "^", "**", "++", "--", "=", "+=", "-=", "*=", "%=", "^=", "**=", "==", "!=", "<", "<=", ">", ">=", ">>",
  "~", "!~", "!", "&&", "||", "|", "?", ":", "$", "@", "{", "}", "[", "]", ",", ";",
] as const;

// biome-ignore format: a table reads better in rows
export const ENDS_OPERAND = [
  "Identifier", "Number", "String", "Regex", "]", "++", "--", "length", "getline", "GroupEnd",
] as const;

const TAKES_CONDITION = ["if", "while", "for"] as const;

export const DECIMAL = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;

export const ESCAPE_SYNTAX: EscapeSyntax = {
  characters: C_ESCAPES,
  numeric: [
    { prefix: "", radix: 8, digits: { upTo: 3 }, yields: "wrapped byte" },
    { prefix: "x", radix: 16, digits: { upTo: 2 }, yields: "byte" },
    { prefix: "u", radix: 16, digits: { upTo: 8 }, yields: "code point" },
  ],
  othersAreThemselves: true,
};

// Pairs are read from the left, since in gawk's brackets a slash may follow an escaped backslash.
export const regexValue = (text: string): string =>
  replaceEvery(contentOf(text), /\\./gs, (pair) => (pair === "\\/" ? "/" : pair));

export const LAYOUT = {
  Whitespace: { ...WHITESPACE, match: /(?:[ \t\r]|\\\r?\n)+/ },
  Newline: { match: "\n", category: "whitespace" },
  Comment: { match: /#[^\n]*/, trivia: true, category: "comment" },
} as const;

/** The rule fields that say where a slash divides, and where it opens a regex. */
export function slashContexts<const Kinds extends readonly string[]>(
  endsOperand: Kinds,
  isDetected: boolean,
) {
  return {
    whereDivision: { after: isDetected ? endsOperand : undefined },
    whereRegex: { notAfter: endsOperand, after: isDetected ? undefined : ([] as const) },
  };
}

const OPEN = { match: "(", kind: "(" } as const;
const CLOSE = { match: ")", kind: ")" } as const;
const NESTED_START = { ...OPEN, notAfter: TAKES_CONDITION, push: "group" } as const;

export const PARENTHESES = {
  ConditionStart: { ...OPEN, after: TAKES_CONDITION, push: "condition" },
  GroupStart: OPEN,
  GroupEnd: CLOSE,
} as const;

export const CONDITION_MODES = {
  condition: { include: "main", rules: { NestedStart: NESTED_START, ConditionEnd: { ...CLOSE, pop: true } } },
  group: { include: "main", rules: { NestedStart: NESTED_START, GroupEnd: { ...CLOSE, pop: true } } },
} as const;

/** The `error` of a rule for a character that cannot stand where it does. */
export const stray = (message: string) => ({ message, code: "unexpected-character" });

export const STRAYS = {
  Ampersand: { match: "&", kind: "&&", error: stray("& is not an operator; write && for a logical and") },
  Backslash: { match: "\\", kind: "Error", error: stray("a backslash must be the last thing on its line") },
  Point: { match: ".", kind: "Error", error: stray("a point must be part of a number") },
} as const;
