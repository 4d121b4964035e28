import { Automaton } from "./compiler/automaton/automaton.js";
import { refuseEmptyLoops } from "./compiler/automaton/empty-loops.js";
import { refuseHugeRules } from "./compiler/automaton/size-limits.js";
import { buildGrammar, type ForeignOptions } from "./compiler/grammar/build-grammar.js";
import { buildStateGrammar } from "./compiler/grammar/state-grammar.js";
import type { LexerDefinition, StateKinds, StateLexerDefinition } from "./definition/definition.js";
import type { Checked, KindValue, KindValuesOf, ModeNameOf, StateKindValuesOf } from "./definition/infer.js";
import { refuseRuleThatTakesNewline } from "./parts/indentation.js";
import { Lexer } from "./reading/lexer.js";
import type { Token } from "./reading/tokens/token.js";
import { Program } from "./scan/program.js";
import { firstState } from "./scan/state.js";

type TokensOf<Pairs> =
  Pairs extends KindValue<infer Kind extends string, infer Value> ? Token<Kind, Value> : never;

/** The type of the lexer that `defineLexer` makes of a definition. */
export type LexerOf<Definition> = [
  // The tuple and the template drop the aliases. With them, a user's declarations would spell out the definition,
  // and name functions in it that cannot be imported.
  Lexer<TokensOf<KindValuesOf<Definition>>, `${ModeNameOf<Definition>}`>,
][0];

function compileRules(definition: LexerDefinition, foreign?: ForeignOptions): Program {
  const grammar = buildGrammar(definition, foreign);
  const automaton = new Automaton(grammar);
  refuseHugeRules(grammar, automaton);
  refuseEmptyLoops(grammar, automaton);
  refuseRuleThatTakesNewline(grammar, automaton);
  return new Program(grammar, automaton, firstState(grammar));
}

/** @internal For the stand-ins of other libraries. */
export function defineForeignLexer(definition: LexerDefinition, foreign: ForeignOptions): Lexer {
  return new Lexer(() => compileRules(definition, foreign), Boolean(definition.lazy));
}

/** Compiles rules to a lexer. Throws a `DefinitionError` that names the rule and the fix if they cannot work. */
export function defineLexer<const Definition extends LexerDefinition>(
  definition: Checked<Definition>,
): LexerOf<Definition> {
  return new Lexer(() => compileRules(definition), Boolean(definition?.lazy), definition?.encodingOf);
}

/** Makes a lexer of hand-written state functions. It can be read in all the ways that any lexer can. */
export function defineStateLexer<const Kinds extends StateKinds, Data = unknown>(
  definition: StateLexerDefinition<Kinds, Data>,
): Lexer<TokensOf<StateKindValuesOf<Kinds>>, never> {
  const compile = () => {
    const grammar = buildStateGrammar(definition);
    return new Program(grammar, undefined, firstState(grammar, definition.start));
  };
  return new Lexer(compile, false);
}
