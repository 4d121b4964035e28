// How the automaton runs: pick the start state for the mode, the previous token and the character behind.
// Then, for the class of each next character (EDGE at the end), look at the cell `state + class`:
// `accept` names the rule that matches just before this character, and `next` is the state after it, or 0.
// The last accept wins. Accepting before the character is what gives one character of lookahead.
import type { CharSet } from "../grammar/char-set.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import { forEachSet } from "../grammar/pattern.js";
import { stepBack } from "../text/utf16.js";
import { Alphabet } from "./alphabet.js";
import { chooseKeywords, Keywords, keywordCandidates } from "./keywords.js";
import { Nfa } from "./nfa.js";
import { partition, representatives } from "./partition.js";
import { DEAD, Subsets } from "./subsets.js";
import { Side } from "./surroundings.js";

function setsByRole(rules: readonly Rule[]) {
  const sets = { set: new Set<CharSet>(), ahead: new Set<CharSet>(), behind: new Set<CharSet>() };
  const add = (set: CharSet, role: keyof typeof sets) => sets[role].add(set);
  rules.forEach(({ pattern, trailer }) => {
    forEachSet(pattern, add);
    if (trailer) forEachSet(trailer.pattern, add);
  });
  return sets;
}

/** A state is the index of its first cell, so that a step needs no multiplication. */
export class Automaton {
  readonly alphabet: Alphabet;
  readonly behind: Side;
  readonly ahead: Side;
  /** For each token type, its context: types that no `after` tells apart share one. */
  readonly contextOf: Int32Array;
  /** One type from each context. */
  readonly contextSamples: readonly number[];
  /** By mode, then context, then the group of the character behind. */
  readonly starts: Int32Array;
  readonly next: Int32Array;
  readonly accept: Uint16Array;
  /** By mode. */
  readonly keywords: readonly Keywords[];
  readonly #outlooks: Outlook[] = [];

  /** An `exact` automaton is for analysis: all its classes hold characters, and keywords stay in it. */
  constructor(grammar: Grammar, exact = false) {
    const sets = setsByRole(grammar.rules);
    this.alphabet = new Alphabet(new Set([...sets.set, ...sets.ahead, ...sets.behind]), exact);
    this.behind = new Side(this.alphabet, sets.behind);
    this.ahead = new Side(this.alphabet, sets.ahead);
    const conditions = new Set(
      grammar.rules.flatMap(({ appliesAfter }) => (appliesAfter ? [appliesAfter] : [])),
    );
    const typesWhere = (applies: readonly boolean[]) => [...applies.keys()].filter((type) => applies[type]);
    this.contextOf = partition(grammar.types.length, [...conditions].map(typesWhere));
    this.contextSamples = representatives(this.contextOf);

    const subsets = new Subsets(new Nfa(this.alphabet), grammar.rules, this.behind, this.ahead);
    const startsWithout = (rules: readonly Rule[], leftOut: ReadonlySet<Rule>) => {
      const kept = rules.filter((rule) => !leftOut.has(rule));
      return this.contextSamples.flatMap((previous) => {
        const active = kept.filter(({ appliesAfter }) => appliesAfter?.[previous] ?? true);
        return this.behind.samples.map((_, group) => subsets.startOf(active, group));
      });
    };
    this.keywords = grammar.modes.map(({ rules }) => {
      const candidates = exact ? new Set<Rule>() : keywordCandidates(rules);
      if (candidates.size === 0) return new Keywords([], new Uint8Array(grammar.rules.length));
      return chooseKeywords(
        candidates,
        [...new Set(startsWithout(rules, candidates))],
        subsets,
        this.alphabet,
      );
    });
    const starts = grammar.modes.flatMap(({ rules }, mode) =>
      startsWithout(rules, new Set(this.keywords[mode]!.rules)),
    );

    const width = this.alphabet.size;
    const reachable = new Set([DEAD, ...starts]);
    for (const id of reachable) for (const target of new Set(subsets.rowOf(id).next)) reachable.add(target);
    const stateOf = new Int32Array([...reachable].reduce((a, b) => Math.max(a, b)) + 1);
    [...reachable].forEach((id, index) => {
      stateOf[id] = index * width;
    });
    this.starts = Int32Array.from(starts, (id) => stateOf[id]!);
    this.next = new Int32Array(reachable.size * width);
    this.accept = new Uint16Array(reachable.size * width);
    for (const id of reachable) {
      const { accept, next } = subsets.rowOf(id);
      const state = stateOf[id]!;
      this.accept.set(accept, state);
      for (let column = 0; column < width; column++) this.next[state + column] = stateOf[next[column]!]!;
    }
  }

  /** The start state for a token at `position` that follows one of type `previous`. */
  startAt(mode: number, previous: number, text: string, position: number): number {
    const groups = this.behind.samples.length;
    const first = (mode * this.contextSamples.length + this.contextOf[previous]!) * groups;
    if (groups === 1 || position === 0) return this.starts[first]!;
    const unit = text.charCodeAt(position - 1);
    const behindClass = this.alphabet.classOf(
      unit < 0x80 ? unit : text.codePointAt(stepBack(text, position))!,
    );
    return this.starts[first + this.behind.groupOf[behindClass]!]!;
  }

  /** The start states of a mode, by context and then by the group of the character behind. */
  startsOf(mode: number): Int32Array {
    const count = this.contextSamples.length * this.behind.samples.length;
    return this.starts.subarray(mode * count, (mode + 1) * count);
  }

  /** What is known of a state before the next character is seen. */
  outlookOf(state: number): Outlook {
    const index = state / this.alphabet.size;
    this.#outlooks[index] ??= this.#findOutlook(state);
    return this.#outlooks[index];
  }

  /** Whether the match so far must be remembered on leaving `cell`, in case no longer one follows. */
  needsMark(cell: number): boolean {
    return this.accept[cell] !== 0 && !this.outlookOf(this.next[cell]!).alwaysAccepts;
  }

  #findOutlook(state: number): Outlook {
    const end = state + this.alphabet.size;
    const accept = this.accept.subarray(state, end);
    const isSettled =
      accept.every((rule) => rule === accept[0]) && !this.next.subarray(state, end).some(Boolean);
    return { alwaysAccepts: !accept.includes(0), isSettled };
  }
}

export interface Outlook {
  readonly alwaysAccepts: boolean;
  /** The token is over, with the same rule whatever comes next. */
  readonly isSettled: boolean;
}
