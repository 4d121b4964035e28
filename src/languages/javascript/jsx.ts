// JSX. An element is one mode on the stack, which goes from `tag` through `children` to `tagEnd`.
import { pattern, type RuleDefinition } from "../../index.js";
import { rawContentOf, unclosed } from "../shared/quoted.js";
import { spelled } from "./contexts.js";
import { NAME_PART, NAME_START } from "./syntax.js";
import { GIVE_UP } from "./tokens.js";

/** No expression that starts with an element follows these, but the type parameters of a function or a method do. */
// biome-ignore format: a table reads better in rows
const NEVER_BEFORE_ELEMENT = [
  "catch", "class", "delete", "enum", "export", "finally", "for", "function", "if", "import", "new", "switch", "try",
  "var", "while", "with", "*", "?.",
] as const;

export const elementStart = (operandEnds: readonly string[]) =>
  ({ ...spelled("<"), notAfter: [...operandEnds, ...NEVER_BEFORE_ELEMENT], push: "tag" }) as const;

const JSX_NAME = pattern`${NAME_START}(?:${NAME_PART}|-)*`;
/** In the first column, this is taken for the end of the function around an unclosed element. */
const END_OF_FUNCTION = /\}(?:[\n\r;)]|$)/;
const JSX_STRING = { kind: "JsxString", value: rawContentOf, category: "string" } as const;
const ExpressionStart = { ...spelled("{"), push: "object" } as const;

const IN_TAG = { literals: [".", ":"], include: "trivia" } as const;
const JsxName = { match: JSX_NAME, category: "type" } as const;

/** `tagRules` go before the common rules of a tag. */
export function jsxModes<const Rules extends Readonly<Record<string, RuleDefinition>>>(tagRules: Rules) {
  return {
    tag: {
      ...IN_TAG,
      rules: {
        ...tagRules,
        JsxName,
        AttributeEquals: spelled("="),
        JsxString: { ...JSX_STRING, match: /"[^"]*"|'[^']*'/ },
        UnclosedJsxString: {
          ...JSX_STRING,
          match: /"[^"\n\r]*|'[^'\n\r]*/,
          error: unclosed("string is not closed"),
        },
        ExpressionStart,
        ElementStart: { ...spelled("<"), push: "tag" },
        ClosingSlash: { ...spelled("/"), after: "ChildStart", pop: true, next: "tagEnd" },
        SelfClosingSlash: { ...spelled("/"), next: "tagEnd" },
        ChildrenStart: { ...spelled(">"), next: "children" },
        Unfinished: GIVE_UP,
      },
    },
    children: {
      rules: {
        JsxText: { match: pattern`(?:\n(?!${END_OF_FUNCTION})|[^<{\n])+`, category: "text" },
        ExpressionStart,
        ChildStart: { ...spelled("<"), push: "tag" },
        Unfinished: { ...GIVE_UP, followedBy: pattern`\n${END_OF_FUNCTION}` },
      },
    },
    /** A tag after its slash. */
    tagEnd: {
      ...IN_TAG,
      rules: { JsxName, ElementEnd: { ...spelled(">"), pop: true }, Unfinished: GIVE_UP },
    },
  } as const;
}
