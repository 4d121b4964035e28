// AWK as GNU awk reads it.

import { pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { type Escape, Escapes } from "../shared/escapes.js";
import { defineLazily } from "../shared/lazy.js";
import { decodedWith, unclosed } from "../shared/quoted.js";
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

const GNU_KEYWORDS = ["BEGINFILE", "ENDFILE", "case", "default", "func", "switch"] as const;

// biome-ignore format: a table reads better in rows
const GNU_BUILT_INS = [
  "and", "asort", "asorti", "bindtextdomain", "compl", "dcgettext", "dcngettext", "gensub", "isarray", "lshift", "mkbool",
  "mktime", "or", "patsplit", "rshift", "strftime", "strtonum", "systime", "typeof", "xor",
] as const;

/** Programs use GNU's own words as names too, so a slash after those divides. Only `case` takes a regex. */
const ENDS_GNU_OPERAND = [...ENDS_OPERAND, ...GNU_BUILT_INS, "default", "func", "switch"] as const;

const LENIENT_ESCAPE = /\r?\n|[xu](?![\da-fA-F])/y;

/** An escaped line break stands for nothing. Without a digit, `\x` stands for `x` and `\u` for `u`. */
function readLenientEscape(text: string, index: number): Escape | undefined {
  LENIENT_ESCAPE.lastIndex = index;
  const [found] = LENIENT_ESCAPE.exec(text) ?? [];
  return found ? { end: index + found.length, value: found.trim() } : undefined;
}

const escapes = new Escapes({ ...ESCAPE_SYNTAX, special: readLenientEscape });

const numberValue = (text: string): number =>
  /^0[0-7]+$/.test(text) ? Number.parseInt(text, 8) : Number(text);

const STRING = { kind: "String", value: decodedWith(escapes), category: "string" } as const;

const escaped = /\\\r\n|\\[\s\S]/;
const inString = pattern`[^"\\\n]|${escaped}`;
// A `]` that comes first is a member, and so is that of a class such as `[:alpha:]`.
const brackets = pattern`\[(?:\^|(?!\^))(?:\]|(?!\]))(?:[^[\]\\\n]|${escaped}|\[(?!:)|\[:[^\]\n]*\])*\]`;
const inRegex = pattern`[^/[\\\n]|${escaped}|${brackets}`;

const REGEX = {
  match: pattern`\/${inRegex}*\/`,
  kind: "Regex",
  value: regexValue,
  category: "regexp",
} as const;
const OPEN_REGEX = {
  ...REGEX,
  match: pattern`\/${inRegex}*(?:\[[^\r\n]*|\\)?`,
  error: unclosed("regex is not closed"),
} as const;

const directive = (name: string) =>
  ({ match: new RegExp(`@[ \\t]*${name}\\b`), category: "keyword" }) as const;

/** Makes a lexer for GNU awk. */
export function createGawk(options: AwkOptions = {}) {
  warnOfUnknown("createGawk", options, ["detectRegexes"]);
  const { detectRegexes = true } = options;
  const { whereDivision, whereRegex } = slashContexts(ENDS_GNU_OPERAND, detectRegexes);
  const builtIns = [...BUILT_INS, ...GNU_BUILT_INS] as const;
  return defineLazily(() => ({
    literals: [...KEYWORDS, ...GNU_KEYWORDS, ...builtIns, ...SYMBOLS, "|&"],
    categories: Object.fromEntries(builtIns.map((name) => [name, "function"])),
    rules: {
      ...LAYOUT,
      "@include": directive("include"),
      "@load": directive("load"),
      "@namespace": directive("namespace"),
      Identifier: { match: /[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?/, category: "identifier" },
      Number: { match: [/0[xX][\da-fA-F]+/, DECIMAL], value: numberValue, category: "number" },
      String: { ...STRING, match: pattern`"${inString}*"` },
      OpenString: { ...STRING, match: pattern`"${inString}*\\?`, error: unclosed("string is not closed") },
      SingleQuoted: {
        ...STRING,
        match: /'(?:[^'\\\r\n]|\\.)*['\\]?/s,
        error: stray("a string needs double quotes in gawk; for single ones, use the language awk"),
      },

      "/": { match: "/", ...whereDivision },
      "/=": { match: "/=", ...whereDivision },
      Regex: { ...REGEX, ...whereRegex },
      OpenRegex: { ...OPEN_REGEX, ...whereRegex },

      ...PARENTHESES,
      ...STRAYS,
    },
    modes: { ...CONDITION_MODES, regex: { manual: true, rules: { Regex: REGEX, OpenRegex: OPEN_REGEX } } },
  }));
}
