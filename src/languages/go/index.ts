// Go 1.20. Each literal has a rule for its valid forms, and after it a looser one whose hook finds the fault.

import { defineLexer, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT } from "../shared/comments.js";
import {
  BadBlockComment,
  BadLineComment,
  FORBIDDEN,
  Identifier,
  quotedStrings,
  RAW_STRINGS,
} from "../shared/go-style.js";
import { AT_LINE_END, whitespaceWithTerminators } from "../shared/whitespace.js";
import { FLOAT, floatValue, IMAGINARY, INT, intValue, NUMBER_EXTENT, reportNumber } from "./numbers.js";
import { charEscapes, charValue, checkChar } from "./runes.js";

export { type GoPosition, type GoPositionOptions, goPositions } from "./line-directives.js";

/** Options for `createGo`. */
export interface GoOptions {
  /** Whether line ends give `InsertedSemicolon` tokens; `true` by default. */
  readonly insertSemicolons?: boolean;
  /** Whether characters that start no token give `Illegal` tokens without a diagnostic. */
  readonly allowIllegalCharacters?: boolean;
}

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "break", "case", "chan", "const", "continue", "default", "defer", "else", "fallthrough", "for", "func", "go", "goto",
  "if", "import", "interface", "map", "package", "range", "return", "select", "struct", "switch", "type", "var",
  "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "&^", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "&^=",
  "&&", "||", "<-", "++", "--", "==", "!=", "<", "<=", ">", ">=", "=", ":=", "!", "~", "...",
  ".", ",", ";", ":", "(", ")", "[", "]", "{", "}",
] as const;

// biome-ignore format: a table reads better in rows
const ENDS_STATEMENT = [
  "Identifier", "Int", "Float", "Imaginary", "Char", "String",
  "break", "continue", "fallthrough", "return", "++", "--", ")", "]", "}",
] as const;

const CHAR = { kind: "Char", category: "string", value: charValue } as const;
const BLOCK_COMMENT = /\/\*[^\0\ufeff]*?\*\//;

/** Makes a lexer for Go. */
export function createGo(options: GoOptions = {}) {
  warnOfUnknown("createGo", options, ["insertSemicolons", "allowIllegalCharacters"]);
  const { insertSemicolons = true, allowIllegalCharacters = false } = options;
  const endsStatement = ENDS_STATEMENT.filter(() => insertSemicolons);
  return defineLexer({
    lazy: true,
    literals: LITERALS,
    fallback: allowIllegalCharacters ? "Illegal" : "Error",
    categories: allowIllegalCharacters ? { Illegal: "error" } : {},
    rules: {
      ...whitespaceWithTerminators(endsStatement),
      InsertedSemicolon: { match: AT_LINE_END, after: endsStatement, category: "punctuation" },

      Comment: { ...COMMENT, match: [/\/\/[^\n\0\ufeff]*/, /\/\*[^\n\0\ufeff]*?\*\//] },
      CommentEndingLine: { ...COMMENT, match: BLOCK_COMMENT, after: endsStatement, push: "lineEnded" },
      MultilineComment: { ...COMMENT, match: BLOCK_COMMENT },
      BadLineComment,
      BadBlockComment,

      Identifier,

      Int: { match: INT, value: intValue, category: "number" },
      Float: { match: FLOAT, value: floatValue, category: "number" },
      Imaginary: { match: IMAGINARY, value: floatValue, category: "number" },
      BadNumber: { match: NUMBER_EXTENT, kind: "Int", value: intValue, scan: reportNumber },

      Char: { ...CHAR, match: pattern`'(?:[^'\\\n\0\ufeff]|${charEscapes.surelyValid})'` },
      CheckedChar: { ...CHAR, match: /'(?:[^'\\\n]|\\[^\n])*['\\]?/, scan: checkChar },
      ...quotedStrings(FORBIDDEN),
      ...RAW_STRINGS,
    },
    modes: {
      lineEnded: { rules: { InsertedSemicolon: { match: "", pop: true } } },
    },
  });
}

/** The lexer for Go, with semicolons inserted. */
export const go = /* @__PURE__ */ createGo();
