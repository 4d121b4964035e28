// Finds the rule that wins at one position, also in the cases that an engine leaves to a step.
import type { Program } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import { isTentative } from "../program/table.js";
import { widthOf } from "../text/utf16.js";
import { MAX_OVERSHOOT } from "./engine.js";
import type { ScanInput } from "./input.js";
import { type Walk, Walker } from "./walker.js";

export interface Outcome extends Pick<Walk, "seenEnd" | "openMatch"> {
  readonly rule: Rule | undefined;
  /** Where the token ends, and where the match does with any `followedBy`. */
  readonly end: number;
  readonly matchEnd: number;
}

/** Only a program with tentative matches needs these. */
export interface MatcherParts {
  /** Finds where a walk's tentative match really ends, if it is one at all, and whether the other rules then beat it. */
  confirm?(matcher: Matcher, walk: Walk, mode: number, previous: number, start: number): Outcome;
  /** Gives -1 if the rule does not match. The table has shown that the text from `seenEnd` on cannot matter. */
  askHost?(rule: Rule, text: string, start: number, seenEnd: number): number;
}

export class Matcher {
  /** The start of the last token that depends on text far beyond its end. */
  #lastOvershoot = 0;
  readonly #walker: Walker;

  constructor(
    readonly program: Program,
    readonly parts: MatcherParts,
    readonly text: string,
    endsToken?: ScanInput["endsToken"],
  ) {
    this.#walker = new Walker(program.table!, text, endsToken);
  }

  match(mode: number, previous: number, start: number): Outcome {
    const walk = this.walk(mode, previous, start);
    const { match, matchedAt } = walk;
    if (match && isTentative(match)) return this.parts.confirm!(this, walk, mode, previous, start);
    const keywords = this.program.table!.keywordsOf(mode);
    const keyword =
      match && keywords.mayBeKeyword[match.rule.id] ? keywords.find(this.text, start, matchedAt) : undefined;
    return this.outcomeOf(keyword ?? match?.rule, start, matchedAt, walk);
  }

  /** Walks from the start of a list of rules. A walk that reads far past its token, if it has one, leaves a memo. */
  walk(list: number, previous: number, start: number, leftOut?: readonly Rule[], wasDeclined = false): Walk {
    const walk = this.#walker.walk(
      this.program.table!.startAt(list, previous, this.text, start),
      start,
      leftOut,
    );
    const { match } = walk;
    const end =
      match && !wasDeclined && !isTentative(match) ? this.#endOf(match.rule, start, walk.matchedAt) : start;
    if (walk.stoppedAt - end > MAX_OVERSHOOT) this.#walker.memoize(walk, start, leftOut);
    if (walk.seenEnd - end > MAX_OVERSHOOT) this.#lastOvershoot = start;
    return walk;
  }

  outcomeOf(
    rule: Rule | undefined,
    start: number,
    matchEnd: number,
    { seenEnd, openMatch }: Pick<Walk, "seenEnd" | "openMatch">,
  ): Outcome {
    const end = rule ? this.#endOf(rule, start, matchEnd) : start;
    return { rule, end, matchEnd, seenEnd, openMatch };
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

  #endOf({ trailer }: Rule, start: number, matchEnd: number): number {
    if (!trailer) return matchEnd;
    if (trailer.from === "end") return this.program.table!.stepBack(this.text, matchEnd, trailer.length);
    for (let count = 0; count < trailer.length; count++)
      start += widthOf(this.program.table!.characterAt(this.text, start));
    return start;
  }
}
