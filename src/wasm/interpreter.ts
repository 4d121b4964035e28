// Compiled states know only ASCII. At any other byte this loop takes over, with a copy of the table, until the token
// ends. It also serves the states of a very large table that were not compiled.
import { EDGE } from "../program/alphabet.js";
import type { ModuleBuilder } from "./builder.js";
import { i32 } from "./encoder.js";
import { byteAt, classOf, isSurrogate, register, SENTINEL, unitAt, WIDE } from "./memory.js";

/** Runs from `state` at `position`, and falls through with the match marked. */
export function writeInterpreter(builder: ModuleBuilder): void {
  const { code, constants, cells, position, state, byte, scratch, length } = builder;
  const writeWideCharacter = () => {
    code.if(i32.eq(byte, SENTINEL), () => {
      code.jumpIf(i32.isZero(register("isEnd")), "sentinel");
      code.set(scratch, EDGE);
      code.jump("classified");
    });
    code.set(byte, unitAt(position));
    if (builder.table.readsUnits) return;
    const nextUnit = unitAt(position, 1);
    code.if(isSurrogate(byte, "high"), () => {
      code.jumpIf(i32.eq(byteAt(position, 1), SENTINEL), "sentinel");
      code.if(isSurrogate(nextUnit, "low"), () => {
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
    code.increase(state, scratch);
    code.set(scratch, constants.at(cells.accept, state));
    code.set(builder.markedRule, i32.select(scratch, scratch, builder.markedRule));
    code.set(builder.markedEnd, i32.select(scratch, position, builder.markedEnd));
    code.set(state, constants.at(cells.next, state));
    code.if(state, () => {
      code.increase(position, length);
      code.jump("character");
    });
  });
}
