// Finds the rule that wins at one position, also in the cases that an engine leaves to a step.
//
// A rule gives way if its hook declines or the host disagrees. The table is then walked again with that rule left
// out: from the start of the rules after it where the first match wins, and otherwise past its matches.
import type { Program } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import { isTentative, type Table } from "../program/table.js";
import { splitsPair, widthOf } from "../text/utf16.js";
import { MAX_OVERSHOOT } from "./engine.js";
import { type OpenMatch, type Walk, Walker } from "./walker.js";

/** Gives -1 if the rule does not match. The table has shown that the text from `seenEnd` on cannot matter. */
export type HostMatcher = (rule: Rule, text: string, start: number, seenEnd: number) => number;

export interface Outcome extends Pick<Walk, "seenEnd"> {
  readonly rule: Rule | undefined;
  /** Where the token ends, and where the match does with any `followedBy`. */
  readonly end: number;
  readonly matchEnd: number;
  readonly openMatch: OpenMatch | undefined;
}

export class Matcher {
  /** The start of the last token that depends on text far beyond its end. */
  #lastOvershoot = 0;
  readonly #modes: Program["modes"];
  readonly #table: Table;
  readonly #walker: Walker;
  readonly #text: string;
  readonly #askHost: HostMatcher | undefined;

  constructor({ modes, table }: Program, text: string, isFinal: boolean, askHost: HostMatcher | undefined) {
    this.#modes = modes;
    this.#table = table!;
    this.#walker = new Walker(table!, text, isFinal);
    this.#text = text;
    this.#askHost = askHost;
  }

  /** The rule that wins at `start`, of those that are not left out. They are listed in the order that they gave way. */
  match(mode: number, previous: number, start: number, leftOut?: readonly Rule[]): Outcome {
    const walk = this.#walk(mode, previous, start, leftOut);
    const { match, matchedAt } = walk;
    const isSure = match && !isTentative(match);
    let outcome = this.#outcomeOf(isSure ? match.rule : undefined, start, matchedAt, walk);
    if (walk.stoppedAt - outcome.end > MAX_OVERSHOOT) this.#memoize(walk, mode, start, leftOut);

    const keyword = this.#keywordAt(mode, start, walk, leftOut);
    if (keyword) outcome = this.#outcomeOf(keyword, start, start + keyword.source.length, walk);
    else if (match && !isSure) outcome = this.#confirm(walk, mode, previous, start, leftOut);
    if (outcome.seenEnd - outcome.end > MAX_OVERSHOOT) this.#lastOvershoot = start;
    return outcome;
  }

  /** Notes that a long match was declined, so that the tokens inside it do not each read it again. */
  memoizeDeclined(mode: number, previous: number, start: number, leftOut?: readonly Rule[]): void {
    const walk = this.#walk(mode, previous, start, leftOut);
    if (walk.stoppedAt - start > MAX_OVERSHOOT) this.#memoize(walk, mode, start, leftOut);
    this.#lastOvershoot = start;
  }

  /**
   * How far an engine may read from `position`. It has no memos, so where they are needed it could read the same
   * text over and over. It may waste only about twice as much as has been scanned since the last long attempt.
   */
  engineLimit(position: number, limit: number): number {
    if (position >= this.#walker.memoEnd) return limit;
    const progress = position - this.#lastOvershoot;
    return progress < MAX_OVERSHOOT ? position : Math.min(limit, position + 2 * progress);
  }

  #walk(mode: number, previous: number, start: number, leftOut: readonly Rule[] | undefined): Walk {
    const listAfter = leftOut && this.#table.listsAfter[mode]![leftOut.at(-1)!.id];
    const state = this.#table.startAt(listAfter ?? mode, previous, this.#text, start);
    return this.#walker.walk(state, start, listAfter ? undefined : leftOut);
  }

  #memoize(walk: Walk, mode: number, start: number, leftOut: readonly Rule[] | undefined): void {
    this.#walker.memoize(walk, start, this.#modes[mode]!.prefersFirst ? undefined : leftOut);
  }

  /** The keyword that beats a walk's match. Once rules are left out, the one that would find it may be among them. */
  #keywordAt(mode: number, start: number, { match, matchedAt }: Walk, leftOut?: readonly Rule[]) {
    const keywords = this.#table.keywordsOf(mode);
    const text = this.#text;
    if (!leftOut) {
      const mayBeKeyword = match && !isTentative(match) && keywords.mayBeKeyword[match.rule.id] !== 0;
      return mayBeKeyword ? keywords.find(text, start, matchedAt) : undefined;
    }
    for (let end = Math.min(text.length, start + keywords.longest); end >= matchedAt; end--) {
      const keyword = keywords.find(text, start, end);
      if (keyword && !splitsPair(text, end)) return keyword;
    }
    return undefined;
  }

  /** Finds where a tentative match really ends, if it is one at all, and whether the other rules then beat it. */
  #confirm(
    walk: Walk,
    mode: number,
    previous: number,
    start: number,
    leftOut: readonly Rule[] = [],
  ): Outcome {
    const { rule, delay } = walk.match!;
    const { rules, prefersFirst } = this.#modes[mode]!;
    const end = rule.host
      ? this.#askHost!(rule, this.#text, start, walk.seenEnd)
      : this.#stepBack(walk.matchedAt, delay);
    if (end >= 0 && (prefersFirst || end >= walk.matchedAt)) return this.#outcomeOf(rule, start, end, walk);
    const rival = this.match(mode, previous, start, [...leftOut, rule]);
    const seen = {
      seenEnd: Math.max(walk.seenEnd, rival.seenEnd),
      openMatch: rival.openMatch ?? walk.openMatch,
    };
    const isBeaten =
      rival.rule && (rival.matchEnd - end || rules.indexOf(rule) - rules.indexOf(rival.rule)) > 0;
    return end < 0 || isBeaten
      ? this.#outcomeOf(rival.rule, start, rival.matchEnd, seen)
      : this.#outcomeOf(rule, start, end, seen);
  }

  #outcomeOf(
    rule: Rule | undefined,
    start: number,
    matchEnd: number,
    { seenEnd, openMatch }: Pick<Walk, "seenEnd" | "openMatch">,
  ): Outcome {
    const trailer = rule?.trailer;
    let end = rule && !trailer ? matchEnd : start;
    if (trailer?.from === "end") end = this.#stepBack(matchEnd, trailer.length);
    else if (trailer)
      for (let count = 0; count < trailer.length; count++)
        end += widthOf(this.#table.characterAt(this.#text, end));
    return { rule, end, matchEnd, seenEnd, openMatch };
  }

  #stepBack(position: number, count: number): number {
    for (; count > 0; count--) position = this.#table.stepBack(this.#text, position);
    return position;
  }
}
