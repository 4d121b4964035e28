import type { Automaton } from "../../automaton/automaton.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Hidden } from "../engine.js";
import { encodeModule, i32 } from "./encoder.js";
import { addCellTable } from "./interpreter.js";
import {
  AT_SENTINEL,
  OUTPUT_FULL,
  OUTPUT_SIZE,
  POSITION,
  PREVIOUS,
  STACK,
  STACK_TOP,
  STOPPED,
  type Tables,
  UNKNOWN_CLASS,
} from "./memory.js";
import { ModeWriter } from "./mode-writer.js";
import { ModuleBuilder } from "./module-builder.js";
import { writeNarrow } from "./narrow.js";
import { writeMapStops } from "./runs.js";
import { StateGraph } from "./state-graph.js";

/** More compiled states than this cost the host more time than they save. The rest are interpreted. */
const MOST_COMPILED_STATES = 1200;

/** The module's exports. `scan` takes the parameters that `ModuleBuilder` declares, and returns why it stopped. */
export interface Exports {
  readonly memory: WebAssembly.Memory;
  narrow(length: number): void;
  mapStops(length: number): void;
  scan(
    position: number,
    previous: number,
    stackTop: number,
    stackLimit: number,
    outputLimit: number,
    windowStart: number,
  ): number;
}

function writeScan(builder: ModuleBuilder): void {
  const { code, grammar } = builder;
  const graph = new StateGraph(builder.automaton);
  const cellTable = addCellTable(builder);
  const stateLimit = MOST_COMPILED_STATES / grammar.modes.length;
  const modes = grammar.modes.map(
    (_, mode) =>
      [`mode ${mode}`, () => new ModeWriter(builder, graph, mode, cellTable, stateLimit).write()] as const,
  );
  const exit = (position: typeof builder.position, reason: number) => () => {
    code.emit(i32.store(POSITION, 0, position));
    code.emit(i32.store(PREVIOUS, 0, builder.previous));
    code.emit(i32.store(STACK_TOP, 0, builder.stackTop));
    code.emit(i32.store(OUTPUT_SIZE, 0, builder.output));
    code.return(reason);
  };
  const pickMode = () =>
    code.jumpTo(
      i32.load16(STACK, builder.stackTop),
      modes.map(([label]) => label),
    );
  code.sections(
    () => code.loop("mode", () => code.sections(pickMode, modes)),
    [
      ["stop", exit(builder.start, STOPPED)],
      ["sentinel", exit(builder.start, AT_SENTINEL)],
      ["unknown class", exit(builder.start, UNKNOWN_CLASS)],
      ["full", exit(builder.position, OUTPUT_FULL)],
    ],
  );
}

export function compile(
  grammar: Grammar,
  automaton: Automaton,
  hidden: Hidden,
): { binary: Uint8Array<ArrayBuffer>; tables: Tables } {
  const builder = new ModuleBuilder(grammar, automaton, hidden);
  writeScan(builder);
  const functions = { scan: builder.code, narrow: writeNarrow(builder), mapStops: writeMapStops(builder) };
  return { binary: encodeModule(functions, builder.tables.size), tables: builder.tables };
}
