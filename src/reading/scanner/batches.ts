// A pull scanner reads ahead in batches. A batch's first token may be of any sort, since it was asked for; the rest
// are what the engine can take within a short stretch of text, so reading ahead runs no hook and reports no error.
// Batches never change. A change of mode starts a new chain from the state at that token, which is found by
// running the engine again, and marks keep the old chain.

import { NO_MODE } from "../../program/rules.js";
import { NO_RECORDS, PAGE_TOKENS, type TokenRecords } from "../../program/token-records.js";
import { EOF_TYPE, isHidden } from "../../program/token-types.js";
import type { Handover } from "../../scan/engine.js";
import type { ScanInput } from "../../scan/input.js";
import { run } from "../../scan/loop.js";
import type { Setup } from "../../scan/scan.js";
import { Scan } from "../../scan/scan.js";
import type { SavedState } from "../../scan/state.js";
import { State } from "../../scan/state.js";
import type { Problem } from "../../text/diagnostic.js";
import type { Source } from "../source.js";
import type { Token } from "../tokens/token.js";
import { tokenOf } from "../tokens/token-list.js";

/** After a change of mode the distance read ahead starts at 0 and doubles, so no more work is thrown away than was used. */
const MIN_READ_AHEAD = 32;
export const MAX_READ_AHEAD = 16_384;

/** An empty array that V8 stores as doubles, like all arrays of records, so that the code that reads them sees one sort. */
export const NO_DOUBLES = /* @__PURE__ */ new Array<number>(1).fill(0.5).slice(1);

/**
 * Where a batch starts, and by the rules of which modes its first token and the trivia before it are read. NO_MODE
 * stands for the current mode. The two differ after `rescan`, which must read the trivia as it was read before.
 */
export interface Origin {
  /** The state right after the token before. */
  readonly from: SavedState;
  readonly triviaMode: number;
  /** The position from which `mode` applies in place of `triviaMode`. */
  readonly triviaEnd: number;
  readonly mode: number;
}

export interface Batch {
  /** One more than that of the batch before it in its chain. */
  readonly number: number;
  readonly origin: Origin;
  readonly tokens: TokenRecords;
  /** The same as one array. */
  readonly records: readonly number[];
  readonly problems: readonly Problem[] | undefined;
  readonly readAhead: number;
  /** How many tokens at its start were made by a step of the runtime, not by the engine, and the state after them. */
  readonly steppedCount: number;
  readonly afterStepped: SavedState;
  /** The state after the last token, if it is known without running again. */
  readonly afterLast: SavedState | undefined;
  next: Batch | undefined;
}

export const originAt = (from: SavedState, mode = NO_MODE): Origin => ({
  from,
  triviaMode: mode,
  triviaEnd: 0,
  mode,
});

export const readAheadAfter = ({ tokens, readAhead }: Batch): number =>
  tokens.length === 0 ? readAhead : Math.min(MAX_READ_AHEAD, 2 * readAhead || MIN_READ_AHEAD);

export class BatchReader {
  readonly #scan: Scan;
  #triviaScan: Scan | undefined = undefined;
  #problems: Problem[] | undefined = undefined;
  /** The last state found by running again, from which the next search can go on. */
  #found: { tokens: TokenRecords; count: number; state: SavedState } | undefined = undefined;

  constructor(
    readonly setup: Setup,
    input: ScanInput,
  ) {
    this.#scan = new Scan(setup, input, setup.firstState, this);
  }

  report(problem: Problem): void {
    this.#problems ??= [];
    this.#problems.push(problem);
  }

