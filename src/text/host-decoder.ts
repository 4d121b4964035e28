// UTF-16 and the legacy encodings, read by the host's TextDecoder. This adds the place of the first fault, and
// makes up for two failings of Node's.

/** Node reads bytes that it does not know as these C1 controls and private characters, which the encodings lack. */
const STRAY_CHARACTERS: Record<string, RegExp> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/g,
  "euc-jp": /[\x80-\x9f\ue000-\uf8ff]/g,
  "euc-kr": /[\x80-\x9f\ue000-\uf8ff]/g,
  gbk: /\uf8f5/g,
  "windows-874": /[\ue000-\uf8ff]/g,
};

/**
 * Node makes room for two units for each byte that it is given, and throws if the bytes of a broken sequence from
 * the call before need more. So after an end that may be two or more bytes of an open sequence, it gets enough at once.
 */
const LONG_OPEN_SEQUENCES: Record<string, RegExp> = {
  gb18030: /[\x81-\xfe]\d[\x81-\xfe]?$/,
  gbk: /[\x81-\xfe]\d[\x81-\xfe]?$/,
  "euc-jp": /\x8f.$/s,
  "iso-2022-jp": /\x1b..?$/s,
};
const LONGEST_SEQUENCE = 4;

export class HostDecoder {
  /** Where the first U+FFFD that stands for bad bytes lies, in the text of the call that gave it. */
  faultIndex: number | undefined;

  readonly #encoding: string;
  readonly #lenient: TextDecoder;
  readonly #strict: TextDecoder;
  /** The last bytes that were read, one character each. */
  #tail = "";

  constructor(encoding: string) {
    this.#encoding = encoding;
    this.#lenient = new TextDecoder(encoding, { ignoreBOM: true });
    this.#strict = new TextDecoder(encoding, { ignoreBOM: true, fatal: true });
  }

  /** Whether bytes that are not the last must wait for more. */
  needsMoreThan(bytes: Uint8Array): boolean {
    return bytes.length < LONGEST_SEQUENCE && Boolean(LONG_OPEN_SEQUENCES[this.#encoding]?.test(this.#tail));
  }

  read(bytes: Uint8Array, isLast: boolean): string {
    const text = this.#lenient.decode(bytes, { stream: !isLast });
    this.#tail = (this.#tail + String.fromCharCode(...bytes.subarray(-3))).slice(-3);
    const strays = STRAY_CHARACTERS[this.#encoding];
    if (this.faultIndex === undefined) {
      const faults = [this.#findRefused(bytes, isLast, text), strays ? text.search(strays) : -1];
      if (Math.max(...faults) >= 0) this.faultIndex = Math.min(...faults.filter((index) => index >= 0));
    }
    return strays ? text.replace(strays, "\ufffd") : text;
  }

  /** The index in `text` of the first bytes that the host refuses, or -1. */
  #findRefused(bytes: Uint8Array, isLast: boolean, text: string): number {
    // Where several U+FFFD could be the fault, only reading byte by byte tells which are in the input itself.
    const step = text.indexOf("\ufffd") === text.lastIndexOf("\ufffd") ? bytes.length : 1;
    let valid = 0;
    try {
      for (let at = 0; at < bytes.length; at += step)
        valid += this.#strict.decode(bytes.subarray(at, at + step), { stream: true }).length;
      if (isLast) this.#strict.decode();
      return -1;
    } catch {
      return Math.max(0, text.indexOf("\ufffd", valid));
    }
  }
}
