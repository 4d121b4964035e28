import { Ascii } from "../common/ascii.js";
import type { GScannerConfig } from "./config.js";
import { requireByteString } from "./encoding.js";

/** The bits of {@link ByteClasses.table}. NUL has none but `Opener`, so it stops every run. */
export enum ByteClass {
  Skip = 1,
  First = 2,
  Nth = 4,
  /** Under some flags it opens a token other than a word. */
  Opener = 8,
}

const FIXED_OPENERS = "\0/'\"0123456789.$";

/** A config's character sets as one table, which is rebuilt when one of them has changed. */
export class ByteClasses {
  readonly table = new Uint8Array(256);
  /** The bytes of `cpairCommentSingle`, or NUL for one that it lacks. */
  commentOpener = 0;
  commentCloser = 0;

  #skip = "";
  #first = "";
  #nth = "";
  #pair: string | null = "";

  constructor(config: GScannerConfig) {
    this.#rebuild(config);
  }

  update(config: GScannerConfig): void {
    if (
      config.csetSkipCharacters !== this.#skip ||
      config.csetIdentifierFirst !== this.#first ||
      config.csetIdentifierNth !== this.#nth ||
      config.cpairCommentSingle !== this.#pair
    ) {
      this.#rebuild(config);
    }
  }

  #rebuild(config: GScannerConfig): void {
    const skip = bytesOf(config, "csetSkipCharacters");
    const first = bytesOf(config, "csetIdentifierFirst");
    const nth = bytesOf(config, "csetIdentifierNth");
    const pair = bytesOf(config, "cpairCommentSingle");
    this.table.fill(0);
    this.#mark(skip, ByteClass.Skip);
    this.#mark(first, ByteClass.First);
    this.#mark(nth, ByteClass.Nth);
    this.table[Ascii.Nul] = 0;
    this.#mark(FIXED_OPENERS + pair.slice(0, 1), ByteClass.Opener);
    this.commentOpener = pair.charCodeAt(0) | 0;
    this.commentCloser = pair.charCodeAt(1) | 0;
    this.#skip = config.csetSkipCharacters;
    this.#first = config.csetIdentifierFirst;
    this.#nth = config.csetIdentifierNth;
    this.#pair = config.cpairCommentSingle;
  }

  #mark(set: string, bit: ByteClass): void {
    for (let index = 0; index < set.length; index++) this.table[set.charCodeAt(index)]! |= bit;
  }
}

function bytesOf(
  config: GScannerConfig,
  field: keyof GScannerConfig & `c${"set" | "pair"}${string}`,
): string {
  const set = config[field] ?? "";
  if (typeof set !== "string") throw new TypeError(`${field} must be a string`);
  return requireByteString(field, set);
}
