// The table as the compiled code sees it: by bytes, and with states in an order in which they can be laid out.
import { FIRST_WIDE_SEGMENT } from "../program/alphabet.js";
import { DEAD, endsToken, type Table } from "../program/table.js";
import { WIDE } from "./memory.js";

/** What a byte does in a state. Equal edges are the same object. */
export interface Edge {
  /** The rule to mark before going on, or the one that has won if `next` is DEAD. With 0, the last mark holds. */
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

export function cached<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

export class StateGraph {
  /** The classes that may hold characters beyond ASCII. */
  readonly wideClasses: readonly number[];

  constructor(readonly table: Table) {
    this.wideClasses = [...new Set(table.alphabet.classOfSegment.subarray(FIRST_WIDE_SEGMENT))];
  }

  readonly edgeTo = cached((next: number) => cached((rule: number): Edge => ({ rule, next })));

  readonly endsToken = cached((state: number) => endsToken(this.table, state));

  /** Whether a state has a match, whatever comes next. */
  readonly alwaysAccepts = cached(
    (state: number) => !this.table.accept.subarray(state, state + this.table.alphabet.size).includes(0),
  );

  /** The edge for each ASCII byte. */
  readonly edgesOf = cached((state: number): readonly Edge[] =>
    Array.from(this.table.alphabet.ascii, (column) => this.edgeAt(state + column)),
  );

  /** For each byte up to WIDE, whether it leaves the state as it is. */
  readonly staysIn = cached((state: number): readonly boolean[] => {
    const loop = this.edgeTo(state)(0);
    const stays = this.edgesOf(state).map((edge) => edge === loop);
    stays[WIDE] = this.wideClasses.every((column) => this.edgeAt(state + column) === loop);
    return stays;
  });

  /** The edges to further states, each once. Those that a run takes are not among them. */
  readonly #onwardEdgesOf = cached((state: number) => {
    const loop = this.edgeTo(state)(0);
    const edges = this.endsToken(state) ? [] : [...new Set(this.edgesOf(state))];
    return edges.filter((edge) => edge.next !== DEAD && edge !== loop);
  });

  edgeAt(cell: number): Edge {
    const [next, rule] = [this.table.next[cell]!, this.table.accept[cell]!];
    // The match so far must be marked, unless a longer one is certain.
    return this.edgeTo(next)(rule === 0 || this.alwaysAccepts(next) ? 0 : rule);
  }

  /** The closer of a state that is like the inside of a block comment. */
  closerOf(state: number): Closer | undefined {
    const stays = this.staysIn(state);
    const back = this.edgeTo(state)(0);
    for (const edge of this.#onwardEdgesOf(state)) {
      if (edge.rule !== 0) continue;
      const returns = this.edgesOf(edge.next).map((other, byte) => stays[byte]! && other === back);
      if (returns.filter((isBack, byte) => stays[byte] && !isBack).length === 1)
        return { first: this.edgesOf(state).indexOf(edge), staysAfterFirst: [...returns, false] };
    }
    return undefined;
  }

  /** The components of `firstStates` and of the nearest states after them, up to `limit`. Each leads only to later ones. */
  components(firstStates: readonly number[], limit: number): Map<number, Component> {
    const chosen = new Set(firstStates);
    chosen.delete(DEAD);
    for (const state of chosen)
      for (const { next } of this.#onwardEdgesOf(state)) if (chosen.size < limit) chosen.add(next);

    // Tarjan's algorithm, which finds each component after all those it leads to.
    const found: [state: number, component: Component][] = [];
    const path: number[] = [];
    const rank = new Map<number, number>();
    const visit = (state: number): number => {
      const edges = this.#onwardEdgesOf(state);
      const depth = path.push(state) - 1;
      rank.set(state, depth);
      let lowest = depth;
      for (const { next } of edges)
        if (chosen.has(next)) lowest = Math.min(lowest, rank.get(next) ?? visit(next));
      if (lowest < depth) return lowest;
      const states = path.splice(depth);
      const component = { states, isCycle: edges.some(({ next }) => states.includes(next)) };
      for (const member of states) {
        rank.set(member, Infinity);
        found.push([member, component]);
      }
      return Infinity;
    };
    for (const state of chosen) if (!rank.has(state)) visit(state);
    return new Map(found.reverse());
  }
}
