// The subset construction, one state at a time. A state is a list of NFA threads in priority order. When a thread
// matches, the later threads of the same rule are cut, which gives each rule its RegExp meaning; other rules go
// on, which gives the longest match between rules.
import { type Rule, ruleError } from "../grammar/grammar.js";
import { forEachSet } from "../grammar/pattern.js";
import type { Nfa } from "./nfa.js";
import { holds, type Side } from "./surroundings.js";

const MAX_STATES = 30_000;
const MAX_CELLS = 8_000_000;
const MAX_WORK = 30_000_000;

export const DEAD = 0;

/** For each class: the rule that matches just before a character of it, and the state after that character. */
export interface Row {
  readonly accept: Uint16Array;
  readonly next: Uint16Array;
}

export class Subsets {
  readonly #states: { threads: readonly number[]; behind: number; row?: Row }[] = [
    { threads: [], behind: 0 },
  ];
  readonly #ids = new Map<string, number>();
  readonly #looksBehind = new Map<number, boolean>();
  /** For each NFA node, the last closure that reached it. */
  readonly #visited: number[] = [];
  #closures = 0;
  #work = 0;

  constructor(
    readonly nfa: Nfa,
    readonly rules: readonly Rule[],
    readonly behind: Side,
    readonly ahead: Side,
  ) {}

  startOf(rules: readonly Rule[], behindGroup: number): number {
    return this.#intern(
      rules.map((rule) => this.nfa.entryOf(rule)),
      behindGroup,
    );
  }

  rowOf(id: number): Row {
    const state = this.#states[id]!;
    state.row ??= this.#buildRow(state.threads, state.behind);
    return state.row;
  }

  #buildRow(threads: readonly number[], behindGroup: number): Row {
    const { nodes, alphabet } = this.nfa;
    const row = { accept: new Uint16Array(alphabet.size), next: new Uint16Array(alphabet.size) };
    const successors = new Array<number[] | undefined>(alphabet.size);
    const aheadGroupOf = this.ahead.groupOf;
    for (let group = 0; group < this.ahead.samples.length; group++) {
      const { steps, accept, isConditional } = this.#close(
        threads,
        this.behind.samples[behindGroup]!,
        this.ahead.samples[group]!,
      );
      if (!isConditional) row.accept.fill(accept);
      else
        for (let column = 0; column < alphabet.size; column++)
          if (aheadGroupOf[column] === group) row.accept[column] = accept;
      for (const step of steps) {
        const classes = nodes[step]!.classes!;
        const target = nodes[step]!.targets![0]!;
        this.#work += classes.length;
        for (let index = 0; index < classes.length; index++) {
          const column = classes[index]!;
          if (isConditional && aheadGroupOf[column] !== group) continue;
          if (successors[column]) successors[column].push(target);
          else successors[column] = [target];
        }
      }
      if (!isConditional) break;
    }

    // Neighbouring classes mostly lead to the same state.
    let last = -1;
    successors.forEach((targets, column) => {
      const behind = this.behind.groupOf[column]!;
      const isRepeat =
        last >= 0 && behind === this.behind.groupOf[last] && sameItems(targets!, successors[last]!);
      row.next[column] = isRepeat
        ? row.next[last]!
        : this.#intern(targets!.length > 1 ? [...new Set(targets)] : targets!, behind);
      last = column;
    });
    if (this.#work > MAX_WORK) this.#refuse();
    return row;
  }

  /** Follows forks and tests from the threads, and returns the steps that are reached and the winning rule. */
  #close(threads: readonly number[], behind: number, ahead: number) {
    const { nodes, alphabet } = this.nfa;
    const closure = ++this.#closures;
    const steps: number[] = [];
    const pending = threads.toReversed();
    let accept = 0;
    let cutRule = 0;
    let isConditional = false;
    while (pending.length > 0) {
      const id = pending.pop()!;
      const { rule, classes, condition, targets } = nodes[id]!;
      this.#work++;
      if (rule === cutRule || this.#visited[id] === closure) continue;
      while (this.#visited.length <= id) this.#visited.push(0);
      this.#visited[id] = closure;
      if (classes) {
        steps.push(id);
      } else if (!targets) {
        accept ||= rule;
        cutRule = rule;
      } else {
        if (condition) isConditional = true;
        if (condition && !holds(condition, alphabet, behind, ahead)) continue;
        for (let index = targets.length - 1; index >= 0; index--) pending.push(targets[index]!);
      }
    }
    return { steps, accept, isConditional };
  }

  #intern(threads: readonly number[], behindGroup: number): number {
    if (threads.length === 0) return DEAD;
    const behind =
      behindGroup !== 0 && threads.some((thread) => this.#reachesLookbehind(thread)) ? behindGroup : 0;
    const key = `${behind}:${threads.join()}`;
    let id = this.#ids.get(key);
    if (id === undefined) {
      id = this.#states.push({ threads, behind }) - 1;
      this.#ids.set(key, id);
      if (id > MAX_STATES || id * this.nfa.alphabet.size > MAX_CELLS) this.#refuse();
    }
    return id;
  }

  /** A state needs to know the character behind it only if a lookbehind comes before its next step. */
  #reachesLookbehind(thread: number): boolean {
    let found = this.#looksBehind.get(thread);
    if (found === undefined) {
      found = false;
      const reached = new Set([thread]);
      for (const id of reached) {
        const { classes, condition, targets } = this.nfa.nodes[id]!;
        this.#work++;
        if (condition)
          forEachSet(condition, (_, role) => {
            found ||= role === "behind";
          });
        if (!classes) for (const target of targets ?? []) reached.add(target);
      }
      this.#looksBehind.set(thread, found);
    }
    return found;
  }

  /** Blames the rule with the most threads in the latest states. */
  #refuse(): never {
    const threadCounts = new Map<number, number>();
    for (const thread of this.#states.slice(-100).flatMap(({ threads }) => threads)) {
      const { rule } = this.nfa.nodes[thread]!;
      threadCounts.set(rule, (threadCounts.get(rule) ?? 0) + 1);
    }
    const [worst] = [...threadCounts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    const { type, modeName } = this.rules[worst]!;
    throw ruleError(
      type.name,
      modeName,
      `the automaton is too large (the limit is ${MAX_STATES} states, fewer if they are large); avoid long counted repeats, above all after an open-ended one, or check lengths in a scan hook`,
    );
  }
}

function sameItems(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
