// Which rules can win. To be accepted somewhere is not enough: the text must be able to go on in a way that no
// rule matches further. Whatever is unknown, such as which kinds can really come before a token, is taken to be
// possible, so that a doubt never becomes a finding.
import { Automaton } from "../automaton/automaton.js";
import { Dfa, MAX_STATES } from "../automaton/dfa.js";
import { EOF_TYPE, type Grammar, type Rule, type TokenType } from "../grammar/grammar.js";
import { DefinitionError } from "../text/errors.js";

/** One of the situations in which a mode starts a token. */
export interface Start {
  readonly state: number;
  /** The types that come before it, all of one context. */
  readonly previous: readonly number[];
  /** The group of the character behind. */
  readonly behind: number;
}

export const appliesAt = ({ appliesAfter }: Rule, { previous }: Start): boolean =>
  appliesAfter?.[previous[0]!] ?? true;

/** `after: []` is the way to keep a kind while an option turns its rule off. */
export const isSwitchedOff = ({ appliesAfter }: Rule): boolean => appliesAfter?.includes(true) === false;

/** The rules that the user wrote and did not switch off, each as the items of its `match` list. */
export function writtenRules({ rules, indentation }: Grammar): Rule[][] {
  const itemsOfType = new Map<TokenType, Rule[]>();
  rules.forEach((rule) => {
    if (rule.type === indentation?.newline || rule.type === indentation?.blank || isSwitchedOff(rule)) return;
    if (!itemsOfType.has(rule.type)) itemsOfType.set(rule.type, []);
    itemsOfType.get(rule.type)!.push(rule);
  });
  return [...itemsOfType.values()];
}

export class Analysis {
  readonly automaton: Automaton;
  readonly #contexts: number[][];
  /** The states from which some text leads to no further match. */
  readonly #mayFail = new Set([0]);
  readonly #winners: Set<Rule>[] = [];

  constructor(readonly grammar: Grammar) {
    this.automaton = new Automaton(grammar, true);
    if (!this.automaton.complete(grammar.modes.flatMap((_, mode) => [...this.automaton.startsOf(mode)])))
      throw new DefinitionError(`the automaton is too large to analyse (the limit is ${MAX_STATES} states)`);
    const { contextOf, contextSamples, accept, next, alphabet } = this.automaton;
    this.#contexts = contextSamples.map(() => []);
    for (const { id, trivia } of grammar.types)
      if (!trivia && id !== EOF_TYPE) this.#contexts[contextOf[id]!]!.push(id);

    const sources = new Map<number, Set<number>>();
    next.subarray(0, this.automaton.stateCount * alphabet.size).forEach((target, cell) => {
      if (accept[cell] === 0)
        sources.set(target, (sources.get(target) ?? new Set<number>()).add(cell - (cell % alphabet.size)));
    });
    for (const state of this.#mayFail)
      for (const source of sources.get(state) ?? []) this.#mayFail.add(source);
  }

  /** For running single rules over the same classes. */
  newDfa(): Dfa {
    const { alphabet, behind, ahead, unsettled } = this.automaton;
    return new Dfa(alphabet, behind, ahead, unsettled);
  }

  startsOf(mode: number): Start[] {
    const groups = this.automaton.behind.samples.length;
    return Array.from(this.automaton.startsOf(mode), (state, index) => ({
      state,
      previous: this.#contexts[Math.floor(index / groups)]!,
      behind: index % groups,
    })).filter(({ previous }) => previous.length > 0);
  }

  /** The live states of a mode, nearest first. */
  statesOf(mode: number): number[] {
    const { next, alphabet } = this.automaton;
    const states = new Set(this.startsOf(mode).map(({ state }) => state));
    for (const state of states)
      for (const target of next.subarray(state, state + alphabet.size)) states.add(target);
    states.delete(0);
    return [...states];
  }

  /** The id of the rule whose token can end at a cell, or 0. */
  winnerAt(cell: number): number {
    return this.#mayFail.has(this.automaton.next[cell]!) ? this.automaton.accept[cell]! : 0;
  }

  winnersIn(mode: number): ReadonlySet<Rule> {
    if (!this.#winners[mode]) {
      const ids = new Set<number>();
      for (const state of this.statesOf(mode))
        for (let column = 0; column < this.automaton.alphabet.size; column++)
          ids.add(this.winnerAt(state + column));
      this.#winners[mode] = new Set(this.grammar.modes[mode]!.rules.filter(({ id }) => ids.has(id)));
    }
    return this.#winners[mode];
  }
}
