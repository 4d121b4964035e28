// The steps by which a token gets into the output.
import { RECORD_BIT, TYPE_BITS } from "../program/token-records.js";
import type { ModuleBuilder } from "./builder.js";
import { i32, memoryAt, type Operand } from "./encoder.js";
import { ADDRESS, LINE } from "./memory.js";

/** Before a token that is not trivia: an Indent or a Dedent may have to come first. */
export function writeLevelCheck({ program, code, lineState }: ModuleBuilder): void {
  if (program.indentation) code.jumpIf(i32.eq(lineState, LINE.otherLevel), "align");
}

/** Once a token that is not trivia is certain. `bracket` is 1 if it opens a bracket, and -1 if it closes one. */
export function writeLineStart(builder: ModuleBuilder, bracket = 0): void {
  const { program, code, lineState, openBrackets } = builder;
  if (!program.indentation) return;
  code.set(lineState, LINE.started);
  if (bracket !== 0) code.increase(openBrackets, bracket);
  // A closer without an opener leaves the count at 0.
  if (bracket < 0) code.increase(openBrackets, i32.shr(openBrackets, 31));
}

/** Records the token from `start` to `position`, and makes the module return if the output is then full. */
export function writeRecord(builder: ModuleBuilder, type: Operand, start = builder.start): void {
  const { code, output, position } = builder;
  const marked = typeof type === "number" ? type + RECORD_BIT : i32.add(type, RECORD_BIT);
  const length = i32.shl(i32.sub(position, start), TYPE_BITS);
  code.set(memoryAt(4, ADDRESS.output, output), i32.add(start, builder.windowStart));
  code.set(memoryAt(4, ADDRESS.output + 4, output), i32.add(length, marked));
  code.increase(output, 8);
  code.jumpIf(i32.ge(output, builder.outputLimit), "full");
}

/** Emits a token that is no trivia, no bracket and changes no mode, and goes on to the next. */
export function writeEmit(builder: ModuleBuilder, type: Operand): void {
  writeLevelCheck(builder);
  writeLineStart(builder);
  builder.code.set(builder.previous, type);
  writeRecord(builder, type);
  builder.code.jump("token");
}
