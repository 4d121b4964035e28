// Each rule becomes a graph whose forks list their branches in the order that a backtracking matcher tries them.
//
// JavaScript rejects an optional repetition that matches nothing. So a pattern is built with two continuations,
// one for when it has consumed text and one for when it has not, and a loop passes "fail" as the second.
// That also leaves the graph without empty cycles.
import { type Rule, ruleError } from "../grammar/grammar.js";
import { type Condition, canBeEmpty, type Pattern } from "../grammar/pattern.js";
import type { Alphabet } from "./alphabet.js";

const MAX_NODES = 200_000;

/** One shape for all: a step has `classes`, a test has `condition`, a match has no `targets`, and the rest fork. */
export interface NfaNode {
  readonly rule: number;
  readonly classes: readonly number[] | undefined;
  readonly condition: Condition | undefined;
  targets: readonly number[] | undefined;
}

const FAIL = 0;

export class Nfa {
  readonly nodes: NfaNode[] = [{ rule: 0, classes: undefined, condition: undefined, targets: [] }];
  readonly #entries = new Map<Rule, number>();
  #rule!: Rule;

  constructor(readonly alphabet: Alphabet) {}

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

  #add(targets: readonly number[] | undefined, classes?: readonly number[], condition?: Condition): number {
    if (this.nodes.length >= MAX_NODES) this.#refuse();
    return this.nodes.push({ rule: this.#rule.id, classes, condition, targets }) - 1;
  }

  #refuse(): never {
    const { type, modeName } = this.#rule;
    throw ruleError(
      type.name,
      modeName,
      `the patterns are too large (the limit is ${MAX_NODES} steps); use smaller repeat counts, or count in a scan hook`,
    );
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
    }
  }

  #chain(items: readonly Pattern[], ifConsumed: number, ifEmpty: number): number {
    let [consumed, empty] = [ifConsumed, ifEmpty];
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
    if (min > MAX_NODES) this.#refuse();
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
