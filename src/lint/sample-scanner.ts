// Scans one token in any situation, hooks included, without the text that would lead there.
import { WITH_LONGER_ALTERNATIVES } from "../compat/shared/longer-alternatives.js";
import { Automaton } from "../compiler/automaton/automaton.js";
import { programOf } from "../compiler/compile.js";
import type { Grammar } from "../compiler/grammar/grammar.js";
import { allParts } from "../define.js";
import type { TokenType } from "../program/token-types.js";
import { Lexer } from "../reading/lexer.js";
import { frameOn } from "../scan/frames.js";
import { stepByRules } from "../scan/rule-step.js";
import { Scan, type Setup } from "../scan/scan.js";
import { State } from "../scan/state.js";
import { askOwnHost } from "./earlier-grammars.js";

export interface FirstToken {
  readonly type: TokenType;
  readonly text: string;
}

export class SampleScanner {
  readonly #setup: Setup;

  constructor(readonly grammar: Grammar) {
    // Indentation would put tokens of its own before that of the rule.
    const flat = { ...grammar, indentation: undefined };
    const program = programOf(flat, new Automaton(flat, WITH_LONGER_ALTERNATIVES));
    const lexer = new Lexer(() => program, { ...allParts(), askHost: askOwnHost });
    this.#setup = lexer.setupFor({ engine: "table", trivia: true });
  }

  /** Gives nothing if there is no token, or if a hook throws, as one may that misses its mode's data. */
  firstToken(mode: number, previous: number, behind: string, sample: string): FirstToken | undefined {
    const setup = this.#setup;
    const text = behind + sample;
    const state = new State(setup.firstState, behind.length, frameOn(undefined, mode));
    state.previous = previous;
    const scan = new Scan(setup, { text, base: 0, isFinal: true }, state, undefined);
    try {
      stepByRules(scan);
    } catch {
      return undefined;
    }
    const records = scan.out.finish();
    if (records.length === 0) return undefined;
    return { type: setup.types[records.typeAt(0)]!, text: text.slice(behind.length, scan.position) };
  }
}
