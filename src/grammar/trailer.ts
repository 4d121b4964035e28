import { isBmpOnly } from "./char-set.js";
import type { Trailer } from "./grammar.js";
import { fixedLength, forEachSet, type Pattern } from "./pattern.js";

const LONGEST_PLAIN_TRAILER = 32;

function takesOneUnitACharacter(pattern: Pattern): boolean {
  let isNarrow = true;
  forEachSet(pattern, (set, role) => {
    if (role === "set" && !isBmpOnly(set)) isNarrow = false;
  });
  return isNarrow;
}

/** Gives nothing if neither pattern has a fixed length. */
export function trailerOf(head: Pattern, pattern: Pattern): Trailer | undefined {
  const [headLength, length] = [fixedLength(head), fixedLength(pattern)];
  if (!Number.isNaN(headLength))
    return { pattern, from: "start", length: headLength, isPlain: takesOneUnitACharacter(head) };
  if (Number.isNaN(length)) return undefined;
  return {
    pattern,
    from: "end",
    length,
    isPlain: length <= LONGEST_PLAIN_TRAILER && takesOneUnitACharacter(pattern),
  };
}
