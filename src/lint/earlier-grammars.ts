// The command lints modules that have their own copy of the package, so a lexer may come from any release.
import type { Grammar } from "../compiler/grammar/grammar.js";
import { type ReleasedRule, withRuleFields } from "../compiler/grammar/released-form.js";
import type { Rule } from "../program/rules.js";

/** Such a grammar has only regular rules and the longest match, and does not keep the written order of its rules. */
export const isFromFirstRelease = ({ modes }: Grammar): boolean => modes[0]!.writtenRules === undefined;

export const inCurrentForm = (released: Grammar): Grammar =>
  withRuleFields(released, ({ isPlain, isRegular = true }) => ({
    needsStep: !isPlain,
    hasExtendedSyntax: !isRegular,
  }));

/** A rule of any release brings its own way to ask the host. */
export const askOwnHost = (rule: Rule, text: string, start: number, seenEnd: number): number =>
  (rule as ReleasedRule).host!.endOfMatch(text, start, seenEnd);
