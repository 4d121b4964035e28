// All that a scan carries from one token to the next. Marks, streams and edits save and restore just this.
import type { Program } from "../program/program.js";
import { START_TYPE, type TokenType } from "../program/token-types.js";
import { type Frame, frameOn } from "./frames.js";
import type { Layout } from "./margins.js";

/** Another program that reads a stretch of the text, and how far it has come. */
export interface Guest {
  readonly program: Program;
  readonly state: SavedState;
}

/** The fields are only declared, so that the constructor sets each once and not first to `undefined`. */
export class State {
  /** An index into the text being scanned. */
  declare position: number;
  declare frame: Frame;
  /** The type of the last token that was not trivia. */
  declare previous: number;
  /** What is left of EMPTY_TOKEN_BUDGET at this position: 0 before the first empty token, and 1 once it is used up. */
  declare emptyTokenBudget: number;
  declare layout: Layout | undefined;
  declare guest: Guest | undefined;

  constructor(from: SavedState, position = from.position, frame = from.frame) {
    this.copy(from, position, frame);
  }

  copy(from: SavedState, position: number, frame: Frame): void {
    this.position = position;
    this.frame = frame;
    this.previous = from.previous;
    this.emptyTokenBudget = from.emptyTokenBudget;
    this.layout = from.layout;
    this.guest = from.guest;
  }
}

export type SavedState = Readonly<Omit<State, "copy">>;

export function firstStateOf({ startMode, startData }: Program, layout: Layout | undefined): SavedState {
  const frame = frameOn(undefined, startMode, startData);
  return new State({
    position: 0,
    frame,
    previous: START_TYPE,
    emptyTokenBudget: 0,
    layout,
    guest: undefined,
  });
}

export const kindOfPrevious = (types: readonly TokenType[], previous: number): string | undefined =>
  previous === START_TYPE ? undefined : types[previous]!.kind;
