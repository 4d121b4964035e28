// C's `%f`, `%e` and `%g` for a finite number without a sign. `toFixed` and its like would round ties up where C
// rounds them to even, and they stop at 1e21 and at 100 digits.

/** A number's exact value, `units` / 10 ** `scale`. */
function exactly(value: number): { units: bigint; scale: number } {
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return { units: BigInt(value) * 5n ** BigInt(scale), scale };
}

/** The digits of `units` / 10 ** `dropped`, rounded. */
function rounded(units: bigint, dropped: number): string {
  if (dropped <= 0) return units + "0".repeat(-dropped);
  const divisor = 10n ** BigInt(dropped);
  const kept = units / divisor;
  return String(2n * (units % divisor) + (kept & 1n) > divisor ? kept + 1n : kept);
}

/** `%#f`: there is a point even without decimals. */
export function fixed(value: number, decimals: number): string {
  const { units, scale } = exactly(value);
  const digits = rounded(units, scale - decimals).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** `%#e`. */
export function scientific(value: number, decimals: number): string {
  const { units, scale } = exactly(value);
  const dropped = String(units).length - 1 - decimals;
  const digits = rounded(units, dropped);
  const exponent = digits.length - 1 + dropped - scale;
  const suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${digits[0]}.${digits.slice(1, decimals + 1)}${suffix}`;
}

/** `%#g`. */
export function general(value: number, precision: number): string {
  const decimals = Math.max(0, precision - 1);
  const text = scientific(value, decimals);
  const exponent = Number(text.split("e")[1]);
  return exponent < -4 || exponent > decimals ? text : fixed(value, decimals - exponent);
}
