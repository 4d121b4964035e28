// What happens once a rule has won, with `position` at the end of its match.
import { changesMode, NO_MODE, type Rule } from "../../grammar/grammar.js";
import { isHidden, MAX_OVERSHOOT } from "../engine.js";
import { UNIT_MASK } from "../token-records.js";
import { i32, type Operand } from "./encoder.js";
import { OUTPUT, STACK } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

export function writeRecord(builder: ModuleBuilder, type: Operand): void {
  const { code, output, start } = builder;
  const recorded = i32.add(start, builder.windowStart);
  code.emit(i32.store(OUTPUT, output, i32.add(recorded, i32.and(recorded, ~UNIT_MASK))));
  code.emit(i32.store(OUTPUT + 4, output, i32.or(i32.shl(i32.sub(builder.position, start), 16), type)));
  code.increase(output, 8);
  code.jumpIf(i32.ge(output, builder.outputLimit), "full");
}

function writeTrailer(
  { code, position, start }: ModuleBuilder,
  { from, length }: NonNullable<Rule["trailer"]>,
): void {
  if (from === "start") code.jumpIf(i32.gt(i32.sub(position, start), length + MAX_OVERSHOOT), "stop");
  code.set(position, from === "start" ? i32.add(start, length) : i32.sub(position, length));
}

function writeModeChange({ code, stackTop, stackLimit }: ModuleBuilder, { pop, next, push }: Rule): void {
  if (pop) {
    code.jumpIf(i32.isZero(stackTop), "stop");
    code.increase(stackTop, -4);
  } else if (push !== NO_MODE) {
    code.jumpIf(i32.ge(stackTop, stackLimit), "stop");
  }
  if (next !== NO_MODE) code.emit(i32.store(STACK, stackTop, next));
  if (push !== NO_MODE) {
    code.increase(stackTop, 4);
    code.emit(i32.store(STACK, stackTop, push));
  }
}

/** `lookUpKeyword` is given for a rule whose matches may be keywords. */
export function writeAction(
  builder: ModuleBuilder,
  rule: Rule,
  lookUpKeyword: ((otherwise: number) => void) | undefined,
): void {
  const { type } = rule;
  if (rule.trailer) writeTrailer(builder, rule.trailer);
  writeModeChange(builder, rule);
  if (lookUpKeyword) lookUpKeyword(type.id);
  if (!type.trivia) builder.code.set(builder.previous, lookUpKeyword ? builder.scratch : type.id);
  if (!isHidden(type, builder.hidden)) writeRecord(builder, lookUpKeyword ? builder.previous : type.id);
  builder.code.jump(changesMode(rule) ? "mode" : "token");
}
