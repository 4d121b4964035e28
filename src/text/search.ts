/** The last index below `count` whose key is at most `value`, or -1. Keys must not decrease. */
export function lastAtMost(count: number, keyAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The host's search can take time in proportion to both lengths multiplied, which is harmless up to here. */
const LONGEST_FOR_HOST = 64;

/** `text.indexOf(wanted, from)` in linear time, by Knuth, Morris and Pratt's method where `wanted` is long. */
export function findText(text: string, wanted: string, from: number): number {
  if (wanted.length <= LONGEST_FOR_HOST) return text.indexOf(wanted, from);
  /** For each length of a partial match, the longest shorter one that ends in the same place. */
  const fallbacks = new Int32Array(wanted.length + 1);
  const extend = (length: number, unit: number): number => {
    while (length > 0 && wanted.charCodeAt(length) !== unit) length = fallbacks[length]!;
    return wanted.charCodeAt(length) === unit ? length + 1 : 0;
  };
  for (let index = 1; index < wanted.length; index++)
    fallbacks[index + 1] = extend(fallbacks[index]!, wanted.charCodeAt(index));
  for (let index = from, length = 0; index < text.length; index++) {
    length = extend(length, text.charCodeAt(index));
    if (length === wanted.length) return index + 1 - length;
  }
  return -1;
}
