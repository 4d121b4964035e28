// A grammar's automaton as analysis needs it: every class holds a character, and states are never forgotten.

import { WITH_LONGER_ALTERNATIVES } from "../compat/shared/longer-alternatives.js";
import { Automaton } from "../compiler/automaton/automaton.js";
import { Dfa, MAX_STATES } from "../compiler/automaton/dfa.js";
import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import { MAX_CODE_POINT, type Range } from "../compiler/patterns/char-set.js";
import { type Alphabet, EDGE } from "../program/alphabet.js";
import { DEAD } from "../program/table.js";
import { EOF_TYPE } from "../program/token-types.js";
import { DefinitionError } from "../text/errors.js";

/** The characters that make a sample easiest to read come first. */
const PREFERRED: readonly Range[] = [
  [0x61, 0x7a],
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x21, 0x7e],
  [0x20, 0x20],
  [0x0a, 0x0a],
  [0xa1, 0xd7ff],
  [0xe000, 0x10ffff],
  [0, 0xdfff],
];

/** One of the situations in which a mode starts a token. */
export interface Start {
  readonly mode: number;
  /** The types that come before it, all of one context. */
  readonly previous: readonly number[];
  /** The group of the character behind. */
  readonly behind: number;
}

export const appliesAt = ({ appliesAfter }: ParsedRule, { previous }: Start): boolean =>
  appliesAfter?.[previous[0]!] ?? true;

/** The limit for a search that pairs the automaton's states with those of a second automaton. */
export const MAX_PRODUCT_STATES = 10 * MAX_STATES;

export class TooLargeError extends DefinitionError {
  constructor() {
    super(
      `the automaton is too large to analyse (the limit is ${MAX_STATES} states, fewer if they are large)`,
    );
  }
}

/** A state's cells, all built, unless that takes the automaton beyond its limit. */
export function rowOf(dfa: Dfa, state: number): { next: Int32Array; accept: Int16Array } {
  if (dfa.isFull) throw new TooLargeError();
  const end = state + dfa.alphabet.size;
  for (let cell = state; cell < end; cell++) dfa.nextAt(cell);
  return { next: dfa.cells.next.subarray(state, end), accept: dfa.cells.accept.subarray(state, end) };
}

/** The members of each class of an exact alphabet, as ranges. */
function membersOf(alphabet: Alphabet): [first: number, last: number][][] {
  const members = Array.from({ length: alphabet.size }, (): [number, number][] => []);
  const starts = [...alphabet.ascii.keys(), ...alphabet.division.intervals];
  for (let index = 0; index + 1 < starts.length; index++) {
    const ranges = members[alphabet.classOf(starts[index]!)]!;
    const last = ranges.at(-1);
    if (last && last[1] + 1 === starts[index]) last[1] = starts[index + 1]! - 1;
    else ranges.push([starts[index]!, starts[index + 1]! - 1]);
  }
  return members;
}

export class StateSpace {
  readonly automaton: Automaton;
  /** For each class, the characters that a scan can meet. A grammar that reads units meets none above U+FFFF. */
  readonly members: readonly (readonly Range[])[];
  /** A character for each class that has one, the most readable first. */
  readonly characters = new Map<number, string>();
  /** The classes that a scan can meet, in order, with the edge of the input. */
  readonly columns: readonly number[];
  readonly #contexts: readonly number[][];

  constructor(readonly grammar: Grammar) {
    this.automaton = new Automaton(grammar, WITH_LONGER_ALTERNATIVES, true);
    const { alphabet, table } = this.automaton;
    const { groupOf: contextOf, samples: contextSamples } = table.contexts;
    const contexts = contextSamples.map((): number[] => []);
    for (const { id, trivia } of grammar.types)
      if (!trivia && id !== EOF_TYPE) contexts[contextOf[id]!]!.push(id);
    this.#contexts = contexts.filter((types) => types.length > 0);

    const highest = grammar.readsUnits ? 0xffff : MAX_CODE_POINT;
    this.members = membersOf(alphabet).map((ranges) =>
      ranges.filter(([first]) => first <= highest).map(([first, last]) => [first, Math.min(last, highest)]),
    );
    for (const [low, high] of PREFERRED) {
      this.members.forEach((ranges, column) => {
        const range = ranges.find(([first, last]) => first <= high && last >= low);
        if (range && !this.characters.has(column))
          this.characters.set(column, String.fromCodePoint(Math.max(low, range[0])));
      });
    }
    this.columns = [EDGE, ...this.characters.keys()].sort((a, b) => a - b);
  }

  /** An empty automaton with the same classes of characters, for running other rules. */
  newDfa(): Dfa {
    return new Dfa(this.automaton);
  }

  /** All situations in which a mode may start a token. The first is the start of the input. */
  startsOf(mode: number): Start[] {
    const { groupOf } = this.automaton.behind;
    const groups = [...new Set(this.columns.map((column) => groupOf[column]!))].sort((a, b) => a - b);
    return this.#contexts.flatMap((previous) => groups.map((behind) => ({ mode, previous, behind })));
  }

  /** A character of a start's group, or "" if the group holds only the start of the input. */
  characterBehind({ behind }: Start): string {
    const { groupOf } = this.automaton.behind;
    return [...this.characters].find(([column]) => groupOf[column] === behind)?.[1] ?? "";
  }

  /** The state in which some rules compete. */
  stateAt(
    start: Start,
    rules: readonly ParsedRule[],
    prefersFirst = this.grammar.modes[start.mode]!.prefersFirst,
  ): number {
    const active = rules.filter((rule) => appliesAt(rule, start));
    return this.automaton.stateOfRules(
      active,
      start.behind,
      prefersFirst ? WITH_LONGER_ALTERNATIVES : undefined,
    );
  }

  /** The live states that some states lead to, nearest first, each with its cells built. It stops at unwanted ones. */
  *statesFrom(first: readonly number[], isWanted = (_state: number) => true): Generator<number> {
    const states = new Set(first);
    for (const state of states) {
      if (state === DEAD || !isWanted(state)) continue;
      const { next } = rowOf(this.automaton, state);
      for (const column of this.columns) states.add(next[column]!);
      yield state;
    }
  }

  /** The id of the rule that a built cell accepts, tentatively or not, or 0. */
  acceptAt(cell: number): number {
    return this.automaton.cells.matchAt(cell)?.rule.id ?? 0;
  }
}
