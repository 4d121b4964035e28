// Findings about rules. A rule is judged in all the modes that have it: to win in one of them is enough.
import type { Rule } from "../grammar/grammar.js";
import { escapeControls, quoteText } from "../text/characters.js";
import { type Alternative, unusedAlternatives } from "./alternatives.js";
import { type Analysis, appliesAt, type Start, writtenRules } from "./analysis.js";
import type { Finding } from "./finding.js";
import type { ModeMap } from "./modes.js";
import { type Sample, Sampler } from "./samples.js";
import { nameAndMode, written } from "./wording.js";

/** Why something is never used, as the end of a message and as fields. */
type Cause = Pick<Finding, "hiddenBy" | "sample"> & { readonly reason: string };

const MATCHES_NOTHING: Cause = { reason: "it matches no text" };

export class RuleChecker {
  readonly #sampler: Sampler;
  readonly #rulesOfMode: readonly ReadonlySet<Rule>[];

  constructor(
    readonly analysis: Analysis,
    readonly modeMap: ModeMap,
  ) {
    this.#sampler = new Sampler(analysis);
    this.#rulesOfMode = analysis.grammar.modes.map(({ rules }) => new Set(rules));
  }

  findings(): Finding[] {
    return writtenRules(this.analysis.grammar).flatMap((items) => this.#check(items));
  }

  /** `items` are what one rule's `match` lists. */
  #check(items: readonly Rule[]): Finding[] {
    const { analysis, modeMap } = this;
    const first = items[0]!;
    const modes = [...new Set([...modeMap.intended, ...modeMap.possible])].filter((mode) =>
      this.#rulesOfMode[mode]!.has(first),
    );
    if (modes.length === 0) return [];
    const starts = modes
      .flatMap((mode) => analysis.startsOf(mode))
      .filter((start) => appliesAt(first, start));
    const canWin = (rule: Rule) => modes.some((mode) => analysis.winnersIn(mode).has(rule));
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

  #whyHidden(rule: Rule, starts: readonly Start[]): Cause {
    const sample = this.#sampler.shortest(rule, starts);
    return sample ? this.#lostTo(this.#sampler.winnerOf(sample)!, rule, sample) : MATCHES_NOTHING;
  }

  #whyUnused(rule: Rule, { forced }: Alternative, starts: readonly Start[]): Cause {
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

  #finding(rule: Rule, { reason, ...fields }: Cause, alternative?: string, shown?: string): Finding {
    const subject = `rule ${nameAndMode(this.analysis.grammar, rule)}`;
    const details = { mode: rule.modeName, rule: rule.type.name, ...fields };
    if (alternative === undefined)
      return { code: "unreachable-rule", message: `${subject} can never win: ${reason}`, ...details };
    const message = `the alternative ${shown} of ${subject} is never reached: ${reason}`;
    return { code: "unreachable-alternative", message, ...details, alternative };
  }

  #lostTo(winner: Rule, loser: Rule, sample: Sample): Cause {
    const goesTo = `${quoteText(sample.text)} goes to`;
    if (winner.type === loser.type)
      return {
        reason: `${goesTo} ${written(winner.source)} in the same list; remove it`,
        sample: sample.text,
      };
    const place = winner.modeName === loser.modeName ? "" : ` of mode ${quoteText(winner.modeName)}`;
    const reason = `${goesTo} rule ${quoteText(winner.type.name)}${place}; ${this.#fixFor(winner, loser, sample)}`;
    return { reason, hiddenBy: winner.type.name, sample: sample.text };
  }

  #fixFor(winner: Rule, loser: Rule, sample: Sample): string {
    if (typeof winner.source === typeof loser.source) {
      if (winner.modeName === loser.modeName && winner.id < loser.id)
        return "move it before that rule, or remove it";
    } else if (this.#sampler.matchAlone(winner, sample) === this.#sampler.matchAlone(loser, sample)) {
      return `a string wins a tie with a pattern in any order, so write ${quoteText(winner.type.name)} as a pattern that comes after this rule, or remove this`;
    }
    return "narrow that rule, or remove this";
  }
}
