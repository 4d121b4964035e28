// The subset construction: fills the cells of a table, one at a time, as the text asks for them.

import { acceptOf, Cells, DEAD, type Partition, UNBUILT } from "../../program/table.js";
import type { ParsedRule } from "../grammar/grammar.js";
import type { SetAlphabet } from "./alphabet.js";
import type { Arbiter } from "./arbiter.js";
import { Nfa } from "./nfa.js";
import type { Surroundings } from "./surroundings.js";
import { type Closure, type ThreadMatch, Threads } from "./threads.js";

export const MAX_STATES = 30_000;
const MAX_CELLS = 8_000_000;
const MAX_THREADS = 4_000_000;
const MAX_WAITING_SIZE = 4_000_000;
const FIRST_CAPACITY = 32;
const MANY_THREADS = 12;

/** What a state stands for. The numbers of its threads hold only within one generation. */
interface StateRecord {
  readonly threads: readonly number[];
  /** The group of the character behind, if that matters. */
  readonly behind: number;
  /** Absent where the longest match wins. */
  readonly arbiter: Arbiter | undefined;
  /** Its closure, if that is the same for every next character. */
  closure: Closure | undefined;
  /** Otherwise, those that hold for a whole group of next characters. */
  groupClosures: Closure[] | undefined;
}

interface Transition {
  readonly closure: Closure;
  readonly behind: number;
  readonly threads: readonly number[];
  readonly target: number;
  readonly matchList: number;
  readonly accept: number;
}

/** A hook may decline, the host may disagree, and a match that is found late may turn out to be the shorter one. */
const neverGivesWay = ({ rule }: ThreadMatch): boolean => !rule.scan && !rule.hasExtendedSyntax;

function copiedTo<Items extends Int16Array | Int32Array>(larger: Items, items: Items): Items {
  larger.set(items);
  return larger;
}

function haveSameItems(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export class Dfa implements Surroundings {
  readonly alphabet: SetAlphabet;
  readonly behind: Partition;
  readonly ahead: Partition;
  readonly nfa: Nfa;
  #threads: Threads;
  #states: StateRecord[] = [];
  readonly #ids = new Map<string, number>();
  readonly #matchListIds = new Map<string, number>();
  /** For each thread, a bit for each group that it may go on with. Beyond 32 groups, several share a bit. */
  readonly #firstGroups = new Map<number, number>();
  #threadCount = 0;
  #lastTransition: Transition | undefined = undefined;

  constructor(
    { alphabet, behind, ahead }: Surroundings,
    readonly cells = new Cells(),
  ) {
    this.alphabet = alphabet;
    this.behind = behind;
    this.ahead = ahead;
    this.nfa = new Nfa(alphabet);
    this.#threads = new Threads(this.nfa);
    this.#addDeadState();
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
    Object.assign(this.cells, new Cells(), { generation: this.cells.generation + 1 });
    this.#states = [];
    this.#ids.clear();
    this.#matchListIds.clear();
    this.#threadCount = 0;
    this.#threads = new Threads(this.nfa);
    this.#lastTransition = undefined;
    this.#addDeadState();
  }

  makeRoom(state: number): number {
    if (!this.isFull) return state;
    const { threads, behind, arbiter } = this.#recordOf(state);
    const owner = this.#threads;
    this.clear();
    const adopted = threads.map((thread) => this.#threads.adopt(thread, owner));
    return this.#stateOf(adopted, behind, arbiter);
  }

  /** The state in which some rules start, after a character of a group. */
  stateOfRules(rules: readonly ParsedRule[], behind: number, arbiter?: Arbiter): number {
    const threads = rules.map((rule) => this.nfa.entryOf(rule));
    return this.#stateOf(threads, behind, arbiter);
  }

  /** The rule of each of a state's threads. */
  rulesIn(state: number): ParsedRule[] {
    return this.#recordOf(state).threads.map((thread) => this.#threads.ruleOf(thread));
  }

  /** The next state of a cell, which is built if need be. */
  nextAt(cell: number): number {
    if (this.cells.next[cell] === UNBUILT) this.buildCell(cell);
    return this.cells.next[cell]!;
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
      accepts.push(this.cells.accept[state + column]!);
    }
    return accepts;
  }

  complete(starts: Iterable<number>): boolean {
    const reached = new Set(starts);
    for (const state of reached) {
      if (this.isFull) return false;
      for (let cell = state; cell < state + this.alphabet.size; cell++) reached.add(this.nextAt(cell));
    }
    return true;
  }

  buildCell(cell: number): void {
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
      const distinct = threads.length > 1 ? [...new Set(threads)] : threads;
      const verdict = record.arbiter?.judge(closure.matches, record.threads, distinct, this.#threads);
      const target = this.#stateOf(verdict?.threads ?? distinct, behind, verdict?.arbiter);
      const matches = verdict?.matches ?? closure.matches;
      last = {
        closure,
        behind,
        threads,
        target,
        matchList: this.#listOf(matches),
        accept: acceptOf(matches),
      };
      this.#lastTransition = last;
    }
    const { next, accept, matchList } = this.cells;
    next[cell] = last.target;
    matchList[cell] = last.matchList;
    accept[cell] = last.accept;
  }

  #recordOf(state: number): StateRecord {
    return this.#states[state / this.alphabet.size]!;
  }

  #listOf(matches: readonly ThreadMatch[]): number {
    if (matches.length === 0) return 0;
    const list = matches.slice(0, matches.findIndex(neverGivesWay) + 1 || matches.length);
    const key = list.map(({ rule, delay }) => `${rule.id}:${delay}`).join();
    if (!this.#matchListIds.has(key)) this.#matchListIds.set(key, this.cells.matchLists.push(list) - 1);
    return this.#matchListIds.get(key)!;
  }

  #stateOf(threads: readonly number[], behind: number, arbiter: Arbiter | undefined): number {
    if (threads.length === 0) return DEAD;
    if (behind !== 0 && !threads.some((thread) => this.#threads.looksBehind(thread))) behind = 0;
    const key = `${behind}:${arbiter?.key}:${threads.join()}`;
    let state = this.#ids.get(key);
    if (state === undefined) {
      state = this.#addState(threads, behind, arbiter);
      this.#ids.set(key, state);
    }
    return state;
  }

  #addDeadState(): void {
    this.#addState([], 0, undefined);
    this.cells.next.fill(DEAD, 0, this.alphabet.size);
  }

  #addState(threads: readonly number[], behind: number, arbiter: Arbiter | undefined): number {
    const { cells } = this;
    const state = cells.stateCount++ * this.alphabet.size;
    this.#states.push({ threads, behind, arbiter, closure: undefined, groupClosures: undefined });
    this.#threadCount += threads.length;
    if (state === cells.next.length) {
      const capacity = Math.max(FIRST_CAPACITY * this.alphabet.size, 2 * state);
      cells.next = copiedTo(new Int32Array(capacity).fill(UNBUILT, state), cells.next);
      cells.accept = copiedTo(new Int16Array(capacity), cells.accept);
      cells.matchList = copiedTo(new Int32Array(capacity), cells.matchList);
    }
    return state;
  }

  #closureOf(record: StateRecord, column: number): Closure {
    const { groupClosures } = record;
    const group = this.ahead.groupOf[column]!;
    if (groupClosures?.[group]) return groupClosures[group];
    const isWorthSifting = groupClosures && record.threads.length >= MANY_THREADS;
    const threads = isWorthSifting ? this.#threadsBefore(group, record.threads) : record.threads;
    const closure = this.#threads.close(threads, this.behind.samples[record.behind]!, column);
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
}
