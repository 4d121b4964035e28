// Compiled states know only ASCII. At any other byte this loop takes over, with a copy of the table, until the token
// ends. It also serves the states of a very large table that were not compiled.
import { EDGE } from "../program/alphabet.js";
import type { Table } from "../program/table.js";
import { i32, memoryAt } from "./encoder.js";
import {
  byteAt,
  classOf,
  isHighSurrogate,
  isLowSurrogate,
  register,
  SENTINEL,
  unitAt,
  WIDE,
} from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

/** The table, with eight bytes a cell: the next state's byte offset, then the rule that accepts. */
export function cellsOf({ next, accept, stateCount, alphabet }: Table): Int32Array {
  const cells = new Int32Array(2 * stateCount * alphabet.size);
  for (let cell = 0; 2 * cell < cells.length; cell++) {
    cells[2 * cell] = 8 * next[cell]!;
    cells[2 * cell + 1] = accept[cell]!;
  }
  return cells;
}

export const stateOffset = (state: number): number => 8 * state;

/** Runs from `state` at `position`, and falls through with the match marked. */
export function writeInterpreter(builder: ModuleBuilder, cellArray: Int32Array): void {
  const cells = builder.constants.add(cellArray);
  const { code, position, state, byte, scratch, length } = builder;
  const writeWideCharacter = () => {
    code.if(i32.eq(byte, SENTINEL), () => {
      code.jumpIf(i32.isZero(register("isEnd")), "sentinel");
      code.set(scratch, EDGE);
      code.jump("classified");
    });
    code.set(byte, unitAt(position));
    if (builder.table.readsUnits) return;
    const nextUnit = unitAt(position, 1);
    code.if(isHighSurrogate(byte), () => {
      code.jumpIf(i32.eq(byteAt(position, 1), SENTINEL), "sentinel");
      code.if(isLowSurrogate(nextUnit), () => {
        code.set(byte, i32.add(i32.add(i32.shl(byte, 10), nextUnit), 0x10000 - (0xd800 << 10) - 0xdc00));
        code.set(length, 2);
      });
    });
  };
  code.loop("character", () => {
    code.set(byte, byteAt(position));
    code.set(length, 1);
    code.block("classified", () => {
      code.if(i32.ge(byte, WIDE), writeWideCharacter);
      code.set(scratch, classOf(byte));
      code.jumpIf(i32.isZero(scratch), "unknown class");
    });
    code.set(state, i32.add(state, i32.shl(scratch, 3)));
    code.set(scratch, memoryAt(4, cells + 4, state));
    code.set(builder.markedRule, i32.select(scratch, scratch, builder.markedRule));
    code.set(builder.markedEnd, i32.select(scratch, position, builder.markedEnd));
    code.set(state, memoryAt(4, cells, state));
    code.if(state, () => {
      code.increase(position, length);
      code.jump("character");
    });
  });
}
