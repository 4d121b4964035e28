// Finishes a program's table, and writes the program as plain data.
import type { Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import { type HostPattern, NO_MODE } from "../program/rules.js";
import { DEAD, type Partition, type Table, type TableMatch } from "../program/table.js";
import { DefinitionError } from "../text/errors.js";
import type {
  FunctionPath,
  Runs,
  StoredHost,
  StoredKeywords,
  StoredProgram,
  StoredRegExp,
} from "./format.js";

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

const storedRegExp = ({ source, flags }: RegExp): StoredRegExp => [source, flags];

const storedPartition = ({ groupOf, samples }: Partition) => ({ groupOf: runsOf(groupOf), samples });

const storedHost = ({ cause, isApproximate, lookbehindLength, regExps }: HostPattern): StoredHost => ({
  cause,
  isApproximate,
  lookbehindLength: lookbehindLength < Infinity ? lookbehindLength : null,
  regExps: regExps.map(({ forAnyText, forUnits, hasFixedLength }) => ({
    forAnyText: storedRegExp(forAnyText),
    forUnits: forUnits && storedRegExp(forUnits),
    hasFixedLength,
  })),
});

const storedKeywords = ({ rules, casesOfUnits, mayBeKeyword }: Keywords): StoredKeywords => ({
  rules: rules.map(({ id, caseless, source, type }) =>
    source === type.name ? [id, Number(caseless)] : [id, Number(caseless), source],
  ),
  casesOfUnits,
  mayBeKeyword: runsOf(mayBeKeyword),
});

/** Only the states that a start leads to, in an order that does not depend on what the table has read before. */
function storedCells(table: Table): Pick<StoredProgram, "starts" | "next" | "matchList" | "matchLists"> {
  const starts = Array.from(table.starts, (_, index) => table.start(index));
  if (table.builder?.complete(starts) === false)
    throw new DefinitionError("the automaton is too large to be built in full, so it cannot be stored");
  const states = new Numbering<number>();
  const lists = new Numbering<readonly TableMatch[]>();
  states.numberOf(DEAD);
  lists.numberOf(table.matchLists[0]!);
  const startRows = starts.map((state) => states.numberOf(state));
  const next: number[] = [];
  const matchList: number[] = [];
  for (const state of states.items) {
    for (let cell = state; cell < state + table.alphabet.size; cell++) {
      next.push(states.numberOf(table.next[cell]!));
      matchList.push(lists.numberOf(table.matchLists[table.matchList[cell]!]!));
    }
  }
  return {
    starts: runsOf(startRows),
    next: runsOf(next),
    matchList: runsOf(matchList),
    matchLists: lists.items.map((list) =>
      list.map(({ rule, delay }) => (delay ? [rule.id, delay] : [rule.id])),
    ),
  };
}

/** `definition` is the one that the program was compiled from. Its functions are stored as their places in it. */
export function storeProgram(program: Program, definition: object): StoredProgram {
  const { types, rules, modes, startMode, indentation, hidesModeChange } = program;
  const table = program.table!;
  const { division, classOfSegment, size } = table.alphabet;
  const paths = pathsOfFunctions(definition);
  const keywords = new Numbering<Keywords>();
  const unless = <Value>(usual: Value, value: Value) => (value === usual ? undefined : value);
  return {
    types: types.map(({ name, kind, value, trivia, skip, category, isSpelling, text }) => ({
      name,
      kind: unless(name, kind),
      value: value && paths.get(value),
      trivia: trivia || undefined,
      skip: skip || undefined,
      category,
      isSpelling: isSpelling || undefined,
      text: text === name ? true : text,
    })),
    rules: rules.slice(1).map((rule) => ({
      typeGap: unless(0, rule.type.id - (rules[rule.id - 1]?.type.id ?? 0) - 1),
      mode: unless(
        0,
        modes.findIndex(({ name }) => name === rule.modeName),
      ),
      trailer: rule.trailer && { from: rule.trailer.from, length: rule.trailer.length },
      host: rule.host && storedHost(rule.host),
      error: rule.error,
      scan: rule.scan && paths.get(rule.scan),
      pop: unless(false, rule.pop),
      next: unless(NO_MODE, rule.next),
      push: unless(NO_MODE, rule.push),
      needsStep: unless(false, rule.needsStep),
      affectsLayout: unless(false, rule.affectsLayout),
    })),
    modes: modes.map(({ name, rules: own, prefersFirst, fallback }, mode) => ({
      name,
      rules: runsOf(own.map(({ id }, index) => id - (own[index - 1]?.id ?? 0) + rules.length)),
      prefersFirst,
      fallback: fallback.id,
      keywords: keywords.numberOf(table.keywordsOf(mode)),
      listsAfter: table.listsAfter[mode]!,
    })),
    keywords: keywords.items.map(storedKeywords),
    startMode,
    hidesModeChange,
    indentation: indentation && {
      firstType: indentation.indent.id,
      brackets: [...indentation.brackets],
      tabWidth: indentation.tabWidth,
      continuation: indentation.continuation,
    },
    readsUnits: table.readsUnits,
    properties: division.properties.map(storedRegExp),
    intervals: division.intervals,
    classOfSegment: runsOf(classOfSegment),
    classCount: size,
    contexts: storedPartition(table.contexts),
    behind: storedPartition(table.behind),
    ...storedCells(table),
  };
}
