// Python 3.14. Brackets and replacement fields are modes, so `indentation` passes over the line breaks in them.
import { defineLexer } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import { encodingOf } from "./encoding.js";
import { NewlineInOpenBrackets } from "./nesting.js";
import { NUMBER_RULES } from "./numbers.js";
import { STRING_RULES } from "./strings.js";
import { SpecColon, TEMPLATE_MODES, TEMPLATE_RULES } from "./templates.js";
import { KEYWORDS, OPERATORS } from "./words.js";

/** The lexer for Python. */
export const python = /* @__PURE__ */ defineLexer({
  lazy: true,
  encodingOf,
  indentation: { brackets: [], continuation: "\\" },
  categories: { True: "constant", False: "constant", None: "constant" },
  literals: [...KEYWORDS, ...OPERATORS],
  rules: {
    ByteOrderMark,
    FormFeed: { ...WHITESPACE, match: "\f" },
    Continuation: { ...WHITESPACE, match: /\\(?:\r\n?|\n)/ },
    StrayBackslash: {
      match: "\\",
      kind: "Error",
      error: { message: "a backslash outside a string must end its line", code: "unexpected-character" },
    },
    Comment: { ...COMMENT, match: /#[^\r\n]*/ },

    Identifier: {
      match: /[\p{XID_Start}_]\p{XID_Continue}*/u,
      value: (text) => text.normalize("NFKC"),
      category: "identifier",
    },
    ...NUMBER_RULES,
    ...STRING_RULES,
    ...TEMPLATE_RULES,

    "(": { match: "(", push: "brackets" },
    "[": { match: "[", push: "brackets" },
    "{": { match: "{", push: "brackets" },
  },
  modes: {
    brackets: {
      include: "main",
      rules: {
        ")": { match: ")", pop: true },
        "]": { match: "]", pop: true },
        "}": { match: "}", pop: true },
        NewlineInOpenBrackets,
      },
    },
    field: {
      include: "main",
      rules: { "}": { match: "}", pop: true }, SpecColon, NewlineInOpenBrackets },
    },
    ...TEMPLATE_MODES,
  },
});