  /** Another reader of the same batches, for use while this one is in mid-scan. */
  spare(): BatchReader {
    return new BatchReader(this.setup, this.#scan.input);
  }

  /** A batch without tokens, from which reading starts or starts afresh. */
  emptyBatch(state: SavedState, readAhead: number): Batch {
    return {
      number: 0,
      origin: originAt(state),
      tokens: NO_RECORDS,
      records: NO_DOUBLES,
      problems: undefined,
      readAhead,
      steppedCount: 0,
      afterStepped: state,
      afterLast: state,
      next: undefined,
    };
  }

  firstBatch(): Batch {
    return this.emptyBatch(this.setup.firstState, MAX_READ_AHEAD);
  }

  after(batch: Batch): Batch {
    batch.next ??= this.read(
      originAt(this.stateAfter(batch, batch.tokens.length)),
      readAheadAfter(batch),
      batch.number + 1,
    );
    return batch.next;
  }

  read(origin: Origin, readAhead = 0, number = 0): Batch {
    const scan = this.#scan;
    this.#problems = undefined;
    scan.restore(origin.from);
    const { out } = scan;
    const mayReadAhead = readAhead > 0;
    const handover = mayReadAhead ? scan.runEngine(scan.position + readAhead, PAGE_TOKENS) : undefined;
    let afterStepped = origin.from;
    let steppedCount = 0;
    if (out.length === 0) {
      stepFrom(origin, scan, handover);
      while (out.length === 0 && scan.status === "running") stepFrom(origin, scan);
      scan.modeOverride = NO_MODE;
      afterStepped = new State(scan);
      const isAtEnd = out.length === 0;
      if (isAtEnd) out.push(EOF_TYPE, scan.text.length, scan.text.length);
      steppedCount = out.length;
      if (!isAtEnd && mayReadAhead) scan.runEngine(scan.position + readAhead, PAGE_TOKENS - steppedCount);
    }

    const tokens = out.finish();
    let afterLast: SavedState | undefined = afterStepped;
    if (tokens.length > steppedCount) {
      const end = tokens.endAt(tokens.length - 1);
      afterLast = end > afterStepped.position ? this.#stateAtLastEnd(end) : undefined;
    }
    return {
      number,
      origin,
      tokens,
      records: tokens.flat(),
      problems: this.#problems,
      readAhead,
      steppedCount,
      afterStepped,
      afterLast,
      next: undefined,
    };
  }

  /** The state after the engine's last token, unless the hidden tokens that it passed after that one may have changed it. */
  #stateAtLastEnd(end: number): SavedState | undefined {
    const { position, layout, text, setup } = this.#scan;
    const hidesModeChange = setup.program.hidesModeChange[setup.settings.hidden];
    const mayDiffer = hidesModeChange || (layout && /[^ \t]/.test(text.slice(end, position)));
    return mayDiffer ? undefined : new State(this.#scan, end);
  }

  /** The state right after the first `count` tokens of a batch. */
  stateAfter(batch: Batch, count: number): SavedState {
    if (count === 0) return batch.origin.from;
    if (count <= batch.steppedCount) return batch.afterStepped;
    if (count === batch.tokens.length && batch.afterLast) return batch.afterLast;
    const scan = this.#scan;
    const found = this.#found;
    const known =
      found?.tokens === batch.tokens && found.count <= count
        ? found
        : { count: batch.steppedCount, state: batch.afterStepped };
    const end = batch.tokens.endAt(count - 1);
    scan.restore(known.state);
    run(scan, end + MIN_READ_AHEAD, count - known.count);
    scan.out.clear();
    this.#found = { tokens: batch.tokens, count, state: new State(scan) };
    return this.#found.state;
  }

  originOf(batch: Batch, index: number): Origin {
    return index === 0 ? batch.origin : originAt(this.stateAfter(batch, index));
  }

  /** The hidden tokens just before a token of a batch. */
  triviaBefore(batch: Batch, index: number, source: Source): Token[] {
    const { setup, input } = this.#scan;
    const { types, settings } = setup;
    // One step of a lexer of state functions may make several tokens, which must be read again together.
    const first = index < batch.steppedCount ? 0 : index;
    const origin = this.originOf(batch, first);
    this.#triviaScan ??= new Scan(
      { ...setup, settings: { ...settings, hidden: "nothing" } },
      input,
      origin.from,
      undefined,
    );
    const scan = this.#triviaScan;
    scan.restore(origin.from);
    const trivia: Token[] = [];
    for (let shown = first; shown <= index && scan.status === "running"; ) {
      stepFrom(origin, scan);
      const records = scan.out.finish();
      for (let at = 0; at < records.length; at++) {
        if (!isHidden(types[records.typeAt(at)]!, settings.hidden)) shown++;
        else if (shown === index) trivia.push(tokenOf(types, records, at, records.at(at), source));
      }
    }
    return trivia;
  }
}

function stepFrom({ triviaMode, triviaEnd, mode }: Origin, scan: Scan, handover?: Handover): void {
  scan.modeOverride = scan.position < triviaEnd ? triviaMode : mode;
  scan.setup.parts.step(scan, handover);
}
