// Protocol Buffers (proto2, proto3 and editions), as protoc reads them.
import { defineLexer, pattern } from "../../index.js";
import { commentRules, NUMBER_RULES, PUNCTUATION, STRING_RULES, SYMBOL, WORD_RULES } from "./rules.js";

export {
  type ConstantOptions,
  type Phrase,
  readConstant,
  readEmptyStatement,
  readEnumType,
  readFullIdent,
  readMessageType,
} from "./readers.js";

const MAIN = {
  literals: PUNCTUATION,
  rules: {
    ...WORD_RULES,
    ...commentRules({}),
    ...NUMBER_RULES,
    ...STRING_RULES,
    Symbol: { match: SYMBOL, category: "operator" },
  },
} as const;

/** The lexer for Protocol Buffers. No word is reserved, so keywords are identifiers. */
export const protobuf = /* @__PURE__ */ defineLexer({ lazy: true, ...MAIN });

// biome-ignore format: a table reads better in rows
const KEYWORDS = [
  "syntax", "edition", "import", "weak", "public", "package", "option", "message", "enum", "service", "rpc", "returns",
  "stream", "extend", "extensions", "reserved", "oneof", "map", "group", "optional", "required", "repeated",
  "declaration", "number", "full_name", "type",
] as const;

/** `protobuf` with modes for `nextIn`, `peekIn` and `rescan`, by which a parser says what the next token may be. */
export const protobufWithModes = /* @__PURE__ */ defineLexer({
  lazy: true,
  ...MAIN,
  modes: {
    plain: {
      literals: PUNCTUATION,
      rules: {
        ...WORD_RULES,
        ...commentRules({ skip: true }),
        Symbol: pattern`${SYMBOL}|["'\d]`,
      },
    },
    keyword: { literals: KEYWORDS, include: "plain" },
    string: { rules: STRING_RULES, include: "plain" },
    keywordOrString: { literals: KEYWORDS, include: "string" },
    number: {
      rules: {
        ...NUMBER_RULES,
        NamedFloat: {
          kind: "Float",
          match: ["inf", "nan"],
          value: (text) => (text === "inf" ? Infinity : NaN),
        },
      },
      include: "plain",
    },
    literal: {
      rules: {
        ...STRING_RULES,
        Boolean: { match: ["true", "false"], value: (text) => text === "true", category: "constant" },
      },
      include: "number",
    },
    comment: { rules: commentRules({ trivia: false }), include: "plain" },
  },
});
