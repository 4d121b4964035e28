// The automaton as the compiled code sees it: by bytes, one group of modes at a time.

import { FIRST_WIDE_SEGMENT } from "../program/alphabet.js";
import type { Table } from "../program/table.js";
import { WIDE } from "./memory.js";

/** What a byte does in a state. If `next` is 0, the token is over, and `rule` has won; if that is 0 too, the marked rule. */
export interface Edge {
  /** With a `next`, the rule to mark first, or 0. */
  readonly rule: number;
  readonly next: number;
}

/** States that all reach each other. It is a cycle unless it is one state that needs no jump back to itself. */
export interface Component {
  readonly states: readonly number[];
  readonly isCycle: boolean;
}

/** The end of a run that takes two bytes, as the star and slash of a block comment do. */
export interface Closer {
  readonly first: number;
  /** For each byte up to WIDE, whether the run just goes on when that byte follows `first`. */
  readonly staysAfterFirst: readonly boolean[];
}

export class StateGraph {
  readonly #edges = new Map<number, readonly Edge[]>();
  readonly #stays = new Map<number, boolean[]>();
  readonly #interned = new Map<number, Edge>();
  readonly #alwaysAccepts = new Map<number, boolean>();
  /** The classes that may hold characters beyond ASCII. */
  readonly wideClasses: readonly number[];

  constructor(readonly table: Table) {
    this.wideClasses = [...new Set(table.alphabet.classOfSegment.subarray(FIRST_WIDE_SEGMENT))];
  }

  /** Whether a state has a match, whatever comes next. */
  alwaysAccepts(state: number): boolean {
    const { accept, alphabet } = this.table;
    if (!this.#alwaysAccepts.has(state))
      this.#alwaysAccepts.set(state, !accept.subarray(state, state + alphabet.size).includes(0));
    return this.#alwaysAccepts.get(state)!;
  }

  /** The edge for each ASCII byte. Equal edges are the same object. */
  edgesOf(state: number): readonly Edge[] {
    let edges = this.#edges.get(state);
    if (!edges) {
      const { ascii } = this.table.alphabet;
      const row = new Array<Edge>(WIDE);
      const { next, accept } = this.table;
      for (let byte = 0, last = -1; byte < WIDE; byte++) {
        const cell = state + ascii[byte]!;
        row[byte] =
          last >= 0 && next[cell] === next[last] && accept[cell] === accept[last]
            ? row[byte - 1]!
            : this.edgeAt(cell);
        last = cell;
      }
      edges = row;
      this.#edges.set(state, edges);
    }
    return edges;
  }

  /** For each byte up to WIDE, whether it leaves the state as it is. */
  staysIn(state: number): readonly boolean[] {
    let byByte = this.#stays.get(state);
    if (!byByte) {
      const loop = this.#edgeOf(0, state);
      byByte = this.edgesOf(state).map((edge) => edge === loop);
      byByte[WIDE] = this.wideClasses.every((column) => this.edgeAt(state + column) === loop);
      this.#stays.set(state, byByte);
    }
    return byByte;
  }

  /** The closer of a state that is like the inside of a block comment. */
  closerOf(state: number): Closer | undefined {
    const stays = this.staysIn(state);
    const edges = this.edgesOf(state);
    const back = this.#edgeOf(0, state);
    for (const edge of new Set(edges)) {
      if (edge === back || edge.next === 0 || edge.rule !== 0) continue;
      const returns = this.edgesOf(edge.next).map((other, byte) => stays[byte]! && other === back);
      const exitCount = returns.filter((isBack, byte) => stays[byte] && !isBack).length;
      if (exitCount === 1) return { first: edges.indexOf(edge), staysAfterFirst: [...returns, false] };
    }
    return undefined;
  }

  /** Takes `firstStates` and the nearest states after them, up to `limit`, and orders them in components that lead only to later ones. */
  components(firstStates: Iterable<number>, limit: number): Component[] {
    const successors = new Map<number, number[]>();
    const successorsOf = (state: number) => {
      if (!successors.has(state)) {
        const edges = this.table.endsToken(state) ? [] : [...new Set(this.edgesOf(state))];
        successors.set(state, edges.map(({ next }) => next).filter(Boolean));
      }
      return successors.get(state)!;
    };
    const chosen = new Set(firstStates);
    for (const state of chosen)
      for (const next of successorsOf(state)) if (chosen.size < limit) chosen.add(next);

    // Tarjan's algorithm, which finds each component after all those it leads to.
    const components: Component[] = [];
    const path: number[] = [];
    const rank = new Map<number, number>();
    const visit = (state: number): number => {
      const depth = path.push(state) - 1;
      rank.set(state, depth);
      let lowest = depth;
      for (const next of successorsOf(state))
        if (chosen.has(next)) lowest = Math.min(lowest, rank.get(next) ?? visit(next));
      if (lowest < depth) return lowest;
      const states = path.splice(depth);
      for (const member of states) rank.set(member, Infinity);
      const isCycle =
        states.length > 1 ||
        (successorsOf(state).includes(state) &&
          this.edgesOf(state).some(({ rule, next }) => rule !== 0 && next === state));
      components.push({ states, isCycle });
      return Infinity;
    };
    for (const state of chosen) if (!rank.has(state)) visit(state);
    return components.reverse();
  }

  edgeAt(cell: number): Edge {
    const { table } = this;
    const next = table.next[cell]!;
    // The match so far must be marked, in case no longer one follows.
    const rule = table.accept[cell] === 0 || this.alwaysAccepts(next) ? 0 : table.accept[cell]!;
    return this.#edgeOf(rule, next);
  }

  #edgeOf(rule: number, next: number): Edge {
    const key = next * 0x10000 + (rule & 0xffff);
    if (!this.#interned.has(key)) this.#interned.set(key, { rule, next });
    return this.#interned.get(key)!;
  }
}
