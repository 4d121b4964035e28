// A moo lexer gives one token a call, and a program may change its state, or even its place, between two calls. The
// core is fast only on many tokens at once, so they come in the scanner's batches. A token depends on nothing but the
// text, its offset and the state, so one that was read ahead is used if those three are still the same.
import { modeNamed } from "../../program/program.js";
import { typeOf } from "../../program/token-records.js";
import { EOF_TYPE } from "../../program/token-types.js";
import {
  type Batch,
  BatchReader,
  MAX_READ_AHEAD,
  NO_DOUBLES,
  originAt,
  readAheadAfter,
} from "../../reading/scanner/batches.js";
import { stateAt } from "../shared/scans.js";
import type { Action, MooGrammar, Plan } from "./grammar.js";

export class TokenSource {
  /** Where the token last taken ends, and so where the next one starts. */
  end = -1;
  #text = "";
  /** The first line feed from `#searchedFrom` on, or the end of the text. */
  #lineFeed = -1;
  #searchedFrom = 0;
  #plan: Plan | undefined = undefined;
  #reader: BatchReader | undefined = undefined;
  #batch: Batch | undefined = undefined;
  #records: readonly number[] = NO_DOUBLES;
  #taken = 0;
  readonly #grammar: MooGrammar;

  constructor(grammar: MooGrammar) {
    this.#grammar = grammar;
  }

  startText(text: string): void {
    this.#text = text;
    this.#reader = this.#batch = undefined;
    this.end = this.#lineFeed = -1;
  }

  /** Whether a line feed lies between an offset and `end`. One search serves all the tokens of a line. */
  hasLineFeedFrom(offset: number): boolean {
    if (offset > this.#lineFeed || offset < this.#searchedFrom) {
      const found = this.#text.indexOf("\n", offset);
      this.#lineFeed = found < 0 ? this.#text.length : found;
      this.#searchedFrom = offset;
    }
    return this.#lineFeed < this.end;
  }

  /** The action for the token at an offset. At the end of the text there is one only if a rule matches nothing there. */
  take(text: string, offset: number, state: string): Action | undefined {
    const index = this.#taken;
    if (index < this.#records.length && offset === this.end && text === this.#text) {
      const record = this.#records[index]!;
      const action = this.#plan!.actions[typeOf(record)]!;
      // The core calls text unmatched where an empty token would repeat, but moo gives that token again.
      if (action.state === state && !(action.isUnmatched && this.#plan!.hasEmptyTokens)) {
        this.end = offset + this.#batch!.tokens.lengthOf(record, index);
        this.#taken = index + 1;
        return action;
      }
    }
    return this.#read(text, offset, state);
  }

  #read(text: string, offset: number, state: string): Action | undefined {
    if (text !== this.#text) this.startText(text);
    const batch = this.#batchAt(offset, state);
    this.#batch = batch;
    this.#records = batch.records;
    this.#taken = 1;
    this.end = batch.tokens.endAt(0);
    const type = batch.tokens.typeAt(0);
    return type === EOF_TYPE ? undefined : this.#plan!.actions[type];
  }

  #batchAt(offset: number, state: string): Batch {
    const plan = this.#grammar.planFor(state);
    const mode = modeNamed(plan.program, state);
    const last = this.#batch;
    if (!this.#reader || plan !== this.#plan)
      this.#reader = new BatchReader(plan.setup(), { text: this.#text, base: 0, isFinal: true });
    const reader = this.#reader;
    const isUsedUp = last && this.#taken === this.#records.length && offset === this.end;
    this.#plan = plan;
    const readAhead = isUsedUp ? readAheadAfter(last) : last ? 0 : MAX_READ_AHEAD;
    return reader.read(originAt(stateAt(reader.setup, offset, mode)), readAhead);
  }
}
