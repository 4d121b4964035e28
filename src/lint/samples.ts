// Shortest texts for a rule, and what becomes of them.

import { WITH_LONGER_ALTERNATIVES } from "../compat/shared/longer-alternatives.js";
import { Automaton } from "../compiler/automaton/automaton.js";
import { programOf } from "../compiler/compile.js";
import type { ParsedRule } from "../compiler/grammar/grammar.js";
import { confirm } from "../parts/rivals.js";
import { EDGE } from "../program/alphabet.js";
import type { Program } from "../program/program.js";
import { DEAD } from "../program/table.js";
import { Matcher } from "../scan/matcher.js";
import { askOwnHost } from "./earlier-grammars.js";
import { rowOf, type Start, type StateSpace } from "./state-space.js";

export interface Sample {
  readonly text: string;
  readonly start: Start;
}

export class Sampler {
  /** Matching may empty an automaton's table, so it must not use the one whose states the analysis holds. */
  #program: Program | undefined;

  constructor(readonly space: StateSpace) {}

  /** A shortest text at whose start the rule's pattern matches, if there is any. */
  shortest(rule: ParsedRule, starts: readonly Start[]): Sample | undefined {
    const dfa = this.space.newDfa();
    const samples = new Map<number, Sample>();
    const visit = (id: number, text: string, start: Start) => {
      if (id !== DEAD && !samples.has(id)) samples.set(id, { text, start });
    };
    for (const start of starts) visit(dfa.stateOfRules([rule], start.behind), "", start);
    let withLookahead: Sample | undefined;
    for (const [id, { text, start }] of samples) {
      if (withLookahead && this.#split(text).length >= this.#split(withLookahead.text).length) break;
      const { accept, next } = rowOf(dfa, id);
      if (accept[EDGE] !== 0) return { text, start };
      for (const [column, character] of this.space.characters) {
        if (accept[column] !== 0) withLookahead ??= { text: text + character, start };
        visit(next[column]!, text + character, start);
      }
    }
    return withLookahead;
  }

  /** What the rule matches of a sample when no other rule competes. */
  matchAlone(rule: ParsedRule, { text, start }: Sample): string | undefined {
    if (rule.host) {
      const behind = this.#textBehind(start);
      const end = askOwnHost(rule, behind + text, behind.length, behind.length + text.length);
      return end < 0 ? undefined : text.slice(0, end - behind.length);
    }
    const dfa = this.space.newDfa();
    const characters = this.#split(text);
    const columns = characters.map((character) => dfa.alphabet.classOf(character.codePointAt(0)!));
    let state = dfa.stateOfRules([rule], start.behind);
    let length: number | undefined;
    [...columns, EDGE].forEach((column, index) => {
      const cell = state + column;
      state = dfa.nextAt(cell);
      const match = dfa.cells.matchAt(cell);
      if (match) length = index - match.delay;
    });
    return length === undefined ? undefined : characters.slice(0, length).join("");
  }

  /** The rule that gets the first token of a sample, before any hook has run. */
  winnerOf({ text, start }: Sample): ParsedRule | undefined {
    const { grammar } = this.space;
    const behind = this.#textBehind(start);
    this.#program ??= programOf(grammar, new Automaton(grammar, WITH_LONGER_ALTERNATIVES));
    const matcher = new Matcher(this.#program, { confirm, askHost: askOwnHost }, behind + text);
    const { rule } = matcher.match(start.mode, start.previous[0]!, behind.length);
    return rule && grammar.rules[rule.id];
  }

  #textBehind(start: Start): string {
    return start.behind === 0 ? "" : this.space.characterBehind(start);
  }

  #split(text: string): string[] {
    return this.space.grammar.readsUnits ? text.split("") : [...text];
  }
}
