// An automaton as text. The build stores one beside each built-in lexer, because parsing patterns and building
// states takes a cold process longer than all the rest of its start-up. It is read only by the build that wrote it.
import type { LexerDefinition } from "../definition/definition.js";
import { buildGrammar, type KnownTrailers } from "../grammar/build-grammar.js";
import type { Grammar } from "../grammar/grammar.js";
import { Alphabet } from "./alphabet.js";
import { Automaton } from "./automaton.js";
import { Keywords } from "./keywords.js";
import { sideOf } from "./surroundings.js";

/** A table's length, then each run of equal items as the item and its count. */
type Runs = number[];

interface Snapshot {
  readonly trailers: KnownTrailers;
  readonly properties: [source: string, flags: string][];
  readonly intervals: readonly number[];
  readonly tables: Record<
    "classOfCell" | "behind" | "ahead" | "contextOf" | "starts" | "next" | "accept",
    Runs
  >;
  readonly keywords: { rules: number[]; mayBeKeyword: Runs }[];
}

function pack(table: Int32Array | Uint16Array | Uint8Array): Runs {
  const runs = [table.length];
  table.forEach((item, index) => {
    if (index > 0 && item === table[index - 1]) runs[runs.length - 1]!++;
    else runs.push(item, 1);
  });
  return runs;
}

function unpack<Table extends Int32Array | Uint16Array | Uint8Array>(
  runs: Runs,
  Kind: new (length: number) => Table,
): Table {
  const table = new Kind(runs[0]!);
  for (let index = 1, filled = 0; index < runs.length; index += 2) {
    const item = runs[index]!;
    const count = runs[index + 1]!;
    if (count === 1) table[filled] = item;
    else if (item !== 0) table.fill(item, filled, filled + count);
    filled += count;
  }
  return table;
}

export function takeSnapshot({ rules }: Grammar, automaton: Automaton): string {
  const { alphabet, behind, ahead, contextOf, starts, next, accept } = automaton;
  const snapshot: Snapshot = {
    trailers: Object.fromEntries(
      rules.flatMap(({ id, trailer }) => (trailer ? [[id, { ...trailer, pattern: undefined }]] : [])),
    ),
    properties: alphabet.cells.properties.map(({ source, flags }) => [source, flags]),
    intervals: alphabet.cells.intervals,
    tables: {
      classOfCell: pack(alphabet.classOfCell),
      behind: pack(behind.groupOf),
      ahead: pack(ahead.groupOf),
      contextOf: pack(contextOf),
      starts: pack(starts),
      next: pack(next),
      accept: pack(accept),
    },
    keywords: automaton.keywords.map((table) => ({
      rules: table.rules.map(({ id }) => id),
      mayBeKeyword: pack(table.mayBeKeyword),
    })),
  };
  return JSON.stringify(snapshot);
}

export function restoreSnapshot(
  definition: LexerDefinition,
  text: string,
): { grammar: Grammar; automaton: Automaton } {
  const { trailers, properties, intervals, tables, keywords }: Snapshot = JSON.parse(text);
  const grammar = buildGrammar(definition, trailers);
  const cells = { properties: properties.map(([source, flags]) => new RegExp(source, flags)), intervals };
  const automaton = new Automaton({
    alphabet: new Alphabet(cells, unpack(tables.classOfCell, Int32Array)),
    behind: sideOf(unpack(tables.behind, Int32Array)),
    ahead: sideOf(unpack(tables.ahead, Int32Array)),
    contextOf: unpack(tables.contextOf, Int32Array),
    starts: unpack(tables.starts, Int32Array),
    next: unpack(tables.next, Int32Array),
    accept: unpack(tables.accept, Uint16Array),
    keywords: keywords.map(
      ({ rules, mayBeKeyword }) =>
        new Keywords(
          rules.map((id) => grammar.rules[id]!),
          unpack(mayBeKeyword, Uint8Array),
        ),
    ),
  });
  return { grammar, automaton };
}
