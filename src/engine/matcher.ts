// Finds one token with every case covered, for the runtime.
//
// Falling back to the last match reads text again, and on `/* /* /* …` that would take quadratic time. So a run
// that reads far past its token leaves a memo: its state at every checkpoint, and how it ended. A later run that
// reaches a checkpoint in the same state must end the same way, and stops there (after Reps, 1998).
import type { Automaton } from "../automaton/automaton.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import { stepBack, widthOf } from "../text/utf16.js";
import { MAX_OVERSHOOT } from "./engine.js";

const CHECKPOINT_BITS = 5;
const FEW_MEMOS = 8;

interface Memo {
  readonly firstCheckpoint: number;
  readonly states: readonly number[];
  readonly rule: number;
  readonly matchEnd: number;
  readonly lookaheadEnd: number;
}

export class Matcher {
  /** Where the last token ends. */
  end = 0;
  /** The end of the text that the last token depends on; one past the text if it depends on where the text ends. */
  lookaheadEnd = 0;
  /** The state in which the last run met the end of the text, or 0. */
  stateAtEnd = 0;

  #memos: Memo[] | undefined = undefined;
  /** Up to here memos cover the text. */
  #memoEnd = 0;
  /** The start of the last token that depends on text far beyond its end. */
  #lastOvershoot = 0;
  /** The last run's state at each checkpoint that it passed. Entries beyond `#stateCount` are stale. */
  #states: number[] | undefined = undefined;
  #stateCount = 0;
  #matchEnd = 0;
  /** Where the last run stopped reading. */
  #reached = 0;
  readonly #grammar: Grammar;
  readonly #automaton: Automaton;
  readonly #text: string;

  constructor(grammar: Grammar, automaton: Automaton, text: string) {
    this.#grammar = grammar;
    this.#automaton = automaton;
    this.#text = text;
  }

  match(mode: number, previous: number, start: number): Rule | undefined {
    const automaton = this.#automaton;
    const text = this.#text;
    const state = automaton.startAt(mode, previous, text, start);
    const id = this.#run(state, start);
    const rule = id === 0 ? undefined : this.#grammar.rules[id]!;
    this.end = !rule ? start : rule.trailer ? this.#withoutTrailer(rule, start) : this.#matchEnd;
    if (this.#reached - this.end > MAX_OVERSHOOT) this.#memoize(id, start);
    if (this.lookaheadEnd - this.end > MAX_OVERSHOOT) this.#lastOvershoot = start;
    const keywords = automaton.keywords[mode]!;
    return keywords.mayBeKeyword[id] !== 0 ? (keywords.find(text, start, this.end) ?? rule) : rule;
  }

  /** Runs on from a state at the start of the text. Returns the state at its end, or 0 if the token is over. */
  resume(state: number): number {
    this.#run(state, 0);
    return this.stateAtEnd;
  }

  /** The first position from `position` on at which some rule could match, going by one character. */
  firstPossibleStart(mode: number, previous: number, position: number): number {
    const automaton = this.#automaton;
    const text = this.#text;
    const { next, accept, alphabet } = automaton;
    while (position < text.length) {
      const code = text.codePointAt(position)!;
      const cell = automaton.startAt(mode, previous, text, position) + alphabet.classOf(code);
      if (next[cell] !== 0 || accept[cell] !== 0) break;
      position += widthOf(code);
    }
    return position;
  }

  /**
   * How far an engine may read from `position`. It has no memos, so where they are needed it could read the same
   * text over and over. It may waste only about twice as much as has been scanned since the last long attempt.
   */
  engineLimit(position: number, limit: number): number {
    if (position >= this.#memoEnd) return limit;
    const progress = position - this.#lastOvershoot;
    return progress < MAX_OVERSHOOT ? position : Math.min(limit, position + 2 * progress);
  }

  #run(state: number, position: number): number {
    const automaton = this.#automaton;
    const text = this.#text;
    const { next, accept, alphabet } = automaton;
    const { ascii } = alphabet;
    let checkpoint = (position >> CHECKPOINT_BITS) + 1;
    let rule = 0;
    this.stateAtEnd = 0;
    this.#stateCount = 0;
    for (;;) {
      for (const end = Math.min(text.length, checkpoint << CHECKPOINT_BITS); position < end; position++) {
        const code = text.charCodeAt(position);
        if (code >= 0x80) break;
        const cell = state + ascii[code]!;
        const target = next[cell]!;
        if (target === 0) break;
        if (accept[cell] !== 0) {
          rule = accept[cell]!;
          this.#matchEnd = position;
        }
        state = target;
      }
      if (position >> CHECKPOINT_BITS === checkpoint) {
        const memo = this.#memos && findMemo(this.#memos, checkpoint, state);
        if (memo) {
          this.#reached = position;
          this.lookaheadEnd = memo.lookaheadEnd;
          if (memo.rule === 0 || memo.matchEnd < position) return rule;
          this.#matchEnd = memo.matchEnd;
          return memo.rule;
        }
        this.#states ??= [];
        this.#states[this.#stateCount++] = state;
        checkpoint++;
        continue;
      }
      const isAtEnd = position === text.length;
      const code = isAtEnd ? 0 : text.codePointAt(position)!;
      const cell = isAtEnd ? state : state + alphabet.classOf(code);
      if (accept[cell] !== 0) {
        rule = accept[cell]!;
        this.#matchEnd = position;
      }
      if (next[cell] === 0) {
        const isSettled = automaton.traitsOf(state).isSettled;
        if (isAtEnd && !isSettled) this.stateAtEnd = state;
        this.#reached = position;
        // The unit after a high surrogate decides what character it is.
        this.lookaheadEnd = isSettled
          ? position
          : position + (code >= 0xd800 && code < 0xdc00 ? 2 : widthOf(code));
        return rule;
      }
      state = next[cell]!;
      position += widthOf(code);
    }
  }

  #withoutTrailer({ trailer }: Rule, start: number): number {
    const text = this.#text;
    let end = trailer!.from === "start" ? start : this.#matchEnd;
    for (let count = 0; count < trailer!.length; count++) {
      end = trailer!.from === "start" ? end + widthOf(text.codePointAt(end)!) : stepBack(text, end);
    }
    return end;
  }

  /** Remembers the last run. */
  #memoize(rule: number, start: number): void {
    const firstCheckpoint = (start >> CHECKPOINT_BITS) + 1;
    const ahead = (this.#memos ?? []).filter(
      (memo) => memo.firstCheckpoint + memo.states.length > firstCheckpoint,
    );
    // Runs through a long counted repeat never meet. Their length is bounded by the number of states anyway.
    const stateCount = this.#automaton.next.length / this.#automaton.alphabet.size;
    if (ahead.length >= FEW_MEMOS && this.#reached - start <= 2 * stateCount) return;
    const states = this.#states!.slice(0, this.#stateCount);
    this.#memos = [
      ...ahead,
      { firstCheckpoint, states, rule, matchEnd: this.#matchEnd, lookaheadEnd: this.lookaheadEnd },
    ];
    this.#memoEnd = Math.max(this.#memoEnd, this.#reached);
  }
}

function findMemo(memos: readonly Memo[], checkpoint: number, state: number): Memo | undefined {
  return memos.find(({ firstCheckpoint, states }) => states[checkpoint - firstCheckpoint] === state);
}
