import { sequenceLength } from "../../text/utf8.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The UTF-8 encoder that the ports share. It writes a lone surrogate as U+FFFD. */
export const encoder = new TextEncoder();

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
 * Decodes each byte as ASCII by dropping its high bit, and tells whether no byte had one. `bytes` must start
 * where its buffer does.
 */
export function decodeAsAscii(bytes: Uint8Array): { text: string; isExact: boolean } {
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
