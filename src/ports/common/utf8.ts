const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The UTF-8 encoder that the ports share. It writes a lone surrogate as U+FFFD. */
export const encoder = new TextEncoder();

/** What {@link sequenceLength} gives for bytes that no further byte could make well-formed. */
const MALFORMED = 0;
/** What {@link sequenceLength} gives for bytes that are well-formed so far, but stop too soon. */
export const CUT_SHORT = -1;

/** The length of the UTF-8 sequence at `index`, judged by the bytes before `end`. */
export function sequenceLength(bytes: Uint8Array, index: number, end: number): number {
  const lead = bytes[index]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return MALFORMED;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The range of the second byte rules out overlong forms, surrogates and numbers above 10FFFF.
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let at = index + 1; at < index + length; at++) {
    if (at >= end) return CUT_SHORT;
    if (bytes[at]! < lowest || bytes[at]! > highest) return MALFORMED;
    lowest = 0x80;
    highest = 0xbf;
  }
  return length;
}

/** The code point of a well-formed sequence of two to four bytes. */
export function codePointAt(bytes: Uint8Array, index: number, length: number): number {
  let codePoint = bytes[index]! & (0x7f >> length);
  for (let at = index + 1; at < index + length; at++) codePoint = (codePoint << 6) | (bytes[at]! & 0x3f);
  return codePoint;
}

/** Decodes UTF-8 and keeps a BOM. Each bad byte gives its own U+FFFD, where `TextDecoder` would merge some. */
export function decodeUtf8(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  const marked = bytes.slice();
  for (let index = 0; index < marked.length; ) {
    const length = sequenceLength(marked, index, marked.length);
    if (length > 0) index += length;
    else marked[index++] = 0xff;
  }
  return decoder.decode(marked);
}

const MAX_ARGUMENTS = 4096;

/** One character for each byte. `TextDecoder` cannot do it: its "latin1" is Windows-1252. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let index = 0; index < bytes.length; index += MAX_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(index, index + MAX_ARGUMENTS));
  }
  return text;
}

/**
 * One character for each byte, true to the ASCII ones; the others lose their high bit. `bytes` must start
 * where its buffer does.
 */
export function asciiMirror(bytes: Uint8Array): { text: string; isExact: boolean } {
  const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
  let bits = 0;
  for (let index = 0; index < words.length; index++) bits |= words[index]!;
  for (let index = words.length * 4; index < bytes.length; index++) bits |= bytes[index]!;
  const isExact = (bits & 0x80808080) === 0;
  if (isExact) return { text: decoder.decode(bytes), isExact };

  const masked = new Int32Array(words.length + 1);
  const maskedBytes = new Uint8Array(masked.buffer, 0, bytes.length);
  maskedBytes.set(bytes);
  for (let index = 0; index < masked.length; index++) masked[index]! &= 0x7f7f7f7f;
  return { text: decoder.decode(maskedBytes), isExact };
}
