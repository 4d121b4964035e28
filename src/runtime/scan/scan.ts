// A scan in progress: its text, its state and its output.
import { type Engine, type Frame, isHidden, type Track } from "../../engine/engine.js";
import { Matcher } from "../../engine/matcher.js";
import { TokenWriter } from "../../engine/token-writer.js";
import { NO_MODE, type TokenType } from "../../grammar/grammar.js";
import type { Problem } from "../../text/diagnostic.js";
import type { Settings } from "./options.js";
import type { Program } from "./program.js";
import type { Layout, State } from "./state.js";

/** The text of a scan. */
export interface Passage {
  readonly text: string;
  /** The offset of its first unit. Positions and token records count from the text, problems from the input. */
  readonly base: number;
  /** Whether the input ends where the text does. */
  readonly isFinal: boolean;
  /** Reported with the token that covers it, so that it has the same place among problems however the text is read. */
  readonly decodingProblem?: Problem | undefined;
}

export interface Reporter {
  report(problem: Problem): void;
}

/** The greatest small integer of V8, which keeps "no limit" out of floating point. */
export const UNLIMITED = 2 ** 30 - 1;

let lastId = 0;

export class Scan implements Track, State {
  readonly id = ++lastId;
  readonly text: string;
  readonly maxDepth: number;
  private readonly engine: Engine | undefined;
  private lazyMatcher: Matcher | undefined = undefined;

  position: number;
  frame: Frame;
  previous: number;
  patience: number;
  layout: Layout | undefined;

  /** `starved`: the next token depends on text that has not come yet. */
  status: "running" | "starved" | "finished" = "running";
  /** The end of the text that the steps so far depend on. */
  looked = 0;
  /** A mode whose rules apply in place of the current one's. */
  modeOverride = NO_MODE;

  constructor(
    readonly program: Program,
    readonly settings: Settings,
    readonly passage: Passage,
    state: State,
    public reporter: Reporter | undefined,
    readonly out = new TokenWriter(),
  ) {
    this.text = passage.text;
    this.maxDepth = settings.maxModeDepth;
    this.engine = program.engineFor(settings, this.text.length - state.position);
    this.position = state.position;
    this.frame = state.frame;
    this.previous = state.previous;
    this.patience = state.patience;
    this.layout = state.layout;
  }

  get matcher(): Matcher {
    this.lazyMatcher ??= new Matcher(this.program.grammar, this.program.automaton!, this.text);
    return this.lazyMatcher;
  }

  /** The automaton's state where a starved scan met the end of the text, or 0 if something else starved it. */
  get stateAtEnd(): number {
    return this.lazyMatcher?.stateAtEnd ?? 0;
  }

  save(): State {
    return {
      position: this.position,
      frame: this.frame,
      previous: this.previous,
      patience: this.patience,
      layout: this.layout,
    };
  }

  /** Goes on from a saved state, with no tokens. */
  restore(state: State): void {
    this.position = state.position;
    this.frame = state.frame;
    this.previous = state.previous;
    this.patience = state.patience;
    this.layout = state.layout;
    this.status = "running";
    this.looked = 0;
    this.out.clear();
  }

  /** Lets the engine take what it can. It runs no hook, reports nothing and looks at nothing from `horizon` on. */
  sprint(horizon: number, maxTokens: number): void {
    const { engine, position, passage, layout } = this;
    if (!engine || this.modeOverride !== NO_MODE || position < (this.lazyMatcher?.trailsEnd ?? 0)) return;
    if (layout && layout.margin !== layout.level) return;
    const barrier = passage.decodingProblem ? passage.decodingProblem.start - passage.base : -1;
    engine.run(this, Math.min(horizon, barrier >= position ? barrier : this.text.length), maxTokens);
    if (this.position > position) this.patience = 0;
  }

  /** Notes how far a step has looked. Returns whether its outcome is certain; if not, it must change nothing. */
  isCertain(looked: number): boolean {
    if (looked > this.text.length && !this.passage.isFinal) {
      this.status = "starved";
      return false;
    }
    if (looked > this.looked) this.looked = looked;
    return true;
  }

  /** Takes the text from the position to `end` as a token. */
  emit(type: TokenType, end: number): void {
    const { position, passage } = this;
    const problem = passage.decodingProblem;
    if (problem && problem.start - passage.base >= position && problem.start - passage.base < end)
      this.reporter?.report(problem);
    if (!isHidden(type, this.settings.hidden)) this.out.push(type.id, position, end);
    if (!type.trivia) this.previous = type.id;
    if (end > position) this.patience = 0;
    this.position = end;
  }

  /** Reports an error between two positions. */
  fault(code: string, message: string, start: number, end: number): void {
    const { base } = this.passage;
    this.reporter?.report({ code, message, severity: "error", start: base + start, end: base + end });
  }
}
