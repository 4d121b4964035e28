import type { Grammar } from "../compiler/grammar/grammar.js";
import { modeNamed } from "../program/program.js";
import { onlyEmitsToken } from "../program/rules.js";
import type { Table } from "../program/table.js";
import type { Lexer } from "../reading/lexer.js";
import type { Token } from "../reading/tokens/token.js";
import { Analysis } from "./analysis.js";
import { inCurrentForm, isFromFirstRelease } from "./earlier-grammars.js";
import type { Finding } from "./finding.js";
import { drawMode } from "./graph.js";
import { reorderedNames } from "./key-order.js";
import { ModeMap } from "./modes.js";
import { hostNotes, tooLargeNote } from "./notes.js";
import { OrderComparison, type OrderDifference, type OrderOutcome } from "./orders.js";
import { pitfalls } from "./pitfalls.js";
import { RuleChecker } from "./rules.js";
import { StateSpace, TooLargeError } from "./state-space.js";

export type { Finding, OrderDifference, OrderOutcome };

/** A lexer, or a stand-in for that of another library, which has one as its `lexer`. */
type LexerOrStandIn<Mode extends string = string> =
  Lexer<Token, Mode> | { readonly lexer?: Lexer<Token, Mode> };

/** What the lexers of all releases have as their `program`. */
interface LintedProgram {
  readonly grammar: Grammar;
  readonly automaton: Pick<Table, "keywordsOf"> | undefined;
}

function programOf(given: LexerOrStandIn, caller: string): LintedProgram {
  const lexer = given as Lexer & { lexer?: Lexer };
  const program = (lexer?.program ?? lexer?.lexer?.program) as Partial<LintedProgram> | undefined;
  if (!program?.grammar)
    throw new TypeError(`${caller} takes a lexer; pass the definition to defineLexer first`);
  return { grammar: program.grammar, automaton: program.automaton };
}

/**
 * Thousands of keywords fit a hash table but not an automaton, so an analysis that grows too large is tried again
 * without the keywords that only emit a token. That may miss a finding, but cannot cause a false one.
 */
function withoutKeywordsIfNeeded<Result>(
  grammar: Grammar,
  automaton: LintedProgram["automaton"],
  analyse: (grammar: Grammar) => Result,
): Result {
  try {
    return analyse(grammar);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    const keywords = grammar.modes
      .flatMap((_, mode) => automaton!.keywordsOf(mode).rules)
      .filter(({ id }) => onlyEmitsToken(grammar.rules[id]!));
    if (keywords.length === 0) throw error;
    const hashed = new Set(keywords.map(({ type }) => type));
    const modes = grammar.modes.map((mode) => ({
      ...mode,
      rules: mode.rules.filter(({ type }) => !hashed.has(type)),
    }));
    return analyse({ ...grammar, modes });
  }
}

function unreachableParts(whole: Grammar, automaton: LintedProgram["automaton"]): Finding[] {
  try {
    return withoutKeywordsIfNeeded(whole, automaton, (grammar) => {
      const analysis = new Analysis(grammar);
      const modeMap = new ModeMap(grammar, (rule, mode) => analysis.winnersIn(mode).has(rule));
      return [...new RuleChecker(analysis, modeMap).findings(), ...modeMap.findings()];
    });
  } catch (error) {
    if (error instanceof TooLargeError) return [tooLargeNote(whole, error)];
    throw error;
  }
}

/**
 * Finds rules that can never win, alternatives that are never reached, modes that cannot be entered or left, and
 * names, fields and classes that do not mean what they seem to. It also notes the rules that may lose linear time.
 * A lexer of state functions has none of these.
 */
export function lint(lexer: LexerOrStandIn): Finding[] {
  const program = programOf(lexer, "lint");
  if (!program.automaton) return [];
  const grammar = inCurrentForm(program.grammar);
  return [
    ...unreachableParts(grammar, program.automaton),
    ...pitfalls(grammar),
    ...reorderedNames(grammar),
    ...hostNotes(grammar),
  ];
}

/**
 * Where the rules give another token if the first match wins than if the longest does, whichever the lexer prefers:
 * one entry for each pair of rules. It scans each sample in both orders, so it runs hooks.
 */
export function compareOrders(lexer: LexerOrStandIn): OrderDifference[] {
  const { grammar, automaton } = programOf(lexer, "compareOrders");
  if (isFromFirstRelease(grammar))
    throw new TypeError(
      "the lexer comes from an earlier release of lexwright; update that to compare its orders",
    );
  return automaton ? new OrderComparison(inCurrentForm(grammar)).differences() : [];
}

/** The automaton of a mode, by default the first of a scan, as Graphviz DOT. */
export function graph<Mode extends string>(lexer: LexerOrStandIn<Mode>, mode?: NoInfer<Mode>): string {
  const program = programOf(lexer, "graph");
  if (!program.automaton) throw new TypeError("a lexer of state functions has no automaton to draw");
  const index = mode === undefined ? program.grammar.startMode : modeNamed(program.grammar, mode);
  return withoutKeywordsIfNeeded(inCurrentForm(program.grammar), program.automaton, (grammar) =>
    drawMode(new StateSpace(grammar), index),
  );
}
