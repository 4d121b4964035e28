import type { Automaton } from "../automaton/automaton.js";
import type { Grammar } from "../grammar/grammar.js";
import type { Lexer } from "../runtime/lexer.js";
import type { Program } from "../runtime/scan/program.js";
import type { Token } from "../runtime/tokens/token.js";
import { DefinitionError } from "../text/errors.js";
import { Analysis } from "./analysis.js";
import type { Finding } from "./finding.js";
import { drawMode } from "./graph.js";
import { ModeMap } from "./modes.js";
import { pitfalls } from "./pitfalls.js";
import { RuleChecker } from "./rules.js";

export type { Finding };

function programOf(lexer: Lexer, caller: string): Program {
  const program = lexer?.program;
  if (!program?.grammar)
    throw new TypeError(`${caller} takes a lexer; pass the definition to defineLexer first`);
  return program;
}

/** Thousands of keywords fit a hash table, but not an automaton. Leaving them out can only lose findings. */
function analysisOf(grammar: Grammar, automaton: Automaton): Analysis {
  try {
    return new Analysis(grammar);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const hashed = new Set(
      grammar.modes.flatMap((_, mode) => automaton.keywordsOf(mode).rules.map(({ type }) => type)),
    );
    const modes = grammar.modes.map((mode) => ({
      ...mode,
      rules: mode.rules.filter(({ type }) => !hashed.has(type)),
    }));
    return new Analysis({ ...grammar, modes });
  }
}

/**
 * Finds rules that can never win, alternatives that are never reached, modes that cannot be entered or left, and
 * names, fields and classes that do not mean what they seem to. A lexer of state functions has none of these.
 */
export function lint(lexer: Lexer): Finding[] {
  const { grammar, automaton } = programOf(lexer, "lint");
  if (!automaton) return [];
  const analysis = analysisOf(grammar, automaton);
  const modeMap = new ModeMap(analysis);
  return [...new RuleChecker(analysis, modeMap).findings(), ...modeMap.findings(), ...pitfalls(grammar)];
}

/** The automaton of a mode, by default the first of a scan, as Graphviz DOT. */
export function graph<Mode extends string>(lexer: Lexer<Token, Mode>, mode?: NoInfer<Mode>): string {
  const program = programOf(lexer, "graph");
  if (!program.automaton) throw new TypeError("a lexer of state functions has no automaton to draw");
  const index = mode === undefined ? program.grammar.startMode : program.modeNamed(mode);
  return drawMode(analysisOf(program.grammar, program.automaton), index);
}
