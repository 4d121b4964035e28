// How `sql` reads a script for which it has no exact lexer: one that has shown no dialect yet, or Oracle's.

import { closedBy, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import { delimitedContentOf } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import {
  BLOCK_COMMENT,
  IDENTIFIER,
  KEYWORD_PATTERN,
  LETTER,
  LETTER_OR_DIGIT,
  NUMBER,
  OPEN_COMMENT,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  SEPARATED_DIGITS,
  VARIABLE,
} from "./common.js";
import { escapeStrings } from "./postgres-rules.js";
import { NOT_TOUCHING_OPERAND } from "./psql-rules.js";
import {
  BACKTICKS,
  BRACKETS,
  DOUBLE_QUOTES,
  dollarOpener,
  NATIONAL_QUOTES,
  quoted,
  undecoded,
} from "./quoted.js";
import { ADVICE, advising } from "./tolerant-advice.js";
import { backslashCommand, firstColumnLines, LINE_START } from "./tolerant-clients.js";

/** Where no operator can stand, so that `#` starts a comment. That holds inside a block too, unlike a client's command. */
export const STATEMENT_START = [null, ";", "BlockStart"] as const;

/** A word stops before `$$`, which may open a string, and before the `${` of a template. */
export const inWord = once(() => pattern`${LETTER_OR_DIGIT}|\$(?![$\x7b])`);

export const dollarString = once(
  () => ({ ...dollarOpener(), scan: closedBy(undefined, `string is not closed${ADVICE}`) }) as const,
);

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { "(": ")", "<": ">", "[": "]", "{": "}" };

/** The opener of Oracle's `q'[…]'` at the start of `text`, and its closer. */
function quotesOf(text: string): [opener: string, closer: string] {
  const [opener, delimiter] = /^.*?'(.)/u.exec(text)!;
  return [opener, `${CLOSING_BRACKETS[delimiter!] ?? delimiter}'`];
}

/** Oracle's alternative quoting, in which any character may be the delimiter. */
export const OracleString = {
  kind: "String",
  category: "string",
  match: /[nN]?[qQ]'[^\s']/,
  scan: closedBy((opener) => quotesOf(opener)[1], `string is not closed${ADVICE}`),
  value(text: string): string {
    const [opener, closer] = quotesOf(text);
    return delimitedContentOf(text, opener.length, closer);
  },
} as const;

export const backticked = once(() => advising(quoted("Backticked", "QuotedIdentifier", BACKTICKS)));
export const standardQuotes = once(() =>
  advising({
    ...quoted("String", "String", NATIONAL_QUOTES),
    ...quoted("DoubleQuoted", "QuotedIdentifier", DOUBLE_QUOTES),
  }),
);

const IN_COMMENT = /[^*/]|\*(?!\/)|\/(?!\*)/u;
const commentAround = (inner: RegExp) => pattern`\/\*(?:${IN_COMMENT}|${inner})*\*\/`;
/** A comment with others inside, two deep. Where they do not balance, the first closer ends it. */
const nestedComment = () => commentAround(commentAround(pattern`\/\*${IN_COMMENT}*\*\/`));

/** A bracket that touches an operand, or opens on a value, belongs to a subscript or an array. */
export const bracketed = once(
  () =>
    ({
      ...quoted("Bracketed", "QuotedIdentifier", BRACKETS).Bracketed,
      match: pattern`${NOT_TOUCHING_OPERAND}\[(?![\d'$[\]-])(?:[^\]\r\n]|\]\])*\](?!\])`,
      notAfter: "ArrayWord",
    }) as const,
);

/** Inside a line, `#t` is a temporary table and `#>` an operator. */
export const hashRules = once(
  () =>
    ({
      HashComment: {
        ...COMMENT,
        match: pattern`(?:${LINE_START}#|##?(?![#>-])(?!${LETTER})|##[#>-])[^\r\n]*`,
      },
      // No table is named where a statement may start.
      HashWordComment: {
        ...COMMENT,
        match: pattern`##?${LETTER}[^\r\n]*`,
        after: [...STATEMENT_START, ")"],
      },
      TemporaryTable: { ...IDENTIFIER, match: pattern`##?${LETTER}${inWord()}*` },
      JsonOperator: { ...OPERATOR, match: /#>>?|#-/ },
    }) as const,
);

export const oracleRules = () =>
  ({
    ...standardQuotes(),
    ...backticked(),
    ...hashRules(),
    OracleString,
    NameWithHash: { ...IDENTIFIER, match: pattern`${LETTER}${inWord()}*#(?:${inWord()}|#)*` },
  }) as const;

export function everydayMode() {
  const digits = SEPARATED_DIGITS;
  return {
    literals: [...PUNCTUATION, ":", ".."],
    rules: {
      Whitespace: { ...WHITESPACE, match: /[ \t-\r\ufeff]+/ },
      Comment: { ...COMMENT, match: [/--[^\r\n]*/, BLOCK_COMMENT, nestedComment()] },
      ...firstColumnLines(),
      // MySQL's NULL, which looks like a command.
      Null: { ...KEYWORD_PATTERN, match: /\\N/ },
      Command: backslashCommand(),

      Number: {
        ...NUMBER,
        match: [
          pattern`(?:${digits}(?:\.(?!\.)${digits}?)?|\.${digits})(?:[eE][+-]?\d+)?`,
          /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+/,
        ],
      },
      Identifier: { ...IDENTIFIER, match: pattern`(?:(?!\ufeff)|\d+)${LETTER}${inWord()}*` },
      Variable: { ...VARIABLE, match: pattern`@@?${inWord()}+` },
      Parameter: {
        ...PARAMETER,
        match: pattern`\?\d*|[$]${LETTER_OR_DIGIT}+|${NOT_TOUCHING_OPERAND}:${LETTER}${inWord()}*`,
      },

      Bracketed: bracketed(),
      DollarString: dollarString(),
      ...advising({
        OpenComment: OPEN_COMMENT,
        ...escapeStrings(),
        ...quoted("HexString", "HexString", undecoded(/[xX]'/)),
        ...quoted("BitString", "BitString", undecoded(/[bB]'/)),
      }),

      Operator: {
        ...OPERATOR,
        match:
          /[-+*/%&|^]=|<=>|<->|->>?|[<>!=]=|<[<>@]|>>|![<>]|&&|\|\||:=|=>|@[>@?]|\?[|&]|!?~\*|[!~]~|[-+*/%&|^~!@=<>]/,
      },
    },
    include: "common",
  } as const;
}
