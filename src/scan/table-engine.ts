import { EDGE } from "../compiler/automaton/alphabet.js";
import type { Automaton } from "../compiler/automaton/automaton.js";
import { DEAD, UNBUILT } from "../compiler/automaton/dfa.js";
import { changesMode, type Grammar, NO_MODE, onlyEmits, type Rule } from "../compiler/grammar/grammar.js";
import { widthOf } from "../text/utf16.js";
import { type Engine, type EngineScan, frameOn, type Hidden, isHidden, MAX_OVERSHOOT } from "./engine.js";

const EMITS = 1;
const IS_SKIPPED = 2;

/** Interprets the automaton. */
export class TableEngine implements Engine {
  /**
   * For each cell, the next state if the step needs nothing else, or minus the rule if the token ends there.
   * It is 0 for other cells, and until a cell is first met.
   */
  #moves = new Int32Array(0);
  #generation = 0;
  /** For each rule, EMITS or IS_SKIPPED if that is all it does. */
  readonly #effects: Uint8Array;
  #matchEnd = 0;
  readonly #grammar: Grammar;
  readonly #automaton: Automaton;
  readonly #hidden: Hidden;

  constructor(grammar: Grammar, automaton: Automaton, hidden: Hidden) {
    this.#grammar = grammar;
    this.#automaton = automaton;
    this.#hidden = hidden;
    this.#effects = new Uint8Array(grammar.rules.length);
    grammar.rules.forEach((rule) => {
      const isSkipped = rule.isPlain && !rule.trailer && !changesMode(rule) && isHidden(rule.type, hidden);
      this.#effects[rule.id] = isSkipped ? IS_SKIPPED : onlyEmits(rule) ? EMITS : 0;
    });
  }

  run(scan: EngineScan, limit: number, maxTokens: number): void {
    const automaton = this.#automaton;
    let moves = this.#currentMoves();
    const effects = this.#effects;
    const { ascii } = automaton.alphabet;
    const { rules } = this.#grammar;
    const { text, out, layout } = scan;
    if (layout && layout.margin !== layout.level) return;
    const looksBehind = automaton.behind.samples.length > 1;
    const { contextOf } = automaton;
    let { position: start, previous } = scan;
    let { mode } = scan.frame;
    let keywords = automaton.keywordsOf(mode);
    let starts = mode * automaton.contextSamples.length;
    // Unless the input ends there, the last unit is left to the runtime, since it may be half of a pair.
    const last = limit - 1;
    const seesEnd = limit === text.length && scan.isFinal;

    while (maxTokens > 0) {
      let state = looksBehind ? UNBUILT : automaton.starts[starts + contextOf[previous]!]!;
      if (state === UNBUILT) state = automaton.startAt(mode, previous, text, start);
      if (state >= moves.length) moves = this.#currentMoves();
      let end = start;
      let move = 0;
      for (; end < last; end++) {
        const code = text.charCodeAt(end);
        move = code < 0x80 ? moves[state + ascii[code]!]! : 0;
        if (move <= 0) break;
        state = move;
      }
      if (move >= 0) {
        move = -this.#finishMatch(text, state, end, seesEnd ? limit + 1 : last);
        end = this.#matchEnd;
        moves = this.#moves;
        if (move === 0) break;
      }

      const effect = effects[-move]!;
      const keyword = keywords.mayBeKeyword[-move] !== 0 ? keywords.find(text, start, end) : undefined;
      if (effect === EMITS || keyword) {
        previous = (keyword ?? rules[-move]!).type.id;
        out.push(previous, start, end);
        maxTokens--;
      } else if (effect !== IS_SKIPPED) {
        const rule = rules[-move]!;
        const { type, trailer } = rule;
        const isShown = !isHidden(type, this.#hidden);
        const matchEnd = end;
        if (trailer) end = trailer.from === "start" ? start + trailer.length : end - trailer.length;
        if (!rule.isPlain || rule.affectsLayout || matchEnd - end > MAX_OVERSHOOT) {
          if (trailer) break;
          scan.matchedRule = rule.id;
          scan.matchEnd = end;
          break;
        }
        if (changesMode(rule)) {
          if (!changeMode(scan, rule)) break;
          mode = scan.frame.mode;
          keywords = automaton.keywordsOf(mode);
          starts = mode * automaton.contextSamples.length;
        }
        if (isShown) {
          out.push(type.id, start, end);
          maxTokens--;
        }
        if (!type.trivia) previous = type.id;
      }
      start = end;
    }
    scan.position = start;
    scan.previous = previous;
  }

  /** Finishes a match by the automaton's own tables, and fills in `#moves`. Returns the rule, or 0 to leave the token to the runtime. */
  #finishMatch(text: string, state: number, position: number, last: number): number {
    const automaton = this.#automaton;
    let rule = 0;
    while (position < last) {
      const code = position < text.length ? automaton.characterAt(text, position) : -1;
      const cell = state + (code < 0 ? EDGE : automaton.alphabet.classOf(code));
      if (automaton.next[cell] === UNBUILT && automaton.isFull) return 0;
      state = automaton.nextAt(cell);
      const accepted = automaton.accept[cell]!;
      if (accepted !== 0) {
        rule = accepted === automaton.unsettled ? 0 : accepted;
        this.#matchEnd = position;
      }
      if (state === DEAD) {
        if (accepted === rule) this.#moves[cell] = -rule;
        return position - this.#matchEnd > MAX_OVERSHOOT ? 0 : rule;
      }
      if (state >= this.#moves.length) this.#currentMoves();
      if (this.#moves[cell] === 0 && !automaton.needsMark(cell)) this.#moves[cell] = state;
      position += widthOf(code);
    }
    return 0;
  }

  /** The table of moves, after the automaton's own tables may have grown or been emptied. */
  #currentMoves(): Int32Array<ArrayBuffer> {
    const { next, generation } = this.#automaton;
    if (this.#moves.length !== next.length || this.#generation !== generation) {
      const moves = new Int32Array(next.length);
      if (this.#generation === generation) moves.set(this.#moves);
      this.#moves = moves;
      this.#generation = generation;
    }
    return this.#moves;
  }
}

/** Returns `false`, having changed nothing, where the runtime must report an error. */
function changeMode(scan: EngineScan, { pop, next, push }: Rule): boolean {
  let frame = pop ? scan.frame.parent : scan.frame;
  if (!frame) return false;
  if (next !== NO_MODE) frame = frameOn(frame.parent, next);
  if (push !== NO_MODE) frame = frameOn(frame, push);
  if (frame.depth > scan.maxDepth) return false;
  scan.frame = frame;
  return true;
}
