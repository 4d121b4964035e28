// A moo lexer gives one token a call, and a program may change its state, or even its place, between two calls. The
// core is fast only on many tokens at once, so it reads ahead. A token depends on nothing but the text, its offset
// and the state, so one that was read ahead is used if those three are still the same, and read again if not.
import { PAGE_TOKENS } from "../../program/token-records.js";
import { TokenWriter } from "../../program/token-writer.js";
import { run, step } from "../../scan/loop.js";
import { type Scan, UNLIMITED } from "../../scan/scan.js";
import { scanInto, stateAt } from "../shared/scans.js";
import type { Action, MooGrammar, Plan } from "./grammar.js";

/**
 * How many characters are read ahead. Once tokens have been read in vain, the distance drops to zero and then doubles
 * with each batch that is used up, which bounds the wasted work.
 */
const MIN_DISTANCE = 32;
const MAX_DISTANCE = 4096;

export class ReadAhead {
  /** Where the token last taken ends, and so where the next one starts. */
  end = -1;
  /** Each token's type and then its end. */
  readonly #tokens: number[] = [];
  readonly #records = new TokenWriter();
  #taken = 0;
  #filled = 0;
  #text = "";
  /** The first line feed from `#searchedFrom` on, or the end of the text. */
  #lineFeed = -1;
  #searchedFrom = 0;
  #actions: readonly Action[] = [];
  #plan: Plan | undefined = undefined;
  #scan: Scan | undefined = undefined;
  #distance = MAX_DISTANCE;
  readonly #grammar: MooGrammar;

  constructor(grammar: MooGrammar) {
    this.#grammar = grammar;
  }

  startText(text: string): void {
    this.#text = text;
    this.#scan = undefined;
    this.#distance = MAX_DISTANCE;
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
    const at = this.#taken;
    if (at < this.#filled && offset === this.end && text === this.#text) {
      const action = this.#actions[this.#tokens[at]!]!;
      // The core calls text unmatched where an empty token would repeat, but moo gives that token again.
      if (action.state === state && !(action.isUnmatched && this.#plan!.hasEmptyTokens)) {
        this.end = this.#tokens[at + 1]!;
        this.#taken = at + 2;
        return action;
      }
    }
    return this.#read(text, offset, state);
  }

  #read(text: string, offset: number, state: string): Action | undefined {
    if (text !== this.#text) this.startText(text);
    const scan = this.#scanAt(offset, state);
    const records = this.#records;
    if (text.length - offset <= this.#distance)
      run(scan, this.#plan!.hasEmptyTokens ? UNLIMITED : text.length, PAGE_TOKENS);
    else {
      step(scan);
      scan.runEngine(scan.position + this.#distance, PAGE_TOKENS - records.length);
    }
    const tokens = this.#tokens;
    const { length } = records;
    for (let index = 0; index < length; index++) {
      tokens[2 * index] = records.typeAt(index);
      tokens[2 * index + 1] = records.endAt(index);
    }
    records.clear();
    this.#filled = 2 * length;
    this.#taken = 0;
    if (this.#filled === 0) return undefined;
    this.#taken = 2;
    this.end = this.#tokens[1]!;
    return this.#actions[this.#tokens[0]!];
  }

  #scanAt(offset: number, state: string): Scan {
    const plan = this.#grammar.planFor(state);
    const mode = plan.program.modeNamed(state);
    let scan = this.#scan;
    if (scan) {
      const wasUsedUp = this.#taken === this.#filled && offset === this.end;
      this.#distance = wasUsedUp ? Math.min(MAX_DISTANCE, 2 * this.#distance || MIN_DISTANCE) : 0;
      const canGoOn = wasUsedUp && scan.frame.mode === mode && scan.position === offset;
      if (canGoOn && plan === this.#plan && !plan.hasEmptyTokens) return scan;
    }
    if (scan && plan === this.#plan) scan.restore(stateAt(offset, mode));
    else {
      const input = { text: this.#text, base: 0, isFinal: true, decodingProblem: undefined };
      scan = scanInto(this.#records, plan.lexer, input, stateAt(offset, mode));
    }
    this.#scan = scan;
    this.#plan = plan;
    this.#actions = plan.actions;
    return scan;
  }
}
