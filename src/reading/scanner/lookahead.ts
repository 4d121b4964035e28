// Finds tokens that a scanner has not taken yet. With hooks each batch may hold just one token, and walking the chain
// for every peek would take quadratic time. So the chain is a skip list, whose links all lead forward and keep no
// earlier batch alive.
import { EOF_TYPE } from "../../program/token-types.js";
import { lastAtMost } from "../../text/search.js";
import type { Batch } from "./batches.js";
import { hasSpan, type Place, startAt } from "./place.js";

/** Gives the next batch, and reads it if need be. */
type After = (batch: Batch) => Batch;

const isEnd = ({ tokens }: Batch): boolean => tokens.length > 0 && tokens.typeAt(0) === EOF_TYPE;
const hasNext = (batch: Batch): boolean => batch.next !== undefined && !isEnd(batch);

/** Leaps over as many batches as the lowest set bit of this one's number says, or over all that have been read. */
function leapFrom(batch: Batch): Batch {
  const goal = batch.number + (batch.number & -batch.number);
  batch.far ??= batch.next!;
  while (batch.far.number < goal && hasNext(batch.far)) batch.far = leapFrom(batch.far);
  return batch.far;
}

/** Goes on through the batches that have been read, for as long as they pass a test. It runs no hook. */
function skipWhile(batch: Batch, passes: (batch: Batch) => boolean): Batch {
  while (hasNext(batch) && passes(batch.next!)) batch = passes(leapFrom(batch)) ? batch.far! : batch.next!;
  return batch;
}

/** The token at an index that counts from a batch's start and may lie beyond it, or else the end. */
export function placeAt(from: Batch, index: number, after: After): Place {
  const wanted = from.tokensBefore + index;
  for (let batch = skipWhile(from, ({ tokensBefore }) => tokensBefore <= wanted); ; batch = after(batch)) {
    if (wanted < batch.tokensBefore + batch.tokens.length)
      return { batch, index: wanted - batch.tokensBefore };
    if (isEnd(batch)) return { batch, index: 0 };
  }
}

/** The first token from `from` on that lies between these two positions in the text. */
export function findSpan(from: Place, start: number, end: number, after: After): Place | undefined {
  const batch = skipWhile(from.batch, ({ tokens }) => tokens.startAt(0) < start);
  const earlier = lastAtMost(batch.tokens.length, (index) => batch.tokens.startAt(index), start - 1);
  let place = placeAt(batch, Math.max(earlier + 1, batch === from.batch ? from.index : 0), after);
  for (; !hasSpan(place, start, end); place = placeAt(place.batch, place.index + 1, after))
    if (startAt(place) > start || isEnd(place.batch)) return undefined;
  return place;
}
