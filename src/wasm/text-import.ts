// The two functions that fill the window: from UTF-16 units, and from UTF-8.
import { FunctionBody, i32, type Operand, v128 } from "./encoder.js";
import { BYTES, UNITS, UTF8, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";

/** `fromUnits(length)` fills the window's bytes from its units. */
export function writeFromUnits(builder: ModuleBuilder): FunctionBody {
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
    code.emit(v128.store(BYTES + 16, index, v128.narrow16(half(32), half(48))));
    code.increase(index, 32);
    code.jumpIf(i32.lt(index, length), "units");
  });
  code.return(0);
  return code;
}

/**
 * `fromUtf8(size)` fills the window from valid UTF-8, and returns 1. At a U+FFFD it gives up and returns 0, since
 * an encoder writes that for a lone surrogate too.
 */
export function writeFromUtf8(): FunctionBody {
  const code = new FunctionBody();
  const size = code.parameter();
  const [read, written, point, lead] = [code.local(), code.local(), code.local(), code.local()];
  const vector = code.local("v128");
  const advance = (count: Operand) => {
    code.increase(read, count);
    code.increase(written, count);
  };
  const takeContinuation = () => {
    code.increase(read, 1);
    code.set(point, i32.or(i32.shl(point, 6), i32.and(i32.load8(UTF8, read), 0x3f)));
  };
  const writeUnit = (unit: Operand) => {
    code.emit(i32.store8(BYTES, written, WIDE));
    code.emit(i32.store16(UNITS, i32.shl(written, 1), unit));
  };
  code.loop("bytes", () => {
    code.if(i32.ge(read, size), () => code.return(1));
    code.set(vector, v128.load(UTF8, read));
    code.emit(v128.store(BYTES, written, vector));
    code.if(i32.isZero(v128.bitmask8(vector)), () => {
      advance(16);
      code.jump("bytes");
    });
    advance(i32.ctz(v128.bitmask8(vector)));
    code.jumpIf(i32.ge(read, size), "bytes");

    code.set(lead, i32.load8(UTF8, read));
    code.set(
      point,
      i32.and(lead, i32.select(0x07, i32.select(0x0f, 0x1f, i32.ge(lead, 0xe0)), i32.ge(lead, 0xf0))),
    );
    takeContinuation();
    code.if(i32.ge(lead, 0xe0), takeContinuation);
    code.if(i32.ge(lead, 0xf0), () => {
      takeContinuation();
      writeUnit(i32.add(i32.shr(point, 10), 0xd800 - (0x10000 >> 10)));
      code.increase(written, 1);
      code.set(point, i32.or(i32.and(point, 0x3ff), 0xdc00));
    });
    code.if(i32.eq(point, 0xfffd), () => code.return(0));
    writeUnit(point);
    advance(1);
    code.jump("bytes");
  });
  return code;
}
