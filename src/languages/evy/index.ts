// Evy 0.1. Its parser sees white space, so only comments are trivia and nothing is skipped.

import { defineLexer } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { Identifier, quotedStrings } from "../shared/go-style.js";
import { checkDelimited } from "../shared/quoted.js";

export { asIdentifier, formatKind, formatToken, inspectToken, literalOf, locationOf } from "./wording.js";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "num", "string", "bool", "any", "true", "false", "and", "or", "if", "else", "func", "return", "on", "for", "range",
  "while", "break", "end", "pkg", "import",
  ":=", "=", "+", "-", "!", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=",
  "(", ")", "[", "]", "{", "}", ":", ".", "...",
] as const;

const FORBIDDEN = /\0/g;

const strayReturn = (match: RegExp, message: string) =>
  ({ match, kind: "Whitespace", error: { message, code: "unexpected-character" } }) as const;

/** The lexer for Evy. */
export const evy = /* @__PURE__ */ defineLexer({
  lazy: true,
  literals: LITERALS,
  rules: {
    Whitespace: { match: /[ \t][ \t\r]*/, category: "whitespace" },
    Newline: { match: "\n", category: "whitespace" },
    ReturnOfCrlf: strayReturn(
      /\r(?=\n)/,
      "this line ends in CRLF, which Evy does not allow; save the file with LF line ends",
    ),
    LoneReturn: strayReturn(/\r/, "a carriage return is not allowed here; Evy's lines end in LF"),

    Comment: { ...COMMENT, match: /\/\/[^\n\0]*/ },
    BadComment: { ...COMMENT, match: /\/\/[^\n]*/, scan: checkDelimited("comment", 2, "", FORBIDDEN) },

    Identifier,
    Number: { match: /\d[\d.]*/, category: "number" },
    ...quotedStrings(FORBIDDEN),
  },
});
