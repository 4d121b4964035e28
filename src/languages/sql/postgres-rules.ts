// The tokens of PostgreSQL's server, which `postgres`, `psql` and `sql` share.

import { closedBy, type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import { replaceEvery } from "../shared/replace.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  IDENTIFIER,
  KEYWORD,
  LETTER,
  LETTER_OR_DIGIT,
  NESTING_COMMENTS,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  reportBadNumber,
  reportJunkAfter,
  SEPARATED_DIGITS,
  WORD,
} from "./common.js";
import { checkEscapeString, decodeEscapeString } from "./postgres-escapes.js";
import { DOUBLE_QUOTES, dollarOpener, quoted, undecoded } from "./quoted.js";

/** Single-quoted parts with a line break between them are one token. */
const gap = /[ \t\f]*[\r\n][ \t\f\r\n]*/;
const joinParts = (content: string) =>
  replaceEvery(content, /'\s*'/g, (found) => (found === "''" ? "'" : ""));

const plainStrings = once(() =>
  quoted("String", "String", { opener: /'/, closer: "'", gap, decode: joinParts }),
);
const National = { ...KEYWORD, match: "n", followedBy: "'" } as const;
export const prefixedStrings = once(() => ({
  ...quoted("BitString", "BitString", { ...undecoded(/[bB]'/), gap }),
  ...quoted("HexString", "HexString", { ...undecoded(/[xX]'/), gap }),
  ...quoted("UnicodeString", "UnicodeString", { opener: /[uU]&'/, closer: "'", gap }),
}));
const unicodeIdentifiers = once(() =>
  quoted("UnicodeIdentifier", "UnicodeIdentifier", {
    opener: /[uU]&"/,
    closer: '"',
  }),
);
export const escapeStrings = once(() =>
  quoted("EscapeString", "String", {
    opener: /[eE]'/,
    closer: "'",
    backslashes: true,
    gap,
    decode: decodeEscapeString,
  }),
);

// An operator stops before `--` and `/*`. It may end in `+` or `-` only if it holds a character that SQL's own lack.
const UNUSUAL = /[~!@#%^&|`?]/u;
const USUAL = /[*<>=]|\/(?!\*)/u;
const SIGN = /\+|-(?!-)/u;
export const inOperator = once(() => pattern`${USUAL}|${SIGN}|${UNUSUAL}`);
const LONGEST_OPERATOR = 63;

function checkOperatorLength(cursor: HookCursor): void {
  if (cursor.offset - cursor.start > LONGEST_OPERATOR)
    cursor.error(`operator is longer than ${LONGEST_OPERATOR} characters`);
}

const EMPTY_NAME = "a quoted identifier cannot be empty";
const PREFIXED = /0[xX](?:_?[\da-fA-F])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+/u;

export const POSTGRES_LITERALS = [...PUNCTUATION, "[", "]", ":", "::", ".."] as const;
export const PostgresWhitespace = { ...WHITESPACE, match: /[ \t\n\f\r]+/ } as const;

/** All rules but those for keywords and the byte order mark. */
export function postgresRules(extendedNumbers: boolean) {
  const { EscapeString, OpenEscapeString } = escapeStrings();
  const digits = extendedNumbers ? SEPARATED_DIGITS : /\d+/;
  const decimal = pattern`(?:${digits}(?:\.(?!\.)${digits}?)?|\.${digits})(?:[eE][+-]?${digits})?`;
  const numbers = extendedNumbers ? [decimal, PREFIXED] : [decimal];
  return {
    Whitespace: PostgresWhitespace,
    Comment: { ...COMMENT, match: /--[^\r\n]*/ },
    ...NESTING_COMMENTS,

    National,
    Identifier: { ...IDENTIFIER, match: WORD },

    ...plainStrings(),
    SimpleEscapeString: { ...EscapeString, match: /[eE]'(?:[^'\\\0]|''|\\[^0-7xuU\0])*'(?!')/ },
    EscapeString: { ...EscapeString, scan: checkEscapeString },
    OpenEscapeString,
    ...prefixedStrings(),
    DollarString: { ...dollarOpener(), scan: closedBy() },

    EmptyIdentifier: { match: /""(?!")/, kind: "QuotedIdentifier", value: () => "", error: EMPTY_NAME },
    EmptyUnicodeIdentifier: { match: /[uU]&""(?!")/, kind: "UnicodeIdentifier", error: EMPTY_NAME },
    ...quoted("QuotedIdentifier", "QuotedIdentifier", DOUBLE_QUOTES),
    ...unicodeIdentifiers(),

    BadNumber: {
      ...NUMBER,
      match: numbers.map((number) => pattern`${number}(?=${LETTER_OR_DIGIT})`),
      scan: reportBadNumber,
    },
    Number: { ...NUMBER, match: numbers },
    BadParameter: {
      ...PARAMETER,
      match: pattern`\$\d+(?=${LETTER})`,
      scan: reportJunkAfter("parameter", "invalid-token"),
    },
    Parameter: { ...PARAMETER, match: /\$\d+/ },

    Operator: {
      ...OPERATOR,
      match: [
        /[+-]|:=/,
        pattern`${inOperator()}{0,2}(?:${USUAL}|${UNUSUAL})`,
        pattern`${UNUSUAL}${inOperator()}{1,2}`,
      ],
    },
    LongOperator: {
      ...OPERATOR,
      match: pattern`(?:${USUAL}|${SIGN})*(?:${UNUSUAL}${inOperator()}*|${USUAL})`,
      scan: checkOperatorLength,
    },
  } as const;
}
