import { RECORD_BIT, TYPE_BITS } from "../program/token-records.js";
import { type Expression, i32, type Operand } from "./encoder.js";
import { OUTPUT } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

/** Records the token from `start` to `position`, and makes the module return if the output is then full. */
export function writeRecord(builder: ModuleBuilder, type: Operand, start: Expression = builder.start): void {
  const { code, output } = builder;
  const marked = typeof type === "number" ? type + RECORD_BIT : i32.add(type, RECORD_BIT);
  code.emit(i32.store(OUTPUT, output, i32.add(start, builder.windowStart)));
  code.emit(
    i32.store(OUTPUT + 4, output, i32.add(i32.shl(i32.sub(builder.position, start), TYPE_BITS), marked)),
  );
  code.increase(output, 8);
  code.jumpIf(i32.ge(output, builder.outputLimit), "full");
}
