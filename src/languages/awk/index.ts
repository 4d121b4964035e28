// AWK as GoAWK reads it.

import { type Hook, type HookCursor, type KindOf, pattern, type Scanner, type Token } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { Escapes } from "../shared/escapes.js";
import { defineLazily } from "../shared/lazy.js";
import { contentOf, decodedWith, isClosed, unclosed } from "../shared/quoted.js";
import { createGawk } from "./gawk.js";
import {
  type AwkOptions,
  BUILT_INS,
  CONDITION_MODES,
  DECIMAL,
  ENDS_OPERAND,
  ESCAPE_SYNTAX,
  KEYWORDS,
  LAYOUT,
  PARENTHESES,
  regexValue,
  STRAYS,
  SYMBOLS,
  slashContexts,
  stray,
} from "./grammar.js";

export { type AwkOptions, createGawk };

const WORDS = [...KEYWORDS, ...BUILT_INS] as const;

const escapes = new Escapes(ESCAPE_SYNTAX);

const STRING = { kind: "String", value: decodedWith(escapes), category: "string" } as const;

const inRegex = /[^/\\\r\n]|\\[\s\S]/;
const REGEX = {
  match: pattern`\/${inRegex}*\/`,
  kind: "Regex",
  value: regexValue,
  category: "regexp",
} as const;
const OPEN_REGEX = { ...REGEX, match: pattern`\/${inRegex}*\\?` } as const;
const REGEX_IS_OPEN = unclosed("regex is not closed");

/**
 * A regex that ends inside brackets is no lexical error, but its rest is then read as code and tends to cause one.
 * The mode's data remembers it, so that such an error can name the cause.
 */
function noteCutRegex(cursor: HookCursor): void {
  cursor.setMode(cursor.mode, true);
}

const CUT_REGEX_HINT = "; a regex before it ends at a slash in brackets, which needs the language gawk";

const report =
  ({ message, code }: { message: string; code: string }): Hook =>
  (cursor) =>
    cursor.error(cursor.data ? message + CUT_REGEX_HINT : message, { code });

function checkString(cursor: HookCursor): void {
  if (!isClosed(cursor.text)) report(unclosed("string is not closed"))(cursor);
  escapes.check(cursor, contentOf(cursor.text), cursor.start + 1);
}

/** Makes a lexer for AWK. */
export function createAwk(options: AwkOptions = {}) {
  warnOfUnknown("createAwk", options, ["detectRegexes"]);
  const { detectRegexes = true } = options;
  const { whereDivision, whereRegex } = slashContexts(ENDS_OPERAND, detectRegexes);
  return defineLazily(() => ({
    literals: [...WORDS, ...SYMBOLS],
    categories: Object.fromEntries(BUILT_INS.map((name) => [name, "function"])),
    rules: {
      ...LAYOUT,
      Identifier: { match: /[A-Za-z_]\w*/, category: "identifier" },
      Number: { match: DECIMAL, value: Number, category: "number" },
      String: {
        ...STRING,
        match: [/"(?:[^"\\\r\n]|\\[^xu]|\\x[\da-fA-F])*"/, /'(?:[^'\\\r\n]|\\[^xu]|\\x[\da-fA-F])*'/],
      },
      CheckedString: {
        ...STRING,
        match: [/"(?:[^"\\\r\n]|\\.)*["\\]?/s, /'(?:[^'\\\r\n]|\\.)*['\\]?/s],
        scan: checkString,
      },

      "/": { match: "/", ...whereDivision },
      "/=": { match: "/=", ...whereDivision },
      CutRegex: {
        ...REGEX,
        ...whereRegex,
        match: pattern`\/${inRegex}*\[\^?\]?(?:[^\]/\\\r\n]|\\[\s\S]|\[:\w+:\])*\/`,
        scan: noteCutRegex,
      },
      Regex: { ...REGEX, ...whereRegex },
      OpenRegex: { ...OPEN_REGEX, ...whereRegex, scan: report(REGEX_IS_OPEN) },

      ...PARENTHESES,
      CoprocessAmpersand: { match: /(?<=\|)&/, kind: "&&", error: stray("|& needs the language gawk") },
      Ampersand: { ...STRAYS.Ampersand, match: /&/ },
      Backslash: { match: "\\", kind: "Error", scan: report(STRAYS.Backslash.error) },
      Point: { match: ".", kind: "Error", scan: report(STRAYS.Point.error) },
    },
    modes: {
      ...CONDITION_MODES,
      regex: { manual: true, rules: { Regex: REGEX, OpenRegex: { ...OPEN_REGEX, error: REGEX_IS_OPEN } } },
    },
  }));
}

/** The lexer for AWK, which tells regexes from divisions by itself. */
export const awk = /* @__PURE__ */ createAwk();

/** The lexer for GNU awk, which tells regexes from divisions by itself. */
export const gawk = /* @__PURE__ */ createGawk();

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
