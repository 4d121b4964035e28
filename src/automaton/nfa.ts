// Each rule becomes a graph whose forks list their branches in the order that a backtracking matcher tries them.
//
// JavaScript rejects an optional repetition that matches nothing. So a pattern is built with two continuations,
// one for when it has consumed text and one for when it has not, and a loop passes "fail" as the second.
// That also leaves the graph without empty cycles.
import type { Rule } from "../grammar/grammar.js";
import { type Condition, canBeEmpty, forEachSet, type Lookaround, type Pattern } from "../grammar/pattern.js";
import type { Alphabet } from "./alphabet.js";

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
  readonly rule: Rule;
  readonly classes: readonly number[] | undefined;
  readonly condition: Condition | undefined;
  readonly lookahead: OpenLookahead | undefined;
  targets: readonly number[] | undefined;
}

const FAIL = 0;

export class Nfa {
  readonly nodes: NfaNode[] = [];
  readonly #entries = new Map<Rule, number>();
  readonly #looksBehind = new Map<number, boolean>();
  #rule!: Rule;

  constructor(readonly alphabet: Alphabet) {
    this.#add([]);
  }

  entryOf(rule: Rule): number {
    let entry = this.#entries.get(rule);
    if (entry === undefined) {
      this.#rule = rule;
      let end = this.#add(undefined);
      if (rule.trailer) end = this.#build(rule.trailer.pattern, end, end);
      entry = this.#build(rule.pattern, end, end);
      this.#entries.set(rule, entry);
    }
    return entry;
  }

  /** Whether a rule can take or look past a first character of one of some classes. */
  mayStartWith(rule: Rule, columns: ReadonlySet<number>): boolean {
    const reached = new Set([this.entryOf(rule)]);
    for (const id of reached) {
      const { classes, lookahead, targets } = this.nodes[id]!;
      if (lookahead || classes?.some((column) => columns.has(column))) return true;
      if (!classes && targets) for (const target of targets) reached.add(target);
    }
    return false;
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

  #build(pattern: Pattern, ifConsumed: number, ifEmpty: number): number {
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

  #repeat(
    { body, min, max, greedy }: Pattern & { type: "repeat" },
    ifConsumed: number,
    ifEmpty: number,
  ): number {
    const order = (again: number, exit: number) => (greedy ? [again, exit] : [exit, again]);
    let rest = ifConsumed;
    let again = FAIL;
    if (max === Infinity) {
      rest = this.#add([]);
      again = this.#build(body, rest, FAIL);
      this.nodes[rest]!.targets = order(again, ifConsumed);
    } else {
      for (let count = min; count < max; count++) {
        again = this.#build(body, rest, FAIL);
        rest = this.#add(order(again, ifConsumed));
      }
    }
    const restIfEmpty = ifEmpty === ifConsumed ? rest : this.#add(order(again, ifEmpty));
    return this.#chain(new Array(min).fill(body), rest, restIfEmpty);
  }
}
