// Each rule becomes a graph whose forks list their branches in the order that a backtracking matcher tries them.
//
// JavaScript rejects an optional repetition that matches nothing. So a pattern is built with two continuations,
// one for when it has consumed text and one for when it has not, and a loop passes "fail" as the second.
// That also leaves the graph without empty cycles.
import type { ParsedRule } from "../grammar/grammar.js";
import {
  type Condition,
  canBeEmpty,
  forEachSet,
  type Lookaround,
  type Pattern,
} from "../patterns/pattern.js";
import type { SetAlphabet } from "./alphabet.js";

/** A lookahead, as the nodes of its own graph that have yet to read on. */
export interface OpenLookahead {
  readonly negated: boolean;
  readonly nodes: readonly number[];
}

/**
 * A node that takes a character has `classes`, a test has `condition` or `lookahead`, and a match has no `targets`.
 * Any other is a fork. All have the same fields, so that V8 sees one shape.
 */
interface NfaNode {
  readonly rule: ParsedRule;
  readonly classes: readonly number[] | undefined;
  readonly condition: Condition | undefined;
  readonly lookahead: OpenLookahead | undefined;
  targets: readonly number[] | undefined;
}

type Repeat = Pattern & { type: "repeat" };

const FAIL = 0;

const forkOf = (again: number, exit: number, greedy: boolean): number[] =>
  greedy ? [again, exit] : [exit, again];

export class Nfa {
  readonly nodes: NfaNode[] = [];
  readonly #entries = new Map<ParsedRule, number>();
  readonly #looksBehind = new Map<number, boolean>();
  #rule!: ParsedRule;
  /**
   * The nodes built for a rule's parts, by their continuations. It is kept only from a repeat on whose body can be
   * empty: that is built more than once, which nesting would multiply.
   */
  #built: Map<Pattern, Map<string, number>> | undefined;

  constructor(readonly alphabet: SetAlphabet) {
    this.#add([]);
  }

  entryOf(rule: ParsedRule): number {
    let entry = this.#entries.get(rule);
    if (entry === undefined) {
      const end = this.#endOf(rule);
      entry = this.#build(rule.pattern, end, end);
      this.#entries.set(rule, entry);
    }
    return entry;
  }

  /** An entry whose graph goes on in nodes of its own after an empty token. They are added to `afterEmpty`. */
  entryWithEmptyEnd(rule: ParsedRule, afterEmpty: Set<number>): number {
    const end = this.#endOf(rule);
    const first = this.nodes.length;
    const emptyEnd = this.#endOf(rule);
    for (let node = first; node < this.nodes.length; node++) afterEmpty.add(node);
    return this.#build(rule.pattern, end, emptyEnd);
  }

  /** The classes that a rule can take first. It gives nothing if a match or a lookahead may come sooner. */
  firstClassesOf(rule: ParsedRule): number[] | undefined {
    const lists: (readonly number[])[] = [];
    const reached = new Set([this.entryOf(rule)]);
    for (const id of reached) {
      const { classes, lookahead, targets } = this.nodes[id]!;
      if (lookahead || !targets) return undefined;
      if (classes) lists.push(classes);
      else for (const target of targets) reached.add(target);
    }
    return lists.flat();
  }

  /** Whether a test of the character behind comes between a node and its next step. */
  reachesLookbehind(node: number): boolean {
    if (this.nodes[node]!.classes) return false;
    let found = this.#looksBehind.get(node);
    if (found === undefined) {
      found = false;
      const reached = new Set([node]);
      for (const id of reached) {
        const { classes, condition, lookahead, targets = [] } = this.nodes[id]!;
        if (condition)
          forEachSet(condition, (_, role) => {
            found ||= role === "behind";
          });
        if (!classes) for (const target of [...targets, ...(lookahead?.nodes ?? [])]) reached.add(target);
      }
      this.#looksBehind.set(node, found);
    }
    return found;
  }

