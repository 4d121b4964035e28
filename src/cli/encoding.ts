// `tokenize` reads a file that is not all UTF-8 as Windows-1252 from its first byte. A stream cannot take back
// what it has given, so a large file is searched for such a byte before it is streamed.
import { isUtf8 } from "node:buffer";
import { codePageWarning } from "../text/decoder.js";
import type { Problem } from "../text/diagnostic.js";
import { encodingOfMark, SNIFF_LENGTH, sniff } from "../text/sniff.js";
import { validUtf8Length, withoutOpenSequence } from "../text/utf8.js";
import { readInto } from "./io.js";

const BLOCK_SIZE = 1 << 18;

/** If a regular file is to be read as Windows-1252, the warning that says so. */
export function findCodePageWarning(descriptor: number): Problem | undefined {
  const buffer = Buffer.allocUnsafeSlow(BLOCK_SIZE);
  const head = readInto(buffer, descriptor, 0).subarray(0, SNIFF_LENGTH);
  if (encodingOfMark(head) || sniff(head) !== "utf-8") return undefined;
  for (let position = 0; ; ) {
    const block = readInto(buffer, descriptor, position);
    if (block.length === 0) return undefined;
    const closed = withoutOpenSequence(block);
    const whole = closed.length > 0 ? closed : block;
    if (!isUtf8(whole)) {
      const valid = validUtf8Length(whole);
      return codePageWarning(whole[valid]!, position + valid, position + valid);
    }
    position += whole.length;
  }
}
