import {
  LONG,
  NO_RECORDS,
  PAGE_TOKENS,
  type Page,
  RECORD_BIT,
  TokenRecords,
  TYPE_BITS,
} from "./token-records.js";

/** About 2 MB. The collector would have to copy the plain arrays of a longer list, so its later pages are typed. */
const MOST_PLAIN_PAGES = 64;
/** Below this, a loop copies faster than `set` with the view that it needs. */
const SHORTEST_BULK_COPY = 48;

/** A page of records in the making, as words and as doubles. */
class OpenPage {
  readonly words = new Int32Array(2 * PAGE_TOKENS);
  readonly records = new Float64Array(this.words.buffer);
  nextSpare: OpenPage | undefined = undefined;
}

/**
 * The first of the open pages that no writer is using. Several are needed only when a hook starts a scan of its own.
 * They are linked, since emptying and refilling an array would slow the scan of a short text.
 */
let sparePage: OpenPage | undefined;

let blankPage: number[] | undefined;

function plainCopyOf(records: Float64Array, count: number): number[] {
  // Slicing an array of doubles is faster than making a new array, which starts with holes.
  blankPage ??= new Array<number>(PAGE_TOKENS).fill(0.5);
  const page = blankPage.slice(0, count);
  let index = 0;
  for (; index + 4 <= count; index += 4) {
    page[index] = records[index]!;
    page[index + 1] = records[index + 1]!;
    page[index + 2] = records[index + 2]!;
    page[index + 3] = records[index + 3]!;
  }
  for (; index < count; index++) page[index] = records[index]!;
  return page;
}

/**
 * Collects token records. `finish` hands them over and leaves the writer empty. Engines call it while they hold the
 * shared memory or an automaton's tables, so it calls no other code and has no subclass.
 */
export class TokenWriter {
  length = 0;
  /** Added to positions in the text being scanned, to give the starts that are recorded. */
  shift = 0;
  /** Added to the ids of a program's types, to give their places in the scan's table, which may hold several programs'. */
  typeBase = 0;
  /** The page that is being filled. A writer that holds at most PAGE_TOKENS may be read in place. */
  page: OpenPage | undefined = undefined;
  #closed: Page[] | undefined = undefined;
  longLengths: Map<number, number> | undefined = undefined;

  /** `type` may have OWN_TEXT_BIT. */
  push(type: number, start: number, end: number): void {
    const at = 2 * (this.length & (PAGE_TOKENS - 1));
    if (at === 0) this.openNextPage();
    let length = end - start;
    if (length >= LONG) {
      this.longLengths ??= new Map();
      this.longLengths.set(this.length, length);
      length = LONG;
    }
    const { words } = this.page!;
    words[at] = start + this.shift;
    words[at + 1] = RECORD_BIT | (length << TYPE_BITS) | (type + this.typeBase);
    this.length++;
  }

  finish(): TokenRecords {
    if (!this.page) return NO_RECORDS;
    const last = plainCopyOf(this.page.records, this.length % PAGE_TOKENS || PAGE_TOKENS);
    const pages = this.#closed ? [...this.#closed, last] : [last];
    const records = new TokenRecords(pages, this.length, this.longLengths);
    this.clear();
    return records;
  }

  clear(): void {
    if (this.page) {
      this.page.nextSpare = sparePage;
      sparePage = this.page;
    }
    this.page = this.#closed = this.longLengths = undefined;
    this.length = 0;
  }

  openNextPage(): void {
    if (this.page) {
      const { records } = this.page;
      this.#closed ??= [];
      this.#closed.push(
        this.#closed.length < MOST_PLAIN_PAGES ? plainCopyOf(records, PAGE_TOKENS) : records.slice(),
      );
    } else {
      this.page = sparePage ?? new OpenPage();
      sparePage = this.page.nextSpare;
    }
  }
}

/** Appends records that an engine has made. */
export function appendRecords(out: TokenWriter, source: Float64Array, count: number): void {
  for (let done = 0; done < count; ) {
    const at = out.length & (PAGE_TOKENS - 1);
    if (at === 0) out.openNextPage();
    const { records, words } = out.page!;
    const part = Math.min(count - done, PAGE_TOKENS - at);
    if (part >= SHORTEST_BULK_COPY) records.set(source.subarray(done, done + part), at);
    else for (let index = 0; index < part; index++) records[at + index] = source[done + index]!;
    if (out.typeBase !== 0)
      for (let index = at; index < at + part; index++) words[2 * index + 1]! += out.typeBase;
    done += part;
    out.length += part;
  }
}
