import { FunctionBody, i32, v128 } from "./encoder.js";
import { BYTES, UNITS, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

/** `narrow(length)` fills the window's bytes from its units. */
export function writeNarrow(builder: ModuleBuilder): FunctionBody {
  const code = new FunctionBody();
  const length = code.parameter();
  const index = code.local();
  const wide = code.local("v128");
  const half = (offset: number) => v128.min16(v128.load(UNITS + offset, i32.shl(index, 1)), wide);
  code.set(
    wide,
    builder.constant((byte) => (byte % 2 === 0 ? WIDE : 0)),
  );
  code.loop("units", () => {
    code.emit(v128.store(BYTES, index, v128.narrow16(half(0), half(16))));
    code.increase(index, 16);
    code.jumpIf(i32.lt(index, length), "units");
  });
  code.return(0);
  return code;
}
