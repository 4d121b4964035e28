// Runs the NFA for one character. A thread is a place in the NFA, and a list of threads is in the order that a
// backtracking matcher would try them. When a thread matches, the later threads of its rule are cut, which gives
// each rule its RegExp meaning.
//
// A thread that passes a lookahead goes on at once and takes the lookahead along, as NFA nodes of its own that read
// the same characters. If it reaches its match while one is still open, it waits there and counts the characters.

import type { TableMatch } from "../../program/table.js";
import { ruleError } from "../../text/errors.js";
import type { ParsedRule } from "../grammar/grammar.js";
import type { Nfa, OpenLookahead } from "./nfa.js";
import { holds } from "./surroundings.js";

interface WaitingThread {
  readonly node: number;
  readonly lookaheads: readonly OpenLookahead[];
  /** How many characters ago it reached its match. */
  readonly delay: number;
}

export interface ThreadMatch extends TableMatch {
  readonly rule: ParsedRule;
  readonly node: number;
}

/** All that a list of threads leads to before a character is taken. */
export interface Closure {
  /** For each way on, its thread after the character, and the classes that allow it. */
  readonly steps: readonly { readonly thread: number; readonly classes: readonly number[] }[];
  /** In the order of the threads. */
  readonly matches: readonly ThreadMatch[];
  /** For which next characters it holds: all, those that no condition tells from this one, or only this one's class. */
  readonly scope: "all" | "group" | "class";
}

/** Each choice between lookaheads can double the threads, until the lookaheads are decided. */
const MOST_WAYS = 100_000;
/** What a waiting thread takes besides its key, in the same measure. */
const SIZE_OF_THREAD = 40;

const NONE: readonly OpenLookahead[] = [];

const keyOf = (lookaheads: readonly OpenLookahead[]): string =>
  lookaheads.map(({ negated, nodes }) => `${negated ? "!" : "="}${nodes}`).join("");

const tooManyWays = ({ type, modeName }: ParsedRule): Error =>
  ruleError(
    type.name,
    modeName,
    `its lookaheads leave more than ${MOST_WAYS} ways open at once; merge the alternatives that have them, or look ahead in a scan hook`,
  );

/** A thread without open lookaheads is the number of its node. Any other is negative. */
export class Threads {
  /** Grows with the memory that the waiting threads take. */
  waitingSize = 0;
  readonly #nfa: Nfa;
  readonly #waiting: WaitingThread[] = [];
  readonly #waitingIds = new Map<string, number>();
  /** For each NFA node, the last closure that reached it without open lookaheads. */
  #visited = new Int32Array(0);
  #closures = 0;
  /** The stack of `close`. It is written by index, because an array that `pop` empties gives up its memory. */
  readonly #pending: number[] = [];
  readonly #pendingLookaheads: (readonly OpenLookahead[])[] = [];

  constructor(nfa: Nfa) {
    this.#nfa = nfa;
  }

  nodeOf(thread: number): number {
    return thread < 0 ? this.#waiting[~thread]!.node : thread;
  }

  ruleOf(thread: number): ParsedRule {
    return this.#nfa.nodes[this.nodeOf(thread)]!.rule;
  }

  /** The number here of a thread of another `Threads` of this NFA. */
  adopt(thread: number, owner: Threads): number {
    if (thread >= 0) return thread;
    const { node, lookaheads, delay } = owner.#waiting[~thread]!;
    return this.#threadOf(node, lookaheads, delay);
  }

  /** Whether a thread needs to know the character behind it, because a lookbehind comes before its next step. */
  looksBehind(thread: number): boolean {
    return thread < 0 || this.#nfa.reachesLookbehind(thread);
  }

