import { EDGE } from "../program/alphabet.js";
import type { Program } from "../program/program.js";
import { changesMode, onlyEmitsToken } from "../program/rules.js";
import { DEAD, isTentative, UNBUILT } from "../program/table.js";
import { type Hidden, isHidden } from "../program/token-types.js";
import { type Engine, type EngineScan, type Handover, MAX_OVERSHOOT } from "./engine.js";
import type { tryChangeMode } from "./frames.js";
import { UNLIMITED, Walker } from "./walker.js";

const EMITS = 1;
const IS_SKIPPED = 2;

/** Interprets the table. Its loop takes the usual token: all ASCII, and with its match in the cell where it ends. */
export class TableEngine implements Engine {
  /** For each rule, EMITS or IS_SKIPPED if that is all it does. */
  readonly #effects: Uint8Array;
  readonly #program: Program;
  readonly #hidden: Hidden;
  readonly #changeMode: typeof tryChangeMode | undefined;

  /** `change` is needed if any rule changes the mode. */
  constructor(program: Program, hidden: Hidden, change: typeof tryChangeMode | undefined) {
    this.#changeMode = change;
    this.#program = program;
    this.#hidden = hidden;
    this.#effects = new Uint8Array(program.rules.length);
    program.rules.forEach((rule) => {
      const isSkipped = !rule.needsStep && !rule.trailer && !changesMode(rule) && isHidden(rule.type, hidden);
      this.#effects[rule.id] = isSkipped ? IS_SKIPPED : onlyEmitsToken(rule) ? EMITS : 0;
    });
  }

  run(scan: EngineScan, limit: number, maxTokens: number): Handover {
    const { text, out, layout } = scan;
    if (layout && layout.margin !== layout.level) return undefined;
    const { rules } = this.#program;
    const table = this.#program.table!;
    const effects = this.#effects;
    const { ascii } = table.alphabet;
    const { starts } = table;
    const looksBehind = table.behind.samples.length > 1;
    const contextOf = table.contexts.groupOf;
    const contextCount = table.contexts.samples.length;
    const seesEnd = limit === text.length && scan.isFinal;
    let { position: start, previous } = scan;
    let { mode } = scan.frame;
    let keywords = table.keywordsOf(mode);
    let { next, accept } = table;
    let walker: Walker | undefined;
    let handover: Handover;

    while (maxTokens > 0) {
      const context = contextCount > 1 ? contextOf[previous]! : 0;
      let state = looksBehind ? UNBUILT : starts[mode * contextCount + context]!;
      if (state === UNBUILT) {
        state = table.startAt(mode, previous, text, start);
        ({ next, accept } = table);
      }
      let end = start;
      let cell = 0;
      let target = UNBUILT;
      for (; end < limit; end++) {
        const code = text.charCodeAt(end);
        if (code >= 0x80) break;
        cell = state + ascii[code]!;
        target = next[cell]!;
        if (target <= DEAD) break;
        state = target;
      }
      if (end >= limit) {
        if (!seesEnd) break;
        cell = state + EDGE;
        target = next[cell]!;
      }
      let id = target === DEAD ? accept[cell]! : 0;
      if (id <= 0) {
        if (target === DEAD && (id < 0 || end === start)) break;
        walker ??= new Walker(table, text);
        const walkLimit = seesEnd ? UNLIMITED : limit;
        let walk = target === DEAD ? undefined : walker.walk(state, end, undefined, walkLimit);
        if (!walk?.match && end > start)
          walk = walker.walk(table.startAt(mode, previous, text, start), start, undefined, walkLimit);
        const { match, matchedAt, stoppedAt, seenEnd } = walk!;
        if (!match || isTentative(match) || seenEnd > walkLimit || stoppedAt - matchedAt > MAX_OVERSHOOT)
          break;
        id = match.rule.id;
        end = matchedAt;
        ({ next, accept } = table);
      }

      const effect = effects[id]!;
      const keyword = keywords.mayBeKeyword[id] !== 0 ? keywords.find(text, start, end) : undefined;
      if (effect === EMITS || keyword) {
        previous = (keyword ?? rules[id]!).type.id;
        out.push(previous, start, end);
        maxTokens--;
      } else if (effect !== IS_SKIPPED) {
        const rule = rules[id]!;
        const { type, trailer } = rule;
        const matchEnd = end;
        if (trailer) end = trailer.from === "start" ? start + trailer.length : end - trailer.length;
        if (rule.needsStep || rule.affectsLayout || matchEnd - end > MAX_OVERSHOOT) {
          if (!trailer) handover = { rule, end };
          break;
        }
        if (changesMode(rule)) {
          const frame = this.#changeMode!(scan.frame, rule, scan.maxDepth);
          if (!frame) break;
          scan.frame = frame;
          mode = frame.mode;
          keywords = table.keywordsOf(mode);
          ({ next, accept } = table);
        }
        if (!isHidden(type, this.#hidden)) {
          out.push(type.id, start, end);
          maxTokens--;
        }
        if (!type.trivia) previous = type.id;
      }
      start = end;
    }
    scan.position = start;
    scan.previous = previous;
    return handover;
  }
}
