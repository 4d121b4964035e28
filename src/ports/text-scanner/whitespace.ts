import { Ascii, isDigit } from "../common/ascii.js";
import { type Cursor, isPlain } from "./cursor.js";
import { startsGoIdentifier } from "./identifiers.js";

/** The bits of {@link Whitespace.kinds}. Only plain bytes have any. */
export enum Kind {
  Space = 1,
  /** Starts one of Go's identifiers. */
  Letter = 2,
  /** Continues one of Go's identifiers. */
  Word = 4,
  /** Is a token by itself in every mode. */
  Punctuation = 8,
}

/** These may open a longer token, or end a line. */
const NOT_PUNCTUATION = "\"'`./\n";

function kindOf(byte: number): number {
  if (!isPlain(byte) || NOT_PUNCTUATION.includes(String.fromCharCode(byte))) return 0;
  return startsGoIdentifier(byte) ? Kind.Letter | Kind.Word : isDigit(byte) ? Kind.Word : Kind.Punctuation;
}

const KINDS_WITHOUT_SPACE = Uint8Array.from({ length: 256 }, (_, byte) => kindOf(byte));

/** The characters that a scanner passes over between tokens. */
export class Whitespace {
  readonly characters: string;
  /** What each byte is to a scanner with this white space. */
  readonly kinds = KINDS_WITHOUT_SPACE.slice();

  /** The members that need decoding or raise an error. */
  readonly #others = new Set<number>();

  constructor(characters: string) {
    if (typeof characters !== "string") {
      throw new TypeError('whitespace is a string of the characters to pass over, such as " \\t"');
    }
    this.characters = characters;
    for (const character of characters) {
      const ch = character.codePointAt(0)!;
      if (isPlain(ch)) this.kinds[ch]! |= Kind.Space;
      else this.#others.add(ch);
    }
  }

  /** Consumes white space and returns the look-ahead after it. */
  skip(cursor: Cursor): number {
    let { ch } = cursor;
    while (ch > Ascii.Nul && ch <= Ascii.Delete ? this.kinds[ch]! & Kind.Space : this.#others.has(ch)) {
      ch = cursor.advance();
    }
    return ch;
  }
}
