// The rules of `sql` that hold whichever dialect a script has shown.

import { closedBy, pattern } from "../../index.js";
import { once } from "../shared/lazy.js";
import { delimitedContentOf } from "../shared/quoted.js";
import {
  IDENTIFIER,
  KEYWORD,
  KEYWORD_PATTERN,
  LETTER,
  LETTER_OR_DIGIT,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  VARIABLE,
} from "./common.js";
import { everydayKeywords, sqliteKeywords, standardKeywords, tsqlKeywords } from "./keywords.js";
import { reportUnexpected } from "./other-dialects.js";
import { decodeEscapeString } from "./postgres-escapes.js";
import { NOT_TOUCHING_OPERAND } from "./psql-rules.js";
import { dollarOpener, quoted, undecoded } from "./quoted.js";
import { TEMPLATES } from "./templates.js";
import { ADVICE, advising } from "./tolerant-advice.js";

/** Keywords that have a rule of their own, so that other rules can name them in `after`. */
const NAMED_KEYWORDS = {
  BlockStart: { ...KEYWORD, match: ["begin"] },
  ArrayWord: { ...KEYWORD, match: ["array"] },
  BeforeTable: { ...KEYWORD, match: ["from", "into", "join", "table", "update"] },
  ScopeKeyword: { ...KEYWORD, match: ["database", "schema", "user"] },
} as const;

function otherKeywords(): string[] {
  const keywords = new Set([
    ...standardKeywords(),
    ...sqliteKeywords(),
    ...tsqlKeywords(),
    ...everydayKeywords(),
  ]);
  for (const word of Object.values(NAMED_KEYWORDS).flatMap(({ match }) => match)) keywords.delete(word);
  return [...keywords];
}

/** A word stops before `$$`, which may end a statement: `END$$`. */
export const inWord = once(() => pattern`${LETTER_OR_DIGIT}|\$(?!\$)`);
export const LINE_START = /(?<![^\r\n\ufeff])/;
const DIGITS = /\d(?:_?\d)*/;

export const dollarString = once(
  () =>
    ({
      ...dollarOpener(),
      scan: closedBy(undefined, `string is not closed${ADVICE}`),
    }) as const,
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

export const commonRules = once(
  () =>
    ({
      ...NAMED_KEYWORDS,
      Keyword: { ...KEYWORD, match: otherKeywords() },
      // A literal would beat `BatchEnd`, the rule for a `GO` on its own line, so this keyword is a pattern.
      Go: { ...KEYWORD_PATTERN, match: /go/i },
      Number: {
        ...NUMBER,
        match: [
          pattern`(?:${DIGITS}(?:\.(?!\.)${DIGITS}?)?|\.${DIGITS})(?:[eE][+-]?\d+)?`,
          /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+/,
        ],
      },
      OperatorWord: { ...IDENTIFIER, caseless: true, match: "operator" },
      ScopeName: {
        ...IDENTIFIER,
        caseless: true,
        match: "assembly certificate geography geometry hierarchyid login object role type".split(" "),
      },
      Identifier: { ...IDENTIFIER, match: pattern`(?:(?!\ufeff)|\d+)${LETTER}${inWord()}*` },
      Variable: { ...VARIABLE, match: pattern`@@?${inWord()}+` },
      Parameter: {
        ...PARAMETER,
        match: pattern`\?\d*|[$]${LETTER_OR_DIGIT}+|${NOT_TOUCHING_OPERAND}:${LETTER}${inWord()}*`,
      },

      DollarString: dollarString(),
      // In MySQL and PostgreSQL, `q'a'` is a name and a string.
      BracketedOracleString: { ...OracleString, match: /[nN]?[qQ]'[(<[{]/ },
      ...advising({
        ...quoted("EscapeString", "String", {
          opener: /[eE]'/,
          closer: "'",
          backslashes: true,
          decode: decodeEscapeString,
        }),
        ...quoted("HexString", "HexString", undecoded(/[xX]'/)),
        ...quoted("BitString", "BitString", undecoded(/[bB]'/)),
      }),

      ...TEMPLATES,

      Operator: {
        ...OPERATOR,
        match: `+ - * / % & | ^ ~ ! @ = == < > <= >= <> != !< !> <=> << >> && || := => += -= *= /= %= &= |= ^=
        -> ->> @> <@ @@ @? ?| ?& ~* !~ !~* ~~ <->`.split(/\s+/),
      },
      Stray: { match: /[\0-\x08\x0e-\x1f\x7f]+|\\/, kind: "Error", scan: reportUnexpected(ADVICE) },
    }) as const,
);

export const COMMON_LITERALS = [...PUNCTUATION, "[", "]", "{", "}", ":", "::", "..", "$"] as const;
