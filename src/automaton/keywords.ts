// A literal that some pattern matches too, as `if` is an identifier, needs no states: the pattern finds the word
// and a table look-up gives the literal. That keeps the automaton small and its identifier loop unbroken.
// Both the keyword and the covering rule must only emit, so that swapping one for the other is just a change of type.
import { onlyEmits, type Rule } from "../grammar/grammar.js";
import type { Alphabet } from "./alphabet.js";
import { DEAD, type Subsets } from "./subsets.js";

const hashOf = (text: string, start: number, end: number): number =>
  (end - start) * 61 +
  (text.charCodeAt(start) | 0x20) * 1021 +
  (text.charCodeAt((start + end) >> 1) | 0x20) * 241 +
  (text.charCodeAt(end - 1) | 0x20) * 7;

/** The keywords of one mode. */
export class Keywords {
  /** Open addressing; each slot holds an index into `rules` plus one. */
  readonly #slots: Uint16Array;

  constructor(
    readonly rules: readonly Rule[],
    /** For each rule id, whether its matches may be keywords. */
    readonly mayBeKeyword: Uint8Array,
  ) {
    const slots = new Uint16Array(8 << (32 - Math.clz32(rules.length)));
    rules.forEach(({ source }, index) => {
      let slot = hashOf(source as string, 0, (source as string).length) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = index + 1;
    });
    this.#slots = slots;
  }

  find(text: string, start: number, end: number): Rule | undefined {
    if (start === end) return undefined;
    const slots = this.#slots;
    for (
      let slot = hashOf(text, start, end) & (slots.length - 1);
      slots[slot] !== 0;
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const rule = this.rules[slots[slot]! - 1]!;
      const word = rule.source as string;
      if (word.length !== end - start) continue;
      let index = 0;
      while (
        index < word.length &&
        isSameCharacter(word.charCodeAt(index), text.charCodeAt(start + index), rule.caseless)
      )
        index++;
      if (index === word.length) return rule;
    }
    return undefined;
  }
}

export const isAsciiLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

const isSameCharacter = (wanted: number, found: number, caseless: boolean): boolean =>
  wanted === found || (caseless && (wanted ^ found) === 0x20 && isAsciiLetter(wanted));

/** The literals that could be keywords: ASCII, unconditional, and the only ones with their spelling in any case. */
export function keywordCandidates(rules: readonly Rule[]): Set<Rule> {
  const bySpelling = new Map<string, Rule | undefined>();
  for (const rule of rules) {
    if (typeof rule.source !== "string" || rule.trailer) continue;
    const spelling = rule.source.toLowerCase();
    const isCandidate =
      !bySpelling.has(spelling) && onlyEmits(rule) && !rule.appliesAfter && /^[!-~]+$/.test(rule.source);
    bySpelling.set(spelling, isCandidate ? rule : undefined);
  }
  return new Set([...bySpelling.values()].filter((rule) => rule !== undefined));
}

/** Picks the candidates that another rule matches in full from all of `starts`, which are built without the candidates. */
export function chooseKeywords(
  candidates: Iterable<Rule>,
  starts: readonly number[],
  subsets: Subsets,
  alphabet: Alphabet,
): Keywords {
  const mayBeKeyword = new Uint8Array(subsets.rules.length);
  const coveringRulesOfState = new Map<number, number[] | undefined>();

  function coveringRulesOf(state: number): number[] | undefined {
    if (!coveringRulesOfState.has(state)) {
      const covering = [...new Set(subsets.rowOf(state).accept)];
      coveringRulesOfState.set(
        state,
        covering.every((id) => id !== 0 && onlyEmits(subsets.rules[id]!)) ? covering : undefined,
      );
    }
    return coveringRulesOfState.get(state);
  }

  function isCovered({ source, caseless }: Rule): boolean {
    let states = starts;
    for (let index = 0; index < (source as string).length; index++) {
      const code = (source as string).charCodeAt(index);
      const otherCase = caseless && isAsciiLetter(code) ? code ^ 0x20 : code;
      const reached: number[] = [];
      for (let at = 0; at < states.length; at++) {
        const { next } = subsets.rowOf(states[at]!);
        const one = next[alphabet.ascii[code]!]!;
        const other = next[alphabet.ascii[otherCase]!]!;
        if (one === DEAD || other === DEAD) return false;
        if (!reached.includes(one)) reached.push(one);
        if (!reached.includes(other)) reached.push(other);
      }
      states = reached;
    }
    if (!states.every(coveringRulesOf)) return false;
    for (const state of states) for (const id of coveringRulesOf(state)!) mayBeKeyword[id] = 1;
    return true;
  }

  return new Keywords([...candidates].filter(isCovered), mayBeKeyword);
}
