// Scans one token in any situation, hooks included, without the text that would lead there.
import { Automaton } from "../compiler/automaton/automaton.js";
import type { Grammar, TokenType } from "../compiler/grammar/grammar.js";
import { RecordedTokens } from "../reading/tokens/token-list.js";
import { frameOn } from "../scan/engine.js";
import { settingsOf } from "../scan/options.js";
import { Program } from "../scan/program.js";
import { stepByRules } from "../scan/rule-step.js";
import { Scan } from "../scan/scan.js";
import { firstState } from "../scan/state.js";
import { Source } from "../text/source.js";

export interface FirstToken {
  readonly type: TokenType;
  readonly text: string;
}

export class SampleScanner {
  readonly #program: Program;
  readonly #settings = settingsOf({ engine: "table", trivia: true });

  constructor(readonly grammar: Grammar) {
    // Indentation would put tokens of its own before that of the rule.
    const flat = { ...grammar, indentation: undefined };
    this.#program = new Program(flat, new Automaton(flat), firstState(flat));
  }

  /** Gives nothing if there is no token, or if a hook throws, as one may that misses its mode's data. */
  firstToken(mode: number, previous: number, behind: string, sample: string): FirstToken | undefined {
    const program = this.#program;
    const text = behind + sample;
    const state = {
      ...program.firstState,
      position: behind.length,
      frame: frameOn(undefined, mode),
      previous,
    };
    const scan = new Scan(program, this.#settings, { text, base: 0, isFinal: true }, state, undefined);
    try {
      stepByRules(scan);
    } catch {
      return undefined;
    }
    const tokens = new RecordedTokens(this.grammar.types, scan.out.finish(), new Source(text), [], 0);
    if (tokens.length === 0) return undefined;
    return { type: tokens.typeAt(0), text: text.slice(behind.length, scan.position) };
  }
}
