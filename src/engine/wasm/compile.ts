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
import { writeNarrow } from "./narrow.js";
import { writeMapStops } from "./runs.js";
import { StateGraph } from "./state-graph.js";
import { Workshop } from "./workshop.js";

/** More compiled states than this cost the host more time than they save. The rest are interpreted. */
const MOST_COMPILED_STATES = 1200;

/** The module's exports. `scan` takes the parameters that `Workshop` declares, and returns why it stopped. */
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

function writeScan(shop: Workshop): void {
  const { code, grammar } = shop;
  const graph = new StateGraph(shop.automaton);
  const cellTable = addCellTable(shop);
  const stateLimit = MOST_COMPILED_STATES / grammar.modes.length;
  const modes = grammar.modes.map(
    (_, mode) =>
      [`mode ${mode}`, () => new ModeWriter(shop, graph, mode, cellTable, stateLimit).write()] as const,
  );
  const exit = (position: typeof shop.position, reason: number) => () => {
    code.emit(i32.store(POSITION, 0, position));
    code.emit(i32.store(PREVIOUS, 0, shop.previous));
    code.emit(i32.store(STACK_TOP, 0, shop.stackTop));
    code.emit(i32.store(OUTPUT_SIZE, 0, shop.output));
    code.return(reason);
  };
  const pickMode = () =>
    code.jumpTo(
      i32.load16(STACK, shop.stackTop),
      modes.map(([label]) => label),
    );
  code.sections(
    () => code.loop("mode", () => code.sections(pickMode, modes)),
    [
      ["stop", exit(shop.start, STOPPED)],
      ["sentinel", exit(shop.start, AT_SENTINEL)],
      ["unknown class", exit(shop.start, UNKNOWN_CLASS)],
      ["full", exit(shop.position, OUTPUT_FULL)],
    ],
  );
}

export function compile(
  grammar: Grammar,
  automaton: Automaton,
  hidden: Hidden,
): { binary: Uint8Array<ArrayBuffer>; tables: Tables } {
  const shop = new Workshop(grammar, automaton, hidden);
  writeScan(shop);
  const functions = { scan: shop.code, narrow: writeNarrow(shop), mapStops: writeMapStops(shop) };
  return { binary: encodeModule(functions, shop.tables.size), tables: shop.tables };
}
