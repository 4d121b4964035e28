// Where a token lies in the chain of batches, and what stands before it. Positions count from the start of the text.

import { EOF_TYPE, type TokenType } from "../../program/token-types.js";
import type { Batch } from "./batches.js";

export interface Place {
  readonly batch: Batch;
  readonly index: number;
}

export const startAt = ({ batch, index }: Place): number => batch.tokens.startAt(index);
export const endAt = ({ batch, index }: Place): number => batch.tokens.endAt(index);

export const hasSpan = (place: Place, start: number, end: number): boolean =>
  startAt(place) === start && endAt(place) === end;

/** Where the token before the one at `index` ends, even if that is in an earlier batch. */
export const endBefore = ({ tokens, origin }: Batch, index: number): number =>
  index > 0 ? tokens.endAt(index - 1) : origin.from.position;

/** The text that was passed over between a token and the one before. */
export const gapBefore = ({ batch, index }: Place, text: string): string =>
  text.slice(endBefore(batch, index), batch.tokens.startAt(index));

/** The type of the last token before `index` that is neither trivia nor the end. */
export function typeBefore({ tokens, origin }: Batch, index: number, types: readonly TokenType[]): number {
  while (--index >= 0) {
    const type = tokens.typeAt(index);
    if (type !== EOF_TYPE && !types[type]!.trivia) return type;
  }
  return origin.from.previous;
}
