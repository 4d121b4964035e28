// Findings about rules. A rule is judged in all the modes that have it: to win in one of them is enough.
import type { Rule, TokenType } from "../grammar/grammar.js";
import { escapeControls, quoteText } from "../text/characters.js";
import { type Alternative, unusedAlternatives } from "./alternatives.js";
import { type Analysis, appliesAt, isSwitchedOff, type Start } from "./analysis.js";
import type { Finding } from "./finding.js";
import type { ModeMap } from "./modes.js";
import { Sampler } from "./samples.js";

/** Why something is never used, as the end of a message and as fields. */
type Cause = Pick<Finding, "hiddenBy" | "sample"> & { readonly reason: string };

const MATCHES_NOTHING: Cause = { reason: "it matches no text" };

const written = (source: RegExp | string): string =>
  typeof source === "string" ? quoteText(source) : escapeControls(String(source));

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
    const { rules, indentation } = this.analysis.grammar;
    const itemsOfType = new Map<TokenType, Rule[]>();
    rules.forEach((rule) => {
      if (rule.type === indentation?.newline || rule.type === indentation?.blank || isSwitchedOff(rule))
        return;
      if (!itemsOfType.has(rule.type)) itemsOfType.set(rule.type, []);
      itemsOfType.get(rule.type)!.push(rule);
    });
    return [...itemsOfType.values()].flatMap((items) => this.#check(items));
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
    return sample ? lostTo(this.#sampler.winnerOf(sample)!, rule, sample.text) : MATCHES_NOTHING;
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
    if (winner && winner !== rule) return lostTo(winner, rule, text);
    return {
      reason: `the pattern matches ${quoteText(text)} without it; move it forward or remove it`,
      sample: text,
    };
  }

  #finding(
    { type, modeName }: Rule,
    { reason, ...fields }: Cause,
    alternative?: string,
    shown?: string,
  ): Finding {
    const place = this.analysis.grammar.modes.length > 1 ? ` in mode ${quoteText(modeName)}` : "";
    const subject = `rule ${quoteText(type.name)}${place}`;
    const details = { mode: modeName, rule: type.name, ...fields };
    if (alternative === undefined)
      return { code: "unreachable-rule", message: `${subject} can never win: ${reason}`, ...details };
    const message = `the alternative ${shown} of ${subject} is never reached: ${reason}`;
    return { code: "unreachable-alternative", message, ...details, alternative };
  }
}

function lostTo(winner: Rule, loser: Rule, sample: string): Cause {
  if (winner.type === loser.type)
    return {
      reason: `${quoteText(sample)} goes to ${written(winner.source)} in the same list; remove it`,
      sample,
    };
  const isElsewhere = winner.modeName !== loser.modeName;
  const name = `rule ${quoteText(winner.type.name)}${isElsewhere ? ` of mode ${quoteText(winner.modeName)}` : ""}`;
  const isOrderAtFault = !isElsewhere && winner.id < loser.id && typeof winner.source === typeof loser.source;
  const fix = isOrderAtFault ? "move it before that rule, or remove it" : "narrow that rule, or remove this";
  return { reason: `${quoteText(sample)} goes to ${name}; ${fix}`, hiddenBy: winner.type.name, sample };
}
