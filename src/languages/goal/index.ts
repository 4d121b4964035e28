// Goal 0.20. Much depends on the blank before a token, which a lookbehind sees, and on the token before, which `after` sees.

import { defineLexer, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import { rawStringValue, STRING } from "../shared/go-style.js";
import { checkDelimited } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { OPENERS, STARTS_EXPRESSION } from "./context.js";
import { checkKeywords, DYADS, keywordRules, MONADS, NAMES, variableRules } from "./names.js";
import { DELIMITED_MODE, QUOTED_MODE, RAW_LITERALS, STRING_OPENERS } from "./strings.js";

export { afterNewline, afterOpen, atExprStart } from "./context.js";
export { getLineCol, type LineCol } from "./lines.js";
export { DYADS, isAlphaNum, MONADS } from "./names.js";

/** Options for `createGoal`. */
export interface GoalOptions {
  /** The names that are of kind `Monad`; `MONADS` by default. */
  readonly monads?: readonly string[];
  /** The names that are of kind `Dyad`; `DYADS` by default. */
  readonly dyads?: readonly string[];
  /** Whether `#!` at the very start opens a line comment; `true` by default. */
  readonly shebang?: boolean;
}

const DROPS_LINE_FEED = [null, "Newline", "Special", ...OPENERS] as const;
const ENDS_NOUN = ["Identifier", "VarField", "Number", "String", "Regex", "QqEnd", ")", "]", "}"] as const;

const afterBlank = /(?<=[ \t\r])/;
const notAfterBlank = /(?<![ \t\r])/;
const verbButMinus = /[+*%!&|<>=~,^#_$?@.«»¿]/;
const number = /\d(?:[A-Za-z\d.]*[eEpP][+-]\d*|[A-Za-z\d.]*)/;

const NUMBER = { kind: "Number", category: "number" } as const;
const ASSIGNMENT = { kind: "DyadAssign", category: "operator" } as const;

/** Makes a lexer for Goal. Throws a RangeError for a keyword that is no name, or is in both lists. */
export function createGoal(options: GoalOptions = {}) {
  warnOfUnknown("createGoal", options, ["monads", "dyads", "shebang"]);
  const { monads = MONADS, dyads = DYADS, shebang = true } = options;
  checkKeywords(monads, dyads);
  return defineLexer({
    lazy: true,
    literals: ["]", "(", ")", "{", "}", ";"],
    rules: {
      Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/, after: DROPS_LINE_FEED },
      Blanks: { ...WHITESPACE, match: /[ \t\r]+/, notAfter: DROPS_LINE_FEED },
      Newline: { match: "\n", notAfter: DROPS_LINE_FEED, category: "whitespace" },

      Comment: { ...COMMENT, match: /(?<![^ \t\r\n])\/[^\n]*/ },
      BlockComment: { ...COMMENT, match: /(?<![^\n])\/(?=\n).*?(?:\n\\(?=\n)|$)/s },
      Shebang: { ...COMMENT, match: /^#![^\n]*/, after: shebang ? [null] : [] },

      LeftBracketIdx: {
        match: pattern`${notAfterBlank}\[`,
        notAfter: STARTS_EXPRESSION,
        category: "punctuation",
      },
      "[": { match: /\[/, category: "punctuation" },

      Dyad: { match: pattern`${verbButMinus}|-|::?`, category: "operator" },
      DyadAssign: { ...ASSIGNMENT, match: pattern`${verbButMinus}::?` },
      MinusAssign: { ...ASSIGNMENT, match: pattern`${notAfterBlank}-::?`, after: ENDS_NOUN },
      Special: { match: pattern`${afterBlank}[\\']`, category: "keyword" },
      Adverb: { match: /[/\\']/, category: "operator" },

      Number: { ...NUMBER, match: pattern`(?:${afterBlank}-)?${number}` },
      NegativeNumber: { ...NUMBER, match: pattern`-${number}`, notAfter: ENDS_NOUN },

      ...NAMES,
      ...keywordRules(monads, dyads),

      RawString: { ...STRING, match: /`[^`]*`/, value: rawStringValue },
      UnclosedRawString: {
        ...STRING,
        match: /`[^`]*/,
        value: rawStringValue,
        scan: checkDelimited("raw string", 1, "`"),
      },
      ...RAW_LITERALS,
      ...STRING_OPENERS,
    },
    modes: {
      quoted: QUOTED_MODE,
      delimited: DELIMITED_MODE,
      variables: { rules: variableRules(monads, dyads) },
    },
  });
}

/** The lexer for Goal, with the standard keywords. */
export const goal = /* @__PURE__ */ createGoal();
