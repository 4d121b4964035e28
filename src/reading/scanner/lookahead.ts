import { EOF_TYPE } from "../../program/token-types.js";
import { lastAtMost } from "../../text/search.js";
import type { Batch } from "./batches.js";
import { hasSpan, type Place } from "./place.js";

const isEnd = ({ tokens }: Batch): boolean => tokens.length > 0 && tokens.typeAt(0) === EOF_TYPE;

/**
 * Finds tokens that a scanner has not taken yet. It lists the batches that it has walked through, since with hooks
 * each may hold just one token, and walking them for every peek would take quadratic time.
 */
export class Lookahead {
  readonly #after: (batch: Batch) => Batch;
  #batches: Batch[] = [];
  /** For each listed batch, how many tokens of the chain come before it. */
  #counts: number[] = [];
  /** Where the scanner's batch was last found in the list. */
  #current = 0;

  constructor(after: (batch: Batch) => Batch) {
    this.#after = after;
  }

  /** The token that lies `ahead` places after the one at `from`, or the end. */
  placeAhead(from: Place, ahead: number): Place {
    this.moveTo(from.batch);
    const wanted = this.#counts[this.#current]! + from.index + ahead;
    while (this.#tokenCount <= wanted) if (!this.#readOn()) return { batch: this.#batches.at(-1)!, index: 0 };
    const counts = this.#counts;
    const at = lastAtMost(counts.length, (index) => counts[index]!, wanted);
    return { batch: this.#batches[at]!, index: wanted - counts[at]! };
  }

  /** The first token from `from` on that lies between these two positions in the text. */
  find(from: Place, start: number, end: number): Place | undefined {
    const startAt = (ahead: number) => {
      const { batch, index } = this.placeAhead(from, ahead);
      return isEnd(batch) ? Infinity : batch.tokens.startAt(index);
    };
    // The search goes no further than a token that has been peeked at, so it runs no hook of its own accord.
    this.moveTo(from.batch);
    const peekedCount = this.#tokenCount - this.#counts[this.#current]! - from.index;
    for (let ahead = lastAtMost(peekedCount, startAt, start - 1) + 1; ; ahead++) {
      const place = this.placeAhead(from, ahead);
      if (hasSpan(place, start, end)) return place;
      if (place.batch.tokens.startAt(place.index) > start || isEnd(place.batch)) return undefined;
    }
  }

  get #tokenCount(): number {
    return this.#counts.at(-1)! + this.#batches.at(-1)!.tokens.length;
  }

  /** Tells which batch the scanner is in. Each batch keeps the later ones alive, so earlier ones must be let go. */
  moveTo(batch: Batch): void {
    const batches = this.#batches;
    const index = batches.length === 0 ? -1 : batch.number - batches[0]!.number;
    if (batches[index] !== batch) {
      this.#batches = [batch];
      this.#counts = [0];
      this.#current = 0;
    } else if (2 * index > batches.length) {
      batches.splice(0, index);
      this.#counts.splice(0, index);
      this.#current = 0;
    } else {
      this.#current = index;
    }
  }

  #readOn(): boolean {
    const last = this.#batches.at(-1)!;
    if (isEnd(last)) return false;
    const next = this.#after(last);
    this.#counts.push(this.#tokenCount);
    this.#batches.push(next);
    return true;
  }
}
