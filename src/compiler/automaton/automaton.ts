// The DFA of a grammar, with a start state for each mode, previous token and character behind.

import type { Keywords } from "../../program/keywords.js";
import { stepBack } from "../../text/utf16.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import type { CharSet } from "../patterns/char-set.js";
import { forEachSet, type Pattern, partsOf } from "../patterns/pattern.js";
import { buildAlphabet, EDGE } from "./alphabet.js";
import { chooseKeywords, keywordCandidates } from "./choose-keywords.js";
import { Dfa, UNBUILT } from "./dfa.js";
import { partition, representatives } from "./partition.js";
import { buildSide } from "./surroundings.js";

export function setsOf(rules: readonly Rule[]) {
  const sets = { all: new Set<CharSet>(), ahead: new Set<CharSet>(), behind: new Set<CharSet>() };
  const add = (set: CharSet, role: string) => {
    sets.all.add(set);
    if (role === "ahead" || role === "behind") sets[role].add(set);
  };
  // Rules often share their patterns, and literals their characters.
  const patterns: Pattern[] = [];
  rules.forEach(({ source, pattern, trailer }) => {
    if (typeof source === "string" && source.length < 1000 && pattern.type === "sequence")
      patterns.push(...pattern.items);
    else patterns.push(pattern);
    if (trailer) patterns.push(trailer.pattern);
  });
  for (const pattern of new Set(patterns)) forEachSet(pattern, add);
  return sets;
}

function contextsOf({ rules, types }: Grammar): Int32Array {
  const conditions = new Set(rules.flatMap(({ appliesAfter }) => (appliesAfter ? [appliesAfter] : [])));
  function typesWhere(applies: readonly boolean[]): number[] {
    const ids: number[] = [];
    for (let id = applies.indexOf(true); id >= 0; id = applies.indexOf(true, id + 1)) ids.push(id);
    return ids;
  }
  return partition(types.length, [...conditions].map(typesWhere));
}

export class Automaton extends Dfa {
  /** For each token type, its context: types that no `after` tells apart share one. */
  readonly contextOf: Int32Array;
  /** One type from each context. */
  readonly contextSamples: readonly number[];
  /** By mode, then context, then the group of the character behind; UNBUILT until it is asked for. */
  readonly starts: Int32Array;
  readonly readsUnits: boolean;
  readonly #grammar: Grammar;
  readonly #isExact: boolean;
  readonly #keywords: (Keywords | undefined)[];
  readonly #keywordsByRules = new Map<string, Keywords>();
  readonly #startsWithout = new Map<string, number>();

