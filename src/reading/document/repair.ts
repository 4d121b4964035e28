// Scans what an edit can affect into new blocks.

import { pieceOf } from "../../scan/input.js";
import { run } from "../../scan/loop.js";
import { restore, Scan, type Setup } from "../../scan/scan.js";
import { type SavedState, State } from "../../scan/state.js";
import { UNLIMITED } from "../../scan/walker.js";
import { movedBy, type Problem } from "../../text/diagnostic.js";
import { detach } from "../../text/utf16.js";
import type { BlockIndex } from "./block-index.js";
import { type Block, indexOfOffset, textOf, tokenAfter } from "./blocks.js";
import { isSameState, type UnlikeStacks } from "./same-state.js";

const BLOCK_LENGTH = 2048;

/** Scans until it arrives at an old block in that block's state. `fresh` is to replace the blocks from `first` to `kept`. */
export function repair(
  setup: Setup,
  lookbehind: number,
  index: BlockIndex,
  edit: { start: number; end: number; text: string; decodingProblem: Problem | undefined },
): { first: number; kept: number; fresh: Block[] } {
  const { blocks } = index;
  const { decodingProblem } = edit;
  const first = index.firstSeeing(edit.start);
  const fresh: Block[] = [];
  const unlike: UnlikeStacks = new Map();
  /** The first old block that is not in `text` yet. */
  let unread = indexOfOffset(blocks, edit.end) + 1;
  /** The offset of `text`, which starts with what a lookbehind may need. */
  let base = Math.max(blocks[0]!.offset, blocks[first]!.offset - lookbehind);
  const around = blocks.slice(indexOfOffset(blocks, base), unread);
  const old = textOf(around).slice(base - around[0]!.offset);
  let text = old.slice(0, edit.start - base) + edit.text + old.slice(edit.end - base);
  let state = new State(blocks[first]!.state, blocks[first]!.offset - base);
  /** The next old block at which the scan could stop, and its offset after the edit. */
  let goal = unread;
  let goalAt = base + text.length;
  const earliestStop = edit.start + edit.text.length + lookbehind;

  for (let count = 2; ; count *= 2) {
    text += textOf(blocks.slice(unread, unread + count));
    unread += count;
    const input = pieceOf(text, base, unread >= blocks.length, decodingProblem);
    const scan = new Scan(setup, input, state, undefined);
    for (;;) {
      const start = base + state.position;
      while (goal < blocks.length && (goalAt <= start || goalAt < earliestStop)) {
        if (goalAt === start && start >= earliestStop && isSameState(state, blocks[goal]!.state, unlike))
          return { first, kept: goal, fresh };
        goalAt += blocks[goal++]!.length;
      }
      const isGoalNear = goalAt - start <= 1.5 * BLOCK_LENGTH;
      const atGoal = goal < blocks.length ? goalAt - base : UNLIMITED;
      const block = scanBlock(scan, state, isGoalNear ? atGoal : state.position + BLOCK_LENGTH);
      if (!block) break;
      block.firstToken = fresh.length > 0 ? tokenAfter(fresh.at(-1)!) : blocks[first]!.firstToken;
      fresh.push(block);
      if (scan.status === "finished") return { first, kept: blocks.length, fresh };
      state = new State(scan);
    }
    const cut = Math.max(0, state.position - lookbehind);
    text = text.slice(cut);
    base += cut;
    state = new State(state, state.position - cut);
  }
}

/** Gives nothing if the block needs more text than the scan has. */
function scanBlock(scan: Scan, state: SavedState, stopAt: number): Block | undefined {
  const start = state.position;
  const offset = scan.input.base + start;
  const problems: Problem[] = [];
  scan.reporter = {
    report: (problem) => problems.push(movedBy({ ...problem, message: detach(problem.message) }, -offset)),
  };
  restore(scan, state);
  scan.out.shift = -start;
  run(scan, stopAt);
  if (scan.position === scan.text.length) run(scan);
  const tokens = scan.out.finish();
  const end = scan.position;
  if (scan.status === "needs input" || !scan.isCertain(end + 1)) return undefined;
  const text = detach(scan.text.slice(start, end + 1));
  const seenLength = scan.seenEnd - start;
  return { offset, firstToken: 0, text, length: end - start, state, seenLength, tokens, problems };
}
