import { Ascii, digitValue } from "../common/ascii.js";

const CONTROLS = new Map(
  Object.entries({ b: 8, t: 9, n: 10, f: 12, r: 13 }).map(([letter, byte]) => [letter.charCodeAt(0), byte]),
);

/** The bytes that the body of a closed `"…"` stands for. Like a C string, they end before the first zero. */
export function resolveEscapes(body: Uint8Array): Uint8Array {
  const content = new Uint8Array(body.length);
  let length = 0;
  for (let index = 0; index < body.length; ) {
    let byte = body[index++]!;
    if (byte === Ascii.Backslash) {
      const first = index;
      const limit = Math.min(first + 3, body.length);
      let octal = 0;
      while (index < limit && digitValue(body[index]!) < 8) octal = octal * 8 + digitValue(body[index++]!);
      byte = index > first ? octal & 0xff : (CONTROLS.get(body[index++]!) ?? body[first]!);
      if (byte === Ascii.Nul) break;
    }
    content[length++] = byte;
  }
  return content.subarray(0, length);
}
