// Finds the rule that wins at one position, also in the cases that an engine leaves to the runtime.
import type { Automaton } from "../compiler/automaton/automaton.js";
import type { Subset } from "../compiler/automaton/dfa.js";
import type { Grammar, Rule } from "../compiler/grammar/grammar.js";
import { InputError } from "../text/errors.js";
import { widthOf } from "../text/utf16.js";
import { MAX_OVERSHOOT } from "./engine.js";
import { Runner } from "./runner.js";

const NO_RULES: readonly Rule[] = [];
/** A shorter text cannot fill the stack of the host's RegExp, so an overflow there is the caller's own. */
const SHORTEST_OVERFLOWING_TEXT = 10_000;

export class Matcher {
  /** Where the last token ends. */
  end = 0;
  /** The end of the text that the last token depends on; one past the text if it depends on where the text ends. */
  lookaheadEnd = 0;
  /** The state in which the last match reached the end of the text, if more text could change it. */
  openMatch: Subset | undefined = undefined;

  /** Where the last match ends, with any `followedBy`. */
  #matchEnd = 0;
  /** The start of the last token that depends on text far beyond its end. */
  #lastOvershoot = 0;
  readonly #grammar: Grammar;
  readonly #automaton: Automaton;
  readonly #runner: Runner;
  readonly #text: string;

  constructor(grammar: Grammar, automaton: Automaton, text: string) {
    this.#grammar = grammar;
    this.#automaton = automaton;
    this.#runner = new Runner(automaton, text);
    this.#text = text;
  }

  /** The rule that wins at `start`, of those that are not left out. */
  match(mode: number, previous: number, start: number, leftOut = NO_RULES): Rule | undefined {
    const automaton = this.#automaton;
    const runner = this.#runner;
    const text = this.#text;
    const id = this.#run(mode, previous, start, leftOut);
    this.lookaheadEnd = runner.lookaheadEnd;
    this.openMatch = runner.openMatch;
    let rule = id === 0 || id === automaton.unsettled ? undefined : this.#grammar.rules[id]!;
    this.#setEnd(rule, start, runner.matchEnd);
    if (runner.reached - this.end > MAX_OVERSHOOT) runner.memoize();
    if (id === automaton.unsettled) rule = this.#settle(mode, previous, start, leftOut);
    else if (leftOut.length === 0) {
      const keywords = automaton.keywordsOf(mode);
      if (keywords.mayBeKeyword[id] !== 0) rule = keywords.find(text, start, this.end) ?? rule;
    }
    if (this.lookaheadEnd - this.end > MAX_OVERSHOOT) this.#lastOvershoot = start;
    return rule;
  }

  /** Notes that a long match was declined, so that the tokens inside it do not each read it again. */
  memoizeDeclined(mode: number, previous: number, start: number, leftOut = NO_RULES): void {
    this.#run(mode, previous, start, leftOut);
    if (this.#runner.reached - start > MAX_OVERSHOOT) this.#runner.memoize();
    this.#lastOvershoot = start;
  }

  /** The first position from `position` on at which some rule could match, going by one character. */
  firstPossibleStart(mode: number, previous: number, position: number): number {
    const automaton = this.#automaton;
    const text = this.#text;
    while (position < text.length) {
      const code = automaton.characterAt(text, position);
      const cell = automaton.startAt(mode, previous, text, position) + automaton.alphabet.classOf(code);
      if (automaton.nextAt(cell) !== 0 || automaton.accept[cell] !== 0) break;
      position += widthOf(code);
    }
    return position;
  }

  /**
   * How far an engine may read from `position`. It has no memos, so where they are needed it could read the same
   * text over and over. It may waste only about twice as much as has been scanned since the last long attempt.
   */
  engineLimit(position: number, limit: number): number {
    if (position >= this.#runner.memoEnd) return limit;
    const progress = position - this.#lastOvershoot;
    return progress < MAX_OVERSHOOT ? position : Math.min(limit, position + 2 * progress);
  }

  #run(mode: number, previous: number, start: number, leftOut: readonly Rule[]): number {
    const automaton = this.#automaton;
    const text = this.#text;
    const state =
      leftOut.length === 0
        ? automaton.startAt(mode, previous, text, start)
        : automaton.startWithout(leftOut, mode, previous, text, start);
    return this.#runner.run(state, start);
  }

  /** Finds where an unsettled match really ends, if it is one at all, and whether the other rules then beat it. */
  #settle(mode: number, previous: number, start: number, leftOut: readonly Rule[]): Rule | undefined {
    const { lookaheadEnd, openMatch } = this;
    const { matchEnd: acceptedAt, unsettledMatch } = this.#runner;
    const { rule, delay } = unsettledMatch!;
    const { rules, prefersFirst } = this.#grammar.modes[mode]!;
    const end = rule.host ? this.#askHost(rule, start, lookaheadEnd) : this.#stepBack(acceptedAt, delay);
    if (end < 0 || (!prefersFirst && end < acceptedAt)) {
      const rival = this.match(mode, previous, start, [...leftOut, rule]);
      this.lookaheadEnd = Math.max(this.lookaheadEnd, lookaheadEnd);
      this.openMatch ??= openMatch;
      const isBeaten = rival && (this.#matchEnd - end || rules.indexOf(rule) - rules.indexOf(rival)) > 0;
      if (end < 0 || isBeaten) return rival;
    }
    this.#setEnd(rule, start, end);
    return rule;
  }

  #askHost({ host, type, modeName }: Rule, start: number, lookaheadEnd: number): number {
    try {
      return host!.endOfMatch(this.#text, start, lookaheadEnd);
    } catch (error) {
      if (!(error instanceof RangeError) || this.#text.length < SHORTEST_OVERFLOWING_TEXT) throw error;
      throw new InputError(
        "token-too-long",
        `a match of rule ${JSON.stringify(type.name)} in mode ${JSON.stringify(modeName)} is too long for the stack of the host's RegExp, which the rule needs for ${host!.cause}; match only the token's start, and read the rest in a scan hook`,
      );
    }
  }

  #setEnd(rule: Rule | undefined, start: number, matchEnd: number): void {
    this.#matchEnd = matchEnd;
    const trailer = rule?.trailer;
    if (!trailer) this.end = rule ? matchEnd : start;
    else if (trailer.from === "end") this.end = this.#stepBack(matchEnd, trailer.length);
    else {
      this.end = start;
      for (let count = 0; count < trailer.length; count++)
        this.end += widthOf(this.#automaton.characterAt(this.#text, this.end));
    }
  }

  #stepBack(position: number, count: number): number {
    for (; count > 0; count--) position = this.#automaton.stepBack(this.#text, position);
    return position;
  }
}
