// From a grammar to a program whose table is built as texts reach its parts.
import type { Program } from "../program/program.js";
import type { Arbiter } from "./automaton/arbiter.js";
import { Automaton } from "./automaton/automaton.js";
import { refuseEmptyLoops } from "./automaton/empty-loops.js";
import { refuseHugeRules } from "./automaton/size-limits.js";
import type { Grammar } from "./grammar/grammar.js";

export function programOf(grammar: Grammar, { table }: Automaton): Program {
  const { types, rules, modes, startMode, indentation } = grammar;
  return { types, rules, modes, startMode, indentation, table };
}

/** `firstMatch` judges in the modes where the first match wins. Throws a `DefinitionError` if the rules cannot work. */
export function compile(grammar: Grammar, firstMatch?: Arbiter): Program {
  const automaton = new Automaton(grammar, firstMatch);
  refuseHugeRules(grammar, automaton);
  refuseEmptyLoops(grammar, automaton);
  return programOf(grammar, automaton);
}
