// Tokens as JSON lines. The output is some fifteen times the size of the input, so this is where the time goes:
// it writes bytes straight into the output's buffer, several at a time where it can, and makes no object or string
// for an ordinary token. The result is what `JSON.stringify` would give, with escapes also for the characters that a
// terminal would obey or hide.
import type { TokenList } from "../index.js";
import type { TokenType } from "../program/token-types.js";
import { replaceControls } from "../text/characters.js";
import { forEachLineStart } from "../text/lines.js";
import { stdout } from "./io.js";
import type { Printer } from "./run.js";
import { slicesOf } from "./slices.js";

/** Longer texts are quicker through `JSON.stringify`. */
const LONGEST_INLINE = 200;
/** Room for an inline text, the four numbers and their keys. */
const ROOM_FOR_REST = 3 * LONGEST_INLINE + 128;
const BACKSLASH = 92;

const { bytes } = stdout;
const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Fixed text, stored as doubles so that it is copied eight bytes at a time. The next write overwrites the padding.
 * A host may change the bits of a NaN, but no valid UTF-8 has those bits.
 */
interface Fragment {
  readonly words: Float64Array;
  readonly length: number;
}

function fragmentOf(text: string): Fragment {
  const encoded = Buffer.from(text);
  const padded = Buffer.concat([encoded], (encoded.length + 7) & ~7);
  const words = Float64Array.from({ length: padded.length / 8 }, (_, index) =>
    padded.readDoubleLE(8 * index),
  );
  return { words, length: encoded.length };
}

function putFragment(at: number, { words, length }: Fragment): number {
  for (let index = 0; index < words.length; index++) view.setFloat64(at + 8 * index, words[index]!, true);
  return at + length;
}

/** Writes a fragment of up to eight bytes. */
function putWord(at: number, word: number, length: number): number {
  view.setFloat64(at, word, true);
  return at + length;
}

const wordOf = (text: string): number => fragmentOf(text).words[0]!;
const START = wordOf('","start');
const END = wordOf(',"end":');
const LINE = wordOf(',"line":');
const COLUMN = wordOf(',"column');
const KEY_END = wordOf('":');
const CLOSE = wordOf("}\n");

/** The four digits of each number below 10,000, the first in the lowest byte. */
const DIGITS = new Int32Array(10_000);
for (let number = 0; number < DIGITS.length; number++)
  DIGITS[number] =
    (number < 10 ? 0x303030 : DIGITS[(number / 10) | 0]! >> 8) | ((0x30 + (number % 10)) << 24);

function putSmall(at: number, number: number): number {
  const length = number < 100 ? (number < 10 ? 1 : 2) : number < 1000 ? 3 : 4;
  view.setInt32(at, DIGITS[number]! >> (32 - 8 * length), true);
  return at + length;
}

function putNumber(at: number, number: number): number {
  if (number < 10_000) return putSmall(at, number);
  const high = Math.floor(number / 10_000);
  const end = high < 10_000 ? putSmall(at, high) : putNumber(at, high);
  view.setInt32(end, DIGITS[number - high * 10_000]!, true);
  return end + 4;
}

/** For each ASCII character that JSON escapes in two, the second of them. */
const SHORT_ESCAPES = Uint8Array.from({ length: 128 }, (_, code) => {
  const json = JSON.stringify(String.fromCharCode(code));
  return json.length === 4 ? json.charCodeAt(2) : 0;
});

const escapeUnits = (character: string): string =>
  character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Marks the first unit of all that JSON leaves raw and `replaceControls` replaces, and a few more. A RegExp with so
 * many ranges is slower.
 */
const MAY_BE_HIDDEN = new Uint8Array(0x10000);
const HIDDEN_RANGES =
  "7f-9f ad 600-605 61c 6dd 70f 890-891 8e2 180e 200b-200f 2028-202e 2060-206f d804 d80d d82f d834 db40 feff fff9-fffb";
for (const range of HIDDEN_RANGES.split(" ")) {
  const [first, last = first] = range.split("-").map((digits) => Number.parseInt(digits, 16));
  MAY_BE_HIDDEN.fill(1, first, last! + 1);
}

function jsonOf(value: unknown): string {
  const json = JSON.stringify(value);
  if (Buffer.byteLength(json) === json.length && !json.includes("\x7f")) return json;
  for (let index = 0; index < json.length; index++)
    if (MAY_BE_HIDDEN[json.charCodeAt(index)] === 1) return replaceControls(json, escapeUnits);
  return json;
}

/** Returns -1 for a text with surrogates, rare controls or invisible characters. */
function putText(at: number, text: string, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x7f) {
      const escaped = SHORT_ESCAPES[code]!;
      if (escaped !== 0) bytes[at++] = BACKSLASH;
      else if (code < 0x20) return -1;
      bytes[at++] = escaped || code;
    } else if (MAY_BE_HIDDEN[code] === 1 || (code & 0xf800) === 0xd800) {
      return -1;
    } else if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 0x3f);
    } else {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      bytes[at++] = 0x80 | (code & 0x3f);
    }
  }
  return at;
}

/** The slow way, for the texts that are too long or that `putText` refuses. */
function putAnyText(at: number, text: string): number {
  stdout.length = at;
  for (const slice of slicesOf(text)) stdout.write(jsonOf(slice).slice(1, -1));
  stdout.reserve(ROOM_FOR_REST);
  return stdout.length;
}

export class JsonLines implements Printer {
  /** By the id of its type: all that comes before a token's text. */
  readonly #heads: Fragment[] = [];

  constructor(readonly file: string | undefined) {}

  print(tokens: TokenList): void {
    const { text, start: origin } = tokens.source;
    const base = origin.offset;
    const lineStarts = [1 - origin.column];
    forEachLineStart(text, text.length, (start) => lineStarts.push(start));
    lineStarts.push(text.length + 1);
    let row = 0;
    for (let index = 0; index < tokens.length; index++) {
      const type = tokens.typeAt(index);
      const start = tokens.startAt(index);
      const end = tokens.endAt(index);
      const from = (start - base) | 0;
      const to = (end - base) | 0;
      while (from >= lineStarts[row + 1]!) row++;

      const head = this.#heads[type.id] ?? this.#addHead(type);
      stdout.reserve(head.length + ROOM_FOR_REST);
      const textAt = putFragment(stdout.length, head);
      let at = to - from <= LONGEST_INLINE ? putText(textAt, text, from, to) : -1;
      if (at < 0) at = putAnyText(textAt, text.slice(from, to));
      at = putNumber(putWord(putWord(at, START, 8), KEY_END, 2), start);
      at = putNumber(putWord(at, END, 7), end);
      at = putNumber(putWord(at, LINE, 8), origin.line + row);
      at = putNumber(putWord(putWord(at, COLUMN, 8), KEY_END, 2), from - lineStarts[row]! + 1);
      stdout.length = putWord(at, CLOSE, 2);
    }
  }

  #addHead({ id, kind }: TokenType): Fragment {
    const head = fragmentOf(jsonOf({ file: this.file, kind, text: "" }).slice(0, -'"}'.length));
    this.#heads[id] = head;
    return head;
  }
}
