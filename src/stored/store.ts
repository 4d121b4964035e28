// Finishes a program's table, and writes the program as plain data.

import { EDGE } from "../program/alphabet.js";
import type { Program } from "../program/program.js";
import { type HostPattern, NO_MODE, type Rule } from "../program/rules.js";
import { DEAD, type Table, type TableMatch } from "../program/table.js";
import { DefinitionError } from "../text/errors.js";
import type { FunctionPath, Runs, StoredProgram } from "./format.js";

function runsOf(values: ArrayLike<number>): Runs {
  const runs: number[] = [];
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (values[end] === values[start]) end++;
    runs.push(values[start]!);
    if (end - start > 1) runs.push(1 - (end - start));
  }
  return runs;
}

/** Numbers things in the order that they turn up. */
class Numbering<Item> {
  readonly items: Item[] = [];
  readonly #numbers = new Map<Item, number>();

  numberOf(item: Item): number {
    if (!this.#numbers.has(item)) this.#numbers.set(item, this.items.push(item) - 1);
    return this.#numbers.get(item)!;
  }
}

function pathsOfFunctions(definition: object): Map<unknown, FunctionPath> {
  const paths = new Map<unknown, FunctionPath>([[definition, []]]);
  for (const [owner, path] of paths) {
    if (typeof owner !== "object") continue;
    for (const [key, value] of Object.entries(owner!))
      if (Object(value) === value && !paths.has(value)) paths.set(value, [...path, key]);
  }
  return paths;
}

const storedHost = ({ cause, isApproximate, lookbehindLength, regExps }: HostPattern): HostPattern => ({
  cause,
  isApproximate,
  lookbehindLength,
  regExps,
});

/** Only the states that a start leads to, in an order that does not depend on what the table has read before. */
function storedCells(table: Table, ruleCount: number) {
  const starts = Array.from(table.starts, (_, index) => table.start(index));
  if (table.builder?.complete(starts) === false)
    throw new DefinitionError("the automaton is too large to be built in full, so it cannot be stored");
  const states = new Numbering<number>();
  const lists = new Numbering<readonly TableMatch[]>();
  states.numberOf(DEAD);
  function numberOfList(list: readonly TableMatch[]): number {
    if (list.length === 0) return 0;
    return list.length === 1 && list[0]!.delay === 0 ? list[0]!.rule.id : ruleCount + lists.numberOf(list);
  }
  const startRows = starts.map((state) => states.numberOf(state));
  const columns = Array.from({ length: table.alphabet.size }, (): number[] => []);
  for (const state of states.items) {
    columns.forEach((column, index) => {
      const cell = state + index;
      column.push(
        states.numberOf(table.next[cell]!),
        numberOfList(table.matchLists[table.matchList[cell]!]!),
      );
    });
  }

  // Classes that only the keywords told apart become one.
  const keys = columns.map((column, index) => `${index === EDGE} ${table.behind.groupOf[index]} ${column}`);
  const distinct = new Numbering<string>();
  const classOf = keys.map((key) => distinct.numberOf(key));
  const kept = distinct.items.map((key) => keys.indexOf(key));
  const fieldOf = (field: number) =>
    runsOf(states.items.flatMap((_, row) => kept.map((index) => columns[index]![2 * row + field]!)));
  const { groupOf, samples } = table.behind;
  return {
    starts: runsOf(startRows),
    classOfSegment: runsOf(table.alphabet.classOfSegment.map((index) => classOf[index]!)),
    size: kept.length,
    behind: [runsOf(kept.map((index) => groupOf[index]!)), samples.map((index) => classOf[index]!)] as const,
    next: fieldOf(0),
    matchList: fieldOf(1),
    matchLists: lists.items.map((list) => list.map(({ rule, delay }) => [rule.id, delay] as const)),
  };
}

/** `definition` is the one that the program was compiled from. Its functions are stored as their places in it. */
export function storeProgram(program: Program, definition: object): StoredProgram {
  const { types, rules, modes, startMode, indentation } = program;
  const table = program.table!;
  const { division } = table.alphabet;
  const paths = pathsOfFunctions(definition);
  const keywords = [...new Set(modes.map((_, mode) => table.keywordsOf(mode)))];
  const words = new Map(keywords.flatMap((own) => own.rules).map((word) => [word.id, word]));
  const { starts, classOfSegment, size, behind, ...cells } = storedCells(table, rules.length);
  const unless = <Value>(usual: Value, value: Value) => (value === usual ? undefined : value);
  const idsOf = (list: readonly Rule[]) =>
    runsOf(list.map(({ id }, index) => id - (list[index - 1]?.id ?? 0) + rules.length));
  return {
    types: types.map(({ name, kind, value, trivia, skip, category, isSpelling, text }) => ({
      name,
      kind: unless(name, kind),
      value: value && paths.get(value),
      trivia: unless(false, trivia),
      skip: unless(false, skip),
      category,
      isSpelling: unless(text !== undefined, isSpelling),
      text: unless<string | 0>(name, text ?? 0),
    })),
    rules: rules.slice(1).map((rule) => ({
      type: unless(0, rule.type.id - (rules[rule.id - 1]?.type.id ?? 0) - 1),
      // Only the errors of a host pattern name it.
      modeName: rule.host && rule.modeName,
      trailer: rule.trailer && { from: rule.trailer.from, length: rule.trailer.length },
      host: rule.host && storedHost(rule.host),
      error: rule.error,
      scan: rule.scan && paths.get(rule.scan),
      pop: unless(false, rule.pop),
      next: unless(NO_MODE, rule.next),
      push: unless(NO_MODE, rule.push),
      needsStep: unless(false, rule.needsStep),
      affectsLayout: unless(false, rule.affectsLayout),
      source: unless(rule.type.name, words.get(rule.id)?.source),
      caseless: unless(false, words.get(rule.id)?.caseless),
    })),
    modes: modes.map((mode, index) => [
      mode.name,
      idsOf(mode.rules),
      mode.prefersFirst,
      mode.fallback.id,
      keywords.indexOf(table.keywordsOf(index)),
    ]),
    startMode,
    indentation: indentation && { ...indentation, brackets: [...indentation.brackets] },
    alphabet: [
      division.properties.map(({ source, flags }) => [source, flags]),
      division.intervals,
      classOfSegment,
      size,
    ],
    table: [
      table.readsUnits,
      [runsOf(table.contexts.groupOf), table.contexts.samples],
      behind,
      table.listsAfter,
      starts,
    ],
    keywords: keywords.map((own) => [idsOf(own.rules), own.casesOfUnits, runsOf(own.mayBeKeyword)]),
    ...cells,
  };
}
