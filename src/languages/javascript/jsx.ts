// JSX. An element is one mode on the stack, which goes from `tag` through `children` to `tagEnd`.
import { type Hook, pattern } from "../../index.js";
import { rawContentOf } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { AT_ANY_CLOSER, NESTED_CODE, spelled } from "./contexts.js";
import { NAME_PART, NAME_START } from "./syntax.js";
import { GIVE_UP } from "./tokens.js";
import { typeParametersStart } from "./type-parameters.js";
import {
  checkStringInJsx,
  finishJsxString,
  finishLooseText,
  resumeOrLeaveTag,
  returnToElement,
  warnOfOpenElement,
} from "./unfinished-elements.js";

/** No expression that starts with an element follows these, but the type parameters of a function or a method do. */
// biome-ignore format: a table reads better in rows
const NEVER_BEFORE_ELEMENT = [
  "catch", "class", "delete", "enum", "export", "finally", "for", "function", "if", "import", "new", "switch", "try",
  "var", "while", "with", "*", "?.",
] as const;

const TAG_START = { ...spelled("<"), push: "tag" } as const;
/** It wins only where nothing else matches. A `$` would make every start state slower to build. */
const OpenElement = { ...WHITESPACE, match: /(?:)/, scan: warnOfOpenElement } as const;

/** An empty token with a hook, since the search for loops among other empty tokens would slow loading. */
const before = (followedBy: RegExp, scan: Hook) => ({ ...WHITESPACE, match: "", followedBy, scan }) as const;

/** What elements add to a dialect. */
export function elementRules(operandEnds: readonly string[]) {
  const notAfter = [...operandEnds, ...NEVER_BEFORE_ELEMENT];
  return {
    code: { TypeParametersStart: typeParametersStart(notAfter), ElementStart: { ...TAG_START, notAfter } },
    // The lookahead for `/>` is as long as an unclosed regex, and shorter than a closed one.
    nested: { OpenElement, BeforeMarkup: before(/\/>[^/\n\r]*|<\/(?:\w|\.)*>/, returnToElement) },
    checkString: checkStringInJsx,
  } as const;
}

const JsxName = { match: pattern`${NAME_START}(?:${NAME_PART}|-)*`, category: "type" } as const;
const JSX_STRING = { kind: "JsxString", value: rawContentOf, category: "string" } as const;
const ExpressionStart = { ...spelled("{"), push: "container" } as const;
/**
 * What follows braces that lack their `}`: a line with an attribute or a tag, `>` before a line with a child, or `/>`
 * with enough text to outrun a regex. None of it starts with a space, since the engine could then skip no spaces in code.
 */
const MARKUP = /\r?\n\s*(?:\w(?:\w|-)*=["'{]|<\w(?:\w|\.)*(?:\s*\/?>|\s+(?:\w|\{)))|>\r?\n\s*[<{]|\/>.*/;
const IN_TAG = { literals: [".", ":"], include: "trivia" } as const;

/** In `<<`, the second bracket opens the type parameters of a function type. */
const openTypeArguments: Hook = (cursor) => {
  cursor.push("typeArguments");
  if (!cursor.accept("<")) return;
  cursor.push("typeArguments");
  cursor.kind = "<<";
};

/** A `<` in a tag opens type arguments or an attribute's element. Any other shows that the tag lacks its `>`. */
const openInTag: Hook = (cursor) => {
  const isClosingTag = cursor.lookingAt("/") && !"*/".includes(cursor.peek(1));
  if (cursor.previous === "JsxName" && !isClosingTag) return openTypeArguments(cursor);
  if (cursor.previous !== "=") cursor.setMode("children");
  cursor.push("tag");
};

/** A `<` that opens a line is no start of type arguments. */
const enterChildren: Hook = (cursor) =>
  cursor.previous === "=" ? cursor.decline() : cursor.setMode("children");

/** Takes the longest run of `>` that closes only type arguments, and leaves the tag its own. */
const closeTypeArguments: Hook = (cursor) => {
  cursor.moveTo(cursor.start);
  while (cursor.mode === "typeArguments" && cursor.text !== ">>>" && cursor.accept(">")) cursor.pop();
  cursor.kind = cursor.text;
};

export function jsxModes(operandEnds: readonly string[]) {
  return {
    tag: {
      ...IN_TAG,
      rules: {
        JsxName,
        AttributeEquals: spelled("="),
        JsxString: { ...JSX_STRING, match: /"[^"\n\r]*"|'[^'\n\r]*'/ },
        OpenJsxString: { ...JSX_STRING, match: /"[^"\n\r]*|'[^'\n\r]*/, scan: finishJsxString },
        ExpressionStart,
        ChildStart: { ...spelled("<"), scan: openInTag },
        ClosingSlash: { ...spelled("/"), after: "ChildStart", pop: true, next: "tagEnd" },
        SelfClosingSlash: { ...spelled("/"), next: "tagEnd" },
        ChildrenStart: { ...spelled(">"), next: "children" },
        BeforeChild: before(/\r?\n\s*</, enterChildren),
        // The `>` of an arrow does not end the tag.
        Unfinished: before(/(?:=> )?/, resumeOrLeaveTag),
      },
    },
    children: {
      rules: {
        JsxText: { match: /[^<{>}]+/, category: "text" },
        LooseText: { match: /[^<{>}]*[>}]/, kind: "JsxText", scan: finishLooseText },
        ExpressionStart,
        ChildStart: TAG_START,
        OpenElement,
      },
    },
    /** A tag after its slash. */
    tagEnd: {
      ...IN_TAG,
      rules: {
        JsxName,
        ElementEnd: { ...spelled(">"), pop: true },
        Unfinished: { ...WHITESPACE, match: "", scan: resumeOrLeaveTag },
      },
    },
    /** The braces of an attribute or a child. */
    container: {
      include: "object",
      rules: {
        Unfinished: {
          ...GIVE_UP,
          after: [...operandEnds, "BlockEnd"],
          followedBy: MARKUP,
        },
      },
    },
    /** Code in a tag, outside braces. */
    bareValue: { include: "container", rules: { Unfinished: AT_ANY_CLOSER } },
    /** The type arguments of a tag, as in `<List<Item> />`. */
    typeArguments: {
      include: NESTED_CODE,
      rules: {
        TypeArgumentsStart: { ...spelled("<"), followedBy: /<?/, scan: openTypeArguments },
        TypeArgumentsEnd: { ...spelled(">"), followedBy: /[>=]{0,3}/, scan: closeTypeArguments },
        // Flow's `?T` has no colon that would end a conditional.
        Maybe: spelled("?"),
        Unfinished: AT_ANY_CLOSER,
      },
    },
  } as const;
}
