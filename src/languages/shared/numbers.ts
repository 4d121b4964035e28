import type { Cursor } from "../../index.js";

/** The value of an integer as JavaScript writes it: a number if that is exact, otherwise a bigint. NaN if malformed. */
export function integerOf(spelling: string): number | bigint {
  const value = Number(spelling);
  return Number.isSafeInteger(value) || !/^(?:\d+|0[xob][\da-f]+)$/i.test(spelling) || Number.isNaN(value)
    ? value
    : unlessTooLarge(() => BigInt(spelling));
}

/** The same for an integer as C writes it, where a leading 0 makes it octal. */
export const cIntegerOf = (spelling: string): number | bigint =>
  integerOf(spelling.replace(/^0(?=\d)/, "0o"));

/** Hosts limit the size of a bigint, some to a million bits. A greater integer is `Infinity`, as a float would be. */
export function unlessTooLarge(compute: () => bigint): number | bigint {
  try {
    return compute();
  } catch {
    return Infinity;
  }
}

/** The nearest double to a hexadecimal number such as `0x1.8p3`, whose exponent may be absent. NaN if malformed. */
export function hexFloatOf(spelling: string): number {
  const [, whole, fraction = "", exponent = "0"] =
    /^0x([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(spelling) ?? [];
  if (whole === undefined || whole + fraction === "") return NaN;
  // Past the first 16 digits, all that matters is whether any is not 0.
  const digits = (whole + fraction).replace(/^0+/, "");
  const head = digits.length > 16 ? digits.slice(0, 16) + Number(/[^0]/.test(digits.slice(16))) : digits;
  const mantissa = BigInt(`0x0${head}`);
  const scale = Number(exponent) + 4 * (digits.length - head.length - fraction.length);
  const bits = mantissa.toString(2).length;
  if (mantissa === 0n || bits + scale < -1075) return 0;
  // Round once, to the 53 bits of a double or to the fewer that a subnormal has, with ties to even.
  const dropped = Math.max(0, bits - 53, -1074 - scale);
  const unit = 1n << BigInt(dropped);
  const twiceRest = 2n * (mantissa % unit);
  const kept = mantissa / unit;
  const rounded = twiceRest > unit || (twiceRest === unit && kept % 2n === 1n) ? kept + 1n : kept;
  return Number(rounded) * 2 ** (scale + dropped);
}

/** A way in which a number can be malformed: the characters at fault, and what to say. */
export type NumberCheck = readonly [fault: RegExp, message: string | ((found: string) => string)];

/**
 * Reports the first check that matches in the token. If the check captures a group, which must end the match, the
 * error points at that group alone.
 */
export function reportMalformed(cursor: Cursor, checks: readonly NumberCheck[]): void {
  for (const [fault, message] of checks) {
    const match = fault.exec(cursor.text);
    if (!match) continue;
    const found = match[1] ?? match[0];
    const end = cursor.start + match.index + match[0].length;
    return cursor.error(typeof message === "string" ? message : message(found), {
      code: "invalid-number",
      start: end - found.length,
      end,
    });
  }
  cursor.error("malformed number", { code: "invalid-number" });
}
