// AWK as GoAWK reads it. A slash divides after an operand and opens a regex anywhere else. The `)` of `if (…)`
// ends no operand, so modes pair up the parentheses inside a condition; outside one they need no pairing.
import { defineLexer, type KindOf, type Scanner, type Token } from "../../index.js";
import { C_ESCAPES, Escapes } from "../shared/escapes.js";
import { checkQuoted, contentOf } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";

/** Options for `createAwk`. */
export interface AwkOptions {
  /** Whether the lexer tells a regex from a division; `true` by default. If not, only `scanRegex` gives one. */
  readonly detectRegexes?: boolean;
}

// biome-ignore format: a table reads better in rows
const KEYWORDS = [
  "BEGIN", "END", "break", "continue", "delete", "do", "else", "exit", "for", "function", "getline", "if", "in",
  "next", "nextfile", "print", "printf", "return", "while",
] as const;

// biome-ignore format: a table reads better in rows
const BUILT_INS = [
  "atan2", "close", "cos", "exp", "fflush", "gsub", "index", "int", "length", "log", "match", "rand", "sin", "split",
  "sprintf", "sqrt", "srand", "sub", "substr", "system", "tolower", "toupper",
] as const;

// biome-ignore format: a table reads better in rows
const SYMBOLS = [
  "+", "-", "*", "%", "^", "**", "++", "--", "=", "+=", "-=", "*=", "%=", "^=", "**=", "==", "!=", "<", "<=", ">", ">=", ">>",
  "~", "!~", "!", "&&", "||", "|", "?", ":", "$", "@", "{", "}", "[", "]", ",", ";",
] as const;

// biome-ignore format: a table reads better in rows
const ENDS_OPERAND = [
  "Identifier", "Number", "String", "Regex", "]", "++", "--", "length", "getline", "GroupEnd",
] as const;

const TAKES_CONDITION = ["if", "while", "for"] as const;
const WORDS = [...KEYWORDS, ...BUILT_INS] as const;

const escapes = new Escapes({
  characters: C_ESCAPES,
  numeric: [
    { prefix: "", radix: 8, digits: { upTo: 3 }, yields: "wrapped byte" },
    { prefix: "x", radix: 16, digits: { upTo: 2 }, yields: "byte" },
    { prefix: "u", radix: 16, digits: { upTo: 8 }, yields: "code point" },
  ],
  othersAreThemselves: true,
});

const stringValue = (text: string): string | Uint8Array => escapes.decode(contentOf(text));
// Every slash in the content has a backslash of its own before it, so no other pair is broken up.
const regexValue = (text: string): string => contentOf(text).replaceAll("\\/", "/");

const STRING = { kind: "String", value: stringValue, category: "string" } as const;
const OPEN = { match: "(", kind: "(" } as const;
const CLOSE = { match: ")", kind: ")" } as const;
const NESTED_START = { ...OPEN, notAfter: TAKES_CONDITION, push: "group" } as const;

const REGEX = { match: /\/(?:[^/\\\r\n]|\\.)*\//s, value: regexValue, category: "regexp" } as const;
const OPEN_REGEX = {
  ...REGEX,
  match: /\/(?:[^/\\\r\n]|\\.)*\\?/s,
  kind: "Regex",
  error: { message: "regex is not closed", code: "unclosed" },
} as const;

const stray = (message: string) => ({ message, code: "unexpected-character" });

/** Makes a lexer for AWK. */
export function createAwk({ detectRegexes = true }: AwkOptions = {}) {
  const whereDivision = { after: detectRegexes ? ENDS_OPERAND : undefined };
  const whereRegex = { notAfter: ENDS_OPERAND, after: detectRegexes ? undefined : ([] as const) };
  return defineLexer({
    lazy: true,
    literals: [...WORDS, ...SYMBOLS],
    categories: Object.fromEntries(BUILT_INS.map((name) => [name, "function"])),
    rules: {
      Whitespace: { ...WHITESPACE, match: /(?:[ \t\r]|\\\r?\n)+/ },
      Newline: { match: "\n", category: "whitespace" },
      Comment: { match: /#[^\n]*/, trivia: true, category: "comment" },

      Identifier: { match: /[A-Za-z_]\w*/, category: "identifier" },
      Number: { match: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/, value: Number, category: "number" },
      String: {
        ...STRING,
        match: [/"(?:[^"\\\r\n]|\\[^xu]|\\x[\da-fA-F])*"/, /'(?:[^'\\\r\n]|\\[^xu]|\\x[\da-fA-F])*'/],
      },
      CheckedString: {
        ...STRING,
        match: [/"(?:[^"\\\r\n]|\\.)*["\\]?/s, /'(?:[^'\\\r\n]|\\.)*['\\]?/s],
        scan: checkQuoted("string", escapes),
      },

      "/": { match: "/", ...whereDivision },
      "/=": { match: "/=", ...whereDivision },
      Regex: { ...REGEX, ...whereRegex },
      OpenRegex: { ...OPEN_REGEX, ...whereRegex },

      ConditionStart: { ...OPEN, after: TAKES_CONDITION, push: "condition" },
      GroupStart: OPEN,
      GroupEnd: CLOSE,

      Ampersand: { match: "&", kind: "&&", error: stray("& is not an operator; write && for a logical and") },
      Backslash: {
        match: "\\",
        kind: "Error",
        error: stray("a backslash must be the last thing on its line"),
      },
      Point: { match: ".", kind: "Error", error: stray("a point must be part of a number") },
    },
    modes: {
      condition: {
        include: "main",
        rules: { NestedStart: NESTED_START, ConditionEnd: { ...CLOSE, pop: true } },
      },
      group: { include: "main", rules: { NestedStart: NESTED_START, GroupEnd: { ...CLOSE, pop: true } } },
      regex: { manual: true, rules: { Regex: REGEX, OpenRegex: OPEN_REGEX } },
    },
  });
}

/** The lexer for AWK, which tells regexes from divisions by itself. */
export const awk = /* @__PURE__ */ createAwk();

/** Reads the `/` or `/=` just taken again, as the start of a regex. After any other token it throws. */
export function scanRegex(scanner: Scanner): Token<"Regex", string> {
  const { last } = scanner;
  if (last?.kind !== "/" && last?.kind !== "/=")
    throw new RangeError(`scanRegex must come straight after "/" or "/=", not after ${last ?? "no token"}`);
  return scanner.rescan("regex") as Token<"Regex", string>;
}

/** The kind of a keyword or a built-in function; `undefined` for any other string. */
export function keywordKind(name: string): (typeof WORDS)[number] | undefined {
  return WORDS.find((word) => word === name);
}

const KIND_NAMES: Readonly<Record<string, string>> = {
  Identifier: "name",
  Number: "number",
  String: "string",
  Regex: "regex",
  Newline: "<newline>",
  Error: "<illegal>",
};

/** A kind as AWK's messages word it: its spelling, or `name`, `number`, `<newline>` and so on. */
export function kindName(kind: KindOf<typeof awk> | "EOF"): string {
  return KIND_NAMES[kind] ?? kind;
}
