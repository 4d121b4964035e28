// A document is a row of blocks, each a few thousand characters that begin and end between tokens. A block holds
// its own text and counts its tokens from its own start, so an edit leaves all other blocks as they are.
// All its strings are copies, since a slice would keep alive the whole text that was scanned with it.
import type { TokenRecords } from "../../program/token-records.js";
import { run } from "../../scan/loop.js";
import type { Setup } from "../../scan/scan.js";
import { Scan } from "../../scan/scan.js";
import type { SavedState } from "../../scan/state.js";
import { State } from "../../scan/state.js";
import { UNLIMITED } from "../../scan/walker.js";
import type { Problem } from "../../text/diagnostic.js";
import { detach } from "../../text/utf16.js";
import type { UnlikeStacks } from "./same-state.js";
import { isSameState } from "./same-state.js";

const BLOCK_LENGTH = 2048;

export interface Block {
  /** The block's text and the character after it, which decides whether a last CR ends a line. */
  readonly text: string;
  readonly length: number;
  readonly state: SavedState;
  /** Its tokens depend on the text up to this far from its start. */
  readonly seenLength: number;
  /** Tokens and problems count from the block's start. */
  readonly tokens: TokenRecords;
  readonly problems: readonly Problem[];
}

export const ownText = ({ text, length }: Block): string => text.slice(0, length);

export function textBefore(blocks: readonly Block[], index: number, lookbehind: number): string {
  let text = "";
  while (text.length < lookbehind && index > 0) text = ownText(blocks[--index]!).slice(-lookbehind) + text;
  return text;
}

/** A stretch of a document to scan afresh. */
interface Damage {
  /** The text that a lookbehind may need, then the changed text. */
  readonly text: string;
  /** The offset of the text's first unit. */
  readonly base: number;
  readonly state: SavedState;
  /** The old blocks, and the first of them that lies wholly after the text. */
  readonly blocks: readonly Block[];
  readonly next: number;
  /** The length of the text at its end that the edit has left alone. */
  readonly untouched: number;
  readonly decodingProblem?: Problem | undefined;
}

/** Scans until it arrives at an old block in that block's state. Returns the new blocks and that block's index. */
export function repair(
  setup: Setup,
  lookbehind: number,
  damage: Damage,
): { fresh: Block[]; resumeAt: number } {
  const { blocks, decodingProblem } = damage;
  const fresh: Block[] = [];
  const unlike: UnlikeStacks = new Map();
  let { text, base, state } = damage;
  /** The first old block that is not in `text` yet. */
  let unread = damage.next;
  /** The next old block at which the scan could stop, and its position in `text`. */
  let goal = damage.next;
  let goalAt = text.length;
  let editEnd = text.length - damage.untouched;

  for (let count = 2; ; count *= 2) {
    for (const block of blocks.slice(unread, unread + count)) text += ownText(block);
    unread = Math.min(blocks.length, unread + count);
    const scan = new Scan(
      setup,
      { text, base, isFinal: unread === blocks.length, decodingProblem, isTransient: true },
      state,
      undefined,
    );
    for (;;) {
      const start = state.position;
      while (goal < blocks.length && (goalAt <= start || goalAt < editEnd + lookbehind)) {
        if (
          goalAt === start &&
          start >= editEnd + lookbehind &&
          isSameState(state, blocks[goal]!.state, unlike)
        )
          return { fresh, resumeAt: goal };
        goalAt += blocks[goal++]!.length;
      }
      const isGoalNear = goalAt - start <= 1.5 * BLOCK_LENGTH;
      const block = scanBlock(
        scan,
        state,
        !isGoalNear ? start + BLOCK_LENGTH : goal < blocks.length ? goalAt : UNLIMITED,
      );
      if (!block) break;
      fresh.push(block);
      if (scan.status === "finished") return { fresh, resumeAt: blocks.length };
      state = new State(scan);
    }
    const cut = Math.max(0, state.position - lookbehind);
    text = text.slice(cut);
    base += cut;
    goalAt -= cut;
    editEnd -= cut;
    state = new State(state, state.position - cut);
  }
}

/** Gives nothing if the block needs more text than the scan has. */
function scanBlock(scan: Scan, state: SavedState, stopAt: number): Block | undefined {
  const start = state.position;
  const offset = scan.input.base + start;
  const problems: Problem[] = [];
  scan.reporter = {
    report: (problem) =>
      problems.push({
        ...problem,
        message: detach(problem.message),
        start: problem.start - offset,
        end: problem.end - offset,
      }),
  };
  scan.restore(state);
  scan.out.shift = -start;
  run(scan, stopAt);
  if (scan.position === scan.text.length) run(scan);
  const tokens = scan.out.finish();
  const end = scan.position;
  if (scan.status === "needs input" || !scan.isCertain(end + 1)) return undefined;
  return {
    text: detach(scan.text.slice(start, end + 1)),
    length: end - start,
    state,
    seenLength: scan.seenEnd - start,
    tokens,
    problems,
  };
}
