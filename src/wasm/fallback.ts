// Text that no rule matches is passed over until one does. That rule's action then records the text first, and its
// own token is scanned again.
import { MAX_OVERSHOOT } from "../scan/engine.js";
import type { GroupBuilder, ModuleBuilder } from "./builder.js";
import { writeLevelCheck, writeLineStart, writeRecord } from "./emit.js";
import { i32 } from "./encoder.js";
import { byteAt, isSurrogate, register, SENTINEL, unitAt, WIDE } from "./memory.js";
import { writeRun } from "./runs.js";

/** For each byte up to WIDE, whether no rule can start with it inside fallback text. */
function bytesThatStartNothing({ table, graph, starts, fallback }: GroupBuilder): boolean[] {
  const { alphabet, behind, contexts } = table;
  const contextAt = (index: number) => Math.floor(index / behind.samples.length) % contexts.samples.length;
  const inside = starts.filter((_, index) => contextAt(index) === contexts.groupOf[fallback!.id]);
  const startsNothing = (column: number) => inside.every((start) => table.rejects(start + column));
  return [...Array.from(alphabet.ascii, startsNothing), graph.wideClasses.every(startsNothing)];
}

/** After an attempt at `start` that matched nothing. */
export function writeUnmatched(builder: GroupBuilder): void {
  const { code, position, start, fallbackStart, previous } = builder;
  code.jumpIf(i32.gt(i32.sub(position, start), MAX_OVERSHOOT), "stop");
  code.jumpIf(i32.eq(byteAt(start), SENTINEL), "unmatched");
  code.if(i32.isZero(fallbackStart), () => {
    writeLevelCheck(builder);
    code.set(fallbackStart, i32.add(start, 1));
    code.set(register("beforeFallback"), previous);
    code.set(previous, builder.fallback!.id);
  });
  const startsHigh = i32.and(i32.eq(byteAt(start), WIDE), isSurrogate(unitAt(start), "high"));
  const goesOnLow = i32.and(i32.eq(byteAt(start, 1), WIDE), isSurrogate(unitAt(start, 1), "low"));
  const isPair = builder.table.readsUnits ? 0 : i32.and(startsHigh, goesOnLow);
  code.set(position, i32.add(i32.add(start, 1), isPair));
  writeRun(builder, bytesThatStartNothing(builder), false);
  code.jump("token");
}

/** After a match at `start` that ends fallback text. */
export function writeFallbackEnd(builder: GroupBuilder): void {
  const { code, scratch, fallbackStart } = builder;
  code.set(builder.position, builder.start);
  code.set(scratch, i32.sub(fallbackStart, 1));
  code.set(fallbackStart, 0);
  writeLineStart(builder);
  writeRecord(builder, builder.fallback!.id, scratch);
  code.jump("token");
}

/** Before returning in the middle of fallback text, goes back to where it began. */
export function writeFallbackUndo({ code, start, previous, fallbackStart }: ModuleBuilder): void {
  code.if(fallbackStart, () => {
    code.set(start, i32.sub(fallbackStart, 1));
    code.set(previous, register("beforeFallback"));
  });
}
