// Which rules can win. To be accepted somewhere is not enough: the text must be able to go on in a way that no
// rule matches further.
//
// Whatever is unknown is taken to be possible, so that a doubt never becomes a finding. Any kind may come before a
// token. A rule is "sure" if the automaton alone decides its matches and no hook can decline them, and only sure rules
// count as hiding others. Each rule that is not sure is judged in a search of its own, against the sure ones.
import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import { hasPart, mapParts, type Pattern, sequenceOf } from "../compiler/patterns/pattern.js";
import { DEAD } from "../program/table.js";
import { groupedBy } from "./group.js";
import { mayDecline } from "./hooks.js";
import { appliesAt, rowOf, StateSpace } from "./state-space.js";

/** `after: []` is the way to keep a kind while an option turns its rule off. */
export const isSwitchedOff = ({ appliesAfter }: ParsedRule): boolean =>
  appliesAfter?.includes(true) === false;

/** Whether the rules come from moo or Chevrotain, whose stand-ins alone tolerate any rule. */
export const isOfStandIn = ({ toleratesAnyRule }: Grammar): boolean => toleratesAnyRule;

/** The rules that the user wrote and did not switch off, each as the items of its `match` list. */
export function declaredRules({ rules, indentation }: Grammar): ParsedRule[][] {
  const isOwn = (rule: ParsedRule) =>
    rule.type !== indentation?.newline && rule.type !== indentation?.blank && !isSwitchedOff(rule);
  return groupedBy(rules.filter(isOwn), ({ type }) => type).map(([, items]) => items);
}

const isLookaround = ({ type }: Pattern): boolean => type === "lookaround";

/** Such a rule is accepted only once its lookahead is decided, which says nothing of how long its match is. */
const acceptsLate = ({ hasExtendedSyntax, pattern, trailer }: ParsedRule): boolean =>
  hasExtendedSyntax && [pattern, trailer?.pattern].some((part) => part && hasPart(part, isLookaround));

const withoutLookaheads = (pattern: Pattern): Pattern =>
  isLookaround(pattern) ? sequenceOf([]) : mapParts(pattern, withoutLookaheads);

/** An approximation of a rule that is accepted at once, at every length that its match could have. */
const acceptedAtOnce = (rule: ParsedRule): ParsedRule => ({
  ...rule,
  pattern: withoutLookaheads(rule.pattern),
  trailer: rule.trailer && { ...rule.trailer, pattern: withoutLookaheads(rule.trailer.pattern) },
  host: { ...rule.host!, isApproximate: true },
});

export class Analysis extends StateSpace {
  readonly #declining: ReadonlySet<ParsedRule>;
  /** Whether some text leads from a state to no further match. */
  readonly #mayFail = new Map([[DEAD, true]]);
  readonly #winners: Set<ParsedRule>[] = [];

  constructor(grammar: Grammar) {
    super(grammar);
    this.#declining = new Set(grammar.rules.filter(mayDecline));
  }

  /** The sure rules of a mode together with `rule`, if one is given, in the mode's order. */
  competitorsOf(rule: ParsedRule | undefined, mode: number): ParsedRule[] {
    // A hook that declines does so for all items of its list.
    const keepsToken = (other: ParsedRule) => !this.#declining.has(other) || other.type === rule?.type;
    return this.grammar.modes[mode]!.rules.filter(
      (other) => other === rule || (keepsToken(other) && this.#isExact(other, mode)),
    );
  }

  /** The id of the rule whose token can end at a built cell, or 0. */
  winnerAt(cell: number): number {
    const id = this.acceptAt(cell);
    return id !== 0 && this.#canFail(this.automaton.cells.next[cell]!) ? id : 0;
  }

  winnersIn(mode: number): ReadonlySet<ParsedRule> {
    this.#winners[mode] ??= this.#findWinners(mode);
    return this.#winners[mode];
  }

  /** Whether the automaton alone tells where the rule beats another. */
  #isExact(rule: ParsedRule, mode: number): boolean {
    return !rule.host?.isApproximate && (this.grammar.modes[mode]!.prefersFirst || !acceptsLate(rule));
  }

  #findWinners(mode: number): Set<ParsedRule> {
    const { rules, prefersFirst } = this.grammar.modes[mode]!;
    const sure = this.competitorsOf(undefined, mode);
    const winners = new Set(this.#winnersOf(sure, sure, mode));
    const judged = new Set(sure);
    for (const rule of rules) {
      if (judged.has(rule)) continue;
      const competitors = this.competitorsOf(rule, mode);
      const candidates = this.#isExact(rule, mode)
        ? competitors.filter(({ type }) => type === rule.type)
        : [rule];
      for (const candidate of candidates) judged.add(candidate);
      if (!prefersFirst && acceptsLate(rule)) {
        const atOnce = acceptedAtOnce(rule);
        if (this.#winnersOf([atOnce], competitors.with(competitors.indexOf(rule), atOnce), mode).length === 0)
          continue;
      }
      for (const winner of this.#winnersOf(candidates, competitors, mode)) winners.add(winner);
    }
    return winners;
  }

  /** The candidates that win some text against the competitors. Only states with a rule that has yet to win are built. */
  #winnersOf(
    candidates: readonly ParsedRule[],
    competitors: readonly ParsedRule[],
    mode: number,
  ): ParsedRule[] {
    const waiting = new Set(candidates.filter((rule) => !isSwitchedOff(rule)).map(({ id }) => id));
    const starts = this.startsOf(mode).filter((start) => candidates.some((rule) => appliesAt(rule, start)));
    const first = starts.map((start) => this.stateAt(start, competitors));
    for (const state of this.statesFrom(first, (state) =>
      this.automaton.rulesIn(state).some(({ id }) => waiting.has(id)),
    )) {
      for (const column of this.columns) waiting.delete(this.winnerAt(state + column));
      if (waiting.size === 0) break;
    }
    return candidates.filter((rule) => !isSwitchedOff(rule) && !waiting.has(rule.id));
  }

  #canFail(from: number): boolean {
    const known = this.#mayFail.get(from);
    if (known !== undefined) return known;
    const reached = new Set([from]);
    for (const state of reached) {
      const { accept, next } = rowOf(this.automaton, state);
      for (const column of this.columns) {
        if (accept[column] !== 0) continue;
        const target = next[column]!;
        const mayFail = this.#mayFail.get(target);
        if (mayFail === undefined) reached.add(target);
        if (!mayFail) continue;
        this.#mayFail.set(from, true);
        return true;
      }
    }
    for (const state of reached) this.#mayFail.set(state, false);
    return false;
  }
}
