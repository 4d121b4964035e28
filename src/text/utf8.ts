/** What {@link sequenceLength} gives for bytes that no further byte could make valid. */
const MALFORMED = 0;
/** What {@link sequenceLength} gives for bytes that are valid so far, but stop too soon. */
export const CUT_SHORT = -1;

/** The length of the UTF-8 sequence at `index`, judged by the bytes before `end`. */
export function sequenceLength(bytes: Uint8Array, index: number, end: number): number {
  const lead = bytes[index]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return MALFORMED;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and anything above U+10FFFF.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = index + 1; next < index + length; next++) {
    if (next >= end) return CUT_SHORT;
    if (bytes[next]! < low || bytes[next]! > high) return MALFORMED;
    low = 0x80;
    high = 0xbf;
  }
  return length;
}

/** The code point of the valid sequence of `length` bytes at `index`. */
export function decodeSequence(bytes: Uint8Array, index: number, length: number): number {
  if (length === 1) return bytes[index]!;
  let codePoint = bytes[index]! & (0x7f >> length);
  for (let next = index + 1; next < index + length; next++)
    codePoint = (codePoint << 6) | (bytes[next]! & 0x3f);
  return codePoint;
}

/** How many bytes at the start are whole, valid UTF-8. */
export function validUtf8Length(bytes: Uint8Array): number {
  let index = 0;
  while (index < bytes.length) {
    const length = sequenceLength(bytes, index, bytes.length);
    if (length <= 0) break;
    index += length;
  }
  return index;
}

/** The bytes without a last sequence that more bytes could still complete. */
export function withoutOpenSequence(bytes: Uint8Array): Uint8Array {
  for (let index = Math.max(0, bytes.length - 3); index < bytes.length; index++) {
    if (sequenceLength(bytes, index, bytes.length) === CUT_SHORT) return bytes.subarray(0, index);
  }
  return bytes;
}

let strictDecoder: TextDecoder | undefined;

/** The text of valid UTF-8, a byte order mark included; otherwise `undefined`. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return strictDecoder.decode(bytes);
  } catch (error) {
    // In a `vm` context the host's errors are not instances of this context's classes.
    if ((error as Error).name === "TypeError") return undefined;
    throw error;
  }
}
