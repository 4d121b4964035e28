// One table describes a language's escapes, and gives the pattern, the decoder and the checker.
import type { Cursor } from "../../index.js";
import { isHighSurrogate, isLowSurrogate } from "../../text/utf16.js";
import { ContentBuilder, type Piece, utf8Of } from "./bytes.js";

/** An escape that has been read. A faulty one stands for its own spelling. */
export interface Escape {
  readonly end: number;
  readonly value: Piece;
  readonly fault?: string;
}

export interface NumericEscape {
  /** What stands between the backslash and the digits; it may be empty. */
  readonly prefix: string;
  readonly radix: 8 | 10 | 16;
  /** Exactly so many, or from one up to so many. */
  readonly digits: number | { readonly upTo: number };
  /** A `wrapped byte` is taken modulo 256; a `byte` above 255 is a fault. */
  readonly yields: "byte" | "wrapped byte" | "code point";
  /** Whether a surrogate passes. It then pairs up with one in the next escape, or else gives its three bytes. */
  readonly allowsSurrogates?: boolean;
}

export interface EscapeSyntax {
  /** What starts an escape; a backslash by default. */
  readonly introducer?: string;
  /** Escapes of one character, with what they stand for. */
  readonly characters: Readonly<Record<string, string>>;
  readonly numeric?: readonly NumericEscape[];
  /** Whether any other character stands for itself. Otherwise it is a fault. */
  readonly othersAreThemselves?: boolean;
  /** The advice that ends the message for an unknown escape. */
  readonly adviceForOthers?: string;
  /**
   * Reads the escapes that the fields above cannot describe, and is asked first. `index` is just after the
   * introducer. It must not reject an escape that `surelyValid` matches, since those are never checked.
   */
  readonly special?: (text: string, index: number) => Escape | undefined;
}

export const C_ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\\": "\\" };

/** Numeric escapes in C's manner: octal and hex ones may be short, and surrogates pair up. */
export const C_NUMERIC_ESCAPES: readonly NumericEscape[] = [
  { prefix: "", radix: 8, digits: { upTo: 3 }, yields: "wrapped byte" },
  { prefix: "x", radix: 16, digits: { upTo: 2 }, yields: "byte" },
  { prefix: "u", radix: 16, digits: 4, yields: "code point", allowsSurrogates: true },
  { prefix: "U", radix: 16, digits: 8, yields: "code point", allowsSurrogates: true },
];

/** Go's numeric escapes, which several languages have taken over. */
export const GO_NUMERIC_ESCAPES: readonly NumericEscape[] = [
  { prefix: "", radix: 8, digits: 3, yields: "byte" },
  { prefix: "x", radix: 16, digits: 2, yields: "byte" },
  { prefix: "u", radix: 16, digits: 4, yields: "code point" },
  { prefix: "U", radix: 16, digits: 8, yields: "code point" },
];

const RADIX_NAMES = { 8: "octal", 10: "decimal", 16: "hex" };
const DIGIT_CLASSES = { 8: "[0-7]", 10: "[0-9]", 16: "[0-9a-fA-F]" };

const isDigit = (character: string | undefined, radix: number) =>
  !Number.isNaN(Number.parseInt(character ?? "", radix));

/** Whether a piece is just the first half of a surrogate pair. */
export const isHighHalf = (piece: Piece): boolean =>
  typeof piece === "string" && piece.length === 1 && isHighSurrogate(piece.charCodeAt(0));

/** Whether a piece is just the second half of a surrogate pair. */
export const isLowHalf = (piece: Piece): boolean =>
  typeof piece === "string" && piece.length === 1 && isLowSurrogate(piece.charCodeAt(0));

function digitCounts({ digits }: NumericEscape): [least: number, most: number] {
  return typeof digits === "number" ? [digits, digits] : [1, digits.upTo];
}

/** The fault that an escape has for at least one value from `low` to `high`, if there is such a fault. */
function rangeFault(
  { yields, allowsSurrogates }: NumericEscape,
  low: number,
  high: number,
): string | undefined {
  if (yields !== "code point")
    return yields === "byte" && high > 0xff ? "is above 255, the greatest byte" : undefined;
  if (high > 0x10ffff) return "is above U+10FFFF, the last code point";
  return !allowsSurrogates && low <= 0xdfff && high >= 0xd800
    ? "names a surrogate, which is no character"
    : undefined;
}

/** Matches, decodes and checks the escapes of one syntax. */
export class Escapes {
  readonly #syntax: EscapeSyntax;
  readonly #introducer: string;

