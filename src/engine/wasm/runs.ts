// A state that loops on itself takes sixteen bytes a step.
import { type Expression, i32, v128 } from "./encoder.js";
import { BYTES, SENTINEL, WIDE } from "./memory.js";
import type { Workshop } from "./workshop.js";

const MOST_COMPARES = 4;

/** One bit for each byte of `shop.vector` that ends the run. */
function stopBits(shop: Workshop, stays: readonly boolean[]): Expression {
  const { vector } = shop;
  const equals = (byte: number) =>
    v128.eq8(
      vector,
      shop.constant(() => byte),
    );
  const stops = [...stays.keys()].filter((byte) => byte < WIDE && !stays[byte]);
  if (stops.length <= MOST_COMPARES) {
    // The bit mask takes each byte's top bit, so the vector itself stands for "not ASCII".
    return v128.bitmask8(
      stops.reduce((all, byte) => v128.or(all, equals(byte)), stays[WIDE] ? equals(SENTINEL) : vector),
    );
  }
  // The low nibble picks a column of the ASCII chart as eight bits, and the high nibble picks one bit of it.
  const columns = shop.constant((low) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, high) => bits | (Number(stays[high * 16 + low]) << high), 0),
  );
  const rows = shop.constant((high) => (high < 8 ? 1 << high : 0));
  const nibble = shop.constant(() => 0x0f);
  const member = v128.and(
    v128.swizzle(columns, v128.and(vector, nibble)),
    v128.swizzle(rows, v128.and(v128.shr16(vector, 4), nibble)),
  );
  const outside = v128.eq8(
    member,
    shop.constant(() => 0),
  );
  return v128.bitmask8(stays[WIDE] ? v128.andNot(outside, equals(WIDE)) : outside);
}

/** Moves past all bytes for which `stays` is true; it is indexed by byte, up to WIDE. */
export function writeRun(shop: Workshop, stays: readonly boolean[]): void {
  const { code, position, scratch } = shop;
  code.loop("run", () => {
    code.set(shop.vector, v128.load(BYTES, position));
    code.set(scratch, stopBits(shop, stays));
    code.if(i32.isZero(scratch), () => {
      code.increase(position, 16);
      code.jump("run");
    });
  });
  code.increase(position, i32.ctz(scratch));
}
