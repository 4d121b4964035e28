// The command lints modules that have their own copy of the package, which may be release 0.1.
import { type Grammar, NATIVE_TRAITS, type Rule } from "../compiler/grammar/grammar.js";

/** Such a grammar has only regular rules and the longest match, and does not keep the written order of its rules. */
export const isFromFirstRelease = ({ modes }: Grammar): boolean => modes[0]!.writtenRules === undefined;

export function inCurrentForm(grammar: Grammar): Grammar {
  if (!isFromFirstRelease(grammar)) return grammar;
  const rules = grammar.rules.map((rule): Rule => ({ ...rule, isRegular: true, longerAlternatives: [] }));
  const modes = grammar.modes.map((mode) => ({
    ...mode,
    rules: mode.rules.map(({ id }) => rules[id]!),
    prefersFirst: false,
  }));
  return { ...grammar, ...NATIVE_TRAITS, rules, modes };
}
