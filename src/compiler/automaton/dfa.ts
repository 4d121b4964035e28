// The subset construction, one cell at a time, as the text asks for them.
//
// For the class of each next character (EDGE at the end), a run looks at the cell `state + class`: `accept` names
// the rule that matches just before this character, and `next` is the state after it, or DEAD. The last accept wins.
// Accepting before the character is what gives one character of lookahead.
import type { Rule } from "../grammar/grammar.js";
import type { Alphabet } from "./alphabet.js";
import { Nfa } from "./nfa.js";
import type { Side } from "./surroundings.js";
import { type Closure, type Match, Threads, type WaitingThread } from "./threads.js";

export const MAX_STATES = 30_000;
const MAX_CELLS = 8_000_000;
const MAX_THREADS = 4_000_000;
const MAX_WAITING_SIZE = 4_000_000;
const FIRST_CAPACITY = 32;
const MANY_THREADS = 12;

export const DEAD = 0;
/** In `next`, for a cell that no run has reached yet. */
export const UNBUILT = -1;

/** What a state stands for. The numbers of its threads hold only within one generation. */
interface OwnSubset {
  readonly threads: readonly number[];
  /** The group of the character behind, if that matters. */
  readonly behind: number;
  /** Whether the first rule that matches wins, and not the longest match. */
  readonly prefersFirst: boolean;
  /** Where the first match wins: the rule that has matched, while one of its longer alternatives can still replace it. */
  readonly leader: Rule | undefined;
  /** The index of the leader's first longer alternative that has matched more, or their count if none has. */
  readonly alternative: number;
}

/** A subset that outlasts the tables, which may be emptied. */
export interface Subset extends Omit<OwnSubset, "threads"> {
  readonly threads: readonly (number | WaitingThread)[];
}

interface StateRecord {
  readonly subset: OwnSubset;
  /** Its closure, if that is the same for every next character. */
  closure: Closure | undefined;
  /** Otherwise, those that hold for a whole group of next characters. */
  groupClosures: Closure[] | undefined;
  alwaysAccepts: boolean | undefined;
  endsToken: boolean | undefined;
}

const startSubsetOf = (threads: readonly number[], behind: number, prefersFirst: boolean): OwnSubset => ({
  threads,
  behind,
  prefersFirst,
  leader: undefined,
  alternative: 0,
});

interface Transition {
  readonly closure: Closure;
  readonly behind: number;
  readonly threads: readonly number[];
  readonly target: number;
  readonly match: Match | undefined;
}

