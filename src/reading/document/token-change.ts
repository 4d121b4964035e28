import { type Block, blockFinder, endIn, startIn, tokenAfter, typeIn } from "./blocks.js";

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
  const isSame = (old: number, now: number, moved: number) => {
    const before = staleBlockOf(old);
    const after = freshBlockOf(now);
    return (
      typeIn(before, old) === typeIn(after, now) &&
      startIn(before, old) + moved === startIn(after, now) &&
      endIn(before, old) + moved === endIn(after, now)
    );
  };
  let [start, oldEnd, newEnd] = [stale[0]!.firstToken, tokenAfter(stale.at(-1)!), tokenAfter(fresh.at(-1)!)];
  for (; start < oldEnd && start < newEnd; start++)
    if (endIn(staleBlockOf(start), start) > edit.start || !isSame(start, start, 0)) break;
  for (; start < oldEnd && start < newEnd; oldEnd--, newEnd--) {
    const last = oldEnd - 1;
    if (startIn(staleBlockOf(last), last) < edit.end || !isSame(last, newEnd - 1, edit.growth)) break;
  }
  return { start, oldEnd, newEnd };
}
