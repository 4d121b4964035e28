import type { Block } from "./blocks.js";

/** The tokens from `start` to `oldEnd` were replaced by those from `start` to `newEnd`. Later ones only moved. */
export interface TokenChange {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** The type, start and end of each token, counted from the first block's start. */
function flatten(blocks: readonly Block[]): Int32Array {
  const fields = new Int32Array(3 * blocks.reduce((sum, { tokens }) => sum + tokens.length, 0));
  let at = 0;
  let blockStart = 0;
  for (const { tokens, length } of blocks) {
    for (let index = 0; index < tokens.length; index++) {
      fields[at++] = tokens.typeAt(index);
      fields[at++] = tokens.startAt(index) + blockStart;
      fields[at++] = tokens.endAt(index) + blockStart;
    }
    blockStart += length;
  }
  return fields;
}

/** Narrows replaced blocks to the tokens that differ. The edit's place counts from the first block's start. */
export function compareBlocks(
  stale: readonly Block[],
  fresh: readonly Block[],
  firstToken: number,
  edit: { start: number; end: number; growth: number },
): TokenChange {
  const [before, after] = [flatten(stale), flatten(fresh)];
  const isSame = (old: number, now: number, moved: number) =>
    before[old] === after[now] &&
    before[old + 1]! + moved === after[now + 1] &&
    before[old + 2]! + moved === after[now + 2];
  let [first, oldEnd, newEnd] = [0, before.length, after.length];
  while (first < oldEnd && first < newEnd && before[first + 2]! <= edit.start && isSame(first, first, 0))
    first += 3;
  while (
    first < oldEnd &&
    first < newEnd &&
    before[oldEnd - 2]! >= edit.end &&
    isSame(oldEnd - 3, newEnd - 3, edit.growth)
  ) {
    oldEnd -= 3;
    newEnd -= 3;
  }
  return { start: firstToken + first / 3, oldEnd: firstToken + oldEnd / 3, newEnd: firstToken + newEnd / 3 };
}