function haveSameItems(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** A state is the index of its first cell, so that a step needs no multiplication. */
export class Dfa {
  /** Both are replaced when they grow, so read them again after anything that may add a state. */
  next = new Int32Array(0);
  accept = new Uint16Array(0);
  /** How often the tables have been emptied. A state's number holds only within one generation. */
  generation = 0;
  readonly nfa: Nfa;
  #threads: Threads;
  #states: StateRecord[] = [];
  #ids = new Map<string, number>();
  #unsettledMatches = new Map<number, Match>();
  /** For each thread, a bit for each group that it may go on with. Beyond 32 groups, several share a bit. */
  readonly #firstGroups = new Map<number, number>();
  #threadCount = 0;
  #lastTransition: Transition | undefined = undefined;

  /** `unsettled` is the number in `accept` for a match that `unsettledMatchAt` tells more of. */
  constructor(
    readonly alphabet: Alphabet,
    readonly behind: Side,
    readonly ahead: Side,
    readonly unsettled: number,
  ) {
    this.nfa = new Nfa(alphabet);
    this.#threads = new Threads(this.nfa);
    this.#addDeadState();
  }

  get stateCount(): number {
    return this.#states.length;
  }

  /** Whether it is time to `clear`. */
  get isFull(): boolean {
    const count = this.#states.length;
    return (
      count > MAX_STATES ||
      count * this.alphabet.size > MAX_CELLS ||
      this.#threadCount > MAX_THREADS ||
      this.#threads.waitingSize > MAX_WAITING_SIZE
    );
  }

  /** Forgets all states, which bounds the memory of an automaton that would be huge. */
  clear(): void {
    this.generation++;
    this.#states = [];
    this.#ids = new Map();
    this.#unsettledMatches = new Map();
    this.#threadCount = 0;
    this.#threads = new Threads(this.nfa);
    this.#lastTransition = undefined;
    this.next = new Int32Array(0);
    this.accept = new Uint16Array(0);
    this.#addDeadState();
  }

  /** The state in which some rules start, behind a character of a group. */
  stateOfRules(rules: readonly Rule[], behind: number, prefersFirst = false): number {
    const threads = rules.map((rule) => this.nfa.entryOf(rule));
    return this.#stateOf(startSubsetOf(threads, behind, prefersFirst));
  }

  subsetOf(state: number): Subset {
    const { subset } = this.#recordOf(state);
    if (this.#threads.waitingSize === 0) return subset;
    return { ...subset, threads: subset.threads.map((thread) => this.#threads.detach(thread)) };
  }

  stateOf(subset: Subset): number {
    return this.#stateOf({ ...subset, threads: subset.threads.map((thread) => this.#threads.adopt(thread)) });
  }

  #stateOf(subset: OwnSubset): number {
    const { threads, prefersFirst, leader } = subset;
    if (threads.length === 0) return DEAD;
    if (subset.behind !== 0 && !threads.some((thread) => this.#threads.looksBehind(thread)))
      subset = { ...subset, behind: 0 };
    const order = leader ? `${leader.id},${subset.alternative}` : prefersFirst;
    const key = `${subset.behind}:${order}:${threads.join()}`;
    let state = this.#ids.get(key);
    if (state === undefined) {
      state = this.#addState(subset);
      this.#ids.set(key, state);
    }
    return state;
  }

  /** A match that only the runtime can place: it ended some characters ago, or the host has to confirm it. */
  unsettledMatchAt(cell: number): Match {
    return this.#unsettledMatches.get(cell)!;
  }

  /** The next state of a cell, which is built if need be. */
  nextAt(cell: number): number {
    if (this.next[cell] === UNBUILT) this.#build(cell);
    return this.next[cell]!;
  }

  /** A state's cells, all built. */
  rowOf(state: number): { next: Int32Array; accept: Uint16Array } {
    const end = state + this.alphabet.size;
    for (let cell = state; cell < end; cell++) this.nextAt(cell);
    return { next: this.next.subarray(state, end), accept: this.accept.subarray(state, end) };
  }

  /** All that a state accepts, before one character or another. Only the cells that can differ in that are built. */
  acceptsOf(state: number): number[] {
    const record = this.#recordOf(state);
    const { groupOf, samples } = this.ahead;
    const accepts: number[] = [];
    for (let column = 0; column < groupOf.length && (column === 0 || !record.closure); column++) {
      const group = groupOf[column]!;
      if (samples[group] !== column && record.groupClosures?.[group]) continue;
      this.nextAt(state + column);
      accepts.push(this.accept[state + column]!);
    }
    return accepts;
  }

  /** Builds all that some states lead to. Returns `false` if that is too much. */
  complete(starts: Iterable<number>): boolean {
    const reached = new Set(starts);
    for (const state of reached) {
      if (this.isFull) return false;
      const { next } = this.rowOf(state);
      for (let column = 0; column < next.length; column++) reached.add(next[column]!);
    }
    return true;
  }

  /** Whether a state has a match, whatever comes next. */
  alwaysAccepts(state: number): boolean {
    const record = this.#recordOf(state);
    record.alwaysAccepts ??= !this.acceptsOf(state).includes(0);
    return record.alwaysAccepts;
  }

  /** Whether the token is over in a state, with the same rule whatever comes next. */
  endsToken(state: number): boolean {
    const record = this.#recordOf(state);
    record.endsToken ??= this.#hasNoWayOn(state, record);
    return record.endsToken;
  }

  /** Whether the match so far must be remembered on leaving a built cell, in case no longer one follows. */
  needsMark(cell: number): boolean {
    return this.accept[cell] !== 0 && !this.alwaysAccepts(this.next[cell]!);
  }

  #recordOf(state: number): StateRecord {
    return this.#states[state / this.alphabet.size]!;
  }

  #hasNoWayOn(state: number, record: StateRecord): boolean {
    // Building a cell shows whether one closure serves them all.
    this.nextAt(state);
    if (record.closure) return record.closure.steps.length === 0;
    const { next, accept } = this.rowOf(state);
    return !next.some(Boolean) && accept.every((rule) => rule === accept[0] && rule !== this.unsettled);
  }

  #addDeadState(): void {
    this.#addState(startSubsetOf([], 0, false));
    this.next.fill(DEAD, 0, this.alphabet.size);
  }

  #addState(subset: OwnSubset): number {
    const { size } = this.alphabet;
    const state = this.#states.length * size;
    this.#states.push({
      subset,
      closure: undefined,
      groupClosures: undefined,
      alwaysAccepts: undefined,
      endsToken: undefined,
    });
    this.#threadCount += subset.threads.length;
    if (state === this.next.length) {
      const capacity = Math.max(FIRST_CAPACITY * size, 2 * state);
      const { next, accept } = this;
      this.next = new Int32Array(capacity).fill(UNBUILT, state);
      this.accept = new Uint16Array(capacity);
      this.next.set(next);
      this.accept.set(accept);
    }
    return state;
  }

  #closureOf(record: StateRecord, column: number): Closure {
    const { subset, groupClosures } = record;
    const group = this.ahead.groupOf[column]!;
    if (groupClosures?.[group]) return groupClosures[group];
    const isWorthSifting = groupClosures && subset.threads.length >= MANY_THREADS;
    const threads = isWorthSifting ? this.#threadsBefore(group, subset.threads) : subset.threads;
    const closure = this.#threads.close(threads, this.behind.samples[subset.behind]!, column);
    if (closure.scope === "all" && !groupClosures) record.closure = closure;
    else {
      record.groupClosures ??= [];
      if (closure.scope !== "class") record.groupClosures[group] = closure;
    }
    return closure;
  }

  /** A start state has a thread for each rule, and few of them can do anything before a character of one group. */
  #threadsBefore(group: number, threads: readonly number[]): number[] {
    const known = this.#firstGroups;
    return threads.filter((thread) => (known.get(thread) ?? this.#firstGroupsOf(thread)) & (1 << group));
  }

  #firstGroupsOf(thread: number): number {
    const rule = this.#threads.ruleOf(thread);
    // The graphs of a rule's later threads overlap, so walking each of them could take quadratic time.
    const classes = thread === this.nfa.entryOf(rule) ? this.nfa.firstClassesOf(rule) : undefined;
    const { groupOf } = this.ahead;
    const groups = classes?.reduce((bits, column) => bits | (1 << groupOf[column]!), 0) ?? ~0;
    this.#firstGroups.set(thread, groups);
    return groups;
  }

  #build(cell: number): void {
    const column = cell % this.alphabet.size;
    const record = this.#recordOf(cell - column);
    const closure = record.closure ?? this.#closureOf(record, column);
    const { steps } = closure;
    const behind = this.behind.groupOf[column]!;
    const threads: number[] = [];
    for (let index = 0; index < steps.length; index++)
      if (steps[index]!.classes.includes(column)) threads.push(steps[index]!.thread);

    // Most cells of a row lead where the one built before them does.
    let last = this.#lastTransition;
    if (last?.closure !== closure || last.behind !== behind || !haveSameItems(last.threads, threads)) {
      const { subset } = record;
      const following = startSubsetOf(
        threads.length > 1 ? [...new Set(threads)] : threads,
        behind,
        subset.prefersFirst,
      );
      const outcome = subset.prefersFirst ? this.#preferFirst(subset, closure.matches, following) : undefined;
      const target = this.#stateOf(outcome ? outcome.after : following);
      last = { closure, behind, threads, target, match: outcome ? outcome.match : closure.matches[0] };
      this.#lastTransition = last;
    }
    const { target, match } = last;
    this.next[cell] = target;
    if (!match) return;
    const isSettled = match.delay === 0 && !match.rule.host?.isApproximate;
    this.accept[cell] = isSettled ? match.rule.id : this.unsettled;
    if (!isSettled) this.#unsettledMatches.set(cell, match);
  }

  /**
   * A rule that matches cuts the threads of all later rules, except those of a longer alternative. Gives the match
   * that counts here, and what is left of the following subset. A contender is a rule that would win by matching
   * anything: the leader, or a rule before it.
   */
  #preferFirst(
    subset: OwnSubset,
    matches: readonly Match[],
    following: OwnSubset,
  ): { match: Match | undefined; after: OwnSubset } {
    let { leader, alternative } = subset;
    // Longer alternatives come only from lexers without `include`, in which ids give the order of the rules.
    const isContender = (rule: Rule) => !subset.leader || rule.id <= subset.leader.id;
    let match = matches.find(({ rule }) => isContender(rule));
    if (match) {
      leader = match.rule;
      alternative = leader.longerAlternatives.length;
    } else if (leader) {
      const matchOf = (rule: Rule) => matches.find((other) => other.rule === rule);
      const index = leader.longerAlternatives.slice(0, alternative + 1).findIndex(matchOf);
      if (index >= 0) {
        alternative = index;
        match = matchOf(leader.longerAlternatives[index]!);
      }
    } else return { match: undefined, after: following };
    if (following.threads.length === 0) return { match, after: following };

    const before = subset.threads.map((thread) => this.#threads.ruleOf(thread));
    const rules = following.threads.map((thread) => this.#threads.ruleOf(thread));
    const uncut = new Set(
      match?.rule === leader ? before.slice(0, before.lastIndexOf(leader) + 1) : before.filter(isContender),
    );
    const contenders = new Set(rules.filter((rule) => uncut.has(rule)));
    const wanted = new Set([
      ...contenders,
      ...leader.longerAlternatives.slice(0, alternative + 1),
      ...[...contenders].flatMap((rule) => rule.longerAlternatives),
    ]);
    const threads = following.threads.filter((_, index) => wanted.has(rules[index]!));
    const aliveCount = new Set(rules.filter((rule) => wanted.has(rule))).size;
    // Where every rule that is left would win by matching, the leader is forgotten, which merges many states.
    const needsLeader = aliveCount > contenders.size && (contenders.size > 0 || aliveCount > 1);
    return { match, after: { ...following, threads, leader: needsLeader ? leader : undefined, alternative } };
  }
}
