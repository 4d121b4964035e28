// Joins the compiler, the parts, the engines and the ways of reading.

import type { Arbiter } from "./compiler/automaton/arbiter.js";
import { compile } from "./compiler/compile.js";
import { buildGrammar } from "./compiler/grammar/build-grammar.js";
import type { Grammar } from "./compiler/grammar/grammar.js";
import { ReleasedView } from "./compiler/grammar/released-form.js";
import type { LexerDefinition, StateKinds, StateLexerDefinition } from "./definition/definition.js";
import type { Checked, KindValue, KindValuesOf, ModeNameOf, StateKindValuesOf } from "./definition/infer.js";
import { DRAFTS_WITH_HOOKS } from "./parts/hooks.js";
import { askHost, endOfHostMatch } from "./parts/host-patterns.js";
import { INDENTATION, refuseRuleThatTakesNewline } from "./parts/indentation.js";
import { confirm } from "./parts/rivals.js";
import { stepByStates } from "./parts/state-functions.js";
import { stateProgramOf } from "./parts/state-program.js";
import type { Program } from "./program/program.js";
import { TokenDocument } from "./reading/document/document.js";
import { Lexer, type Parts } from "./reading/lexer.js";
import { Scanner } from "./reading/scanner/scanner.js";
import { sourceOf } from "./reading/source.js";
import { STREAMS } from "./reading/stream/pipes.js";
import type { Token } from "./reading/tokens/token.js";
import { stepByRules } from "./scan/rule-step.js";
import { newEngine } from "./wasm/tiers.js";

type TokensOf<Pairs> =
  Pairs extends KindValue<infer Kind extends string, infer Value> ? Token<Kind, Value> : never;

/** The type of the lexer that `defineLexer` makes of a definition. */
export type LexerOf<Definition> = [
  // The tuple and the template drop the aliases. With them, a user's declarations would spell out the definition,
  // and name functions in it that cannot be imported.
  Lexer<TokensOf<KindValuesOf<Definition>>, `${ModeNameOf<Definition>}`>,
][0];

const allReadings = (): Omit<Parts, "step"> => ({
  sourceOf,
  openScanner: (setup, source) => new Scanner(setup, source),
  streams: STREAMS,
  openDocument: (setup, source, newSource) => new TokenDocument(setup, source, newSource),
});

/** @internal */
export const allParts = (): Parts => ({
  ...allReadings(),
  step: stepByRules,
  newEngine,
  drafts: DRAFTS_WITH_HOOKS,
  indentation: INDENTATION,
  confirm,
  askHost,
});

/** @internal A grammar's program, with what the lint of any release reads of it. */
export function compileGrammar(grammar: Grammar, firstMatch?: Arbiter): Program {
  const program = compile(grammar, firstMatch);
  if (program.indentation) refuseRuleThatTakesNewline(program, { confirm, askHost });
  return Object.assign(new ReleasedView(grammar, endOfHostMatch), program);
}

/** Compiles rules to a lexer. Throws a `DefinitionError` that names the rule and the fix if they cannot work. */
export function defineLexer<const Definition extends LexerDefinition>(
  definition: Checked<Definition>,
): LexerOf<Definition> {
  const parts = { ...allParts(), encodingOf: definition?.encodingOf };
  return new Lexer(() => compileGrammar(buildGrammar(definition)), parts, Boolean(definition?.lazy));
}

/** Makes a lexer of hand-written state functions. It can be read in all the ways that any lexer can. */
export function defineStateLexer<const Kinds extends StateKinds, Data = unknown>(
  definition: StateLexerDefinition<Kinds, Data>,
): Lexer<TokensOf<StateKindValuesOf<Kinds>>, never> {
  return new Lexer(() => stateProgramOf(definition), { ...allReadings(), step: stepByStates });
}
