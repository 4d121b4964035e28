// An attribute is one token made of ordinary ones. The hook follows brackets, strings and comments, and has the lexer
// itself check the words between them.
import { type Cursor, type Diagnostic, type HookCursor, type Lexer, pattern } from "../../index.js";
import { FORBIDDEN } from "../shared/go-style.js";
import { reportForbidden, reportUnclosed } from "../shared/quoted.js";
import { type Ending, PLAIN_BYTES, PLAIN_STRING, readLiteral, readPiece } from "./literals.js";

const plainString = pattern`${PLAIN_STRING}(?!")|${PLAIN_BYTES}(?!')`;
const plainWord = /[A-Za-z]\w*|[1-9]\d*(?![\dA-Z_e.])|0(?![\w.])/;
const plainToken = pattern`${plainWord}|[ ,=:*+?|-]|\.(?![.\d])|\/(?!\/)|\[(?:[A-Za-z]\w*)?\]|${plainString}`;

/** Finds all that could be a fault among words and operators: an odd character, two points, or more than a lone digit. */
const SUSPECT = /[^\w \t\r\n,=:.*+/<>|&!?~;-]|\.\.|(?<![A-Za-z])\d[\w.]/;

/** The usual attributes, which need no hook: one line of names, integers, separators, plain strings and braces. */
export const PLAIN_ATTRIBUTE = pattern`@[A-Za-z]\w*\((?:${plainToken}|\{${plainToken}*\})*\)`;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const isNameCharacter = (character: string) => /[\w$]/.test(character) || /[\p{L}\p{Nd}]/u.test(character);

/** Starts at an `@`, and stops before the `(` if there is one. */
function readHead(cursor: Cursor): boolean {
  const start = cursor.offset;
  cursor.next();
  const hasName = !/\p{Nd}/u.test(cursor.peek()) && cursor.acceptRun(isNameCharacter) > 0;
  const nameEnd = cursor.offset;
  cursor.acceptRun(" \t");
  if (hasName && cursor.lookingAt("(")) return true;
  cursor.moveTo(nameEnd);
  cursor.error("an attribute needs a name and parentheses, as in @name()", { start });
  return false;
}

/** Checks the tokens up to the next bracket, `@`, comment or string opener, and stops before that. */
function readWords(cursor: HookCursor): void {
  const start = cursor.offset;
  while (cursor.skipToAny("()[]{}@\"'/") === "/" && !cursor.lookingAt("//")) cursor.next();
  const words = cursor.text.slice(start - cursor.start);
  if (!SUSPECT.test(words)) return;

  // The words are lexed on their own. A space goes in front, so that U+FEFF cannot pass for a byte order mark. A quote
  // that follows is included, because it decides whether a last `#` belongs to a name or to a string's opener.
  // The table engine is used because the outer scan, which is still running, may hold the WebAssembly memory.
  const quote = /["']/.test(cursor.peek()) ? cursor.peek() : "";
  const text = ` ${words}${quote}`;
  const options = { engine: "table", start: { offset: start - 1 } } as const;
  const lexer = cursor.lexer as Lexer;
  const tokens = lexer.tokenize(text, options);
  if (quote) cursor.moveTo(tokens.at(tokens.at(-1)!.kind === "String" ? -1 : -2)!.start);
  const onError = (error: Diagnostic) => {
    if (error.start < cursor.offset && !isForbidden(words[error.start - start]!))
      cursor.error(error.message, error);
  };
  // Only the outer scan may limit the errors, so if this one has hit the limit, a handler collects them all.
  if (tokens.errors.at(-1)?.code === "too-many-errors") lexer.tokenize(text, { ...options, onError });
  else tokens.errors.forEach(onError);
}

/** These are reported once for the whole attribute. */
const isForbidden = (character: string) => character.search(FORBIDDEN) === 0;

/** Starts at the attribute's `(`. It gives up after a string that is not closed, and at a closer that does not match. */
function readArguments(cursor: HookCursor): void {
  /** The closers still expected, and literals that go on at the next `)`. */
  const open: (string | Exclude<Ending, string>)[] = [];
  for (; ; readWords(cursor)) {
    const start = cursor.offset;
    const character = cursor.peek();
    let ending: Ending = "closed";
    if (character === "") return reportUnclosed(cursor, "attribute");
    if (character === "@") readHead(cursor);
    else if (character === "/") cursor.skipTo("\n");
    else if ("#\"'".includes(character)) ending = readLiteral(cursor);
    else if (character in CLOSERS) open.push(CLOSERS[cursor.next()]!);
    else {
      const innermost = open.pop()!;
      const closer = typeof innermost === "string" ? innermost : ")";
      cursor.next();
      if (character !== closer)
        return cursor.error(`expected "${closer}" in this attribute, found "${character}"`, { start });
      if (open.length === 0) return;
      if (typeof innermost !== "string") ending = readPiece(cursor, innermost);
    }
    if (ending === "unclosed") return;
    if (ending !== "closed") {
      cursor.error("a string in an attribute cannot interpolate", {
        start: cursor.offset - ending.hashes.length - 2,
      });
      open.push(ending);
    }
  }
}

export function scanAttribute(cursor: HookCursor): void {
  cursor.moveTo(cursor.start);
  if (readHead(cursor)) readArguments(cursor);
  reportForbidden(cursor, FORBIDDEN, "CUE attribute");
}