  /** Follows forks and tests from the threads, between a character of class `behind` and one of class `ahead`. */
  close(threads: readonly number[], behind: number, ahead: number): Closure {
    const { nodes, alphabet } = this.#nfa;
    if (this.#visited.length < nodes.length) this.#visited = new Int32Array(2 * nodes.length);
    const visited = this.#visited;
    const closure = ++this.#closures;
    const steps: Closure["steps"][number][] = [];
    const matches: ThreadMatch[] = [];
    const pending = this.#pending;
    const pendingLookaheads = this.#pendingLookaheads;
    let visitedWaiting: Set<string> | undefined;
    let cutRule: ParsedRule | undefined;
    let scope: Closure["scope"] = "all";

    for (let index = 0; index < threads.length; index++) {
      const thread = threads[index]!;
      const waiting = thread < 0 ? this.#waiting[~thread]! : undefined;
      const delay = waiting ? waiting.delay : 0;
      const stillOpen = waiting ? this.#advance(NONE, waiting.lookaheads, behind, ahead) : NONE;
      if (waiting) scope = "class";
      if (!stillOpen) continue;
      pending[0] = waiting ? waiting.node : thread;
      pendingLookaheads[0] = stillOpen;

      for (let depth = 1; depth > 0; ) {
        const id = pending[--depth]!;
        let lookaheads: readonly OpenLookahead[] | undefined = pendingLookaheads[depth]!;
        const { rule, classes, condition, lookahead, targets } = nodes[id]!;
        if (rule === cutRule || visited[id] === closure) continue;
        if (lookaheads.length === 0) visited[id] = closure;
        else {
          visitedWaiting ??= new Set();
          if (visitedWaiting.size === visitedWaiting.add(id + keyOf(lookaheads)).size) continue;
          if (visitedWaiting.size > MOST_WAYS + nodes.length) throw tooManyWays(rule);
        }

        if (classes) {
          steps.push({ thread: this.#threadOf(targets![0]!, lookaheads, 0), classes });
        } else if (targets) {
          if (lookahead) scope = "class";
          else if (condition && scope === "all") scope = "group";
          if (condition && !holds(condition, alphabet, behind, ahead)) continue;
          if (lookahead) lookaheads = this.#advance(lookaheads, [lookahead], behind, ahead);
          for (let at = targets.length - 1; lookaheads && at >= 0; at--) {
            pending[depth] = targets[at]!;
            pendingLookaheads[depth++] = lookaheads;
          }
        } else if (lookaheads.length > 0) {
          steps.push({ thread: this.#threadOf(id, lookaheads, rule.host ? 1 : delay + 1), classes: [ahead] });
        } else {
          matches.push({ rule, node: id, delay });
          // Any match of an approximation may be the true one.
          if (!rule.host?.isApproximate) cutRule = rule;
        }
      }
    }
    return { steps, matches, scope };
  }

  #threadOf(node: number, lookaheads: readonly OpenLookahead[], delay: number): number {
    if (lookaheads.length === 0) return node;
    const key = `${node}:${delay}${keyOf(lookaheads)}`;
    let id = this.#waitingIds.get(key);
    if (id === undefined) {
      id = this.#waiting.push({ node, lookaheads, delay }) - 1;
      this.#waitingIds.set(key, id);
      this.waitingSize += SIZE_OF_THREAD + key.length;
    }
    return ~id;
  }

  /** Steps `lookaheads` over the next character. Gives `advanced` with those that are still open, or nothing if one has failed. */
  #advance(
    advanced: readonly OpenLookahead[],
    lookaheads: readonly OpenLookahead[],
    behind: number,
    ahead: number,
  ): readonly OpenLookahead[] | undefined {
    const { nodes, alphabet } = this.#nfa;
    const open = new Map(advanced.map((lookahead) => [keyOf([lookahead]), lookahead]));
    for (const { negated, nodes: from } of lookaheads) {
      const reached = new Set(from);
      const next = new Set<number>();
      for (const id of reached) {
        const { classes, condition, targets = [] } = nodes[id]!;
        if (classes?.includes(ahead)) next.add(targets[0]!);
        else if (!classes && (!condition || holds(condition, alphabet, behind, ahead)))
          for (const target of targets) reached.add(target);
      }
      const hasMatched = [...reached, ...next].some((id) => !nodes[id]!.targets);
      if (hasMatched || next.size === 0) {
        if (hasMatched === negated) return undefined;
      } else {
        const lookahead = { negated, nodes: [...next].sort((a, b) => a - b) };
        open.set(keyOf([lookahead]), lookahead);
      }
    }
    return [...open.keys()].sort().map((key) => open.get(key)!);
  }
}
