// Findings about rules. A rule is judged in all the modes that have it: to win in one of them is enough.

import { longerAlternativesOfRule } from "../compat/shared/longer-alternatives.js";
import type { ParsedRule } from "../compiler/grammar/grammar.js";
import { escapeControls, quoteText } from "../text/characters.js";
import { type Alternative, unusedAlternatives } from "./alternatives.js";
import { type Analysis, declaredRules, isOfStandIn } from "./analysis.js";
import type { Finding } from "./finding.js";
import { groupedBy } from "./group.js";
import { mayDecline } from "./hooks.js";
import { isReordered } from "./key-order.js";
import type { ModeMap } from "./modes.js";
import { type Sample, Sampler } from "./samples.js";
import { appliesAt, type Start } from "./state-space.js";
import { nameAndMode, written } from "./wording.js";

/** Why something is never used, as the end of a message and as fields. */
type Cause = Pick<Finding, "hiddenBy" | "sample"> & { readonly reason: string };

const MATCHES_NOTHING: Cause = { reason: "it matches no text" };
const NO_SAMPLE: Cause = {
  reason: "other rules win every text that it could match; narrow them, or remove this",
};

const MOVE = "move it before that rule";
const NARROW = "narrow that rule, or remove this";

function fixForFirstMatch(
  winner: ParsedRule,
  loser: ParsedRule,
  canBeMoved: boolean,
  isTie: boolean,
): string {
  if (!canBeMoved) return NARROW;
  const isKeyword = typeof loser.source === "string" && /\p{ID_Continue}$/u.test(loser.source);
  const needsBoundary = isKeyword && isTie && typeof winner.source !== "string";
  return needsBoundary && longerAlternativesOfRule(loser).length === 0
    ? `${MOVE}, and keep it from taking the start of a longer word, as followedBy: /(?!\\p{ID_Continue})/u does`
    : `${MOVE}, or remove it`;
}

const fixForLongerAlternative = (earlierRule: ParsedRule, loser: ParsedRule): string =>
  earlierRule === loser
    ? `that is its own longer alternative, so ${NARROW}`
    : `that is a longer alternative of ${quoteText(earlierRule.type.name)}, so move this before ${quoteText(earlierRule.type.name)}, or remove it`;

function fixForLongestMatch(winner: ParsedRule, loser: ParsedRule, isTie: boolean): string {
  if (typeof winner.source === typeof loser.source)
    return winner.modeName === loser.modeName && winner.id < loser.id ? `${MOVE}, or remove it` : NARROW;
  return isTie
    ? `a string wins a tie with a pattern in any order, so write ${quoteText(winner.type.name)} as a pattern that comes after this rule, or remove this`
    : NARROW;
}

export class RuleChecker {
  readonly #sampler: Sampler;
  readonly #rulesOfMode: readonly ReadonlySet<ParsedRule>[];

  constructor(
    readonly analysis: Analysis,
    readonly modeMap: ModeMap,
  ) {
    this.#sampler = new Sampler(analysis);
    this.#rulesOfMode = analysis.grammar.modes.map(({ rules }) => new Set(rules));
  }

