// A literal that some pattern matches too, as `if` is an identifier, needs no states: the pattern finds the word
// and a table look-up gives the literal. That keeps the automaton small and its identifier loop unbroken.
// A keyword must only emit, so that finding one is just a change of type.
import type { Rule } from "./rules.js";

export interface Keyword extends Rule {
  readonly source: string;
  readonly caseless: boolean;
}

/** For each unit of a word, its hash becomes `(hash + folded[unit]) * HASH_FACTOR`. The top bits are its first slot. */
const HASH_FACTOR = 0x9e3779b1 | 0;

/** The keywords of one mode, in a hash table with open addressing. */
export class Keywords {
  /** The length of the longest. */
  readonly longest: number;
  /** Each slot holds an index into `rules` plus one. */
  readonly #slots: Uint16Array;
  readonly #slotShift: number;
  /** For each UTF-16 unit of a keyword, in any case that it may have, one unit for all its cases. Otherwise 0. */
  readonly #folded: Uint16Array;
  /** By the low bits of a first unit, one bit for the length of each keyword. It rules out most words at once. */
  readonly #lengths = new Int32Array(128);

  constructor(
    readonly rules: readonly Keyword[],
    /** Each UTF-16 unit that the keywords have, in all the cases that it may take. */
    readonly casesOfUnits: readonly string[],
    /** For each rule id, whether its matches may be keywords. */
    readonly mayBeKeyword: Int32Array,
  ) {
    this.longest = rules.reduce((most, { source }) => Math.max(most, source.length), 0);
    const folded: number[] = [];
    for (const cases of casesOfUnits)
      for (let index = 0; index < cases.length; index++)
        folded[cases.charCodeAt(index)] = cases.charCodeAt(0);
    this.#folded = new Uint16Array(folded);

    this.#slotShift = Math.clz32(rules.length) - 2;
    this.#slots = new Uint16Array(2 ** (32 - this.#slotShift));
    rules.forEach(({ source: word }, index) => {
      this.#lengths[this.#folded[word.charCodeAt(0)]! & 0x7f]! |= 1 << word.length;
      let slot = this.#firstSlotOf(word, 0, word.length);
      while (this.#slots[slot] !== 0) slot = (slot + 1) & (this.#slots.length - 1);
      this.#slots[slot] = index + 1;
    });
  }

  find(text: string, start: number, end: number): Keyword | undefined {
    const slots = this.#slots;
    const folded = this.#folded;
    const first = start < end ? text.charCodeAt(start) : 0;
    if (first >= folded.length || ((this.#lengths[folded[first]! & 0x7f]! >> (end - start)) & 1) === 0)
      return undefined;
    let slot = this.#firstSlotOf(text, start, end);
    for (; slot >= 0 && slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const rule = this.rules[slots[slot]! - 1]!;
      if (this.#spells(rule, text, start, end)) return rule;
    }
    return undefined;
  }

  /** Gives -1 for a word with a unit that no keyword has. */
  #firstSlotOf(text: string, start: number, end: number): number {
    const folded = this.#folded;
    let hash = 0;
    for (let index = start; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= folded.length || folded[unit] === 0) return -1;
      hash = Math.imul(hash + folded[unit]!, HASH_FACTOR);
    }
    return hash >>> this.#slotShift;
  }

  #spells({ source: word, caseless }: Keyword, text: string, start: number, end: number): boolean {
    if (word.length !== end - start) return false;
    for (let index = 0; index < word.length; index++) {
      const wanted = word.charCodeAt(index);
      const found = text.charCodeAt(start + index);
      if (wanted !== found && !(caseless && this.#folded[wanted] === this.#folded[found])) return false;
    }
    return true;
  }
}
