import type { Severity } from "../text/diagnostic.js";

/** Some characters: those of a string, those that a RegExp matches one at a time, or those that pass a test. */
export type Characters = string | RegExp | ((character: string) => boolean);

/** The details of an error reported through a cursor. Without offsets it covers the token so far. */
export interface ErrorDetails {
  readonly start?: number;
  readonly end?: number;
  readonly code?: string;
  readonly severity?: Severity;
}

/**
 * Reads text by code points, for hooks and state functions. It records how far it has looked, which lets streams
 * and edits know what a token depends on. Code that uses it may be run more than once for a token, so it must
 * keep its state in mode data, never in outer variables.
 */
export interface Cursor {
  /** The offset where the token starts. */
  readonly start: number;
  /** The offset where the token ends so far. */
  readonly offset: number;
  /** The text from `start` to `offset`. */
  readonly text: string;
  /** All text after `offset`. A stream must reach its end before a token that asked for it is certain. */
  readonly rest: string;
  readonly atEnd: boolean;
  /** Whether the next character is white space. */
  readonly atWhitespace: boolean;
  /** The kind of the last token that was not trivia. */
  readonly previous: string | undefined;
  /** The current mode's name. */
  readonly mode: string;
  /** The data that the current mode was entered with. */
  readonly data: unknown;

  /** The next character, or the one `ahead` places after it; `""` at the end. */
  peek(ahead?: number): string;
  /** Takes the next character; `""` at the end. */
  next(): string;
  /** Gives back the last character taken, or the last `count`, but none before `start`. A `next` at the end counts as one. */
  backup(count?: number): void;
  /** Moves the token's end to an offset, between `start` and the end of the input. */
  moveTo(offset: number): void;
  /** Whether `text` comes next. */
  lookingAt(text: string): boolean;
  /** Takes `text` if it comes next. */
  acceptText(text: string): boolean;
  /** Takes the next character if it is one of `characters`. */
  accept(characters: Characters): boolean;
  /** Takes as many of `characters` as come, and returns their count. */
  acceptRun(characters: Characters): number;
  /** Moves to just before the next `text`. If there is none, moves to the end and returns `false`. */
  skipTo(text: string): boolean;
  /** Moves to just before the next of some characters, and returns it; at the end, `""`. */
  skipToAny(characters: string): string;

  /** Reports an error. The scan goes on. */
  error(message: string, details?: ErrorDetails): void;
  push(mode: string, data?: unknown): void;
  pop(): void;
  /** Replaces the current mode and its data. */
  setMode(mode: string, data?: unknown): void;
}

/** The cursor that a `scan` hook gets. It stands after the rule's match. */
export interface HookCursor extends Cursor {
  /** The token's kind. Set it to another kind, or to a rule's name, to get that one's `value` and `trivia`. */
  kind: string;
  /** Gives up the token, with all that the hook did to it. The other rules then compete as if this one had not matched. */
  decline(): void;
  /** @internal The lexer that runs the hook. A hook that closed over it could not be joined to a stored program. */
  readonly lexer: unknown;
}

/** Finishes a token that a pattern alone cannot describe. */
export type Hook = (cursor: HookCursor) => void;

/** The cursor that a state function gets. */
export interface StateCursor<Kind extends string = string, Data = unknown>
  extends Omit<Cursor, "push" | "pop" | "setMode" | "mode" | "data"> {
  /** What the functions carry along; at first `undefined`. Assign a new value, and never change the old one. */
  data: Data | undefined;
  /** Makes a token of the text from `start` to `offset`, and starts the next one. */
  emit(kind: Kind | "Error"): void;
  /** Drops the text from `start` to `offset`. With `trivia: true` it appears as a token of kind `Ignored`. */
  ignore(): void;
  /** Takes white space and drops it, along with any text not yet emitted. */
  skipWhitespace(): void;
  /** Reports an error and emits the text so far as an `Error` token. */
  fail(message: string, details?: ErrorDetails): void;
}

/** Scans a little and returns the function that goes on, or `null` to stop. */
export type StateFunction<Kind extends string = string, Data = unknown> = (
  cursor: StateCursor<Kind, Data>,
) => StateFunction<Kind, Data> | null;
