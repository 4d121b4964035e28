// Interpolating strings, and the literals that choose their own delimiter. Those need hooks, since a rule for each of
// the eighteen delimiters would make the automaton slow to build.
import { type HookCursor, pattern } from "../../index.js";
import { C_ESCAPES, Escapes, GO_NUMERIC_ESCAPES } from "../shared/escapes.js";
import { STRING } from "../shared/go-style.js";
import { reportUnclosed, unclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";

const DELIMITERS = ":+-*%!&|=~,^#_?@/'";
const delimiter = /[-:+*%!&|=~,^#_?@/']/;

function scanRaw(cursor: HookCursor): void {
  const closer = cursor.text[2]!;
  do {
    if (!cursor.skipTo(closer)) return reportUnclosed(cursor, "raw string");
    cursor.next();
  } while (cursor.acceptText(closer));
}

function rawValue(text: string): string {
  const closer = text[2]!;
  const content = text.slice(3);
  // Closers inside the string are doubled, so an odd number of them at the end closes it.
  let closers = 0;
  while (content[content.length - 1 - closers] === closer) closers++;
  return replaceEvery(content.slice(0, content.length - (closers % 2)), closer + closer, closer);
}

function scanRegex(cursor: HookCursor): void {
  const stops = `\\${cursor.text[2]}`;
  while (cursor.skipToAny(stops) !== "") {
    if (cursor.next() !== "\\") return;
    cursor.next();
  }
  reportUnclosed(cursor, "regex");
}

function regexValue(text: string): string {
  const closer = text[2]!;
  return replaceEvery(text.slice(3), /\\.|.$/gs, (found) => {
    if (found === closer) return "";
    return found === `\\${closer}` ? closer : found;
  });
}

export const RAW_LITERALS = {
  DelimitedRawString: { ...STRING, match: pattern`rq${delimiter}`, scan: scanRaw, value: rawValue },
  Regex: { match: pattern`rx${delimiter}`, scan: scanRegex, value: regexValue, category: "regexp" },
} as const;

// A piece's text does not show its delimiter, so the decoder takes an escape of any of them. A piece that escapes
// another delimiter than its own is given to the rule `UndecodablePiece` instead.
const escapes = new Escapes({
  characters: {
    ...C_ESCAPES,
    ...Object.fromEntries(Array.from(`$"\n${DELIMITERS}`, (self) => [self, self])),
  },
  numeric: GO_NUMERIC_ESCAPES,
});

/** A faulty escape is for the compiler to reject; it leaves the piece without a value. */
function pieceValue(text: string): string | Uint8Array | undefined {
  return escapes.check({ error() {} }, text, 0) ? escapes.decode(text) : undefined;
}

/** Starts after the first character of a piece of a `qq` string, or after its closer. */
function scanDelimited(cursor: HookCursor): void {
  const closer = cursor.data as string;
  if (cursor.text === closer) {
    cursor.kind = "QqEnd";
    return cursor.pop();
  }
  cursor.backup();
  const stops = `\\$${closer}`;
  while (cursor.skipToAny(stops) === "\\") {
    cursor.next();
    const escaped = cursor.next();
    if (escaped !== closer && DELIMITERS.includes(escaped)) cursor.kind = "UndecodablePiece";
  }
  if (!cursor.atEnd) return;
  reportUnclosed(cursor, "string");
  cursor.pop();
}

const OPENER = { kind: "QqStart", category: "string" } as const;
const PIECE = { ...STRING, value: pieceValue } as const;
const UNCLOSED = {
  ...PIECE,
  error: unclosed("string is not closed"),
  pop: true,
} as const;
const pieceContent = /[^"$\\]|\\[\s\S]/;

export const STRING_OPENERS = {
  QqStart: { ...OPENER, match: '"', push: "quoted" },
  DelimitedStart: {
    ...OPENER,
    match: pattern`qq${delimiter}`,
    scan: (cursor: HookCursor) => cursor.push("delimited", cursor.text[2]),
  },
} as const;

export const QUOTED_MODE = {
  include: "variables",
  rules: {
    UnclosedPiece: { ...UNCLOSED, match: pattern`${pieceContent}*\\?$` },
    Piece: { ...PIECE, match: /(?:[^"$\\]|\\[abfnrtv\\$"\nxuU0-7])+/ },
    UndecodablePiece: { ...STRING, match: pattern`${pieceContent}+`, value: (): undefined => undefined },
    QqEnd: { match: '"', pop: true, category: "string" },
  },
} as const;

/** Inside a `qq` string. The mode's data is the delimiter. */
export const DELIMITED_MODE = {
  manual: true,
  include: "variables",
  rules: {
    DelimitedPiece: { ...PIECE, match: /[^$]/, scan: scanDelimited },
    MissingDelimiter: { ...UNCLOSED, match: /$/ },
  },
} as const;