  /** An `exact` automaton is for analysis: all its classes hold characters, and keywords stay in it. */
  constructor(grammar: Grammar, isExact = false) {
    const sets = setsOf(grammar.rules);
    const alphabet = buildAlphabet(sets.all, isExact);
    super(alphabet, buildSide(alphabet, sets.behind), buildSide(alphabet, sets.ahead), grammar.rules.length);
    this.contextOf = contextsOf(grammar);
    this.contextSamples = representatives(this.contextOf);
    this.starts = new Int32Array(grammar.modes.length * this.#startsPerMode).fill(UNBUILT);
    this.readsUnits = grammar.readsUnits;
    this.#grammar = grammar;
    this.#isExact = isExact;
    this.#keywords = grammar.modes.map(() => undefined);
  }

  override clear(): void {
    super.clear();
    this.starts.fill(UNBUILT);
    this.#startsWithout.clear();
  }

  /** The character at a position: a code point, unless the grammar reads UTF-16 units. */
  characterAt(text: string, position: number): number {
    return this.readsUnits ? text.charCodeAt(position) : text.codePointAt(position)!;
  }

  /** The start of the character that ends at a position. */
  stepBack(text: string, position: number): number {
    return this.readsUnits ? position - 1 : stepBack(text, position);
  }

  /** The start state for a token at `position` that follows one of type `previous`. */
  startAt(mode: number, previous: number, text: string, position: number): number {
    const index = this.#indexAt(mode, previous, text, position);
    const state = this.starts[index]!;
    return state !== UNBUILT ? state : this.#buildStart(index);
  }

  /** Whether a rule may match the empty text at the end of the input. */
  matchesAtEnd(mode: number, previous: number, text: string): boolean {
    const cell = this.startAt(mode, previous, text, text.length) + EDGE;
    this.nextAt(cell);
    return this.accept[cell] !== 0;
  }

  /** The start state without some rules. It has states for the keywords, since the rule that would find them may be left out. */
  startWithout(
    rules: readonly Rule[],
    mode: number,
    previous: number,
    text: string,
    position: number,
  ): number {
    const index = this.#indexAt(mode, previous, text, position);
    let key = String(index);
    for (const { id } of rules) key += `,${id}`;
    let state = this.#startsWithout.get(key);
    if (state === undefined) {
      state = this.#startOf(index, new Set(rules));
      this.#startsWithout.set(key, state);
    }
    return state;
  }

  /** The start states of a mode, by context and then by the group of the character behind. */
  startsOf(mode: number): Int32Array {
    const count = this.#startsPerMode;
    const starts = this.starts.subarray(mode * count, (mode + 1) * count);
    return starts.map((state, index) => (state !== UNBUILT ? state : this.#buildStart(mode * count + index)));
  }

  /** Whether a scan has been in a mode. */
  hasUsed(mode: number): boolean {
    return this.#keywords[mode] !== undefined;
  }

  keywordsOf(mode: number): Keywords {
    this.#keywords[mode] ??= this.#chooseKeywords(mode);
    return this.#keywords[mode];
  }

  get #startsPerMode(): number {
    return this.contextSamples.length * this.behind.samples.length;
  }

  #indexAt(mode: number, previous: number, text: string, position: number): number {
    const groups = this.behind.samples.length;
    const first = (mode * this.contextSamples.length + this.contextOf[previous]!) * groups;
    if (groups === 1 || position === 0) return first;
    const unit = text.charCodeAt(position - 1);
    const character = unit < 0x80 ? unit : this.characterAt(text, this.stepBack(text, position));
    return first + this.behind.groupOf[this.alphabet.classOf(character)]!;
  }

  #buildStart(index: number): number {
    const mode = Math.floor(index / this.#startsPerMode);
    this.starts[index] = this.#startOf(index, this.keywordsOf(mode).ruleSet);
    return this.starts[index];
  }

  #startOf(index: number, leftOut: ReadonlySet<Rule>): number {
    const groups = this.behind.samples.length;
    const { rules, prefersFirst } = this.#grammar.modes[Math.floor(index / this.#startsPerMode)]!;
    const previous = this.contextSamples[Math.floor(index / groups) % this.contextSamples.length]!;
    const active = rules.filter((rule) => !leftOut.has(rule) && (rule.appliesAfter?.[previous] ?? true));
    return this.stateOfRules(active, index % groups, prefersFirst);
  }

  #chooseKeywords(mode: number): Keywords {
    const { modes, rules: allRules } = this.#grammar;
    const { rules, prefersFirst } = modes[mode]!;
    // Where the first match wins, a keyword also wins the start of a longer word, which no look-up of the word shows.
    const candidates = this.#isExact || this.readsUnits || prefersFirst ? [] : keywordCandidates(rules);
    const firstColumns = new Set<number>();
    const firstCharacters = new Set(candidates.map(({ pattern }) => partsOf(pattern)[0]!));
    for (const first of firstCharacters)
      forEachSet(first, (set) => {
        for (const column of this.alphabet.classesIn(set)) firstColumns.add(column);
      });

    // Only rules that can start with a candidate's first character matter. Many modes have the same ones, and share the result.
    const isCandidate = new Set(candidates);
    const mayStartAlike = (rule: Rule) =>
      this.nfa.firstClassesOf(rule)?.some((column) => firstColumns.has(column)) ?? true;
    const rivals = rules.filter(
      (rule) => candidates.length > 0 && !isCandidate.has(rule) && mayStartAlike(rule),
    );
    const key = [...candidates, ...rivals].map(({ id }) => id).join();
    let keywords = this.#keywordsByRules.get(key);
    if (!keywords) {
      // Only what these rules can tell apart needs a start of its own.
      const { contextSamples, behind } = this;
      const tested = setsOf(
        rivals.filter((rule) => this.nfa.reachesLookbehind(this.nfa.entryOf(rule))),
      ).behind;
      const groups = buildSide(this.alphabet, tested).samples.map((column) => behind.groupOf[column]!);
      const conditional = rivals.filter(({ appliesAfter }) => appliesAfter);
      const contexts = new Map(
        contextSamples.map((type) => [
          conditional.map(({ appliesAfter }) => appliesAfter![type]).join(),
          type,
        ]),
      );
      const starts = new Set<number>();
      for (const previous of contexts.values()) {
        const active = rivals.filter(({ appliesAfter }) => appliesAfter?.[previous] ?? true);
        for (const group of groups) starts.add(this.stateOfRules(active, group));
      }
      keywords = chooseKeywords(candidates, [...starts], this, allRules);
      this.#keywordsByRules.set(key, keywords);
    }
    return keywords;
  }
}
