// The two functions that fill the window: from UTF-16 units, and from UTF-8.

import type { ModuleBuilder } from "./builder.js";
import { FunctionBody, i32, memoryAt, type Operand, v128 } from "./encoder.js";
import { ADDRESS, byteAt, unitAt, vectorAt, WIDE } from "./memory.js";

/** `fromUnits(length)` fills the window's bytes from its units. */
export function writeFromUnits({ constants }: ModuleBuilder): FunctionBody {
  const code = new FunctionBody();
  const [length, index, wide] = [code.parameter, code.local(), code.local("v128")];
  const eightAt = (ahead: number) =>
    v128.min16(memoryAt(16, ADDRESS.units + 2 * ahead, i32.shl(index, 1)), wide);
  const wideUnits = constants.vector((byte) => (byte % 2 === 0 ? WIDE : 0));
  code.set(wide, wideUnits);
  code.loop("units", () => {
    for (const ahead of [0, 16])
      code.set(vectorAt(index, ahead), v128.narrow16(eightAt(ahead), eightAt(ahead + 8)));
    code.increase(index, 32);
    code.jumpIf(i32.lt(index, length), "units");
  });
  return code;
}

/**
 * `fromUtf8(size)` fills the window from valid UTF-8, and returns 1. At a U+FFFD it gives up and returns 0, since
 * an encoder writes that for a lone surrogate too.
 */
export function writeFromUtf8(): FunctionBody {
  const code = new FunctionBody();
  const [read, written, point, lead] = [code.local(), code.local(), code.local(), code.local()];
  const [size, vector] = [code.parameter, code.local("v128")];
  const nextByte = memoryAt(1, ADDRESS.utf8, read);
  const advance = (count: Operand) => {
    code.increase(read, count);
    code.increase(written, count);
  };
  const takeContinuation = () => {
    code.increase(read, 1);
    code.set(point, i32.or(i32.shl(point, 6), i32.and(nextByte, 0x3f)));
  };
  const writeUnit = (unit: Operand) => {
    code.set(byteAt(written), WIDE);
    code.set(unitAt(written), unit);
  };
  code.loop("bytes", () => {
    code.if(i32.ge(read, size), () => code.return(1));
    code.set(vector, memoryAt(16, ADDRESS.utf8, read));
    code.set(vectorAt(written), vector);
    code.if(i32.isZero(v128.bitmask8(vector)), () => {
      advance(16);
      code.jump("bytes");
    });
    advance(i32.ctz(v128.bitmask8(vector)));
    code.jumpIf(i32.ge(read, size), "bytes");

    const [hasThree, hasFour] = [i32.ge(lead, 0xe0), i32.ge(lead, 0xf0)];
    code.set(lead, nextByte);
    code.set(point, i32.and(lead, i32.select(hasFour, 0x07, i32.select(hasThree, 0x0f, 0x1f))));
    takeContinuation();
    code.if(hasThree, takeContinuation);
    code.if(hasFour, () => {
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
