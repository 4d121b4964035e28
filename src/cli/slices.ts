import { splitsPair } from "../text/utf16.js";

const SLICE_LENGTH = 1 << 14;

/** A text in pieces of whole characters. Escaped in one piece, a huge token could outgrow the longest string. */
export function* slicesOf(text: string): Generator<string> {
  for (let from = 0; from < text.length; ) {
    const to = from + SLICE_LENGTH + Number(splitsPair(text, from + SLICE_LENGTH));
    yield text.slice(from, to);
    from = to;
  }
}
