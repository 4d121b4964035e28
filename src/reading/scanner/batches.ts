// A pull scanner reads ahead in batches. A batch's first token may be of any sort, since it was asked for; the rest
// are what the engine can take within a short stretch of text, so reading ahead runs no hook and reports no error.
// Batches never change. A change of mode starts a new chain from the state at that token, which is found by
// running the engine again, and marks keep the old chain.

import { EOF_TYPE, NO_MODE } from "../../compiler/grammar/grammar.js";
import { NO_RECORDS, PAGE_TOKENS, type TokenRecords } from "../../program/token-records.js";
import { isHidden } from "../../scan/engine.js";
import { run, step } from "../../scan/loop.js";
import type { Settings } from "../../scan/options.js";
import type { Program } from "../../scan/program.js";
import { Scan, wholeInputOf } from "../../scan/scan.js";
import type { State } from "../../scan/state.js";
import type { Problem } from "../../text/diagnostic.js";
import type { Source } from "../../text/source.js";
import type { Token } from "../tokens/token.js";
import { tokenOf } from "../tokens/token-list.js";

/** After a change of mode the distance read ahead starts at 0 and doubles, so no more work is thrown away than was used. */
const MIN_READ_AHEAD = 32;
const MAX_READ_AHEAD = 16_384;

/** An empty array that V8 stores as doubles, like all arrays of records, so that the code that reads them sees one sort. */
export const NO_DOUBLES = /* @__PURE__ */ new Array<number>(1).fill(0.5).slice(1);

/**
 * Where a batch starts, and by the rules of which modes its first token and the trivia before it are read. NO_MODE
 * stands for the current mode. The two differ after `rescan`, which must read the trivia as it was read before.
 */
export interface Origin {
  /** The state right behind the token before. */
  readonly from: State;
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
  /** How many tokens at its start were made by a step of the runtime, not by the engine, and the state behind them. */
  readonly steppedCount: number;
  readonly afterStepped: State;
  /** The state behind the last token, if it is known without running again. */
  readonly afterLast: State | undefined;
  next: Batch | undefined;
}

export const originAt = (from: State, mode = NO_MODE): Origin => ({
  from,
  triviaMode: mode,
  triviaEnd: 0,
  mode,
});

export class BatchReader {
  readonly #scan: Scan;
  #triviaScan: Scan | undefined = undefined;
  #problems: Problem[] | undefined = undefined;
  readonly #hiddenTokensChangeMode: boolean;
  /** The last state found by running again, from which the next search can go on. */
  #found: { tokens: TokenRecords; count: number; state: State } | undefined = undefined;
  readonly #program: Program;
  readonly #settings: Settings;
  readonly #source: Source;

  constructor(program: Program, settings: Settings, source: Source) {
    this.#program = program;
    this.#settings = settings;
    this.#source = source;
    this.#scan = new Scan(program, settings, wholeInputOf(source), program.firstState, this);
    this.#hiddenTokensChangeMode = program.hiddenTokensChangeMode[settings.hidden];
  }

  report(problem: Problem): void {
    this.#problems ??= [];
    this.#problems.push(problem);
  }

  /** Another reader of the same batches, for use while this one is in mid-scan. */
  spare(): BatchReader {
    return new BatchReader(this.#program, this.#settings, this.#source);
  }

  /** A batch without tokens, from which reading starts or starts afresh. */
  emptyBatch(state: State, readAhead: number): Batch {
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
    return this.emptyBatch(this.#program.firstState, MAX_READ_AHEAD);
  }

  after(batch: Batch): Batch {
    const readAhead =
      batch.tokens.length === 0
        ? batch.readAhead
        : Math.min(MAX_READ_AHEAD, 2 * batch.readAhead || MIN_READ_AHEAD);
    batch.next ??= this.read(
      originAt(this.stateAfter(batch, batch.tokens.length)),
      readAhead,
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
    if (mayReadAhead) scan.runEngine(scan.position + readAhead, PAGE_TOKENS);
    let afterStepped = origin.from;
    let steppedCount = 0;
    if (out.length === 0) {
      while (out.length === 0 && scan.status === "running") stepFrom(origin, scan);
      scan.modeOverride = NO_MODE;
      afterStepped = scan.save();
      const isAtEnd = out.length === 0;
      if (isAtEnd) out.push(EOF_TYPE, scan.text.length, scan.text.length);
      steppedCount = out.length;
      if (!isAtEnd && mayReadAhead) scan.runEngine(scan.position + readAhead, PAGE_TOKENS - steppedCount);
    }

    const tokens = out.finish();
    let afterLast: State | undefined = afterStepped;
    if (tokens.length > steppedCount) {
      const end = tokens.endAt(tokens.length - 1);
      afterLast = end > afterStepped.position ? this.#stateBehind(end) : undefined;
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

  /** The state behind the engine's last token, unless the hidden tokens that it passed after that one may have changed it. */
  #stateBehind(end: number): State | undefined {
    const { position, frame, previous, emptyTokenBudget, layout, text } = this.#scan;
    const mayDiffer = this.#hiddenTokensChangeMode || (layout && /[^ \t]/.test(text.slice(end, position)));
    return mayDiffer ? undefined : { position: end, frame, previous, emptyTokenBudget, layout };
  }

  /** The state right behind the first `count` tokens of a batch. */
  stateAfter(batch: Batch, count: number): State {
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
    this.#found = { tokens: batch.tokens, count, state: scan.save() };
    return this.#found.state;
  }

  originOf(batch: Batch, index: number): Origin {
    return index === 0 ? batch.origin : originAt(this.stateAfter(batch, index));
  }

  /** The hidden tokens just before a token of a batch. */
  triviaBefore(batch: Batch, index: number): Token[] {
    const program = this.#program;
    const settings = this.#settings;
    const { types } = program.grammar;
    // One step of a lexer of state functions may make several tokens, which must be read again together.
    const first = index < batch.steppedCount ? 0 : index;
    const origin = this.originOf(batch, first);
    this.#triviaScan ??= new Scan(
      program,
      { ...settings, hidden: "nothing" },
      this.#scan.input,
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
        else if (shown === index) trivia.push(tokenOf(types, records, at, records.at(at), this.#source));
      }
    }
    return trivia;
  }
}

function stepFrom({ triviaMode, triviaEnd, mode }: Origin, scan: Scan): void {
  scan.modeOverride = scan.position < triviaEnd ? triviaMode : mode;
  step(scan);
}
