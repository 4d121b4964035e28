// A pull scanner reads ahead in batches. A batch's first token may be of any sort, since it was asked for; the rest
// are what the engine can take within a short stretch of text, so reading ahead runs no hook and reports no error.
// A batch's tokens never change. A change of mode starts a new chain from the state at that token, which is found
// by running the engine again, and marks keep the old chain.

import type { Program } from "../../program/program.js";
import { changesMode, NO_MODE } from "../../program/rules.js";
import { NO_RECORDS, PAGE_TOKENS } from "../../program/token-records.js";
import { EOF_TYPE, isHidden, type TokenType } from "../../program/token-types.js";
import type { Handover } from "../../scan/engine.js";
import type { ScanInput } from "../../scan/input.js";
import { run } from "../../scan/loop.js";
import { restore, Scan, type Setup } from "../../scan/scan.js";
import { type SavedState, State } from "../../scan/state.js";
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

export class Batch {
  /** How many batches, and how many tokens, come before it in its chain. */
  number = 0;
  tokensBefore = 0;
  next: Batch | undefined;
  /** A later batch of the chain, by which a search can skip those between. */
  far: Batch | undefined;

  tokens = NO_RECORDS;
  /** The same as one array. */
  records: readonly number[] = NO_DOUBLES;
  problems: Problem[] | undefined;
  /** How many tokens at its start were made by a step, not by the engine, and the state after them. */
  steppedCount = 0;
  afterStepped: SavedState;
  /** The state after the last token, if it is known without running again. */
  afterLast: SavedState | undefined;
  /** The last state found by running again, from which the next search can go on. */
  found: { readonly count: number; readonly state: SavedState } | undefined;

  /** One that is left empty starts a chain. After a change of mode, `lastTaken` is the token before that chain. */
  constructor(
    readonly origin: Origin,
    readonly readAhead: number,
    readonly lastTaken?: { readonly batch: Batch; readonly index: number },
  ) {
    this.afterStepped = origin.from;
  }

  report(problem: Problem): void {
    this.problems ??= [];
    this.problems.push(problem);
  }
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
  /** For running again. It is a scan of its own, since a hook may ask for a state while the first is in mid-step. */
  #repeatScan: Scan | undefined;
  #triviaScan: Scan | undefined;

  constructor(
    readonly setup: Setup,
    input: ScanInput,
  ) {
    this.#scan = new Scan(setup, input, setup.firstState, undefined);
  }

  /** Reads the next batch of a chain. */
  after(batch: Batch): Batch {
    const next = this.read(originAt(this.stateAfter(batch, batch.tokens.length)), readAheadAfter(batch));
    next.number = batch.number + 1;
    next.tokensBefore = batch.tokensBefore + batch.tokens.length;
    batch.next = next;
    return next;
  }

  read(origin: Origin, readAhead = 0): Batch {
    const batch = new Batch(origin, readAhead);
    const scan = this.#scan;
    const { out } = scan;
    scan.reporter = batch;
    restore(scan, origin.from);
    const handover = readAhead > 0 ? scan.runEngine(scan.position + readAhead, PAGE_TOKENS) : undefined;
    if (out.length === 0) {
      stepFrom(origin, scan, handover);
      while (out.length === 0 && scan.status === "running") stepFrom(origin, scan);
      scan.modeOverride = NO_MODE;
      batch.afterStepped = new State(scan);
      batch.steppedCount = out.length || 1;
      if (out.length === 0) out.push(EOF_TYPE, scan.text.length, scan.text.length);
      else if (readAhead > 0) scan.runEngine(scan.position + readAhead, PAGE_TOKENS - out.length);
    }

    const tokens = out.finish();
    batch.tokens = tokens;
    const { pages } = tokens;
    batch.records = pages.length === 1 ? (pages[0] as number[]) : pages.flatMap((page) => [...page]);
    if (tokens.length === batch.steppedCount) return batch;
    const end = tokens.endAt(tokens.length - 1);
    if (end > batch.afterStepped.position && !mayHaveChangedSince(scan, end))
      batch.afterLast = new State(scan, end);
    return batch;
  }

  /** The state right after the first `count` tokens of a batch. */
  stateAfter(batch: Batch, count: number): SavedState {
    const { found, steppedCount, afterStepped, afterLast, tokens } = batch;
    if (count === 0) return batch.origin.from;
    if (count <= steppedCount) return afterStepped;
    if (count === tokens.length && afterLast) return afterLast;
    const known = found && found.count <= count ? found : { count: steppedCount, state: afterStepped };
    this.#repeatScan ??= this.#newScan(this.setup);
    const scan = this.#repeatScan;
    restore(scan, known.state);
    run(scan, tokens.endAt(count - 1) + MIN_READ_AHEAD, count - known.count);
    scan.out.clear();
    batch.found = { count, state: new State(scan) };
    return batch.found.state;
  }

  originOf(batch: Batch, index: number): Origin {
    return index === 0 ? batch.origin : originAt(this.stateAfter(batch, index));
  }

  /** The hidden tokens just before a token of a batch. */
  triviaBefore(batch: Batch, index: number, source: Source): Token[] {
    const { types, settings } = this.setup;
    // One step of a lexer of state functions may make several tokens, which must be read again together.
    const first = index < batch.steppedCount ? 0 : index;
    const origin = this.originOf(batch, first);
    this.#triviaScan ??= this.#newScan({ ...this.setup, settings: { ...settings, hidden: "nothing" } });
    const scan = this.#triviaScan;
    restore(scan, origin.from);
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

  #newScan(setup: Setup): Scan {
    return new Scan(setup, this.#scan.input, setup.firstState, undefined);
  }
}

const modeChangers = new WeakMap<Program, readonly TokenType[]>();

/** Whether the hidden tokens that the engine has passed since `end` may have changed the state. */
function mayHaveChangedSince({ position, layout, text, setup }: Scan, end: number): boolean {
  const { program, settings } = setup;
  let types = modeChangers.get(program);
  if (!types) {
    types = program.rules.filter((rule) => changesMode(rule) && rule.type.trivia).map(({ type }) => type);
    modeChangers.set(program, types);
  }
  return (
    types.some((type) => isHidden(type, settings.hidden)) ||
    (!!layout && /[^ \t]/.test(text.slice(end, position)))
  );
}

function stepFrom({ triviaMode, triviaEnd, mode }: Origin, scan: Scan, handover?: Handover): void {
  scan.modeOverride = scan.position < triviaEnd ? triviaMode : mode;
  scan.setup.parts.step(scan, handover);
}
