// Walks the table over one text, from a state until it dies.
//
// Falling back to the last match reads text again, and on `/* /* /* ...` that would take quadratic time. So a walk
// that reads far past its token leaves a memo: its state at every checkpoint, and how it ended. A later walk that
// reaches a checkpoint in the same state, and leaves out the same rules, must end the same way, and stops there
// (after Reps, 1998).
import { EDGE } from "../program/alphabet.js";
import type { Rule } from "../program/rules.js";
import { DEAD, type Table, type TableMatch, UNBUILT } from "../program/table.js";
import { isHighSurrogate, widthOf } from "../text/utf16.js";
import type { ScanInput } from "./input.js";

const CHECKPOINT_BITS = 5;
const FEW_MEMOS = 8;

/** The greatest small integer of V8, which keeps "no limit" out of floating point. */
export const UNLIMITED = 0x3fff_ffff;

/** The state in which a walk reached the end of the text, if more text could change its outcome. */
export interface OpenMatch {
  readonly state: number;
  readonly generation: number;
}

export interface Walk {
  /** The last match on the way, and where the table gave it. */
  readonly match: TableMatch | undefined;
  readonly matchedAt: number;
  readonly stoppedAt: number;
  /** The end of the text that the outcome depends on; past the text if it depends on where the text ends. */
  readonly seenEnd: number;
  readonly openMatch: OpenMatch | undefined;
}

type LeftOut = readonly Rule[] | undefined;

interface Memo {
  readonly walk: Walk;
  readonly leftOut: LeftOut;
  readonly firstCheckpoint: number;
  readonly states: readonly number[];
}

const areSame = (a: LeftOut, b: LeftOut): boolean =>
  a === b || (a?.length === b?.length && a!.every((rule, index) => rule === b![index]));

export class Walker {
  /** Up to here memos cover the text. */
  memoEnd = 0;
  readonly #table: Table;
  readonly #text: string;
  readonly #endsToken: ScanInput["endsToken"];
  #memos: Memo[] | undefined = undefined;
  /** The table's generation that the memos' states belong to, and that in which the last walk began. */
  #memoGeneration = 0;
  #walkGeneration = 0;
  /** The last walk's state at each checkpoint that it passed. Entries beyond `#stateCount` are stale. */
  #states: number[] | undefined = undefined;
  #stateCount = 0;

  constructor(table: Table, text: string, endsToken?: ScanInput["endsToken"]) {
    this.#table = table;
    this.#text = text;
    this.#endsToken = endsToken;
  }

  /** It gives up before it would see the text at `limit`, and its `seenEnd` is then beyond that. */
  walk(state: number, position: number, leftOut?: LeftOut, limit = UNLIMITED): Walk {
    const table = this.#table;
    const text = this.#text;
    const { alphabet } = table;
    const { ascii } = alphabet;
    let checkpoint = (position >> CHECKPOINT_BITS) + 1;
    let match: TableMatch | undefined;
    let matchedAt = position;
    // The list of matches that `match` is from, and the last that had none to take.
    let takenList = -1;
    let passedList = -1;
    let seenEnd = UNLIMITED;
    let openMatch: OpenMatch | undefined;
    this.#walkGeneration = table.generation;
    this.#stateCount = 0;
    while (position < limit) {
      // The inner loop, which calls nothing, takes ordinary ASCII steps up to the next checkpoint. The rest takes one step of any sort.
      const { next, matchList } = table;
      const end = Math.min(text.length, limit, checkpoint << CHECKPOINT_BITS);
      for (; position < end; position++) {
        const code = text.charCodeAt(position);
        if (code >= 0x80) break;
        const cell = state + ascii[code]!;
        const target = next[cell]!;
        const list = matchList[cell]!;
        if (target <= DEAD || (list !== 0 && list !== takenList && list !== passedList)) break;
        if (list === takenList) matchedAt = position;
        state = target;
      }
      if (position >> CHECKPOINT_BITS === checkpoint) {
        const known = this.#passCheckpoint(checkpoint++, state, leftOut);
        if (!known) continue;
        if (known.match && known.matchedAt >= position) ({ match, matchedAt } = known);
        seenEnd = known.seenEnd;
        break;
      }

      const isAtEnd = position === text.length;
      const code = isAtEnd ? 0 : table.characterAt(text, position);
      const column = isAtEnd ? EDGE : alphabet.classOf(code);
      let target = next[state + column]!;
      if (target === UNBUILT) {
        state = table.builder!.makeRoom(state);
        target = table.nextAt(state + column);
        takenList = passedList = -1;
      }
      const list = table.matchList[state + column]!;
      if (list !== 0 && list !== takenList) {
        const found = table.matchAt(state + column, leftOut);
        if (found) takenList = list;
        else passedList = list;
        match = found ?? match;
      }
      if (list === takenList) matchedAt = position;
      if (target === DEAD) {
        const isOver = isAtEnd && this.#endsToken?.(table, state, leftOut);
        if (isAtEnd && !isOver) openMatch = { state, generation: table.generation };
        // The unit after a high surrogate decides what character it is.
        seenEnd = position + (isOver ? 0 : isHighSurrogate(code) ? 2 : widthOf(code));
        break;
      }
      state = target;
      position += widthOf(code);
    }
    return { match, matchedAt, stoppedAt: position, seenEnd, openMatch };
  }

  /** Remembers the last walk, which began at `start`. */
  memoize(walk: Walk, start: number, leftOut: LeftOut): void {
    const { generation, stateCount } = this.#table;
    if (this.#walkGeneration !== generation) return;
    const firstCheckpoint = (start >> CHECKPOINT_BITS) + 1;
    const ahead = (this.#memoGeneration === generation ? (this.#memos ?? []) : []).filter(
      (memo) => memo.firstCheckpoint + memo.states.length > firstCheckpoint,
    );
    // Walks through a long counted repeat never meet. Their length is bounded by the number of states anyway.
    const alike = ahead.filter((memo) => areSame(memo.leftOut, leftOut));
    if (alike.length >= FEW_MEMOS && walk.stoppedAt - start <= 2 * stateCount) return;
    const states = this.#states!.slice(0, this.#stateCount);
    this.#memos = [...ahead, { walk, leftOut, firstCheckpoint, states }];
    this.#memoGeneration = generation;
    this.memoEnd = Math.max(this.memoEnd, walk.stoppedAt);
  }

  /** Gives an earlier walk that was here in this state, or else notes the state. */
  #passCheckpoint(checkpoint: number, state: number, leftOut: LeftOut): Walk | undefined {
    if (this.#memos && this.#memoGeneration === this.#table.generation) {
      for (const memo of this.#memos)
        if (memo.states[checkpoint - memo.firstCheckpoint] === state && areSame(memo.leftOut, leftOut))
          return memo.walk;
    }
    this.#states ??= [];
    this.#states[this.#stateCount++] = state;
    return undefined;
  }
}
