import { decodeLatin1, decodeUtf8, encoder } from "../common/utf8.js";

/** How a scanner's bytes appear as text: as UTF-8, or as one character a byte. */
export type GScannerEncoding = "utf8" | "utf-8" | "latin1";

/** What depends on the encoding. A *byte string* has one character for each byte. */
export interface Codec {
  /** The bytes up to this one are characters by themselves. */
  readonly highestLoneByte: number;
  readonly decode: (bytes: Uint8Array) => string;
  toByteString(text: string): string;
  /** How many bytes `text` stands for. */
  sizeOf(text: string): number;
  /** As much of `text` as fits into `limit` bytes. */
  cut(text: string, limit: number): string;
}

const utf8: Codec = {
  highestLoneByte: 0x7f,
  decode: decodeUtf8,
  toByteString: (text) => (/[^\0-\x7f]/.test(text) ? decodeLatin1(encoder.encode(text)) : text),
  sizeOf: (text) => encoder.encode(text).length,
  cut: (text, limit) => text.slice(0, encoder.encodeInto(text, new Uint8Array(limit)).read),
};

const latin1: Codec = {
  highestLoneByte: 0xff,
  decode: decodeLatin1,
  toByteString: (text) => requireByteString("a symbol's name in the encoding latin1", text),
  sizeOf: (text) => text.length,
  cut: (text, limit) => text.slice(0, limit),
};

/** The codec of an encoding that a user named. */
export function codecFor(encoding: GScannerEncoding): Codec {
  if (encoding === "latin1") return latin1;
  if (encoding === "utf8" || encoding === "utf-8") return utf8;
  throw new RangeError(`there is no encoding "${encoding}"; choose "utf8" or "latin1"`);
}

/** A byte in a message: in octal, unless it may stand raw and is a character by itself. */
export function showByte(byte: number, codec: Codec, isRaw = true): string {
  return isRaw && byte <= codec.highestLoneByte ? String.fromCharCode(byte) : `\\${byte.toString(8)}`;
}

/** Returns `text`, or throws if one of its characters is too big for a byte. */
export function requireByteString(what: string, text: string): string {
  const wide = /[^\0-\xff]/u.exec(text);
  if (wide) throw new RangeError(`${what} has one character for each byte, and "${wide[0]}" is above FF`);
  return text;
}
