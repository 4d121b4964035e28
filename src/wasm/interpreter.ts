// Compiled states know only ASCII. At any other byte this loop takes over, with the automaton's table, until the
// token ends. It also serves the states of a very large automaton that were not compiled.

import { EDGE } from "../program/alphabet.js";
import { i32 } from "./encoder.js";
import { BYTES, CLASSES, IS_END, SENTINEL, UNITS, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

/** The automaton's table, with eight bytes a cell: the next state's byte offset, then the rule that accepts. */
export function addCellTable({ table, tables }: ModuleBuilder): number {
  const { next, accept, stateCount, alphabet } = table;
  const cells = new Int32Array(2 * stateCount * alphabet.size);
  for (let cell = 0; 2 * cell < cells.length; cell++) {
    cells[2 * cell] = 8 * next[cell]!;
    cells[2 * cell + 1] = accept[cell]!;
  }
  return tables.add(cells);
}

export const stateOffset = (state: number): number => 8 * state;

/** Runs from `state` at `position`, and falls through with the match marked. */
export function writeInterpreter(builder: ModuleBuilder, cells: number): void {
  const { code, position, state, byte, scratch, length } = builder;
  const unitAt = (ahead: number) => i32.load16(UNITS + 2 * ahead, i32.shl(position, 1));
  const writeWideCharacter = () => {
    code.if(i32.eq(byte, SENTINEL), () => {
      code.jumpIf(i32.isZero(i32.load(IS_END, 0)), "sentinel");
      code.set(scratch, EDGE);
      code.jump("classified");
    });
    code.set(byte, unitAt(0));
    if (builder.table.readsUnits) return;
    code.if(i32.eq(i32.and(byte, 0xfc00), 0xd800), () => {
      code.jumpIf(i32.eq(i32.load8(BYTES + 1, position), SENTINEL), "sentinel");
      code.if(i32.eq(i32.and(unitAt(1), 0xfc00), 0xdc00), () => {
        code.set(byte, i32.add(i32.add(i32.shl(byte, 10), unitAt(1)), 0x10000 - (0xd800 << 10) - 0xdc00));
        code.set(length, 2);
      });
    });
  };
  code.loop("character", () => {
    code.set(byte, builder.nextByte);
    code.set(length, 1);
    code.block("classified", () => {
      code.if(i32.ge(byte, WIDE), writeWideCharacter);
      code.set(scratch, i32.load16(CLASSES, i32.shl(byte, 1)));
      code.jumpIf(i32.isZero(scratch), "unknown class");
    });
    code.set(state, i32.add(state, i32.shl(scratch, 3)));
    code.set(scratch, i32.load(cells + 4, state));
    code.set(builder.markedRule, i32.select(scratch, builder.markedRule, scratch));
    code.set(builder.markedEnd, i32.select(position, builder.markedEnd, scratch));
    code.set(state, i32.load(cells, state));
    code.if(state, () => {
      code.increase(position, length);
      code.jump("character");
    });
  });
}
