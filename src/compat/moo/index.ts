// A stand-in for moo 0.5: the same exports, tokens and messages, with lexwright's engines beneath.
import { MooGrammar } from "./grammar.js";
import { keywords } from "./keywords.js";
import { knownState, MooLexer } from "./lexer.js";
import { itemsOf, rulesByState } from "./rules.js";
import { checkTargets, stateOf } from "./states.js";
import type * as Types from "./types.js";

export type * from "./types.js";
export { keywords };

/** The rule whose token takes all the rest of the text where nothing matches, so that nothing is thrown. */
export const error: Types.ErrorRule = /* @__PURE__ */ Object.freeze({ error: true });

/** The rule whose token takes the text up to the next match. */
export const fallback: Types.FallbackRule = /* @__PURE__ */ Object.freeze({ fallback: true });

/** Makes a lexer with one state. The first rule that matches wins. */
export function compile(rules: Types.Rules | Types.RuleList): Types.CompiledLexer {
  const only = stateOf(itemsOf(rules), false);
  return new MooLexer(new MooGrammar(new Map([["start", only]]), "start"), "start");
}

/** Makes a lexer with several states. It starts in `start`, or else in the first. */
export function states(
  rulesOfStates: { [state: string]: Types.Rules | Types.RuleList },
  start?: string,
): Types.CompiledLexer {
  const all = new Map(
    Array.from(rulesByState(rulesOfStates), ([name, rules]) => [name, stateOf(rules, true)]),
  );
  checkTargets(all);
  const grammar = new MooGrammar(all, start ? String(start) : [...all.keys()][0]!);
  return new MooLexer(grammar, start ? knownState(grammar, start) : grammar.start);
}

/** All exports as one object, for `import moo from`. */
const moo = { compile, states, error, fallback, keywords };

declare namespace moo {
  export type CompiledLexer = Types.CompiledLexer;
  export type ErrorRule = Types.ErrorRule;
  export type FallbackRule = Types.FallbackRule;
  export type Lexer = Types.Lexer;
  export type LexerState = Types.LexerState;
  export type Rule = Types.Rule;
  export type RuleList = Types.RuleList;
  export type Rules = Types.Rules;
  export type Token = Types.Token;
  export type TypeMapper = Types.TypeMapper;
}

export { moo as default };
