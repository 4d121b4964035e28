// A moo definition as lexwright rules: once for the stand-in, which calls `type` and `value` itself, and once as the
// ordinary lexer that users get.

import { compile } from "../../compiler/compile.js";
import { buildGrammar } from "../../compiler/grammar/build-grammar.js";
import type { Grammar } from "../../compiler/grammar/grammar.js";
import { canBeEmpty } from "../../compiler/patterns/pattern.js";
import { allParts, compileGrammar } from "../../define.js";
import type { ModeDefinition, RuleDefinition } from "../../definition/definition.js";
import type { Program } from "../../program/program.js";
import { Lexer } from "../../reading/lexer.js";
import type { Setup } from "../../scan/scan.js";
import { claimName, kindFor } from "../shared/names.js";
import { setupsOf } from "../shared/scans.js";
import { AddedKinds, meaningOf, nameOf } from "./ordinary-lexer.js";
import { type FullRule, fullRuleOf } from "./rules.js";
import type { MatchingRule, MooState } from "./states.js";

/** What the stand-in does with the tokens of one core type. All have one shape, unlike the rules that users write. */
export interface Action {
  readonly state: string | undefined;
  readonly rule: FullRule;
  readonly name: string;
  /** The text of all its tokens, if that is fixed. */
  readonly text: string | undefined;
  readonly isUnmatched: boolean;
  readonly countsLines: boolean;
  readonly toType: ((text: string) => string | undefined) | undefined;
  readonly toValue: ((text: string) => string) | undefined;
  /** Whether it throws or changes the state. */
  readonly hasEffects: boolean;
  readonly throws: boolean;
  readonly pop: boolean;
  readonly push: string | undefined;
  readonly next: string | undefined;
}

/** The compiled rules of the states that read units, or of those that read code points. */
export interface Plan {
  readonly program: Program;
  readonly setup: () => Setup;
  /** By the id of a core type. */
  readonly actions: readonly Action[];
  readonly hasEmptyTokens: boolean;
}

const SYNTAX_ERROR = /* @__PURE__ */ fullRuleOf("error", { lineBreaks: true, shouldThrow: true });

function actionOf(state: string | undefined, rule: FullRule, isUnmatched: boolean, text?: string): Action {
  return {
    state,
    rule,
    name: rule.defaultType,
    text,
    isUnmatched,
    countsLines: Boolean(rule.lineBreaks),
    toType: typeof rule.type === "function" ? rule.type : undefined,
    toValue: typeof rule.value === "function" ? rule.value : undefined,
    hasEffects: Boolean(rule.shouldThrow || rule.pop || rule.push || rule.next),
    throws: Boolean(rule.shouldThrow),
    pop: Boolean(rule.pop),
    push: rule.push || undefined,
    next: rule.next || undefined,
  };
}

function matchingPartOf({ rule, match }: MatchingRule, { isUnicode }: MooState): RuleDefinition {
  const flags = isUnicode ? "mu" : "m";
  const sources = match.map((item) => (typeof item === "string" ? item : new RegExp(item.source, flags)));
  // A rule makes only one change of state.
  if (rule.pop) return { match: sources, pop: true };
  if (rule.push) return { match: sources, push: String(rule.push) };
  return rule.next ? { match: sources, next: String(rule.next) } : { match: sources };
}

/** What a lexer and its clones share. */
export class MooGrammar {
  #lexer: Lexer | undefined = undefined;
  /** A core lexer reads either units or code points, while in moo each state chooses, so there may be two plans. */
  readonly #plans: (Plan | undefined)[] = [undefined, undefined];
  readonly #hasUnicode: boolean;

  constructor(
    readonly states: ReadonlyMap<string, MooState>,
    readonly start: string,
  ) {
    this.#hasUnicode = [...states.values()].some(({ isUnicode }) => isUnicode);
  }

  get lexer(): Lexer {
    if (this.#lexer) return this.#lexer;
    const added = new AddedKinds();
    const grammar = this.#grammarOf(this.#hasUnicode, (state) => {
      const taken = new Set<string>();
      const rules = state.rules.map((matching) => [
        claimName(nameOf(matching.rule), taken),
        { ...matchingPartOf(matching, state), ...meaningOf(matching.rule, added) },
      ]);
      const fallback = state.unmatched?.fallback ? kindFor(nameOf(state.unmatched)) : undefined;
      return { rules: Object.fromEntries(rules), fallback };
    });
    this.#lexer = new Lexer(() => compileGrammar(grammar), {
      ...allParts(),
      types: added.after(grammar.types),
    });
    return this.#lexer;
  }

  planFor(state: string): Plan {
    const isUnicode = this.#hasUnicode && this.#readsCodePoints(this.states.get(state)!);
    const index = isUnicode ? 1 : 0;
    this.#plans[index] ??= this.#compile(isUnicode);
    return this.#plans[index];
  }

  #readsCodePoints({ isUnicode }: MooState): boolean {
    return isUnicode ?? this.#hasUnicode;
  }

  #grammarOf(isUnicode: boolean, modeOf: (state: MooState) => ModeDefinition): Grammar {
    const modes = Object.fromEntries(Array.from(this.states, ([name, state]) => [name, modeOf(state)]));
    const traits = { readsUnits: !isUnicode, toleratesAnyRule: true };
    return buildGrammar({ prefer: "first", start: this.start, modes }, traits);
  }

  #compile(isUnicode: boolean): Plan {
    const isOwn = (state: MooState) => this.#readsCodePoints(state) === isUnicode;
    const grammar = this.#grammarOf(isUnicode, (state) => {
      const rules = isOwn(state) ? state.rules : [];
      const entries = rules.map((matching, index) => [`r${index}`, matchingPartOf(matching, state)]);
      return { rules: Object.fromEntries(entries), fallback: "unmatched" };
    });
    const program = compile(grammar);
    const { types, modes, rules } = grammar;
    const actions = new Array<Action>(types.length).fill(actionOf(undefined, SYNTAX_ERROR, true));
    for (const { name, rules, fallback } of modes) {
      const state = this.states.get(name)!;
      if (isOwn(state)) actions[fallback.id] = actionOf(name, state.unmatched ?? SYNTAX_ERROR, true);
      for (const { type } of rules)
        actions[type.id] = actionOf(name, state.rules[Number(type.name.slice(1))]!.rule, false, type.text);
    }
    const setup = setupsOf(new Lexer(() => program, allParts()));
    return { program, setup, actions, hasEmptyTokens: rules.some(({ pattern }) => canBeEmpty(pattern)) };
  }
}
