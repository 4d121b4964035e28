// The code of one mode is a loop with one turn a token. The first byte leads to states, which
// are laid out so that all jumps go forward, except within a cycle, which has a loop of its own. After the
// states come the interpreter, the return to the last match, and one action for each rule.

import type { Rule, TokenType } from "../../grammar/grammar.js";
import { MAX_OVERSHOOT } from "../engine.js";
import { writeAction } from "./actions.js";
import { type Case, writeBranch } from "./branches.js";
import { i32, type Section } from "./encoder.js";
import { plainFallbackOf, writeFallbackCheck, writeFallbackEnd, writeUnmatched } from "./fallback.js";
import { writeAlign } from "./indentation.js";
import { stateOffset, writeInterpreter } from "./interpreter.js";
import { prepareLookup } from "./keyword-lookup.js";
import { WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeRun } from "./runs.js";
import type { Component, Edge, StateGraph } from "./state-graph.js";
import { TokenStart } from "./token-start.js";

export class ModeWriter {
  readonly #components: readonly Component[];
  readonly #componentOf = new Map<number, Component>();
  readonly #starts: ReadonlySet<number>;

  constructor(
    readonly builder: ModuleBuilder,
    readonly graph: StateGraph,
    readonly mode: number,
    readonly cellTable: number,
    stateLimit: number,
  ) {
    this.#starts = new Set(builder.automaton.startsOf(mode));
    this.#components = graph.components(this.#starts, stateLimit);
    for (const component of this.#components)
      for (const state of component.states) this.#componentOf.set(state, component);
  }

  write(): void {
    const { builder, mode } = this;
    const { code, grammar } = builder;
    const keywords = builder.automaton.keywordsOf(mode);
    const lookUp = keywords.rules.length > 0 ? prepareLookup(builder, keywords) : undefined;
    const rules = grammar.modes[mode]!.rules.filter((rule) => !keywords.ruleSet.has(rule));
    const fallback = plainFallbackOf(grammar, mode);
    const { indentation } = grammar;
    const writeRule = (rule: Rule) => {
      if (fallback) writeFallbackCheck(builder, rule);
      writeAction(builder, rule, keywords.mayBeKeyword[rule.id] ? lookUp : undefined);
    };
    const sections: Section[] = [
      ...this.#components.map(
        (component): Section => [`component ${component.states[0]}`, () => this.#writeComponent(component)],
      ),
      ["interpret", () => writeInterpreter(builder, this.cellTable)],
      ["last match", () => this.#writeLastMatch(rules, fallback)],
      ...rules.map((rule): Section => [`rule ${rule.id}`, () => writeRule(rule)]),
    ];
    if (fallback) sections.push(["fallback ends", () => writeFallbackEnd(builder, fallback)]);
    if (indentation) sections.push(["align", () => writeAlign(builder, indentation)]);
    const tokenStart = new TokenStart(builder, this.graph, mode, this.#caseMaker(undefined));
    code.loop("token", () => code.sections(() => tokenStart.write(), sections));
  }

  #writeLastMatch(rules: readonly Rule[], fallback: TokenType | undefined): void {
    const { builder } = this;
    const { code, position, markedEnd, markedRule, tables, grammar } = builder;
    if (fallback) code.if(i32.isZero(markedRule), () => writeUnmatched(builder, this.mode, fallback));
    code.jumpIf(i32.gt(i32.sub(position, markedEnd), MAX_OVERSHOOT), "stop");
    code.set(position, markedEnd);
    const caseOfRule = new Uint16Array(grammar.rules.length + 1);
    rules.forEach(({ id }, index) => {
      caseOfRule[id] = index + 1;
    });
    code.jumpTo(i32.load16(tables.add(caseOfRule), i32.shl(markedRule, 1)), [
      "stop",
      ...rules.map(({ id }) => `rule ${id}`),
    ]);
  }

  #writeComponent({ states, isCycle }: Component): void {
    const { code } = this.builder;
    if (!isCycle) return this.#writeState(states[0]!);
    code.loop("cycle", () => {
      code.sections(
        () =>
          code.jumpTo(
            this.builder.state,
            states.map((state) => `member ${state}`),
          ),
        states.map((state) => [`member ${state}`, () => this.#writeState(state)]),
      );
    });
  }

  /** A state's code begins by taking the byte that led to it. */
  #writeState(state: number): void {
    const { builder, graph } = this;
    const { code } = builder;
    const follow = this.#caseMaker(state);
    const edges = graph.edgesOf(state);
    code.increase(builder.position, 1);
    if (builder.automaton.traitsOf(state).isSettled) return follow(edges[0]!)();

    const stays = graph.staysIn(state);
    if (stays.includes(true)) writeRun(builder, stays, this.#isWordState(state));
    code.set(builder.byte, builder.nextByte);
    code.if(i32.ge(builder.byte, WIDE), () => this.#writeHandOver(state));
    const cases = edges.map((edge, byte) => (stays[byte] ? undefined : follow(edge)));
    if (cases.some(Boolean)) writeBranch(builder, cases);
    else code.jump("stop");
  }

  /** Whether most letters lead straight to the state. */
  #isWordState(state: number): boolean {
    const leadsThere = ({ next }: Edge) => next === state;
    return [...this.#starts].some(
      (start) => this.graph.edgesOf(start).slice(0x61, 0x7b).filter(leadsThere).length > 13,
    );
  }

  #writeHandOver(state: number): void {
    this.builder.code.set(this.builder.state, stateOffset(state));
    this.builder.code.jump("interpret");
  }

  /** Gives equal edges out of `from` the same case, so that they share their code. */
  #caseMaker(from: number | undefined): (edge: Edge) => Case {
    const cases = new Map<Edge, Case>();
    return (edge) => cases.get(edge) ?? cases.set(edge, () => this.#writeEdge(edge, from)).get(edge)!;
  }

  #writeEdge({ rule, next }: Edge, from: number | undefined): void {
    const { builder } = this;
    const { code } = builder;
    if (next === 0)
      return code.jump(
        rule === 0 ? "last match" : rule === builder.automaton.unsettled ? "stop" : `rule ${rule}`,
      );
    if (rule !== 0) {
      code.set(builder.markedRule, rule);
      code.set(builder.markedEnd, builder.position);
    }
    const component = this.#componentOf.get(next);
    if (!component) {
      code.increase(builder.position, 1);
      return this.#writeHandOver(next);
    }
    const { states, isCycle } = component;
    const fromIndex = from === undefined ? -1 : states.indexOf(from);
    if (fromIndex >= 0 && fromIndex < states.indexOf(next)) return code.jump(`member ${next}`);
    if (isCycle) code.set(builder.state, states.indexOf(next));
    code.jump(fromIndex >= 0 ? "cycle" : `component ${states[0]}`);
  }
}
