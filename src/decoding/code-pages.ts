// The single-byte encodings that Node 20 lacks or, in the case of Windows-1252, reads as Latin-1.

const WINDOWS_1252_FROM_80 =
  "\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f" +
  "\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178";

const ISO_8859_16_FROM_A1 =
  "\u0104\u0105\u0141\u20ac\u201e\u0160\xa7\u0161\xa9\u0218\xab\u0179\xad\u017a\u017b\xb0" +
  "\xb1\u010c\u0142\u017d\u201d\xb6\xb7\u017e\u010d\u0219\xbb\u0152\u0153\u0178\u017c\xc0" +
  "\xc1\xc2\u0102\xc4\u0106\xc6\xc7\xc8\xc9\xca\xcb\xcc\xcd\xce\xcf\u0110" +
  "\u0143\xd2\xd3\xd4\u0150\xd6\u015a\u0170\xd9\xda\xdb\xdc\u0118\u021a\xdf\xe0" +
  "\xe1\xe2\u0103\xe4\u0107\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xee\xef\u0111" +
  "\u0144\xf2\xf3\xf4\u0151\xf6\u015b\u0171\xf9\xfa\xfb\xfc\u0119\u021b";

/** The character that each gives for a byte. */
const CODE_PAGES: Record<string, (byte: number) => number> = {
  "windows-1252": (byte) => WINDOWS_1252_FROM_80.charCodeAt(byte - 0x80) || byte,
  "iso-8859-16": (byte) => ISO_8859_16_FROM_A1.charCodeAt(byte - 0xa1) || byte,
  "x-user-defined": (byte) => (byte < 0x80 ? byte : 0xf700 + byte),
};

export const isCodePage = (encoding: string): boolean => Object.hasOwn(CODE_PAGES, encoding);

export function codePageReader(encoding: string): (bytes: Uint8Array) => string {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => CODE_PAGES[encoding]!(byte));
  const utf16 = new TextDecoder("utf-16le");
  return (bytes) => {
    const units = new Uint16Array(bytes.length);
    for (let index = 0; index < bytes.length; index++) units[index] = table[bytes[index]!]!;
    return utf16.decode(units);
  };
}