  constructor(syntax: EscapeSyntax) {
    this.#syntax = syntax;
    this.#introducer = syntax.introducer ?? "\\";
  }

  /**
   * Matches the common escapes that cannot be faulty, after a backslash. A string made of these needs no hook;
   * a later, looser rule takes all other strings and checks them.
   */
  get surelyValid(): RegExp {
    const { characters, numeric = [] } = this.#syntax;
    const forms = numeric.flatMap((form) => {
      const [least, most] = digitCounts(form);
      const scale = form.radix ** (most - 1);
      const firstDigits = [..."0123456789abcdefABCDEF"].filter((digit) => {
        const value = Number.parseInt(digit, form.radix);
        return value >= 0 && !rangeFault(form, least === most ? value * scale : 0, (value + 1) * scale - 1);
      });
      return firstDigits.length > 0
        ? [`${form.prefix}[${firstDigits.join("")}]${DIGIT_CLASSES[form.radix]}{${least - 1}}`]
        : [];
    });
    const singles = Object.keys(characters).map((character) => character.replace(/[\\\]^-]/, "\\$&"));
    return new RegExp(`\\\\(?:${[`[${singles.join("")}]`, ...forms].join("|")})`, "u");
  }

  /** The content with its escapes decoded: text, or bytes where they are not UTF-8. It never throws. */
  decode(content: string): string | Uint8Array {
    if (!content.includes(this.#introducer[0]!)) return content;
    const built = new ContentBuilder();
    // The latest piece is held back, since the next may be the other half of its surrogate pair.
    let held: Piece = "";
    const hold = (piece: Piece) => {
      const isLone = isHighHalf(held) || isLowHalf(held);
      built.add(isLone ? utf8Of((held as string).charCodeAt(0)) : held);
      held = piece;
    };
    let copied = 0;
    this.#forEach(content, (start, { end, value }) => {
      if (start > copied) hold(content.slice(copied, start));
      if (start === copied && isHighHalf(held) && isLowHalf(value)) held = `${held}${value}`;
      else hold(value);
      copied = end;
    });
    hold("");
    built.add(content.slice(copied));
    return built.finish();
  }

  /** Reports each faulty escape in `content`, which starts at `offset`. Returns whether there was none. */
  check(cursor: Pick<Cursor, "error">, content: string, offset: number): boolean {
    let isClean = true;
    this.#forEach(content, (start, { end, fault }) => {
      if (fault) cursor.error(fault, { code: "invalid-escape", start: offset + start, end: offset + end });
      isClean &&= !fault;
    });
    return isClean;
  }

  /** Reads the escape whose introducer is at `start`. */
  read(text: string, start: number): Escape {
    const { characters, numeric = [], othersAreThemselves, adviceForOthers, special } = this.#syntax;
    const index = start + this.#introducer.length;
    const faulty = (end: number, fault: string): Escape => {
      const spelling = text.slice(start, end);
      return { end, value: spelling, fault: `escape ${spelling} ${fault}` };
    };
    const own = special?.(text, index);
    if (own) return own;
    if (index >= text.length) return faulty(index, "is not complete");
    const character = String.fromCodePoint(text.codePointAt(index)!);
    const end = index + character.length;
    if (Object.hasOwn(characters, character)) return { end, value: characters[character]! };
    const form = numeric.find(({ prefix, radix }) =>
      prefix === "" ? isDigit(character, radix) : prefix === character,
    );
    if (!form && othersAreThemselves) return { end, value: character };
    if (!form) return faulty(end, adviceForOthers ? `is unknown; ${adviceForOthers}` : "is unknown");

    const [least, most] = digitCounts(form);
    const first = index + form.prefix.length;
    let last = first;
    while (last - first < most && isDigit(text[last], form.radix)) last++;
    if (last - first < least)
      return faulty(
        last,
        `needs ${least === 1 ? "a" : least} ${RADIX_NAMES[form.radix]} digit${least === 1 ? "" : "s"}`,
      );
    const value = Number.parseInt(text.slice(first, last), form.radix);
    const fault = rangeFault(form, value, value);
    if (fault) return faulty(last, fault);
    return { end: last, value: form.yields === "code point" ? String.fromCodePoint(value) : [value & 0xff] };
  }

  #forEach(content: string, visit: (start: number, found: Escape) => void): void {
    // A search for the whole of a long introducer can take quadratic time.
    const first = this.#introducer[0]!;
    for (let start = content.indexOf(first); start >= 0; ) {
      const found = content.startsWith(this.#introducer, start) ? this.read(content, start) : undefined;
      if (found) visit(start, found);
      start = content.indexOf(first, found?.end ?? start + 1);
    }
  }
}
