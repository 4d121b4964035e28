import type { Automaton } from "../automaton/automaton.js";
import { changesMode, type Grammar, NO_MODE, type Rule } from "../grammar/grammar.js";
import { type Engine, frameOn, type Hidden, isHidden, MAX_OVERSHOOT, type Track } from "./engine.js";

/** Interprets the automaton. */
export class TableEngine implements Engine {
  readonly name = "table";
  /** A copy of the automaton's `next` where a step needs nothing else; 0 elsewhere and until first taken. */
  private readonly moves: Int32Array;
  private readonly isShown: Uint8Array;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
    hidden: Hidden,
  ) {
    this.moves = new Int32Array(automaton.next.length);
    this.isShown = Uint8Array.from(grammar.types, (type) => Number(!isHidden(type, hidden)));
  }

  run(track: Track, horizon: number, maxTokens: number): void {
    const { automaton, moves, isShown } = this;
    const { next, accept, alphabet } = automaton;
    const { ascii } = alphabet;
    const { rules } = this.grammar;
    const { text, out } = track;
    let { position: start, previous } = track;
    let { mode } = track.frame;
    let keywords = automaton.keywords[mode]!;

    scanning: while (maxTokens > 0) {
      let state = automaton.startAt(mode, previous, text, start);
      let position = start;
      let matched = 0;
      let end = start;
      for (;;) {
        if (position >= horizon) break scanning;
        let code = text.charCodeAt(position);
        let cell: number;
        if (code < 0x80) {
          cell = state + ascii[code]!;
        } else {
          code = text.codePointAt(position)!;
          cell = state + alphabet.classOf(code);
        }
        state = moves[cell]!;
        if (state === 0) {
          if (accept[cell] !== 0) {
            matched = accept[cell]!;
            end = position;
          }
          state = next[cell]!;
          if (state === 0) break;
          if (!automaton.needsMark(cell)) moves[cell] = state;
        }
        position += code > 0xffff ? 2 : 1;
      }

      if (matched === 0) break;
      const rule = rules[matched]!;
      if (rule.trailer)
        end = rule.trailer.from === "start" ? start + rule.trailer.length : end - rule.trailer.length;
      if (!rule.isPlain || position - end > MAX_OVERSHOOT || position + 1 >= horizon) break;
      let { type } = rule;
      if (keywords.isHost[matched] !== 0) {
        type = keywords.find(text, start, end)?.type ?? type;
      } else if (changesMode(rule)) {
        if (!changeMode(track, rule)) break;
        mode = track.frame.mode;
        keywords = automaton.keywords[mode]!;
      }
      if (isShown[type.id] !== 0) {
        out.push(type.id, start, end);
        maxTokens--;
      }
      if (!type.trivia) previous = type.id;
      start = end;
    }
    track.position = start;
    track.previous = previous;
  }
}

/** Returns `false`, having changed nothing, where the runtime must report an error. */
function changeMode(track: Track, { pop, next, push }: Rule): boolean {
  let frame = pop ? track.frame.parent : track.frame;
  if (!frame) return false;
  if (next !== NO_MODE) frame = frameOn(frame.parent, next);
  if (push !== NO_MODE) frame = frameOn(frame, push);
  if (frame.depth > track.maxDepth) return false;
  track.frame = frame;
  return true;
}
