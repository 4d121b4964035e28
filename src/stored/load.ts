// Makes a lexer of a stored program, with no compiler.
import { Alphabet } from "../program/alphabet.js";
import { Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import { type HostPattern, NO_MODE, type Rule } from "../program/rules.js";
import { type Partition, Table } from "../program/table.js";
import type { TokenType } from "../program/token-types.js";
import { Lexer, type Parts } from "../reading/lexer.js";
import type { Settings } from "../scan/options.js";
import { stepByRules } from "../scan/rule-step.js";
import { TableEngine } from "../scan/table-engine.js";
import type {
  FunctionPath,
  Runs,
  StoredHost,
  StoredPartition,
  StoredProgram,
  StoredRegExp,
} from "./format.js";

function valuesOf(runs: Runs): number[] {
  const values: number[] = [];
  runs.forEach((run, index) => {
    if (run >= 0) values.push(run);
    for (; run < 0; run++) values.push(runs[index - 1]!);
  });
  return values;
}

const regExpOf = (stored: StoredRegExp): RegExp => new RegExp(...stored);

const partitionOf = ({ groupOf, samples }: StoredPartition): Partition => ({
  groupOf: Int32Array.from(valuesOf(groupOf)),
  samples,
});

const hostOf = (host: StoredHost): HostPattern => ({
  ...host,
  lookbehindLength: host.lookbehindLength ?? Infinity,
  regExps: host.regExps.map(({ forAnyText, forUnits, hasFixedLength }) => ({
    forAnyText: regExpOf(forAnyText),
    forUnits: forUnits && regExpOf(forUnits),
    hasFixedLength,
  })),
});

function tableOf(stored: StoredProgram, rules: readonly Rule[]): Table {
  const { classCount, modes } = stored;
  const division = { properties: stored.properties.map(regExpOf), intervals: stored.intervals };
  const table = new Table(
    new Alphabet(division, Int32Array.from(valuesOf(stored.classOfSegment)), classCount),
    stored.readsUnits,
    partitionOf(stored.contexts),
    partitionOf(stored.behind),
    modes.map(({ listsAfter }) => listsAfter),
  );
  table.starts.set(valuesOf(stored.starts).map((row) => row * classCount));
  table.matchLists = stored.matchLists.map((list) =>
    list.map(([id, delay = 0]) => ({ rule: rules[id]!, delay })),
  );
  const [next, matchList] = [valuesOf(stored.next), valuesOf(stored.matchList)];
  table.stateCount = next.length / classCount;
  table.grow(next.length);
  next.forEach((row, cell) => void table.setCell(cell, row * classCount, matchList[cell]!));

  const keywords = stored.keywords.map((own) => {
    const words = own.rules.map(([id, caseless, source = rules[id]!.type.name]) => ({
      ...rules[id]!,
      source,
      caseless: caseless > 0,
    }));
    return new Keywords(words, own.casesOfUnits, Uint8Array.from(valuesOf(own.mayBeKeyword)));
  });
  for (const mode of modes) table.keywords.push(keywords[mode.keywords]);
  return table;
}

/** Joins a stored program to the functions of the definition that it was compiled from. */
export function loadProgram(stored: StoredProgram, definition?: object): Program {
  const functionAt = (path?: FunctionPath) =>
    path?.reduce((owner, key) => owner[key as never], definition!) as never;
  const types = stored.types.map(
    ({ name, kind = name, value, trivia, skip, category, isSpelling, text }, id): TokenType => ({
      id,
      name,
      kind,
      value: functionAt(value),
      trivia: trivia ?? false,
      skip: skip ?? false,
      category,
      isSpelling: isSpelling ?? false,
      text: text === true ? name : text,
    }),
  );
  const rules: Rule[] = new Array(1);
  for (const { typeGap = 0, mode = 0, host, scan, ...rest } of stored.rules) {
    const before = rules.at(-1);
    const type = types[(before?.type.id ?? 0) + 1 + typeGap]!;
    const siblings = type === before?.type ? (before.siblings as Rule[]) : [];
    const rule = {
      id: rules.length,
      modeName: stored.modes[mode]!.name,
      type,
      siblings,
      host: host && hostOf(host),
      scan: functionAt(scan),
      trailer: undefined,
      error: undefined,
      pop: false,
      next: NO_MODE,
      push: NO_MODE,
      needsStep: false,
      affectsLayout: false,
      ...rest,
    };
    siblings.push(rule);
    rules.push(rule);
  }
  const modes = stored.modes.map(({ name, rules: steps, prefersFirst, fallback }) => {
    let id = 0;
    const own = valuesOf(steps).map((step) => {
      id += step - rules.length;
      return rules[id]!;
    });
    return { name, rules: own, prefersFirst, fallback: types[fallback]! };
  });
  const { startMode, hidesModeChange, indentation: given } = stored;
  const [indent, dedent, newline, blank] = types.slice(given?.firstType) as [
    TokenType,
    TokenType,
    TokenType,
    TokenType,
  ];
  const indentation = given && {
    continuation: undefined,
    ...given,
    indent,
    dedent,
    newline,
    blank,
    brackets: new Map(given.brackets),
  };
  const table = tableOf(stored, rules);
  return { types, rules, modes, startMode, indentation, hidesModeChange, table, startData: undefined };
}

function newEngine(program: Program, { engine, hidden }: Settings): TableEngine {
  if (engine === "wasm") throw new RangeError('this lexer has no engine "wasm"; one from defineLexer has');
  return new TableEngine(program, hidden);
}

/** A lexer that has `tokenize` for strings on the table engine, and beyond that only the parts that it is handed. */
export const lexerOf = (program: Program, parts?: Partial<Parts>): Lexer =>
  new Lexer(() => program, { step: stepByRules, newEngine, ...parts });
