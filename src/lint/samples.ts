// Shortest texts for a rule, and what becomes of them.
import { EDGE } from "../automaton/alphabet.js";
import { DEAD } from "../automaton/dfa.js";
import type { Range } from "../grammar/char-set.js";
import type { Rule } from "../grammar/grammar.js";
import type { Analysis, Start } from "./analysis.js";

/** The characters that make a sample easiest to read come first. */
const PREFERRED: readonly Range[] = [
  [0x61, 0x7a],
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x21, 0x7e],
  [0x20, 0x20],
  [0x0a, 0x0a],
  [0xa1, 0xd7ff],
  [0xe000, 0x10ffff],
  [0, 0xdfff],
];

export interface Sample {
  readonly text: string;
  readonly start: Start;
}

export class Sampler {
  /** A character for each class, in the order of preference. */
  readonly #characters = new Map<number, string>();

  constructor(readonly analysis: Analysis) {
    const members = analysis.automaton.alphabet.members();
    for (const [low, high] of PREFERRED) {
      members.forEach((ranges, column) => {
        const range = ranges.find(([first, last]) => first <= high && last >= low);
        if (range && !this.#characters.has(column))
          this.#characters.set(column, String.fromCodePoint(Math.max(low, range[0])));
      });
    }
  }

  /** A shortest text at whose start the rule matches, if there is any. */
  shortest(rule: Rule, starts: readonly Start[]): Sample | undefined {
    const dfa = this.analysis.newDfa();
    const samples = new Map<number, Sample>();
    const visit = (id: number, text: string, start: Start) => {
      if (id !== DEAD && !samples.has(id)) samples.set(id, { text, start });
    };
    for (const start of starts) visit(dfa.stateOfRules([rule], start.behind), "", start);
    let withLookahead: Sample | undefined;
    for (const [id, { text, start }] of samples) {
      if (withLookahead && [...text].length >= [...withLookahead.text].length) break;
      const { accept, next } = dfa.rowOf(id);
      if (accept[EDGE] !== 0) return { text, start };
      for (const [column, character] of this.#characters) {
        if (accept[column] !== 0) withLookahead ??= { text: text + character, start };
        visit(next[column]!, text + character, start);
      }
    }
    return withLookahead;
  }

  /** What the rule matches of a sample when no other rule competes. */
  matchAlone(rule: Rule, { text, start }: Sample): string | undefined {
    const dfa = this.analysis.newDfa();
    let id = dfa.stateOfRules([rule], start.behind);
    let length: number | undefined;
    this.#columnsOf(text).forEach((column, index) => {
      const { accept, next } = dfa.rowOf(id);
      if (accept[column] !== 0) length = index;
      id = next[column]!;
    });
    return length === undefined ? undefined : [...text].slice(0, length).join("");
  }

  /** The rule that gets the first token of a sample. */
  winnerOf({ text, start }: Sample): Rule | undefined {
    const { accept, next } = this.analysis.automaton;
    let state = start.state;
    let id = 0;
    for (const column of this.#columnsOf(text)) {
      id = accept[state + column] || id;
      state = next[state + column]!;
    }
    return this.analysis.grammar.rules[id];
  }

  #columnsOf(text: string): number[] {
    const { alphabet } = this.analysis.automaton;
    return [...Array.from(text, (character) => alphabet.classOf(character.codePointAt(0)!)), EDGE];
  }
}
