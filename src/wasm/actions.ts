// What happens once a rule has won, with `position` at the end of its match.

import { layoutRoleOf } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import { changesMode, NO_MODE, onlyEmitsToken } from "../program/rules.js";
import { isHidden } from "../program/token-types.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { i32, type Operand } from "./encoder.js";
import { writeLevelCheck, writeLineBreak, writeLineStart } from "./indentation.js";
import type { Lookup } from "./keyword-lookup.js";
import { STACK, STACK_LIMIT } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeRecord } from "./records.js";

function writeTrailer(
  { code, position, start }: ModuleBuilder,
  { from, length }: NonNullable<Rule["trailer"]>,
): void {
  if (from === "start") code.jumpIf(i32.gt(i32.sub(position, start), length + MAX_OVERSHOOT), "stop");
  code.set(position, from === "start" ? i32.add(start, length) : i32.sub(position, length));
}

function writeModeChange({ code, stackTop }: ModuleBuilder, { pop, next, push }: Rule): void {
  if (pop) {
    code.jumpIf(i32.isZero(stackTop), "stop");
    code.increase(stackTop, -4);
  } else if (push !== NO_MODE) {
    code.jumpIf(i32.ge(stackTop, i32.load(STACK_LIMIT, 0)), "stop");
  }
  if (next !== NO_MODE) code.emit(i32.store(STACK, stackTop, next));
  if (push !== NO_MODE) {
    code.increase(stackTop, 4);
    code.emit(i32.store(STACK, stackTop, push));
  }
}

/** Emits a token that is no trivia and changes no mode, and goes on to the next. */
export function writeEmit(builder: ModuleBuilder, type: Operand, bracket: Operand = 0): void {
  writeLevelCheck(builder);
  writeLineStart(builder, bracket);
  builder.code.set(builder.previous, type);
  writeRecord(builder, type);
  builder.code.jump("token");
}

/** `lookUp` is given for a rule whose matches may be keywords. */
export function writeAction(builder: ModuleBuilder, rule: Rule, lookUp: Lookup | undefined): void {
  const { code, program, scratch } = builder;
  const { type } = rule;
  if (lookUp && onlyEmitsToken(rule)) {
    lookUp(type.id);
    return writeEmit(builder, scratch);
  }
  if (lookUp) {
    lookUp(0);
    code.if(scratch, () => writeEmit(builder, scratch));
  }

  const role = layoutRoleOf(program, type);
  if (rule.needsStep || (role === "line break" && changesMode(rule))) {
    code.set(builder.markedRule, rule.id);
    return code.jump(rule.trailer ? "stop" : "matched");
  }
  if (rule.trailer) writeTrailer(builder, rule.trailer);
  if (role === "line break") return writeLineBreak(builder, program.indentation!, type);
  if (!type.trivia) writeLevelCheck(builder);
  writeModeChange(builder, rule);
  if (!type.trivia) {
    writeLineStart(builder, program.indentation?.brackets.get(type.kind));
    code.set(builder.previous, type.id);
  }
  if (!isHidden(type, builder.hidden)) writeRecord(builder, type.id);
  code.jump(changesMode(rule) ? "mode" : "token");
}
