// A project may hold several releases of the package, so any release's lint must be able to read any release's lexer.
// They all read `lexer.program.grammar` in the form that release 2cc139d gave it, which therefore never changes.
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

export const inReleasedForm = (
  grammar: Grammar,
  endOfMatch: (host: HostPattern, ...place: Parameters<EndOfMatch>) => number,
): Grammar =>
  withRuleFields(grammar, ({ needsStep, hasExtendedSyntax, host }) => ({
    isPlain: !needsStep,
    isRegular: !hasExtendedSyntax,
    host: host && Object.assign(Object.create(host), { endOfMatch: endOfMatch.bind(null, host) }),
  }));
