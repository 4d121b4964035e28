// A token is two 32-bit words: its start, then its type in the low half and its length in the high half.
// The few tokens too long for that keep their lengths in a map.

const LONG = 0xffff;
const NO_WORDS = new Int32Array(0);

// Allocating a typed array costs more than scanning a short text, so small buffers share a slab.
const SLAB_WORDS = 8192;
const MOST_SLAB_WORDS = 2048;
let slab = NO_WORDS;
let slabTop = 0;

export class TokenBuffer {
  words: Int32Array = NO_WORDS;
  /** The tokens lie in `words` from `first` to `top`, and there is room up to `limit`. */
  first = 0;
  top = 0;
  limit = 0;
  /** Added to positions in the text being scanned, to give the starts that are recorded. */
  shift = 0;
  private longLengths: Map<number, number> | undefined = undefined;

  /** The text from `from` to `to` is about to be scanned, which helps to guess the room needed. */
  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {}

  get length(): number {
    return (this.top - this.first) >> 1;
  }

  typeAt(index: number): number {
    return this.words[this.first + 2 * index + 1]! & 0xffff;
  }

  startAt(index: number): number {
    return this.words[this.first + 2 * index]!;
  }

  endAt(index: number): number {
    const at = this.first + 2 * index;
    const length = this.words[at + 1]! >>> 16;
    return this.words[at]! + (length === LONG ? this.longLengths!.get(index)! : length);
  }

  push(type: number, start: number, end: number): void {
    if (this.top === this.limit) this.reserve(2, end);
    if (end - start >= LONG) {
      this.longLengths ??= new Map();
      this.longLengths.set(this.length, end - start);
    }
    this.words[this.top] = start + this.shift;
    this.words[this.top + 1] = type | (Math.min(end - start, LONG) << 16);
    this.top += 2;
  }

  /** Appends the first `count` of `words`, which reach up to `position` in the text. */
  append(words: Int32Array, count: number, position: number): void {
    if (this.top + count > this.limit) this.reserve(count, position);
    const { words: own, top } = this;
    if (count > 64) own.set(words.subarray(0, count), top);
    else for (let index = 0; index < count; index++) own[top + index] = words[index]!;
    this.top = top + count;
  }

  /** Gives back unused room. */
  finish(): this {
    const used = this.top - this.first;
    if (this.words === slab && this.limit === slabTop) slabTop = this.top;
    else if (this.limit - this.first > used * 1.4 + 64) this.moveTo(used);
    this.limit = this.top;
    return this;
  }

  private reserve(count: number, position: number): void {
    const needed = this.top - this.first + count;
    const expected = (needed * (this.to - this.from + 1)) / (position + this.shift - this.from + 1);
    const wanted = Math.max(
      needed + (needed - count) * 0.3,
      Math.min(expected + (expected - needed) * 0.1, needed * 64),
    );
    const size = (wanted + 32) & ~1;
    if (this.words === slab && this.limit === slabTop && this.first + size <= slab.length) {
      slabTop = this.limit = this.first + size;
    } else {
      this.moveTo(size);
    }
  }

  private moveTo(size: number): void {
    const { words, first, top } = this;
    if (size > MOST_SLAB_WORDS) {
      this.words = new Int32Array(size);
      this.first = 0;
    } else {
      if (slabTop + size > slab.length) {
        slab = new Int32Array(SLAB_WORDS);
        slabTop = 0;
      }
      this.words = slab;
      this.first = slabTop;
      slabTop += size;
    }
    if (top > first) this.words.set(words.subarray(first, top), this.first);
    this.top = this.first + top - first;
    this.limit = this.first + size;
  }
}
