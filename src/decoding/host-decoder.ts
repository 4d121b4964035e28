// UTF-16 and the legacy encodings, read by the host's TextDecoder where it has them. This adds the place of the first
// fault, and makes up for some failings of Node's.
import { codePageReader, isCodePage } from "./code-pages.js";

/** Node reads bytes that it does not know as these characters, which the encodings lack. */
const STRAY_CHARACTERS: Record<string, RegExp> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/g,
  "euc-jp": /[\x80-\x9f\xa2\xa3\xac\ue000-\uf8ff]/g,
  "euc-kr": /[\x80-\x9f\ue000-\uf8ff]/g,
  "windows-874": /[\ue000-\uf8ff]/g,
  "windows-1253": /\xaa/g,
};

/** Bytes that Node reads as other characters than the WHATWG standard does, and the standard's. */
const MISREAD: Record<string, [bytes: number[], characters: string]> = {
  big5: [[0xf9, 0xfe], "\uffed"],
  ibm866: [[0x1a, 0x1c, 0x7f], "\x1a\x1c\x7f"],
  "koi8-u": [[0xae, 0xbe], "\u045e\u040e"],
  shift_jis: [[0x1a, 0x1c, 0x7f], "\x1a\x1c\x7f"],
};

/**
 * Node makes room for two units for each byte that it is given, and throws if the bytes of a broken sequence from
 * the call before need more. So after an end that may be two or more bytes of an open sequence, it gets enough at once.
 */
const LONG_OPEN_SEQUENCES: Record<string, RegExp> = {
  gb18030: /[\x81-\xfe]\d[\x81-\xfe]?$/,
  "euc-jp": /\x8f.$/s,
  "iso-2022-jp": /\x1b..?$/s,
};
const LONGEST_SEQUENCE = 4;

/** Replaces single units of a text with others. */
export type Amend = (text: string) => string;

/** The host is asked what it makes of the bytes, so that one which is right stays right. */
function correctionOf(encoding: string): Amend {
  const strays = STRAY_CHARACTERS[encoding];
  const [bytes = [], right = ""] = MISREAD[encoding] ?? [];
  const wrong = right && new TextDecoder(encoding).decode(Uint8Array.from(bytes));
  const misread = new RegExp(`[${wrong}]`, "g");
  return (text) => {
    if (wrong !== right) text = text.replace(misread, (character) => right[wrong.indexOf(character)]!);
    return strays ? text.replace(strays, "\ufffd") : text;
  };
}

/**
 * Makes a function that reads one piece after another, and gives nothing for bytes that must wait for more. `onFault`
 * hears once where the first U+FFFD that stands for bad bytes lies, in the text of the call that gives it.
 */
export function hostReader(name: string, amend: Amend | undefined, onFault: (index: number) => void) {
  // The standard reads both alike, but Node has an older table for gbk.
  const encoding = name === "gbk" ? "gb18030" : name;
  const lenient: { decode(bytes: Uint8Array, options: { stream: boolean }): string } = isCodePage(encoding)
    ? { decode: codePageReader(encoding) }
    : new TextDecoder(encoding, { ignoreBOM: true });
  /** Only for the encodings in which U+FFFD can be written. */
  const strict = /^(?:utf|gb)/.test(encoding) && new TextDecoder(encoding, { ignoreBOM: true, fatal: true });
  const correct = correctionOf(encoding);
  /** The last bytes that were read, one character each. */
  let tail = "";
  let fault = -1;

  return (bytes: Uint8Array, isLast: boolean): string | undefined => {
    if (!isLast && bytes.length < LONGEST_SEQUENCE && LONG_OPEN_SEQUENCES[encoding]?.test(tail))
      return undefined;
    tail = (tail + String.fromCharCode(...bytes.subarray(-3))).slice(-3);
    let text = correct(lenient.decode(bytes, { stream: !isLast }));
    if (amend) text = amend(text);
    if (fault < 0) {
      fault = strict ? findFault(strict, bytes, isLast, text) : text.indexOf("\ufffd");
      if (fault >= 0) onFault(fault);
    }
    return text;
  };
}

/** The index in `text` of the first bad bytes, or -1. */
function findFault(strict: TextDecoder, bytes: Uint8Array, isLast: boolean, text: string): number {
  // Where several U+FFFD could be the fault, only reading byte by byte tells which are in the input itself.
  const step = text.indexOf("\ufffd") === text.lastIndexOf("\ufffd") ? bytes.length : 1;
  let valid = 0;
  try {
    for (let at = 0; at < bytes.length; at += step)
      valid += strict.decode(bytes.subarray(at, at + step), { stream: true }).length;
    if (isLast) strict.decode();
    return -1;
  } catch {
    return Math.max(0, text.indexOf("\ufffd", valid));
  }
}
