import { type Block, blockFinder, tokenAfter, tokenIn } from "./blocks.js";

/** The tokens from `start` to `oldEnd` were replaced by those from `start` to `newEnd`. Later ones only moved. */
export interface TokenChange {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Narrows replaced blocks to the tokens that differ. */
export function compareBlocks(
  stale: readonly Block[],
  fresh: readonly Block[],
  edit: { start: number; end: number; growth: number },
): TokenChange {
  const [staleBlockOf, freshBlockOf] = [blockFinder(stale), blockFinder(fresh)];
  /** Whether a token lay between two offsets, and has only moved. */
  const isKept = (old: number, now: number, moved: number, from: number, to: number) => {
    const { type, start, end } = tokenIn(staleBlockOf(old), old);
    const token = tokenIn(freshBlockOf(now), now);
    const isSame = token.type === type && token.start === start + moved && token.end === end + moved;
    return isSame && start >= from && end <= to;
  };
  let [start, oldEnd, newEnd] = [stale[0]!.firstToken, tokenAfter(stale.at(-1)!), tokenAfter(fresh.at(-1)!)];
  while (start < oldEnd && start < newEnd && isKept(start, start, 0, 0, edit.start)) start++;
  while (
    start < oldEnd &&
    start < newEnd &&
    isKept(oldEnd - 1, newEnd - 1, edit.growth, edit.end, Infinity)
  ) {
    oldEnd--;
    newEnd--;
  }
  return { start, oldEnd, newEnd };
}
