// A moo lexer gives one token a call, and a program may change its state, or even its place, between two calls. The
// core is fast only on many tokens at once, so it reads ahead. A token depends on nothing but the text, its offset
// and the state, so one that was read ahead is used if those three are still the same, and read again if not.
import { run, step } from "../../runtime/scan/loop.js";
import { type Scan, UNLIMITED } from "../../runtime/scan/scan.js";
import { scanInto, stateAt, TokenSink } from "../shared/token-sink.js";
import type { Action, Machine, MooGrammar } from "./grammar.js";

/** In characters. After a wrong guess the stretch starts at nothing and doubles, which bounds the wasted work. */
const MIN_STRETCH = 32;
const MAX_STRETCH = 4096;

export class ReadAhead extends TokenSink {
  /** Where the token last taken ends, and so where the next one starts. */
  end = -1;
  /** Each token's type and then its end. */
  readonly #tokens: number[] = [];
  #taken = 0;
  #filled = 0;
  #text = "";
  /** The first line feed from `#searchedFrom` on, or the end of the text. */
  #lineFeed = -1;
  #searchedFrom = 0;
  #actions: readonly Action[] = [];
  #machine: Machine | undefined = undefined;
  #scan: Scan | undefined = undefined;
  #stretch = MAX_STRETCH;
  readonly #grammar: MooGrammar;

  constructor(grammar: MooGrammar) {
    super();
    this.#grammar = grammar;
  }

  override push(type: number, _start: number, end: number): void {
    const at = this.#filled;
    this.#tokens[at] = type;
    this.#tokens[at + 1] = end;
    this.#filled = at + 2;
    this.length++;
  }

  startText(text: string): void {
    this.#text = text;
    this.#scan = undefined;
    this.#stretch = MAX_STRETCH;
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
      if (action.state === state && !(action.isUnmatched && this.#machine!.hasEmptyTokens)) {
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
    this.#filled = this.#taken = this.length = 0;
    if (text.length - offset <= this.#stretch)
      run(scan, this.#machine!.hasEmptyTokens ? UNLIMITED : text.length);
    else {
      step(scan);
      scan.runEngine(scan.position + this.#stretch, UNLIMITED);
    }
    if (this.#filled === 0) return undefined;
    this.#taken = 2;
    this.end = this.#tokens[1]!;
    return this.#actions[this.#tokens[0]!];
  }

  #scanAt(offset: number, state: string): Scan {
    const machine = this.#grammar.machineFor(state);
    const mode = machine.program.modeNamed(state);
    let scan = this.#scan;
    if (scan) {
      const wasRight = this.#taken === this.#filled && offset === this.end;
      this.#stretch = wasRight ? Math.min(MAX_STRETCH, 2 * this.#stretch || MIN_STRETCH) : 0;
      const canGoOn = wasRight && scan.frame.mode === mode && scan.position === offset;
      if (canGoOn && machine === this.#machine && !machine.hasEmptyTokens) return scan;
    }
    if (scan && machine === this.#machine) scan.restore(stateAt(offset, mode));
    else scan = scanInto(this, machine.lexer, this.#grammar.settings, this.#text, stateAt(offset, mode));
    this.#scan = scan;
    this.#machine = machine;
    this.#actions = machine.actions;
    return scan;
  }
}
