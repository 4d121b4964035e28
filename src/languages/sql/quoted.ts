// Quoted forms may span lines, so one that is never closed would take the rest of the file. Each therefore has a
// second rule that stops at the end of the line, and is the longer match only where the first finds no closer.

import { type Hook, pattern } from "../../index.js";
import { once } from "../shared/lazy.js";
import { delimitedContentOf, unclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { LETTER, LETTER_OR_DIGIT } from "./common.js";

const TITLES = {
  String: "string",
  QuotedIdentifier: "quoted identifier",
  HexString: "hex string",
  BitString: "bit string",
  UnicodeString: "string",
  UnicodeIdentifier: "quoted identifier",
};
type QuotedKind = keyof typeof TITLES;

export interface QuotedForm<Value> {
  /** The prefix and the opening quote. */
  readonly opener: RegExp;
  readonly closer: "'" | '"' | "`" | "]";
  /** Whether the closer written twice stands for one; `true` by default. */
  readonly doubling?: boolean;
  /** Whether a backslash takes the next character. */
  readonly backslashes?: boolean;
  /** What may stand between two quoted parts of one token. */
  readonly gap?: RegExp;
  /** Gets what stands between the outer quotes. Without it a token's value is its text. */
  readonly decode?: (content: string) => Value;
}

const regExps = new Map<string, RegExp>();

/** `sql` has most forms in several modes, and a RegExp that they share is parsed only once. */
function regExpOf(source: string): RegExp {
  if (!regExps.has(source)) regExps.set(source, new RegExp(source));
  return regExps.get(source)!;
}

/** The rules `Name` and `OpenName`, for a quoted form with and without its closer. */
export function quoted<const Name extends string, const Kind extends QuotedKind, Value = string>(
  name: Name,
  kind: Kind,
  { opener, closer, doubling = true, backslashes = false, gap, decode }: QuotedForm<Value>,
) {
  const end = closer === "]" ? "\\]" : closer;
  const contentWithout = (excluded: string) =>
    `(?:[^${end}${excluded}${backslashes ? `\\\\]|\\\\[^${excluded}` : ""}]${doubling ? `|${end}${end}` : ""})*`;
  const start = opener.source + (gap ? `(?:${contentWithout("")}${end}${gap.source}${end})*` : "");
  const quote = closer === "]" ? "[" : closer;
  const valueUpTo = (last: number | undefined) =>
    (decode && ((text) => decode(text.slice(text.indexOf(quote) + 1, last)))) as (text: string) => Value;
  const traits = { kind, category: kind.endsWith("Identifier") ? "identifier" : "string" };
  const closed = {
    ...traits,
    match: regExpOf(`${start}${contentWithout("")}${end}${doubling ? `(?!${end})` : ""}`),
    value: valueUpTo(-1),
  };
  const open = {
    ...traits,
    match: regExpOf(start + contentWithout("\\r\\n")),
    value: valueUpTo(undefined),
    error: unclosed(`${TITLES[kind]} is not closed`),
  };
  return { [name]: closed, [`Open${name}`]: open } as Record<Name, typeof closed> &
    Record<`Open${Name}`, typeof open>;
}

/** A form whose only escape is the doubled closer. */
const doubled = (opener: RegExp, closer: QuotedForm<string>["closer"]): QuotedForm<string> => ({
  opener,
  closer,
  decode: (content) => replaceEvery(content, closer + closer, closer),
});

/** A form that ends at the next single quote, and whose value is its text. */
export const undecoded = (opener: RegExp): QuotedForm<string> => ({
  opener,
  closer: "'",
  doubling: false,
});

export const SINGLE_QUOTES = doubled(/'/, "'");
/** Single quotes with an optional `N`, which marks a string of national characters. */
export const NATIONAL_QUOTES = doubled(/[nN]?'/, "'");
export const DOUBLE_QUOTES = doubled(/"/, '"');
export const BACKTICKS = doubled(/`/, "`");
export const BRACKETS = doubled(/\[/, "]");

// biome-ignore format: a table reads better in rows
const MYSQL_ESCAPES: Readonly<Record<string, string>> = {
  0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a", "%": "\\%", _: "\\_",
};

/** Decodes MySQL's backslash escapes and doubled quotes. */
export function decodeMysql(content: string, quote: string): string {
  return replaceEvery(content, /\\.|''|""/gs, (pair) => {
    if (pair[0] === "\\") return MYSQL_ESCAPES[pair[1]!] ?? pair[1]!;
    return pair[0] === quote ? quote : pair;
  });
}

const withEscapes = (opener: RegExp, closer: "'" | '"') =>
  ({ opener, closer, backslashes: true, decode: (content: string) => decodeMysql(content, closer) }) as const;

export const mysqlStrings = once(() => ({
  ...quoted("String", "String", withEscapes(/[nN]?'/, "'")),
  ...quoted("DoubleQuoted", "String", withEscapes(/"/, '"')),
}));

/** The text between `$tag$` and the same again, or the end. */
function dollarQuotedValue(text: string): string {
  const tag = text.slice(0, text.indexOf("$", 1) + 1);
  return delimitedContentOf(text, tag.length, tag);
}

/** The opener of a dollar-quoted string. A hook must find the closer. */
export const dollarOpener = once(
  () =>
    ({
      kind: "String",
      category: "string",
      match: pattern`\$(?:${LETTER}${LETTER_OR_DIGIT}*)?\$`,
      value: dollarQuotedValue,
    }) as const,
);

/** A hook for a closed `x'…'` or `b'…'` that is known to be faulty. */
function reportDigits(notDigit: RegExp, digitName: string): Hook {
  return (cursor) => {
    const found = notDigit.exec(cursor.text.slice(2, -1));
    if (!found) return cursor.error("hex string needs an even number of digits");
    const start = cursor.start + 2 + found.index;
    cursor.error(`only ${digitName} may stand between these quotes`, { start, end: start + found[0].length });
  };
}

/** The rules for a form whose digits are checked: `Kind`, `BadKind` and `OpenKind`. */
function digitString<const Kind extends QuotedKind>(kind: Kind, opener: RegExp, unit: RegExp, report: Hook) {
  const valid = { kind, category: "string", match: pattern`${opener}${unit}*'` };
  const { Bad, OpenBad } = quoted("Bad", kind, undecoded(opener));
  return { [kind]: valid, [`Bad${kind}`]: { ...Bad, scan: report }, [`Open${kind}`]: OpenBad } as Record<
    `${"" | "Bad" | "Open"}${Kind}`,
    typeof valid
  >;
}

export const hexStrings = once(() =>
  digitString("HexString", /[xX]'/, /[\da-fA-F]{2}/, reportDigits(/[^\da-fA-F]/u, "hex digits")),
);
export const bitStrings = once(() =>
  digitString("BitString", /[bB]'/, /[01]/, reportDigits(/[^01]/u, "0 and 1")),
);
