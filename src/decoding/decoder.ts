// Bytes to text, for whole files and for streams. Where the chunks end never matters, and only the first fault is reported.
import { quoteText } from "../text/characters.js";
import type { Problem, Severity } from "../text/diagnostic.js";
import { InputError } from "../text/errors.js";
import { tryUtf8, validUtf8Length, withoutOpenSequence } from "../text/utf8.js";
import { codePageReader, isCodePage } from "./code-pages.js";
import { FirstLines } from "./first-lines.js";
import { type Amend, hostReader } from "./host-decoder.js";
import { encodingOfMark, isOpenMark, isPlainUtf8, SNIFF_LENGTH, sniff, startsAsUtf8 } from "./sniff.js";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const OPTION_HINT = "name the right one with the encoding option (--encoding)";
const CONVERSION_HINT =
  "convert it to UTF-8, as iconv does, and name utf-8 with the encoding option (--encoding)";

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** An encoding without a WHATWG label. It is read as the one that has `label`, and then amended. */
interface Variant {
  readonly name: string;
  readonly label: string;
  readonly amend: Amend;
}

/** Finds the encoding that a text names in its first two lines. Only the packs know of variants. */
export type EncodingOf = (head: string) => string | Variant | undefined;

function encodingOfLabel(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  try {
    return isCodePage(name) ? name : new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

function refuseLabel(label: string): never {
  const message = `unknown encoding ${JSON.stringify(label)}; use a WHATWG label such as utf-8, utf-16le, windows-1252 or shift_jis, or convert the text to UTF-8`;
  throw new InputError("unknown-encoding", message);
}

export class Decoder {
  problem: Problem | undefined;

  #named: string | undefined;
  #variant: Variant | undefined;
  /** Set while the text may still name its own encoding. */
  #declaration: { readonly lines: FirstLines; readonly encodingOf: EncodingOf } | undefined;
  readonly #isStream: boolean;
  /** Gives nothing if all the bytes must wait for more. */
  #read: (bytes: Uint8Array, isLast: boolean) => string | undefined = this.#readUtf8;
  /** The bytes so far, until they have decided the encoding. */
  #head: Uint8Array | undefined = NO_BYTES;
  /** Bytes received and not yet turned into text. */
  #held: Uint8Array = NO_BYTES;
  #bytesRead = 0;
  #offset = 0;
  /** Whether all bytes so far were ASCII. */
  #isAscii = true;

  constructor(label: string | undefined, isStream = true, encodingOf?: EncodingOf) {
    this.#isStream = isStream;
    if (label === undefined) this.#declaration = encodingOf && { lines: new FirstLines(), encodingOf };
    else this.#named = encodingOfLabel(label) ?? refuseLabel(label);
  }

  /** `offset` is where the text that comes out will stand. */
  write(chunk: Uint8Array, isLast: boolean, offset: number): string {
    this.#offset = offset;
    if (this.#declaration) {
      const { lines, encodingOf } = this.#declaration;
      const waiting = lines.text.length;
      if (!lines.add(chunk) && !isLast) return "";
      this.#declaration = undefined;
      const head = Uint8Array.from(lines.text, (character) => character.charCodeAt(0));
      if (!encodingOfMark(head)) this.#useDeclared(encodingOf(lines.text), lines.text);
      chunk = concat(head.subarray(0, waiting), chunk);
    }
    const bytes = concat(this.#held, chunk);
    this.#held = NO_BYTES;
    if (this.#head && !this.#chooseEncoding(this.#head, chunk, isLast)) return this.#hold(bytes);
    const marked = this.#bytesRead === 0 && encodingOfMark(bytes);
    const markLength = marked ? (marked === "utf-8" ? 3 : 2) : 0;
    if (marked) this.#isAscii = false;
    this.#bytesRead += markLength;
    const text = this.#read(bytes.subarray(markLength), isLast) ?? this.#hold(bytes.subarray(markLength));
    this.#bytesRead += bytes.length - markLength - this.#held.length;
    return text;
  }

  /** Keeps a copy of bytes for the next call, since the caller may reuse them. They give no text yet. */
  #hold(bytes: Uint8Array): string {
    this.#held = Uint8Array.from(bytes);
    return "";
  }

  /** Takes the encoding that the text's first lines give. It cannot be UTF-16, since those lines were read as ASCII. */
  #useDeclared(declared: ReturnType<EncodingOf>, head: string): void {
    if (!declared) return;
    if (typeof declared !== "string") this.#variant = declared;
    const label = typeof declared === "string" ? declared : declared.label;
    const encoding = encodingOfLabel(label);
    if (encoding && !encoding.startsWith("utf-16")) this.#named = encoding;
    else {
      const message = `the text names the encoding ${quoteText(label)}, which cannot be used here; if it is misread, ${CONVERSION_HINT}`;
      // Only after ASCII is a byte's index sure to be its character's too.
      const index = head.replace(/[\x80-\xff].*/s, "").indexOf(label);
      this.#report("warning", message, Math.max(0, index), index < 0 ? 1 : label.length);
    }
  }

  /** Chooses the encoding once the head allows it. Returns whether the bytes so far may be read. */
  #chooseEncoding(earlier: Uint8Array, chunk: Uint8Array, isLast: boolean): boolean {
    const head = concat(earlier, chunk.subarray(0, SNIFF_LENGTH - earlier.length));
    const marked = encodingOfMark(head);
    // It takes four bytes to tell the mark of UTF-16 from that of UTF-32.
    const isEnough = this.#named ? !isOpenMark(head) : head.length >= (marked ? 4 : SNIFF_LENGTH);
    if (!isLast && !isEnough) {
      this.#head = Uint8Array.from(head);
      return !this.#named && startsAsUtf8(head) && isPlainUtf8(head);
    }
    this.#head = undefined;
    const encoding = this.#named ? (marked ?? this.#named) : sniff(head, this.#isStream);
    if (encoding !== "utf-8") this.#useHost(encoding);
    return true;
  }

  #readUtf8(bytes: Uint8Array, isLast: boolean): string {
    const whole = isLast ? bytes : withoutOpenSequence(bytes);
    let text = tryUtf8(whole);
    if (text === undefined) {
      const bad = validUtf8Length(whole);
      const before = tryUtf8(whole.subarray(0, bad))!;
      const notUtf8 = `byte 0x${whole[bad]!.toString(16).toUpperCase()} at offset ${this.#bytesRead + bad} is not UTF-8`;
      // Text that has shown valid UTF-8 beyond ASCII stays UTF-8: one stray byte must not garble its accents.
      if (!this.#named && this.#isAscii && before.length === bad) {
        const message = `${notUtf8}, so the text is read as Windows-1252; if that is the wrong encoding, ${OPTION_HINT}`;
        this.#report("warning", message, bad);
        this.#read = codePageReader("windows-1252");
        return this.#read(bytes, isLast)!;
      }
      const message = `${notUtf8} and is read as U+FFFD; if the text has another encoding, ${OPTION_HINT}`;
      this.#report("error", message, before.length);
      text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(whole);
    }
    if (text.length !== whole.length) this.#isAscii = false;
    this.#hold(bytes.subarray(whole.length));
    return text;
  }

  #useHost(encoding: string): void {
    const message = `bytes that are not ${this.#variant?.name ?? encoding} are read as U+FFFD; if the text has another encoding, ${OPTION_HINT}; if this host lacks their characters, ${CONVERSION_HINT}`;
    this.#read = hostReader(encoding, this.#variant?.amend, (index) => this.#report("error", message, index));
  }

  #report(severity: Severity, message: string, index: number, length = 1): void {
    const start = this.#offset + index;
    this.problem ??= { code: "invalid-encoding", message, severity, start, end: start + length };
  }
}

export function decode(
  bytes: Uint8Array,
  label: string | undefined,
  startOffset: number,
  encodingOf: EncodingOf | undefined,
): { text: string; problem: Problem | undefined } {
  const decoder = new Decoder(label, false, encodingOf);
  return { text: decoder.write(bytes, true, startOffset), problem: decoder.problem };
}