  #add(
    targets: readonly number[] | undefined,
    classes?: readonly number[],
    condition?: Condition,
    lookahead?: OpenLookahead,
  ): number {
    return this.nodes.push({ rule: this.#rule, classes, condition, lookahead, targets }) - 1;
  }

  /** Starts a rule's graph with what comes after its token. */
  #endOf(rule: ParsedRule): number {
    this.#rule = rule;
    this.#built = undefined;
    const end = this.#add(undefined);
    return rule.trailer ? this.#build(rule.trailer.pattern, end, end) : end;
  }

  #once(pattern: Pattern, key: string, build: () => number): number {
    const built = this.#built!;
    const nodes = built.get(pattern) ?? built.set(pattern, new Map()).get(pattern)!;
    if (!nodes.has(key)) nodes.set(key, build());
    return nodes.get(key)!;
  }

  #build(pattern: Pattern, ifConsumed: number, ifEmpty: number): number {
    if (!this.#built) return this.#buildAnew(pattern, ifConsumed, ifEmpty);
    const exit = canBeEmpty(pattern) ? ifEmpty : ifConsumed;
    return this.#once(pattern, `${ifConsumed},${exit}`, () => this.#buildAnew(pattern, ifConsumed, exit));
  }

  #buildAnew(pattern: Pattern, ifConsumed: number, ifEmpty: number): number {
    switch (pattern.type) {
      case "set":
        return this.#add([ifConsumed], this.alphabet.classesIn(pattern.set));
      case "assert":
        return this.#add([ifEmpty], undefined, pattern.condition);
      case "choice":
        return this.#add(pattern.options.map((option) => this.#build(option, ifConsumed, ifEmpty)));
      case "sequence":
        return this.#chain(pattern.items, ifConsumed, ifEmpty);
      case "repeat":
        return this.#repeat(pattern, ifConsumed, ifEmpty);
      default: {
        const { negated, body } = pattern as Lookaround;
        const end = this.#add(undefined);
        return this.#add([ifEmpty], undefined, undefined, { negated, nodes: [this.#build(body, end, end)] });
      }
    }
  }

  #chain(items: readonly Pattern[], ifConsumed: number, ifEmpty: number): number {
    let consumed = ifConsumed;
    let empty = ifEmpty;
    for (let index = items.length - 1; index >= 0; index--) {
      const item = items[index]!;
      const entry = this.#build(item, consumed, empty);
      consumed =
        consumed === empty || index === 0 || !canBeEmpty(item)
          ? entry
          : this.#build(item, consumed, consumed);
      empty = entry;
    }
    return empty;
  }

  #repeat(repeat: Repeat, ifConsumed: number, ifEmpty: number): number {
    const { body, min, max, greedy } = repeat;
    const hasEmptyRound = canBeEmpty(body);
    if (hasEmptyRound) this.#built ??= new Map();
    const rest = this.#built
      ? this.#once(repeat, `${ifConsumed}`, () => this.#optionalRounds(repeat, ifConsumed))
      : this.#optionalRounds(repeat, ifConsumed);
    const again = min === max ? FAIL : this.nodes[rest]!.targets![greedy ? 0 : 1]!;
    // The last required round can be that of the loop.
    if (max === Infinity && min > 0 && !hasEmptyRound)
      return this.#chain(new Array(min - 1).fill(body), again, again);
    const restIfEmpty = ifEmpty === ifConsumed ? rest : this.#add(forkOf(again, ifEmpty, greedy));
    return this.#chain(new Array(min).fill(body), rest, restIfEmpty);
  }

  /** The fork between another round and the exit, once the required rounds are over; the exit if there is no other. */
  #optionalRounds({ body, min, max, greedy }: Repeat, exit: number): number {
    if (max === Infinity) {
      const loop = this.#add([]);
      this.nodes[loop]!.targets = forkOf(this.#build(body, loop, FAIL), exit, greedy);
      return loop;
    }
    let rest = exit;
    for (let count = min; count < max; count++)
      rest = this.#add(forkOf(this.#build(body, rest, FAIL), exit, greedy));
    return rest;
  }
}
