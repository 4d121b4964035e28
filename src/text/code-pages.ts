// The single-byte encodings that Node 20 lacks or, in the case of Windows-1252, reads as Latin-1.

/** The first byte that differs from Latin-1, and the characters from there on. */
const DIFFERENCES: Record<string, () => [number, string]> = {
  "windows-1252": () => [0x80, "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"],
  "iso-8859-16": () => [
    0xa1,
    "ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęț",
  ],
  "x-user-defined": () => [
    0x80,
    String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 0xf780 + index)),
  ],
};

export const isCodePage = (encoding: string): boolean => Object.hasOwn(DIFFERENCES, encoding);

export function codePageReader(encoding: string): (bytes: Uint8Array) => string {
  const [first, characters] = DIFFERENCES[encoding]!();
  const table = Uint16Array.from({ length: 256 }, (_, byte) => characters.charCodeAt(byte - first) || byte);
  const utf16 = new TextDecoder("utf-16le");
  return (bytes) => {
    const units = new Uint16Array(bytes.length);
    for (let index = 0; index < bytes.length; index++) units[index] = table[bytes[index]!]!;
    return utf16.decode(units);
  };
}
