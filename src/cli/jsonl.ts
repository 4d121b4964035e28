// Tokens as JSON lines. The output is some fifteen times the size of the input, so this is where the time goes:
// it writes bytes straight into the output's buffer, several at a time where it can, and makes no object or string
// for an ordinary token. The result is what `JSON.stringify` would give, with escapes also for the characters that a
// terminal would obey or hide.
import type { TokenType } from "../grammar/grammar.js";
import type { TokenList } from "../index.js";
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

/** The first units of all that JSON leaves raw and `replaceControls` replaces. Its Unicode properties are slower. */
const RARE =
  /[\x7f-\x9f\xad\u0600-\u0605\u061c\u06dd\u070f\u0890-\u08e2\u180e\u200b-\u200f\u2028-\u202e\u2060-\u206f\ud804\ud80d\ud82f\ud834\udb40\ufeff\ufff9-\ufffb]/;

function jsonOf(value: unknown): string {
  const json = JSON.stringify(value);
  return RARE.test(json) ? replaceControls(json, escapeUnits) : json;
}

/** For each unit that has turned up, whether it is `RARE` or a surrogate (1) or neither (2). */
const rarity = new Uint8Array(0x10000).fill(1, 0xd800, 0xe000);

function isRare(code: number): boolean {
  rarity[code] ||= RARE.test(String.fromCharCode(code)) ? 1 : 2;
  return rarity[code] === 1;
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
    } else if (isRare(code)) {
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
