export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
export const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

/** How many UTF-16 units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** Whether `index` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return (
    index > 0 &&
    index < text.length &&
    isLowSurrogate(text.charCodeAt(index)) &&
    isHighSurrogate(text.charCodeAt(index - 1))
  );
}

/** The start of the code point that ends at `index`. */
export const stepBack = (text: string, index: number): number =>
  index - (splitsPair(text, index - 1) ? 2 : 1);

/** V8 copies a shorter part of a string, and makes a longer one point into the whole. */
export const SHORTEST_SLICE = 13;

/** A copy that does not keep alive the text that `slice` was cut from, as a slice does in most hosts. */
export const detach = (slice: string): string => ` ${slice}`.slice(1);

/** Like `detach`, and a short Latin-1 text takes one byte a unit, even if it was cut from text that needs two. */
export const compact = (slice: string): string =>
  slice.length < 4096 ? JSON.parse(JSON.stringify(slice)) : detach(slice);
