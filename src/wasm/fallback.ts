// Text that no rule matches is passed over until one does. That rule's action then records the text first, and its
// own token is scanned again.
import type { Rule } from "../program/rules.js";
import type { TokenType } from "../program/token-types.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { writeLevelCheck, writeLineStart, writeRecord } from "./emit.js";
import { i32 } from "./encoder.js";
import { byteAt, isHighSurrogate, isLowSurrogate, register, SENTINEL, unitAt, WIDE } from "./memory.js";
import type { ModeGroup } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeRun } from "./runs.js";

/** For each byte up to WIDE, whether no rule can start with it inside fallback text. */
function bytesThatStartNothing({ table, graph }: ModuleBuilder, group: ModeGroup): boolean[] {
  const { next, accept, alphabet, behind, contexts } = table;
  const contextAt = (index: number) => Math.floor(index / behind.samples.length) % contexts.samples.length;
  const starts = group.starts.filter((_, index) => contextAt(index) === contexts.groupOf[group.fallback!.id]);
  const startsNothing = (column: number) =>
    starts.every((start) => !next[start + column] && !accept[start + column]);
  return [...Array.from(alphabet.ascii, startsNothing), graph.wideClasses.every(startsNothing)];
}

/** Makes the module return, and tell the runtime that the fallback text reaches at least to `start`. */
function writeTextSoFar({ code, markedRule, position, start }: ModuleBuilder): void {
  code.set(markedRule, 0);
  code.set(position, start);
  code.jump("matched");
}

/** After an attempt at `start` that matched nothing. */
export function writeUnmatched(builder: ModuleBuilder, group: ModeGroup): void {
  const { code, position, start, fallbackStart, previous } = builder;
  code.jumpIf(i32.gt(i32.sub(position, start), MAX_OVERSHOOT), "stop");
  code.if(i32.eq(byteAt(start), SENTINEL), () => writeTextSoFar(builder));
  code.if(i32.isZero(fallbackStart), () => {
    writeLevelCheck(builder);
    code.set(fallbackStart, i32.add(start, 1));
    code.set(register("beforeFallback"), previous);
    code.set(previous, group.fallback!.id);
  });
  const startsHigh = i32.and(i32.eq(byteAt(start), WIDE), isHighSurrogate(unitAt(start)));
  const goesOnLow = i32.and(i32.eq(byteAt(start, 1), WIDE), isLowSurrogate(unitAt(start, 1)));
  code.set(
    position,
    i32.add(i32.add(start, 1), builder.table.readsUnits ? 0 : i32.and(startsHigh, goesOnLow)),
  );
  writeRun(builder, bytesThatStartNothing(builder, group), false);
  code.jump("token");
}

/** After a match at `start` that ends fallback text. */
export function writeFallbackEnd(builder: ModuleBuilder, fallback: TokenType): void {
  const { code, scratch, fallbackStart } = builder;
  code.set(builder.position, builder.start);
  code.set(scratch, i32.sub(fallbackStart, 1));
  code.set(fallbackStart, 0);
  writeLineStart(builder);
  writeRecord(builder, fallback.id, scratch);
  code.jump("token");
}

/** At a rule's match. If its hook might decline, only the runtime can tell whether fallback text ends here. */
export function writeFallbackCheck(builder: ModuleBuilder, { scan }: Rule): void {
  const { code, fallbackStart } = builder;
  if (scan) code.if(fallbackStart, () => writeTextSoFar(builder));
  else code.jumpIf(fallbackStart, "fallback ends");
}

/** Before returning in the middle of fallback text, goes back to where it began. */
export function writeFallbackUndo({ code, start, previous, fallbackStart }: ModuleBuilder): void {
  code.if(fallbackStart, () => {
    code.set(start, i32.sub(fallbackStart, 1));
    code.set(previous, register("beforeFallback"));
  });
}
