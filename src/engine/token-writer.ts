import { unitBufferOver } from "./node-buffer.js";
import { LONG, NO_RECORDS, PAGE_TOKENS, TokenRecords, UNIT_MASK } from "./token-records.js";

const PAGE_WORDS = 2 * PAGE_TOKENS;

/** A page of records in the making, with each pair of units as one word. */
class OpenPage {
  readonly words = new Int32Array(PAGE_WORDS);
  readonly #buffer = unitBufferOver(this.words.buffer, 0, this.words.byteLength);
  readonly #decoder = this.#buffer ? undefined : new TextDecoder("utf-16le");

  close(wordCount: number): string {
    return this.#buffer
      ? this.#buffer.ucs2Slice(0, 4 * wordCount)
      : this.#decoder!.decode(this.words.subarray(0, wordCount));
  }
}

/** More than one is in use only while a hook is scanning too. */
const sparePages: OpenPage[] = [];

/** Collects token records. `finish` hands them over and leaves the writer empty. */
export class TokenWriter {
  length = 0;
  /** Added to positions in the text being scanned, to give the starts that are recorded. */
  shift = 0;
  #page: OpenPage | undefined = undefined;
  #wordCount = 0;
  #closed: string[] | undefined = undefined;
  #longLengths: Map<number, number> | undefined = undefined;

  push(type: number, start: number, end: number): void {
    const { words } = this.#pageWithRoom();
    let length = end - start;
    if (length >= LONG) {
      this.#longLengths ??= new Map();
      this.#longLengths.set(this.length, length);
      length = LONG;
    }
    const recorded = start + this.shift;
    words[this.#wordCount] = recorded + (recorded & ~UNIT_MASK);
    words[this.#wordCount + 1] = type | (length << 16);
    this.#wordCount += 2;
    this.length++;
  }

  /** Appends records that an engine has made. */
  append(source: Int32Array, wordCount: number): void {
    for (let done = 0; done < wordCount; ) {
      const { words } = this.#pageWithRoom();
      const at = this.#wordCount;
      const count = Math.min(wordCount - done, PAGE_WORDS - at);
      if (count > 64) words.set(source.subarray(done, done + count), at);
      else for (let index = 0; index < count; index++) words[at + index] = source[done + index]!;
      this.#wordCount += count;
      done += count;
    }
    this.length += wordCount >> 1;
  }

  finish(): TokenRecords {
    if (!this.#page) return NO_RECORDS;
    const last = this.#page.close(this.#wordCount);
    const records = new TokenRecords(
      this.#closed ? [...this.#closed, last] : [last],
      this.length,
      this.#longLengths,
    );
    this.clear();
    return records;
  }

  clear(): void {
    if (this.#page) sparePages.push(this.#page);
    this.#page = this.#closed = this.#longLengths = undefined;
    this.length = this.#wordCount = 0;
  }

  #pageWithRoom(): OpenPage {
    return this.#page !== undefined && this.#wordCount < PAGE_WORDS ? this.#page : this.#turnPage();
  }

  #turnPage(): OpenPage {
    if (this.#page) {
      this.#closed ??= [];
      this.#closed.push(this.#page.close(this.#wordCount));
    }
    this.#wordCount = 0;
    this.#page ??= sparePages.pop() ?? new OpenPage();
    return this.#page;
  }
}
