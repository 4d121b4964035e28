// Bytes to text, for whole files and for streams. Where the chunks end never matters, and only the first fault is reported.
import { quoteText } from "../text/characters.js";
import type { Problem } from "../text/diagnostic.js";
import { InputError } from "../text/errors.js";
import { tryUtf8, validUtf8Length, withoutOpenSequence } from "../text/utf8.js";
import { codePageReader, isCodePage } from "./code-pages.js";
import { FirstLines } from "./first-lines.js";
import { type Amend, HostDecoder } from "./host-decoder.js";
import { encodingOfMark, isOpenMark, isPlainUtf8, SNIFF_LENGTH, sniff, startsAsUtf8 } from "./sniff.js";

const NO_BYTES = new Uint8Array(0);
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

function resolveLabel(label: string): string {
  const encoding = encodingOfLabel(label);
  if (encoding) return encoding;
  throw new InputError(
    "unknown-encoding",
    `unknown encoding ${JSON.stringify(label)}; use a WHATWG label such as utf-8, utf-16le, windows-1252 or shift_jis, or convert the text to UTF-8`,
  );
}

function unknownLabelWarning(label: string, head: string, offset: number): Problem {
  const message = `the text names the encoding ${quoteText(label)}, which cannot be used here; if it is misread, ${CONVERSION_HINT}`;
  // Only behind ASCII is a byte's index sure to be its character's too.
  const index = head.replace(/[\x80-\xff].*/s, "").indexOf(label);
  const start = offset + Math.max(0, index);
  return {
    code: "invalid-encoding",
    message,
    severity: "warning",
    start,
    end: start + (index < 0 ? 1 : label.length),
  };
}

const notUtf8 = (byte: number, byteOffset: number) =>
  `byte 0x${byte.toString(16).toUpperCase()} at offset ${byteOffset} is not UTF-8`;

function codePageWarning(byte: number, byteOffset: number, start: number): Problem {
  const message = `${notUtf8(byte, byteOffset)}, so the text is read as Windows-1252; if that is the wrong encoding, ${OPTION_HINT}`;
  return { code: "invalid-encoding", message, severity: "warning", start, end: start + 1 };
}

export class Decoder {
  problem: Problem | undefined;

  #named: string | undefined;
  #variant: Variant | undefined;
  /** Set while the text may still name its own encoding. */
  #declaration: { readonly lines: FirstLines; readonly encodingOf: EncodingOf } | undefined;
  readonly #isStream: boolean;
  #read: (bytes: Uint8Array, isLast: boolean) => string = this.#readUtf8;
  /** The bytes so far, until they have decided the encoding. */
  #head: Uint8Array | undefined = NO_BYTES;
  /** Bytes received and not yet turned into text. */
  #held: Uint8Array = NO_BYTES;
  #bytesRead = 0;
  #offset = 0;
  #mayBeCodePage: boolean;

  constructor(label: string | undefined, isStream = true, encodingOf?: EncodingOf) {
    this.#isStream = isStream;
    this.#named = label === undefined ? undefined : resolveLabel(label);
    this.#mayBeCodePage = label === undefined;
    if (encodingOf && label === undefined) this.#declaration = { lines: new FirstLines(), encodingOf };
  }

