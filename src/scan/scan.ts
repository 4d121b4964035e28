// A scan in progress: its text, its state and its output.
import type { Subset } from "../compiler/automaton/dfa.js";
import { NO_MODE, type TokenType } from "../compiler/grammar/grammar.js";
import { TokenWriter } from "../program/token-writer.js";
import type { Problem } from "../text/diagnostic.js";
import type { Source } from "../text/source.js";
import { type Engine, type EngineScan, type Frame, isHidden } from "./engine.js";
import { type Layout, needsDedent } from "./layout.js";
import { Matcher } from "./matcher.js";
import type { Settings } from "./options.js";
import type { Program } from "./program.js";
import type { State } from "./state.js";

/** The text of a scan. */
interface ScanInput {
  readonly text: string;
  /** The offset of its first unit. Positions and token records count from that unit, while problems hold offsets. */
  readonly base: number;
  /** Whether the input ends where the text does. */
  readonly isFinal: boolean;
  /** Reported with the token that covers it, so that it has the same place among problems however the text is read. */
  readonly decodingProblem?: Problem | undefined;
  /** Whether the scan's state will outlive the text, so that it must hold no slice of it. */
  readonly isTransient?: boolean;
}

export function wholeInputOf({ text, start, decodingProblem }: Source): ScanInput {
  return { text, base: start.offset, isFinal: true, decodingProblem };
}

interface Reporter {
  report(problem: Problem): void;
}

/** The greatest small integer of V8, which keeps "no limit" out of floating point. */
export const UNLIMITED = 2 ** 30 - 1;

let lastId = 0;

export class Scan implements EngineScan, State {
  readonly id = ++lastId;
  readonly text: string;
  readonly isFinal: boolean;
  readonly maxDepth: number;
  readonly #engine: Engine | undefined;
  #lazyMatcher: Matcher | undefined = undefined;

  position: number;
  frame: Frame;
  previous: number;
  emptyTokenBudget: number;
  layout: Layout | undefined;

  /** `needs input`: the next token depends on text that has not come yet. */
  status: "running" | "needs input" | "finished" = "running";
  /** The end of the text that the steps so far depend on. */
  lookaheadEnd = 0;
  /** A mode whose rules apply in place of the current one's. */
  modeOverride = NO_MODE;
  matchedRule = 0;
  matchEnd = 0;
  hasUsedWindow = false;
  /** The one `RuleCursor` of this scan. Naming that class here would make a circle of imports. */
  hookCursor: object | undefined = undefined;
  /** Whether that cursor holds the next token, whose hook has run already to show that unmatched text ends there. */
  hasPendingMatch = false;

  constructor(
    readonly program: Program,
    readonly settings: Settings,
    readonly input: ScanInput,
    state: State,
    public reporter: Reporter | undefined,
    readonly out = new TokenWriter(),
  ) {
    this.text = input.text;
    this.isFinal = input.isFinal;
    this.maxDepth = settings.maxModeDepth;
    this.#engine = program.engineFor(settings);
    this.position = state.position;
    this.frame = state.frame;
    this.previous = state.previous;
    this.emptyTokenBudget = state.emptyTokenBudget;
    this.layout = state.layout;
  }

  get matcher(): Matcher {
    this.#lazyMatcher ??= new Matcher(this.program.grammar, this.program.automaton!, this.text);
    return this.#lazyMatcher;
  }

  /** If the scan needs input because a match reached the end of the text, what is left of that match. */
  get openMatch(): Subset | undefined {
    return this.#lazyMatcher?.openMatch;
  }

  save(): State {
    return {
      position: this.position,
      frame: this.frame,
      previous: this.previous,
      emptyTokenBudget: this.emptyTokenBudget,
      layout: this.layout,
    };
  }

  /** Goes on from a saved state, with no tokens. */
  restore(state: State): void {
    this.position = state.position;
    this.frame = state.frame;
    this.previous = state.previous;
    this.emptyTokenBudget = state.emptyTokenBudget;
    this.layout = state.layout;
    this.status = "running";
    this.lookaheadEnd = 0;
    this.modeOverride = NO_MODE;
    this.matchedRule = this.matchEnd = 0;
    this.hasPendingMatch = false;
    this.out.clear();
  }

  /** Lets the engine take what it can. It runs no hook, reports nothing and looks at nothing from `limit` on. */
  runEngine(limit: number, maxTokens: number): void {
    const { position, input, layout } = this;
    const engine = this.#engine;
    if (!engine || this.modeOverride !== NO_MODE || (layout && this.#isAligning(layout))) return;
    const badByte = input.decodingProblem ? input.decodingProblem.start - input.base : -1;
    limit = Math.min(limit, badByte >= position ? badByte : this.text.length);
    engine.run(this, this.#lazyMatcher?.engineLimit(position, limit) ?? limit, maxTokens);
    if (this.position > position) this.emptyTokenBudget = 0;
  }

  /** Notes how far a step has looked. Returns whether its outcome is certain; if not, it must change nothing. */
  isCertain(lookaheadEnd: number): boolean {
    if (lookaheadEnd > this.text.length && !this.isFinal) {
      this.status = "needs input";
      return false;
    }
    if (lookaheadEnd > this.lookaheadEnd) this.lookaheadEnd = lookaheadEnd;
    return true;
  }

  /** Takes the text from the position to `end` as a token. */
  emit(type: TokenType, end: number): void {
    const { position, input } = this;
    const problem = input.decodingProblem;
    if (problem && problem.start - input.base >= position && problem.start - input.base < end)
      this.reporter?.report(problem);
    if (!isHidden(type, this.settings.hidden)) this.out.push(type.id, position, end);
    if (!type.trivia) this.previous = type.id;
    if (end > position) this.emptyTokenBudget = 0;
    this.position = end;
  }

  /** Whether the first line is still to be measured, or a run of Dedent tokens to be finished. */
  #isAligning(layout: Layout): boolean {
    if (!layout.margin) return true;
    return this.previous === this.program.grammar.indentation!.dedent.id && needsDedent(layout);
  }

  /** Reports an error between two positions. */
  fault(code: string, message: string, start: number, end: number): void {
    const { base } = this.input;
    this.reporter?.report({ code, message, severity: "error", start: base + start, end: base + end });
  }
}
