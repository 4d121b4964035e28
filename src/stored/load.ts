// Makes a lexer of a stored program, with no compiler.
import { Alphabet } from "../program/alphabet.js";
import { type Keyword, Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import { NO_MODE } from "../program/rules.js";
import { acceptOf, type Partition, Table } from "../program/table.js";
import type { TokenType } from "../program/token-types.js";
import { Lexer, type Parts, required } from "../reading/lexer.js";
import type { Settings } from "../scan/options.js";
import { stepByRules } from "../scan/rule-step.js";
import type { ScanParts } from "../scan/scan.js";
import { TableEngine } from "../scan/table-engine.js";
import type { FunctionPath, RuleIds, Runs, StoredPartition, StoredProgram } from "./format.js";

function valuesOf(runs: Runs, factor = 1): Int32Array<ArrayBuffer> {
  const values: number[] = [];
  for (let run of runs) {
    if (run >= 0) values.push(run * factor);
    for (; run < 0; run++) values.push(values.at(-1)!);
  }
  return new Int32Array(values);
}

const partitionOf = ([groupOf, samples]: StoredPartition): Partition => ({
  groupOf: valuesOf(groupOf),
  samples,
});

/** Joins a stored program to the functions of the definition that it was compiled from. */
export function loadProgram(stored: StoredProgram, definition?: object): Program {
  const functionAt = (path?: FunctionPath) =>
    path?.reduce((owner, key) => owner[key as never], definition!) as never;
  const types = stored.types.map(
    ({ name, text = name, value, ...rest }, id): TokenType => ({
      id,
      name,
      kind: name,
      value: functionAt(value),
      trivia: false,
      skip: false,
      category: undefined,
      isSpelling: text !== 0,
      text: text || undefined,
      ...rest,
    }),
  );
  const rules: Keyword[] = new Array(1);
  for (const { type: gap = 0, scan, ...rest } of stored.rules) {
    const type = types[(rules.at(-1)?.type.id ?? 0) + 1 + gap]!;
    rules.push({
      id: rules.length,
      modeName: "",
      type,
      source: type.name,
      caseless: false,
      trailer: undefined,
      host: undefined,
      error: undefined,
      scan: functionAt(scan),
      pop: false,
      next: NO_MODE,
      push: NO_MODE,
      needsStep: false,
      affectsLayout: false,
      ...rest,
    });
  }
  function rulesOf(ids: RuleIds): Keyword[] {
    let id = 0;
    return Array.from(valuesOf(ids), (step) => {
      id += step - rules.length;
      return rules[id]!;
    });
  }

  const [properties, intervals, classOfSegment, size] = stored.alphabet;
  const [readsUnits, contexts, behind, listsAfter, starts] = stored.table;
  const table = new Table(
    new Alphabet(
      { properties: properties.map((property) => new RegExp(...property)), intervals },
      valuesOf(classOfSegment),
      size,
    ),
    readsUnits,
    partitionOf(contexts),
    partitionOf(behind),
    listsAfter,
    valuesOf(starts, size),
  );
  table.matchLists = [
    ...Array.from(rules, (rule) => (rule ? [{ rule, delay: 0 }] : [])),
    ...stored.matchLists.map((list) => list.map(([id, delay]) => ({ rule: rules[id]!, delay }))),
  ];
  table.next = valuesOf(stored.next, size);
  table.matchList = valuesOf(stored.matchList);
  table.accept = Int16Array.from(table.matchList, (list) => acceptOf(table.matchLists[list]!));
  table.stateCount = table.next.length / size;
  const keywords = stored.keywords.map(
    ([ids, cases, mayBeKeyword]) => new Keywords(rulesOf(ids), cases, valuesOf(mayBeKeyword)),
  );
  const modes = stored.modes.map(([name, ids, prefersFirst, fallback, own]) => {
    table.keywords.push(keywords[own]);
    return { name, rules: rulesOf(ids), prefersFirst, fallback: types[fallback]! };
  });
  const indentation = stored.indentation && {
    ...stored.indentation,
    brackets: new Map(stored.indentation.brackets),
  };
  return { types, rules, modes, startMode: stored.startMode, indentation, table };
}

function newEngine(program: Program, { engine, hidden }: Settings, { drafts }: ScanParts): TableEngine {
  required(engine !== "wasm", 'the engine "wasm"');
  return new TableEngine(program, hidden, drafts?.tryChangeMode);
}

/** A lexer that has `tokenize` for strings on the table engine, and beyond that only the parts that it is handed. */
export const lexerOf = (program: Program, parts?: Partial<Parts>): Lexer =>
  new Lexer(() => program, { step: stepByRules, newEngine, ...parts });