  /** `offset` is where the text that comes out will stand. */
  write(chunk: Uint8Array, isLast: boolean, offset: number): string {
    this.#offset = offset;
    if (this.#declaration) {
      const { lines, encodingOf } = this.#declaration;
      const waiting = lines.text.length;
      if (!lines.add(chunk) && !isLast) return "";
      this.#declaration = undefined;
      const head = lines.bytes;
      if (!encodingOfMark(head)) this.#useDeclared(encodingOf(lines.text), lines.text);
      chunk = concat(head.subarray(0, waiting), chunk);
    }
    const bytes = concat(this.#held, chunk);
    this.#held = NO_BYTES;
    if (
      this.#head &&
      !this.#chooseEncoding(concat(this.#head, chunk.subarray(0, SNIFF_LENGTH - this.#head.length)), isLast)
    ) {
      this.#held = Uint8Array.from(bytes);
      return "";
    }
    const marked = this.#bytesRead === 0 && encodingOfMark(bytes);
    const markLength = marked ? (marked === "utf-8" ? 3 : 2) : 0;
    if (markLength) {
      this.#bytesRead = markLength;
      this.#mayBeCodePage = false;
    }
    const text = this.#read(bytes.subarray(markLength), isLast);
    this.#bytesRead += bytes.length - markLength - this.#held.length;
    return text;
  }

  /** Takes the encoding that the text's first lines give. It cannot be UTF-16, since those lines were read as ASCII. */
  #useDeclared(declared: ReturnType<EncodingOf>, head: string): void {
    if (!declared) return;
    if (typeof declared !== "string") this.#variant = declared;
    const label = typeof declared === "string" ? declared : declared.label;
    const encoding = encodingOfLabel(label);
    if (encoding && !encoding.startsWith("utf-16")) {
      this.#named = encoding;
      this.#mayBeCodePage = false;
    } else this.problem = unknownLabelWarning(label, head, this.#offset);
  }

  /** Chooses the encoding once the head allows it. Returns whether the bytes so far may be read. */
  #chooseEncoding(head: Uint8Array, isLast: boolean): boolean {
    if (!isLast && !this.#isEnough(head)) {
      this.#head = Uint8Array.from(head);
      return this.#named === undefined && startsAsUtf8(head) && isPlainUtf8(head);
    }
    this.#head = undefined;
    const encoding =
      this.#named === undefined ? sniff(head, this.#isStream) : (encodingOfMark(head) ?? this.#named);
    if (encoding !== "utf-8") this.#read = this.#hostReader(encoding);
    return true;
  }

  #isEnough(head: Uint8Array): boolean {
    if (this.#named !== undefined) return !isOpenMark(head);
    // It takes four bytes to tell the mark of UTF-16 from that of UTF-32.
    return head.length >= (encodingOfMark(head) ? 4 : SNIFF_LENGTH);
  }

  #readUtf8(bytes: Uint8Array, isLast: boolean): string {
    const whole = isLast ? bytes : withoutOpenSequence(bytes);
    let text = tryUtf8(whole);
    if (text === undefined) {
      const bad = validUtf8Length(whole);
      const before = tryUtf8(whole.subarray(0, bad))!;
      const [byte, byteOffset] = [whole[bad]!, this.#bytesRead + bad];
      // Text that has shown valid UTF-8 beyond ASCII stays UTF-8: one stray byte must not garble its accents.
      if (this.#mayBeCodePage && before.length === bad) {
        this.problem ??= codePageWarning(byte, byteOffset, this.#offset + bad);
        this.#read = codePageReader("windows-1252");
        return this.#read(bytes, isLast);
      }
      this.#report(
        before.length,
        `${notUtf8(byte, byteOffset)} and is read as U+FFFD; if the text has another encoding, ${OPTION_HINT}`,
      );
      text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(whole);
      this.#mayBeCodePage = false;
    }
    if (text.length !== whole.length) this.#mayBeCodePage = false;
    this.#held = Uint8Array.from(bytes.subarray(whole.length));
    return text;
  }

  #hostReader(encoding: string): (bytes: Uint8Array, isLast: boolean) => string {
    const host = new HostDecoder(encoding, this.#variant?.amend);
    const name = this.#variant?.name ?? encoding;
    const message = `bytes that are not ${name} are read as U+FFFD; if the text has another encoding, ${OPTION_HINT}; if this host lacks their characters, ${CONVERSION_HINT}`;
    return (bytes, isLast) => {
      if (!isLast && host.needsMoreThan(bytes)) {
        this.#held = Uint8Array.from(bytes);
        return "";
      }
      const text = host.read(bytes, isLast);
      if (host.faultIndex !== undefined) this.#report(host.faultIndex, message);
      return text;
    };
  }

  #report(index: number, message: string): void {
    const start = this.#offset + index;
    this.problem ??= { code: "invalid-encoding", message, severity: "error", start, end: start + 1 };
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
