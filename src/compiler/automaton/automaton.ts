// The builder of a grammar's table: its cells, its start states and its keywords.
import type { Keywords } from "../../program/keywords.js";
import { type Partition, Table, type TableBuilder, UNBUILT } from "../../program/table.js";
import type { Grammar, ParsedRule } from "../grammar/grammar.js";
import { forEachSet, partsOf } from "../patterns/pattern.js";
import { type Arbiter, FIRST_MATCH } from "./arbiter.js";
import { chooseKeywords, keywordCandidates } from "./choose-keywords.js";
import { Dfa } from "./dfa.js";
import { partition } from "./partition.js";
import { groupClasses, setsOf, surroundingsOf } from "./surroundings.js";

function contextsOf({ rules, types }: Grammar): Partition {
  const conditions = new Set(rules.flatMap(({ appliesAfter }) => (appliesAfter ? [appliesAfter] : [])));
  function typesWhere(applies: readonly boolean[]): number[] {
    const ids: number[] = [];
    for (let id = applies.indexOf(true); id >= 0; id = applies.indexOf(true, id + 1)) ids.push(id);
    return ids;
  }
  return partition(types.length, [...conditions].map(typesWhere));
}

/** The rules of a mode from some index on. */
type List = readonly [mode: number, firstRule: number];

export class Automaton extends Dfa implements TableBuilder {
  readonly table: Table;
  readonly #grammar: Grammar;
  readonly #firstMatch: Arbiter;
  readonly #isExact: boolean;
  readonly #lists: readonly List[];
  readonly #keywordsByRules = new Map<string, Keywords>();
  readonly #hashedRules = new Map<Keywords, ReadonlySet<unknown>>();

  /** An `exact` automaton is for analysis: all its classes hold characters, and keywords stay in it. */
  constructor(grammar: Grammar, firstMatch = FIRST_MATCH, isExact = false) {
    const surroundings = surroundingsOf(grammar.rules, isExact);
    const lists = grammar.modes.map((_, mode): List => [mode, 0]);
    const listsAfter = grammar.modes.map(({ rules, prefersFirst }, mode) => {
      const numbers: Record<number, number> = {};
      for (const [index, { id, scan, host }] of prefersFirst ? rules.entries() : [])
        if (scan || host) numbers[id] = lists.push([mode, index + 1]) - 1;
      return numbers;
    });
    const { alphabet, behind } = surroundings;
    const contexts = contextsOf(grammar);
    const starts = new Int32Array(lists.length * contexts.samples.length * behind.samples.length);
    const table = new Table(alphabet, grammar.readsUnits, contexts, behind, listsAfter, starts.fill(UNBUILT));
    super(surroundings, table);
    table.builder = this;
    this.table = table;
    this.#grammar = grammar;
    this.#firstMatch = firstMatch;
    this.#isExact = isExact;
    this.#lists = lists;
  }

  override clear(): void {
    super.clear();
    this.table.starts.fill(UNBUILT);
  }

  buildStart(index: number): number {
    const { table } = this;
    const { samples } = table.contexts;
    const groups = this.behind.samples.length;
    const [mode, firstRule] = this.#lists[Math.floor(index / groups / samples.length)]!;
    const { rules, prefersFirst } = this.#grammar.modes[mode]!;
    const previous = samples[Math.floor(index / groups) % samples.length]!;
    const hashed = this.#hashedRules.get(table.keywordsOf(mode))!;
    const active = rules
      .slice(firstRule)
      .filter((rule) => !hashed.has(rule) && (rule.appliesAfter?.[previous] ?? true));
    const arbiter = prefersFirst ? this.#firstMatch : undefined;
    table.starts[index] = this.stateOfRules(active, index % groups, arbiter);
    return table.starts[index];
  }

  chooseKeywords(mode: number): Keywords {
    const { modes, rules: allRules, readsUnits } = this.#grammar;
    const { rules, prefersFirst } = modes[mode]!;
    // Where the first match wins, a keyword also wins the start of a longer word, which no look-up of the word shows.
    const candidates = this.#isExact || readsUnits || prefersFirst ? [] : keywordCandidates(rules);
    const firstColumns = new Set<number>();
    const firstCharacters = new Set(candidates.map(({ pattern }) => partsOf(pattern)[0]!));
    for (const first of firstCharacters)
      forEachSet(first, (set) => {
        for (const column of this.alphabet.classesIn(set)) firstColumns.add(column);
      });

    // Only rules that can start with a candidate's first character matter. Many modes have the same ones, and share the result.
    const isCandidate = new Set(candidates);
    const mayStartAlike = (rule: ParsedRule) =>
      this.nfa.firstClassesOf(rule)?.some((column) => firstColumns.has(column)) ?? true;
    const rivals = rules.filter(
      (rule) => candidates.length > 0 && !isCandidate.has(rule) && mayStartAlike(rule),
    );
    const key = [...candidates, ...rivals].map(({ id }) => id).join();
    let keywords = this.#keywordsByRules.get(key);
    if (!keywords) {
      // Only what these rules can tell apart needs a start of its own.
      const { behind } = this;
      const tested = setsOf(
        rivals.filter((rule) => this.nfa.reachesLookbehind(this.nfa.entryOf(rule))),
      ).behind;
      const groups = groupClasses(this.alphabet, tested).samples.map((column) => behind.groupOf[column]!);
      const conditional = rivals.filter(({ appliesAfter }) => appliesAfter);
      const contexts = new Map(
        this.table.contexts.samples.map((type) => [
          conditional.map(({ appliesAfter }) => appliesAfter![type]).join(),
          type,
        ]),
      );
      const starts = new Set<number>();
      for (const previous of contexts.values()) {
        const active = rivals.filter(({ appliesAfter }) => appliesAfter?.[previous] ?? true);
        for (const group of groups) starts.add(this.stateOfRules(active, group));
      }
      keywords = chooseKeywords(candidates, [...starts], this, allRules);
      this.#keywordsByRules.set(key, keywords);
      this.#hashedRules.set(keywords, new Set(keywords.rules));
    }
    return keywords;
  }
}
