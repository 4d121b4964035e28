// Runs the automaton over one text, from a state until it dies.
//
// Falling back to the last match reads text again, and on `/* /* /* ...` that would take quadratic time. So a run
// that reads far past its token leaves a memo: its state at every checkpoint, and how it ended. A later run that
// reaches a checkpoint in the same state must end the same way, and stops there (after Reps, 1998).
import type { Automaton } from "../compiler/automaton/automaton.js";
import { DEAD, type Subset, UNBUILT } from "../compiler/automaton/dfa.js";
import type { Match } from "../compiler/automaton/threads.js";
import { isHighSurrogate, widthOf } from "../text/utf16.js";

const CHECKPOINT_BITS = 5;
const FEW_MEMOS = 8;

interface Memo {
  readonly firstCheckpoint: number;
  readonly states: readonly number[];
  readonly rule: number;
  readonly unsettledMatch: Match | undefined;
  readonly matchEnd: number;
  readonly lookaheadEnd: number;
}

export class Runner {
  /** Where the last run found its last match, and that match itself if it was unsettled. */
  matchEnd = 0;
  unsettledMatch: Match | undefined = undefined;
  /** Where it stopped reading. */
  reached = 0;
  /** The end of the text that its outcome depends on; one past the text if it depends on where the text ends. */
  lookaheadEnd = 0;
  /** The state in which it reached the end of the text, if it did and more text could change its outcome. */
  openMatch: Subset | undefined = undefined;
  /** Up to here memos cover the text. */
  memoEnd = 0;

  readonly #automaton: Automaton;
  readonly #text: string;
  #memos: Memo[] | undefined = undefined;
  /** The automaton's generation that the memos' states belong to, and that in which the last run began. */
  #memoGeneration = 0;
  #runGeneration = 0;
  #start = 0;
  #rule = 0;
  /** The last run's state at each checkpoint that it passed. Entries beyond `#stateCount` are stale. */
  #states: number[] | undefined = undefined;
  #stateCount = 0;

  constructor(automaton: Automaton, text: string) {
    this.#automaton = automaton;
    this.#text = text;
  }

  /** Returns the last entry of `accept` on its way that was not 0: a rule's id, or `unsettled`. Without one it returns 0. */
  run(state: number, position: number): number {
    const automaton = this.#automaton;
    const text = this.#text;
    const { alphabet, unsettled } = automaton;
    const { ascii } = alphabet;
    let checkpoint = (position >> CHECKPOINT_BITS) + 1;
    this.openMatch = undefined;
    this.#runGeneration = automaton.generation;
    this.#start = position;
    this.#rule = this.#stateCount = 0;
    for (;;) {
      // The inner loop takes ordinary ASCII steps up to the next checkpoint. The rest takes one step of any sort.
      const { next, accept } = automaton;
      for (const end = Math.min(text.length, checkpoint << CHECKPOINT_BITS); position < end; position++) {
        const code = text.charCodeAt(position);
        if (code >= 0x80) break;
        const cell = state + ascii[code]!;
        const target = next[cell]!;
        const rule = accept[cell]!;
        if (target <= DEAD || rule === unsettled) break;
        if (rule !== 0) {
          this.#rule = rule;
          this.matchEnd = position;
        }
        state = target;
      }
      if (position >> CHECKPOINT_BITS === checkpoint) {
        if (this.#memos && this.#followMemo(checkpoint, state, position)) return this.#rule;
        this.#states ??= [];
        this.#states[this.#stateCount++] = state;
        checkpoint++;
        continue;
      }

      const isAtEnd = position === text.length;
      const code = isAtEnd ? 0 : automaton.characterAt(text, position);
      const column = isAtEnd ? 0 : alphabet.classOf(code);
      if (next[state + column] === UNBUILT && automaton.isFull) {
        const subset = automaton.subsetOf(state);
        automaton.clear();
        state = automaton.stateOf(subset);
      }
      const target = automaton.nextAt(state + column);
      const rule = automaton.accept[state + column]!;
      if (rule !== 0) {
        this.#rule = rule;
        this.matchEnd = position;
        if (rule === unsettled) this.unsettledMatch = automaton.unsettledMatchAt(state + column);
      }
      if (target === DEAD) {
        const endsToken = automaton.endsToken(state);
        if (isAtEnd && !endsToken) this.openMatch = automaton.subsetOf(state);
        this.reached = position;
        // The unit after a high surrogate decides what character it is.
        this.lookaheadEnd = endsToken ? position : position + (isHighSurrogate(code) ? 2 : widthOf(code));
        return this.#rule;
      }
      state = target;
      position += widthOf(code);
    }
  }

  /** Remembers the last run. */
  memoize(): void {
    const { generation, stateCount } = this.#automaton;
    if (this.#runGeneration !== generation) return;
    const firstCheckpoint = (this.#start >> CHECKPOINT_BITS) + 1;
    const ahead = (this.#memoGeneration === generation ? (this.#memos ?? []) : []).filter(
      (memo) => memo.firstCheckpoint + memo.states.length > firstCheckpoint,
    );
    // Runs through a long counted repeat never meet. Their length is bounded by the number of states anyway.
    if (ahead.length >= FEW_MEMOS && this.reached - this.#start <= 2 * stateCount) return;
    const { unsettledMatch, matchEnd, lookaheadEnd } = this;
    const states = this.#states!.slice(0, this.#stateCount);
    this.#memos = [
      ...ahead,
      { firstCheckpoint, states, rule: this.#rule, unsettledMatch, matchEnd, lookaheadEnd },
    ];
    this.#memoGeneration = generation;
    this.memoEnd = Math.max(this.memoEnd, this.reached);
  }

  #followMemo(checkpoint: number, state: number, position: number): boolean {
    if (this.#memoGeneration !== this.#automaton.generation) return false;
    const memo = this.#memos!.find(
      ({ firstCheckpoint, states }) => states[checkpoint - firstCheckpoint] === state,
    );
    if (!memo) return false;
    this.reached = position;
    this.lookaheadEnd = memo.lookaheadEnd;
    if (memo.rule !== 0 && memo.matchEnd >= position) {
      this.#rule = memo.rule;
      this.matchEnd = memo.matchEnd;
      this.unsettledMatch = memo.unsettledMatch;
    }
    return true;
  }
}
