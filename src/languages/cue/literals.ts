// Reads string and bytes literals piece by piece. A piece ends with the literal's closer or with an interpolation's `(`.
import { type Cursor, pattern } from "../../index.js";
import { detach } from "../../text/utf16.js";
import { sharedData } from "../shared/mode-data.js";
import { reportUnclosed } from "../shared/quoted.js";
import { escapesOf } from "./escapes.js";

/** What the pieces of a literal have in common. During an interpolation it is the mode's data. */
export interface Literal {
  readonly quote: string;
  readonly hashes: string;
  readonly isMultiline: boolean;
  /** The blanks that all lines so far start with, empty lines aside. Absent before the first such line. */
  readonly margin?: string | undefined;
}

/** How a piece ends: with the closer, without it, or with an interpolation in a literal that will go on. */
export type Ending = "closed" | "unclosed" | Literal;

/** The usual literals, which need no hook: one line, no `#`, no interpolation and no fault. */
export const PLAIN_STRING = pattern`"(?:[^"\\\n\0\ufeff]|${escapesOf('"', "").surelyValid})*"`;
export const PLAIN_BYTES = pattern`'(?:[^'\\\n\0\ufeff]|${escapesOf("'", "").surelyValid})*'`;

const textSince = (cursor: Cursor, offset: number) => cursor.text.slice(offset - cursor.start);

const LONGEST_SHARED = 100;

function interrupted(literal: Literal): Literal {
  const { quote, hashes, isMultiline, margin } = literal;
  if (hashes.length + (margin?.length ?? 0) > LONGEST_SHARED) return literal;
  const copy = margin && detach(margin);
  return sharedData(`${quote}${hashes}${isMultiline}${copy}`, { ...literal, margin: copy });
}

/** Starts at an opener and reads the first piece. */
export function readLiteral(cursor: Cursor): Ending {
  const start = cursor.offset;
  const hashes = "#".repeat(cursor.acceptRun("#"));
  const quote = cursor.next();
  const holdsOneQuote = hashes !== "" && cursor.lookingAt(quote + quote + hashes);
  const isMultiline = !holdsOneQuote && cursor.acceptText(quote + quote);
  if (isMultiline && !cursor.lookingAt("\n") && !cursor.lookingAt("\r\n")) {
    cursor.error("three quotes open a multi-line string, so a line break must follow them", { start });
    // If the closer stands on the opener's line, the literal ends there all the same.
    const closer = quote.repeat(3) + hashes;
    while (cursor.skipToAny(`${quote}\n`) === quote) {
      if (cursor.acceptText(closer)) return "closed";
      cursor.next();
    }
  }
  return readPiece(cursor, { quote, hashes, isMultiline });
}

/** Starts after an opener or after an interpolation's `)`. A single-line literal is given up at its line's end. */
export function readPiece(cursor: Cursor, literal: Literal): Ending {
  const { quote, hashes, isMultiline } = literal;
  const start = cursor.offset;
  const closer = quote.repeat(isMultiline ? 3 : 1) + hashes;
  const introducer = `\\${hashes}`;
  const stops = isMultiline ? "\\\n" : `\\\n${quote}`;
  let { margin } = literal;
  let hasEscapes = false;

  const checkEscapes = (delimiter: string) => {
    const content =
      hasEscapes && cursor.text.slice(start - cursor.start, cursor.offset - cursor.start - delimiter.length);
    if (content) escapesOf(quote, hashes).check(cursor, content, start);
  };

  for (;;) {
    const stop = cursor.skipToAny(stops);
    if (stop === "" || (stop === "\n" && !isMultiline)) {
      reportUnclosed(cursor, "string");
      checkEscapes("");
      return "unclosed";
    }
    if (stop === "\n") {
      cursor.next();
      const blanks = readBlanks(cursor);
      if (cursor.acceptText(closer)) {
        checkEscapes(closer);
        if (margin !== undefined && !margin.startsWith(blanks)) reportIndent(cursor, start, blanks, closer);
        return "closed";
      }
      const isEmpty = blanks === "" && (cursor.lookingAt("\n") || cursor.lookingAt("\r\n"));
      if (!isEmpty) margin = commonStart(margin ?? blanks, blanks);
    } else if (stop === quote && cursor.acceptText(closer)) {
      checkEscapes(closer);
      return "closed";
    } else if (!cursor.acceptText(introducer)) {
      cursor.next();
    } else if (cursor.acceptText("(")) {
      checkEscapes(`${introducer}(`);
      return interrupted({ quote, hashes, isMultiline, margin });
    } else {
      hasEscapes = true;
      if (cursor.peek() !== "\n") cursor.next();
    }
  }
}

function readBlanks(cursor: Cursor): string {
  const start = cursor.offset;
  cursor.acceptRun(" \t");
  return textSince(cursor, start);
}

function commonStart(one: string, other: string): string {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return one.slice(0, length);
}

/** Points at the first line that lacks the indent or, if that line is in an earlier piece, at the indent. */
function reportIndent(cursor: Cursor, pieceStart: number, indent: string, closer: string): void {
  for (const { 1: line = "", index } of textSince(cursor, pieceStart).matchAll(/\n([^\n]+)/g)) {
    const start = pieceStart + index + 1;
    if (line !== "\r" && !line.startsWith(indent)) {
      return cursor.error("this line must start with the same white space as the closing quotes", {
        start,
        end: start + line.length,
      });
    }
  }
  const end = cursor.offset - closer.length;
  cursor.error(
    "an earlier line of this string does not start with the same white space as the closing quotes",
    {
      start: end - indent.length,
      end,
    },
  );
}
