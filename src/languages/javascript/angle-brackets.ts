// In TSX a `<` may open type parameters where an element could start, and type arguments inside a tag.
import { type Cursor, type Hook, pattern } from "../../index.js";
import { spelled } from "./contexts.js";
import { TRIVIA, WORD_PART } from "./syntax.js";
import { GIVE_UP } from "./tokens.js";

const NAME = pattern`${TRIVIA}*${WORD_PART}+`;
/** `T,`, `T =`, `T extends U` and `const T`. An attribute named `extends` has `=`, `>` or `/` after it. */
const TYPE_PARAMETER = pattern`${NAME}(?:${TRIVIA}*[,=]|${TRIVIA}+extends(?!${WORD_PART}|-)\s*(?:[^\s=>/]|\/[*/]))|${TRIVIA}*const\s+${WORD_PART}`;
const LONE_PARAMETER = pattern`${NAME}${TRIVIA}*>${TRIVIA}*\(`;

/** It bounds how many hooks can read the same text, which keeps the time linear. */
const DEEPEST_PARENTHESES = 16;
/** A function type may follow these, but no call signature. */
const BEFORE_VALUE = ["(", "[", "=", "=>", ":", "&&", "||", "??", "return"];

/** Moves behind the next pair of parentheses. It fails at a closing tag. */
function skipParameters(cursor: Cursor): boolean {
  let depth = 0;
  do {
    cursor.skipToAny("()<");
    const character = cursor.next();
    if (character === "" || (character === "<" && cursor.lookingAt("/"))) return false;
    if (character !== "<") depth += character === "(" ? 1 : -1;
  } while (depth > 0 && depth <= DEEPEST_PARENTHESES);
  return depth === 0;
}

/** It stops at a `<` even in a comment, since another hook may read on from there, and the time must stay linear. */
function skipTrivia(cursor: Cursor): void {
  for (;;) {
    cursor.acceptRun(/\s/);
    if (cursor.acceptText("//")) cursor.skipToAny("\n\r<");
    else if (!cursor.acceptText("/*")) return;
    else while (cursor.skipToAny("*<") === "*" && !cursor.acceptText("*/")) cursor.next();
  }
}

/** Whether `T>(…)` goes on as a function type or a call signature does, and not as the text of an element. */
function isSignature(cursor: Cursor): boolean {
  if (!skipParameters(cursor)) return false;
  skipTrivia(cursor);
  if (cursor.lookingAt("=>")) return true;
  if (!cursor.accept(":;") || BEFORE_VALUE.includes(cursor.previous ?? "")) return false;
  cursor.skipTo("<");
  return !cursor.lookingAt("</");
}

const enterTagUnlessSignature: Hook = (cursor) => {
  if (!isSignature(cursor)) cursor.push("tag");
  cursor.moveTo(cursor.start + 1);
};

/** `notAfter` lists the tokens after which no element can start. */
export const typeParameters = (notAfter: readonly string[]) =>
  ({
    TypeParametersStart: { ...spelled("<"), notAfter, followedBy: TYPE_PARAMETER },
    SignatureOrElement: {
      ...spelled("<"),
      notAfter,
      followedBy: LONE_PARAMETER,
      scan: enterTagUnlessSignature,
    },
  }) as const;

export const TypeArgumentsStart = { ...spelled("<"), after: "JsxName", push: "typeArguments" } as const;

/** Takes the longest run of `>` that closes only type arguments, and leaves the tag its own. */
const closeTypeArguments: Hook = (cursor) => {
  cursor.moveTo(cursor.start);
  while (cursor.mode === "typeArguments" && cursor.text !== ">>>" && cursor.accept(">")) cursor.pop();
  cursor.kind = cursor.text;
};

/** The type arguments of a tag, as in `<List<Item> />`. */
export const typeArguments = {
  include: "code",
  rules: {
    NestedStart: { ...spelled("<"), push: "typeArguments" },
    TypeArgumentsEnd: { ...spelled(">"), followedBy: /[>=]{0,3}/, scan: closeTypeArguments },
    Unfinished: { ...GIVE_UP, followedBy: /[;)}]/ },
  },
} as const;
