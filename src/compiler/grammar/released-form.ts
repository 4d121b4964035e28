// A project may hold several releases of the package, so any release's lint must be able to read any release's lexer.
// They all read `lexer.program.grammar` in the form that release 2cc139d gave it, which therefore never changes.
import { modeNamed, type Program } from "../../program/program.js";
import type { HostPattern } from "../../program/rules.js";
import type { Grammar, ParsedRule } from "./grammar.js";

export interface ReleasedRule extends ParsedRule {
  readonly isPlain: boolean;
  readonly isRegular: boolean;
  /** Only the stand-in for Chevrotain has any. */
  readonly longerAlternatives: readonly ParsedRule[];
  readonly host: (ParsedRule["host"] & { endOfMatch: EndOfMatch }) | undefined;
}

type EndOfMatch = (text: string, start: number, seenEnd: number) => number;

/** A copy of a grammar whose rules have some more fields. The rules that they refer to are the copies. */
export function withRuleFields(
  grammar: Grammar,
  fieldsOf: (rule: ReleasedRule) => Partial<ReleasedRule>,
): Grammar {
  const rules = (grammar.rules as ReleasedRule[]).map((rule) => ({ ...rule, ...fieldsOf(rule) }));
  const copiesOf = (list: readonly ParsedRule[] = []) => list.map(({ id }) => rules[id]!);
  rules.forEach((rule) => {
    rule.siblings = copiesOf(rule.siblings);
    rule.longerAlternatives = copiesOf(rule.longerAlternatives);
  });
  const modes = grammar.modes.map((mode) => ({
    ...mode,
    rules: copiesOf(mode.rules),
    writtenRules: copiesOf(mode.writtenRules),
  }));
  return { ...grammar, rules, modes };
}

type EndOfHostMatch = (host: HostPattern, ...place: Parameters<EndOfMatch>) => number;

/** What lint reads of a program. It is a class, since getters of its own would make each program a slow object. */
export class ReleasedView {
  readonly #grammar: Grammar;
  readonly #endOfMatch: EndOfHostMatch;

  constructor(grammar: Grammar, endOfMatch: EndOfHostMatch) {
    this.#grammar = grammar;
    this.#endOfMatch = endOfMatch;
  }

  get grammar(): Grammar {
    return withRuleFields(this.#grammar, ({ needsStep, hasExtendedSyntax, host }) => ({
      isPlain: !needsStep,
      isRegular: !hasExtendedSyntax,
      host: host && Object.assign(Object.create(host), { endOfMatch: this.#endOfMatch.bind(null, host) }),
    }));
  }

  get automaton(): unknown {
    return (this as Partial<Program>).table;
  }

  modeNamed(name: string): number {
    return modeNamed(this.#grammar, name);
  }
}