  findings(): Finding[] {
    const { grammar } = this.analysis;
    const rules = declaredRules(grammar);
    if (!isOfStandIn(grammar)) return rules.flatMap((items) => this.#check(items));
    // A stand-in gives each mode its own copy of a rule that several have. Only a fault of all copies counts.
    const copiesOfRule = groupedBy(rules, (items) =>
      JSON.stringify([items[0]!.type.name, ...items.map(({ source }) => String(source))]),
    );
    return copiesOfRule.flatMap(([, copies]) => {
      const [own, ...others] = copies.map((items) => this.#check(items));
      const covers = (other: Finding, { alternative }: Finding) =>
        other.alternative === undefined || other.alternative === alternative;
      return own!.filter((finding) => others.every((some) => some.some((other) => covers(other, finding))));
    });
  }

  /** `items` are what one rule's `match` lists. */
  #check(items: readonly ParsedRule[]): Finding[] {
    const { analysis, modeMap } = this;
    const first = items[0]!;
    const modes = modeMap.scanned.filter((mode) => this.#rulesOfMode[mode]!.has(first));
    if (modes.length === 0) return [];
    const starts = modes
      .flatMap((mode) => analysis.startsOf(mode))
      .filter((start) => appliesAt(first, start));
    const canWin = (rule: ParsedRule) => modes.some((mode) => analysis.winnersIn(mode).has(rule));
    if (!items.some(canWin)) return [this.#finding(first, this.#whyHidden(first, starts))];
    return items.flatMap((rule) => {
      if (!canWin(rule))
        return [
          this.#finding(rule, this.#whyHidden(rule, starts), String(rule.source), written(rule.source)),
        ];
      return unusedAlternatives(analysis, rule, starts).flatMap((alternative) => {
        const cause = this.#whyUnused(rule, alternative, starts);
        // Indentation takes the line breaks out of white space, which is no fault of the pattern.
        if (cause === MATCHES_NOTHING && analysis.grammar.indentation && rule.type.trivia) return [];
        const { source } = alternative;
        return [this.#finding(rule, cause, source, `/${escapeControls(source) || "(?:)"}/`)];
      });
    });
  }

  #whyHidden(rule: ParsedRule, starts: readonly Start[]): Cause {
    const sample = this.#sampler.shortest(rule, starts);
    if (!sample) return MATCHES_NOTHING;
    // The shortest text of an approximation need not be one that the rule matches.
    const winner = this.#sampler.matchAlone(rule, sample) !== undefined && this.#sampler.winnerOf(sample);
    return winner ? this.#lostTo(winner, rule, sample) : NO_SAMPLE;
  }

  #whyUnused(rule: ParsedRule, { forced }: Alternative, starts: readonly Start[]): Cause {
    const alone = { ...rule, pattern: forced() };
    const sample = this.#sampler.shortest(alone, starts);
    if (!sample) return MATCHES_NOTHING;
    const { text } = sample;
    const matched = this.#sampler.matchAlone(rule, sample);
    if (matched !== undefined && matched.length < this.#sampler.matchAlone(alone, sample)!.length) {
      const reason = `of ${quoteText(text)} the pattern takes only ${quoteText(matched)}, since the first way to match counts; put the longer alternative first`;
      return { reason, sample: text };
    }
    const winner = this.#sampler.winnerOf(sample);
    if (winner && winner !== rule) return this.#lostTo(winner, rule, sample);
    return {
      reason: `the pattern matches ${quoteText(text)} without it; move it forward or remove it`,
      sample: text,
    };
  }

  #finding(rule: ParsedRule, { reason, ...fields }: Cause, alternative?: string, shown?: string): Finding {
    const subject = `rule ${nameAndMode(this.analysis.grammar, rule)}`;
    const details = { mode: rule.modeName, rule: rule.type.name, ...fields };
    if (alternative === undefined)
      return { code: "unreachable-rule", message: `${subject} can never win: ${reason}`, ...details };
    const message = `the alternative ${shown} of ${subject} is never reached: ${reason}`;
    return { code: "unreachable-alternative", message, ...details, alternative };
  }

  #lostTo(winner: ParsedRule, loser: ParsedRule, sample: Sample): Cause {
    const { text, start } = sample;
    const { prefersFirst, rules } = this.analysis.grammar.modes[start.mode]!;
    const comesFirst = prefersFirst && rules.indexOf(winner) < rules.indexOf(loser);
    const taken = this.#sampler.matchAlone(winner, sample)!;
    const wanted = this.#sampler.matchAlone(loser, sample);
    const isCutShort = comesFirst && taken.length < (wanted?.length ?? 0);
    const goesTo = isCutShort
      ? `the first match wins, so ${quoteText(taken)} of ${quoteText(text)} goes to`
      : `${quoteText(text)} goes to`;
    if (winner.type === loser.type) {
      const fix = isCutShort ? "put the longer one first" : "remove it";
      return { reason: `${goesTo} ${written(winner.source)} in the same list; ${fix}`, sample: text };
    }
    const isInSameMode = winner.modeName === loser.modeName;
    const place = isInSameMode ? "" : ` of mode ${quoteText(winner.modeName)}`;
    const otherwise = mayDecline(winner) ? ", or to another if its hook declines" : "";
    const earlierRule = rules
      .slice(0, rules.indexOf(winner))
      .find(
        (rule) => longerAlternativesOfRule(rule).includes(winner) && this.#sampler.matchAlone(rule, sample),
      );
    let fix = fixForLongestMatch(winner, loser, taken === wanted);
    if (earlierRule) fix = fixForLongerAlternative(earlierRule, loser);
    else if (prefersFirst)
      fix = fixForFirstMatch(winner, loser, comesFirst && isInSameMode, taken === wanted);
    if (fix.startsWith(MOVE) && isReordered(this.analysis.grammar, winner))
      fix = `rename that rule, since JavaScript puts keys that are numbers first; then ${fix.replace(MOVE, "move this before it")}`;
    const reason = `${goesTo} rule ${quoteText(winner.type.name)}${place}${otherwise}; ${fix}`;
    return { reason, hiddenBy: winner.type.name, sample: text };
  }
}
