// What happens once a rule has won, with `position` at the end of its match.
import { layoutRoleOf } from "../program/program.js";
import { changesMode, NO_MODE, onlyEmitsToken, type Rule, type Trailer } from "../program/rules.js";
import { isHidden } from "../program/token-types.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import type { GroupBuilder } from "./builder.js";
import { writeEmit, writeLevelCheck, writeLineStart, writeRecord } from "./emit.js";
import { i32, memoryAt, type Section } from "./encoder.js";
import { writeLineBreak } from "./indentation.js";
import { type Lookup, prepareLookup } from "./keyword-lookup.js";
import { ADDRESS, register } from "./memory.js";

function writeTrailer({ code, position, start }: GroupBuilder, { from, length }: Trailer): void {
  if (from === "start") code.jumpIf(i32.gt(i32.sub(position, start), length + MAX_OVERSHOOT), "stop");
  code.set(position, from === "start" ? i32.add(start, length) : i32.sub(position, length));
}

function writeModeChange({ code, stackTop }: GroupBuilder, { pop, next, push }: Rule): void {
  const topFrame = memoryAt(4, ADDRESS.frames, stackTop);
  if (pop) {
    code.jumpIf(i32.isZero(stackTop), "stop");
    code.increase(stackTop, -4);
  } else if (push !== NO_MODE) code.jumpIf(i32.ge(stackTop, register("stackLimit")), "stop");
  if (next !== NO_MODE) code.set(topFrame, next);
  if (push !== NO_MODE) {
    code.increase(stackTop, 4);
    code.set(topFrame, push);
  }
}

function writeAction(builder: GroupBuilder, rule: Rule, lookUp: Lookup | undefined): void {
  const { code, program, scratch } = builder;
  const { type } = rule;
  // If the rule's hook might decline, only a step can tell whether fallback text ends here.
  if (builder.fallback) code.jumpIf(builder.fallbackStart, rule.scan ? "unmatched" : "fallback ends");
  if (lookUp && builder.keywordMatchers.has(rule)) {
    lookUp(onlyEmitsToken(rule) ? type.id : 0);
    if (onlyEmitsToken(rule)) return writeEmit(builder, scratch);
    code.if(scratch, () => writeEmit(builder, scratch));
  }

  const isLineBreak = layoutRoleOf(program, type) === "line break";
  if (rule.needsStep || (isLineBreak && changesMode(rule))) {
    code.set(register("matchedRule"), rule.id);
    return code.jump(rule.trailer ? "stop" : "matched");
  }
  if (rule.trailer) writeTrailer(builder, rule.trailer);
  if (isLineBreak) return writeLineBreak(builder, program.indentation!, type);
  if (!type.trivia) writeLevelCheck(builder);
  writeModeChange(builder, rule);
  if (!type.trivia) {
    writeLineStart(builder, program.indentation?.brackets.get(type.kind));
    code.set(builder.previous, type.id);
  }
  if (!isHidden(type, builder.hidden)) writeRecord(builder, type.id);
  code.jump(changesMode(rule) ? "mode" : "token");
}

export function actionsOf(builder: GroupBuilder): Section[] {
  const lookUp = builder.keywords.rules.length > 0 ? prepareLookup(builder, []) : undefined;
  return [...builder.rules].map((rule) => [`rule ${rule.id}`, () => writeAction(builder, rule, lookUp)]);
}
