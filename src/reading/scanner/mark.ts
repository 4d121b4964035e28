import type { BatchReader } from "./batches.js";
import type { Place } from "./place.js";
import type { History } from "./scanner-errors.js";

declare const isMark: unique symbol;

/** A scanner's place, modes and errors, to go back to with `reset`. */
export interface Mark {
  readonly [isMark]: true;
}

/** @internal What a mark holds. Modes need no field, since they follow from the place. */
export interface SavedScanner extends Place {
  readonly owner: BatchReader;
  readonly history: History | undefined;
  readonly historyBeforeBatch: History | undefined;
}
