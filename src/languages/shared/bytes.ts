/** A piece of a string's content: text, or bytes that an escape spelled out. */
export type Piece = string | readonly number[];

/** The UTF-8 form of any number below 2^31, surrogates and the old five- and six-byte forms included. */
export function utf8Of(value: number): number[] {
  if (value < 0x80) return [value];
  const bytes: number[] = [];
  for (let room = 0x3f; value > room; room >>= 1, value >>>= 6) bytes.unshift(0x80 | (value & 0x3f));
  return [((0xff80 >> bytes.length) & 0xff) | value, ...bytes];
}

/** The pieces as text or, if together they are not valid UTF-8, as bytes. */
export function joinPieces(pieces: readonly Piece[]): string | Uint8Array {
  if (pieces.every((piece) => typeof piece === "string")) return pieces.join("");
  const encoder = new TextEncoder();
  const chunks = pieces.map((piece) => (typeof piece === "string" ? encoder.encode(piece) : piece));
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes;
  }
}

/** The code point whose UTF-8 form starts at `index`, if a valid one does. */
export function codePointAt(bytes: Uint8Array, index: number): number | undefined {
  const first = bytes[index]!;
  if (first < 0x80) return first;
  const length = Math.clz32(~first << 24);
  if (length < 2 || length > 4) return undefined;
  let value = first & (0x7f >> length);
  for (let taken = 1; taken < length; taken++) {
    const byte = bytes[index + taken] ?? 0;
    if (byte >> 6 !== 2) return undefined;
    value = (value << 6) | (byte & 0x3f);
  }
  const isCharacter = value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);
  return isCharacter && utf8Of(value).length === length ? value : undefined;
}
