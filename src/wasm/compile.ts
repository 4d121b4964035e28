import type { Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import type { Hidden } from "../program/token-types.js";
import { encodeModule, i32, type Section } from "./encoder.js";
import { writeFallbackUndo } from "./fallback.js";
import { addCellTable } from "./interpreter.js";
import {
  AT_SENTINEL,
  LINE_STATE,
  MATCH_END,
  MATCHED,
  MATCHED_RULE,
  OPEN_BRACKETS,
  OUTPUT_FULL,
  OUTPUT_SIZE,
  POSITION,
  PREVIOUS,
  STACK,
  STACK_TOP,
  STOPPED,
  UNKNOWN_CLASS,
} from "./memory.js";
import { groupModes } from "./mode-group.js";
import { ModeWriter } from "./mode-writer.js";
import { ModuleBuilder } from "./module-builder.js";
import { writeMapStops } from "./runs.js";
import { Tables } from "./tables.js";
import { writeFromUnits, writeFromUtf8 } from "./text-import.js";

/** More compiled states than this cost the host more time than they save. The rest are interpreted. */
const MOST_COMPILED_STATES = 2000;

/** The module's exports. `scan` takes the parameters that `ModuleBuilder` declares, and returns why it stopped. */
export interface Exports {
  fromUnits(length: number): void;
  fromUtf8(size: number): number;
  mapStops(length: number): void;
  scan(
    position: number,
    previous: number,
    stackTop: number,
    outputLimit: number,
    windowStart: number,
  ): number;
}

function writeScan(builder: ModuleBuilder): void {
  const { code, program, table, graph, modes } = builder;
  const cellTable = addCellTable(builder);
  const groups = groupModes(program, table, modes);
  let statesLeft = MOST_COMPILED_STATES;
  const sections = groups.map((group, index): Section => {
    // A group may take half of what is left, so that the later ones get some too.
    const writer = new ModeWriter(
      builder,
      graph,
      group,
      cellTable,
      index === groups.length - 1 ? statesLeft : statesLeft / 2,
    );
    statesLeft -= writer.stateCount;
    return [`group ${index}`, () => writer.write()];
  });
  const labels = program.modes.map((_, mode) =>
    modes.has(mode) ? `group ${groups.findIndex((group) => group.modes.includes(mode))}` : "other mode",
  );
  const { markedRule, lineState, openBrackets, scratch: reason } = builder;
  const hasFallback = groups.some(({ fallback }) => fallback);
  const pickMode = () => code.jumpTo(i32.load16(STACK, builder.stackTop), labels);
  const exit = (why: number, before?: () => void) => () => {
    before?.();
    code.set(reason, why);
    code.jump("return");
  };
  const storeMatch = () => {
    code.emit(i32.store(MATCHED_RULE, 0, markedRule));
    code.emit(i32.store(MATCH_END, 0, builder.position));
  };
  const writeReturn = () => {
    if (hasFallback) writeFallbackUndo(builder);
    code.emit(i32.store(POSITION, 0, builder.start));
    code.emit(i32.store(PREVIOUS, 0, builder.previous));
    code.emit(i32.store(STACK_TOP, 0, builder.stackTop));
    code.emit(i32.store(OUTPUT_SIZE, 0, builder.output));
    if (program.indentation) {
      code.emit(i32.store(LINE_STATE, 0, lineState));
      code.emit(i32.store(OPEN_BRACKETS, 0, openBrackets));
    }
    code.return(reason);
  };

  if (program.indentation) {
    code.set(lineState, i32.load(LINE_STATE, 0));
    code.set(openBrackets, i32.load(OPEN_BRACKETS, 0));
  }
  code.sections(
    () => code.loop("mode", () => code.sections(pickMode, sections)),
    [
      ["stop", exit(STOPPED)],
      ["sentinel", exit(AT_SENTINEL)],
      ["unknown class", exit(UNKNOWN_CLASS)],
      ["matched", exit(MATCHED, storeMatch)],
      ["other mode", exit(STOPPED, () => code.set(builder.start, builder.position))],
      ["full", exit(OUTPUT_FULL, () => code.set(builder.start, builder.position))],
      ["return", writeReturn],
    ],
  );
}

/** Makes a module whose tables lie in memory from `tablesStart`. */
export function compile(
  program: Program,
  hidden: Hidden,
  modes: ReadonlySet<number>,
  tablesStart: number,
): { binary: Uint8Array<ArrayBuffer>; tables: Tables; keywordTables: readonly Keywords[] } {
  const builder = new ModuleBuilder(program, hidden, modes, new Tables(tablesStart));
  writeScan(builder);
  const binary = encodeModule({
    scan: builder.code,
    fromUnits: writeFromUnits(builder),
    fromUtf8: writeFromUtf8(),
    mapStops: writeMapStops(builder),
  });
  return { binary, tables: builder.tables, keywordTables: builder.keywordTables };
}
