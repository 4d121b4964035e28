// What the dialects have in common: words, numbers, comments and the traits of each kind.

import { type HookCursor, nested, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { integerOf } from "../shared/numbers.js";
import { unclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { ByteOrderMark } from "../shared/whitespace.js";

// A part with the `u` flag goes into a `pattern` as it is, which saves time at start-up.

/** An ASCII letter, `_`, or any character beyond ASCII. */
export const LETTER = /[^\0-@[-^`{-\x7f]/u;
export const LETTER_OR_DIGIT = /[^\0-/:-@[-^`{-\x7f]/u;
/** A letter, a digit or `$`. */
export const WORD_CHARACTER = /[^\0-#%-/:-@[-^`{-\x7f]/u;
export const WORD = pattern`${LETTER}${WORD_CHARACTER}*`;

/** U+FEFF counts as a letter. Looking at what touches the mark makes it a longer match than the word. */
export const LeadingMark = { ...ByteOrderMark, followedBy: /[^\0- ]*/ } as const;

export const DECIMAL = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/u;
export const SEPARATED_DIGITS = /\d(?:_?\d)*/u;

export const PUNCTUATION = ["(", ")", ",", ";", "."] as const;

/** For a keyword that is written as a pattern, on which `caseless` has no effect. */
export const KEYWORD_PATTERN = { kind: "Keyword", category: "keyword" } as const;
export const KEYWORD = { ...KEYWORD_PATTERN, caseless: true } as const;
export const IDENTIFIER = { kind: "Identifier", category: "identifier" } as const;
export const OPERATOR = { kind: "Operator", category: "operator" } as const;
export const PARAMETER = { kind: "Parameter", category: "variable" } as const;
export const VARIABLE = { kind: "Variable", category: "variable" } as const;
export const COMMAND = { kind: "Command", category: "attribute" } as const;
export const NUMBER = {
  kind: "Number",
  category: "number",
  value: (text: string): number | bigint => integerOf(replaceEvery(text, "_", "")),
} as const;

export const BLOCK_COMMENT = /\/\*.*?\*\//s;
export const OPEN_COMMENT = {
  ...COMMENT,
  match: /\/\*(?:[^*]|\*(?!\/))*/,
  error: unclosed("comment is not closed"),
} as const;

/** Comments that nest. Only one that holds another, or is not closed, needs the hook. */
export const NESTING_COMMENTS = {
  FlatComment: { ...COMMENT, match: /\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\// },
  NestingComment: { ...COMMENT, match: "/*", scan: nested("/*", "*/") },
} as const;

/** The kinds after which a statement starts, as it does at the start of the input. */
const BEFORE_STATEMENT = [";", "Command", "CopyData", "Delimiter", "Template"];

export const startsStatement = ({ previous }: HookCursor): boolean =>
  previous === undefined || BEFORE_STATEMENT.includes(previous);

const LOOK_AHEAD = 200;

/** The rest of the line, without taking it. The length is bounded, since a line may hold many tokens that ask. */
export function lineAhead(cursor: HookCursor): string {
  const { offset } = cursor;
  while (cursor.offset - offset < LOOK_AHEAD && !"\r\n".includes(cursor.peek())) cursor.next();
  const line = cursor.text.slice(offset - cursor.start);
  cursor.moveTo(offset);
  return line;
}

/** A hook for a token that touches a word: it takes that word too, and reports it. */
export function reportJunkAfter(what: string, code: string) {
  return (cursor: HookCursor): void => {
    const start = cursor.offset;
    cursor.acceptRun(WORD_CHARACTER);
    cursor.error(`${what} runs into other characters; put a space between them`, { code, start });
  };
}

const reportJunk = reportJunkAfter("number", "invalid-number");

/** A hook for a number that touches a word. An exponent without digits gets a message of its own. */
export function reportBadNumber(cursor: HookCursor): void {
  const { offset: start, text } = cursor;
  const next = cursor.peek().toLowerCase();
  const isAlone = !LETTER.test(cursor.peek(1));
  if (next === "e" && isAlone && !/[a-z]/i.test(text)) {
    cursor.next();
    cursor.accept("+-");
    cursor.error("exponent has no digits", { code: "invalid-number", start });
  } else {
    reportJunk(cursor);
  }
}
