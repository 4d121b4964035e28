// Tells UTF-8, UTF-16 and binary data apart by the first bytes of a file.
import { InputError } from "../text/errors.js";
import { validUtf8Length, withoutOpenSequence } from "../text/utf8.js";

export const SNIFF_LENGTH = 1024;

/** Text has few of these: the controls other than white space, backspace and escape. */
const isOddControl = (code: number): boolean => code < 8 || (code > 13 && code < 32 && code !== 27);

export function encodingOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return undefined;
}

/** Whether more bytes could still make a byte order mark of these. */
export const isOpenMark = (head: Uint8Array): boolean =>
  ["", "239", "239,187", "254", "255"].includes(head.subarray(0, 3).join());

const isUtf8SoFar = (head: Uint8Array): boolean => validUtf8Length(head) === withoutOpenSequence(head).length;

/** Whether the bytes are UTF-8, perhaps cut short, with nothing in them that text seldom has. */
export const isPlainUtf8 = (head: Uint8Array): boolean => !head.some(isOddControl) && isUtf8SoFar(head);

const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x0a;

/** As the high byte of a UTF-16 unit these give symbols and rare ideographs. 0x30 gives kana. */
const isRareHighByte = (byte: number): boolean =>
  isBlank(byte) || (byte > 0x20 && byte < 0x4e && byte !== 0x30);

/**
 * Whether the first few bytes rule out UTF-16, so that a stream need not wait for more. Letters alone cannot, since
 * a pair of them is an ideograph too. More bytes never turn `true` into `false`, so chunks do not matter.
 */
export function startsAsUtf8(head: Uint8Array): boolean {
  const isOrderRuledOut = [false, false];
  const last = head.findIndex((byte, index) => {
    if (isRareHighByte(byte)) isOrderRuledOut[index % 2] = true;
    const endsPairWithBlank = index > 1 && index % 2 === 1 && (isBlank(byte) || isBlank(head[index - 1]!));
    return endsPairWithBlank || !isOrderRuledOut.includes(false);
  });
  return last >= 0 && isPlainUtf8(head.subarray(0, last + 1));
}

/** How many ASCII characters the bytes hold when read as UTF-16, or 0 if that reading is not text. */
function utf16Evidence(head: Uint8Array, littleEndian: boolean): number {
  // An odd length may mean a lost last byte, but in a very short text it more likely rules out UTF-16.
  if (head.length % 2 !== 0 && head.length < 16) return 0;
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const units = Array.from({ length: head.length >> 1 }, (_, at) => view.getUint16(2 * at, littleEndian));
  const ascii = units.filter((unit) => unit < 0x80).length;
  const isText = units.filter(isOddControl).length <= units.length / 20;
  return isText && ascii >= Math.min(units.length, Math.max(2, units.length / 20)) ? ascii : 0;
}

function isBinary(head: Uint8Array): boolean {
  const controls = head.filter(isOddControl).length;
  const hasManyControls = controls >= Math.max(3, head.length / 20);
  const isUtf8 = isUtf8SoFar(head);
  return head.includes(0) ? hasManyControls || !isUtf8 : hasManyControls && !isUtf8;
}

/**
 * The encoding of bytes that start with `head`. Bytes that are not text are refused. A stream may have been read as
 * UTF-8 already, and so that its chunks do not matter, it is then never taken for UTF-16.
 */
export function sniff(head: Uint8Array, isStream: boolean): string {
  const start = head.subarray(0, 4).join();
  if (start === "255,254,0,0" || start === "0,0,254,255") {
    throw new InputError("unknown-encoding", "the input is UTF-32, which cannot be read; save it as UTF-8");
  }
  const marked = encodingOfMark(head);
  if (marked) return marked;
  if (!head.some(isOddControl)) return "utf-8";
  const little = utf16Evidence(head, true);
  const big = utf16Evidence(head, false);
  const utf16 = little === 0 && big === 0 ? undefined : little >= big ? "utf-16le" : "utf-16be";
  if (utf16 && !startsAsUtf8(head)) return utf16;
  if (!isBinary(head)) return "utf-8";
  if (utf16 && !isStream) return utf16;
  const fix = "name its encoding with the encoding option (--encoding)";
  throw utf16
    ? new InputError("unknown-encoding", `the stream starts like UTF-8 but goes on like ${utf16}; ${fix}`)
    : new InputError("binary-input", `the input is binary data, not text; to read it anyway, ${fix}`);
}
