// The code of a group of modes is a loop with one turn a token. The first byte leads to states, which are laid out
// so that all jumps go forward, except within a cycle, which has a loop of its own. After the states come the
// interpreter, the return to the last match, and one action for each rule.

import type { Rule } from "../program/rules.js";
import { onlyEmitsToken } from "../program/rules.js";
import { TENTATIVE } from "../program/table.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { writeAction, writeEmit } from "./actions.js";
import { type Case, writeBranch } from "./branches.js";
import { i32, type Section } from "./encoder.js";
import { writeFallbackCheck, writeFallbackEnd, writeUnmatched } from "./fallback.js";
import { writeAlign } from "./indentation.js";
import { stateOffset, writeInterpreter } from "./interpreter.js";
import { prepareLookup } from "./keyword-lookup.js";
import { WIDE } from "./memory.js";
import type { ModeGroup } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeRun } from "./runs.js";
import type { Component, Edge, StateGraph } from "./state-graph.js";
import { TokenStart } from "./token-start.js";
import { findWords, type Words } from "./words.js";

export class ModeWriter {
  /** How many states it compiles. */
  readonly stateCount: number;
  readonly #words: Words | undefined;
  readonly #tokenStart: TokenStart;
  readonly #components: readonly Component[];
  readonly #componentOf = new Map<number, Component>();

  constructor(
    readonly builder: ModuleBuilder,
    readonly graph: StateGraph,
    readonly group: ModeGroup,
    readonly cellTable: number,
    stateLimit: number,
  ) {
    const words = findWords(builder, graph, group);
    this.#words = words;
    this.#tokenStart = new TokenStart(
      builder,
      group,
      graph,
      words?.isFirst ?? [],
      this.#caseMaker(undefined),
    );
    this.#components = graph.components(
      [...(words ? [words.state] : []), ...this.#tokenStart.firstStates],
      stateLimit,
    );
    for (const component of this.#components)
      for (const state of component.states) this.#componentOf.set(state, component);
    this.stateCount = this.#componentOf.size;
  }

  write(): void {
    const { builder, group } = this;
    const { code } = builder;
    const { indentation } = builder.program;
    const { keywords, fallback } = group;
    const lookUp = keywords.rules.length > 0 ? prepareLookup(builder, keywords, []) : undefined;
    const writeRule = (rule: Rule) => {
      if (fallback) writeFallbackCheck(builder, rule);
      writeAction(builder, rule, group.keywordMatchers.has(rule) ? lookUp : undefined);
    };
    const sections: Section[] = [
      ["word", () => this.#writeWord()],
      ...this.#components.map(
        (component): Section => [`component ${component.states[0]}`, () => this.#writeComponent(component)],
      ),
      ["from start", () => this.#tokenStart.writeFromStart()],
      ["interpret", () => writeInterpreter(builder, this.cellTable)],
      ["last match", () => this.#writeLastMatch()],
      ...[...group.rules].map((rule): Section => [`rule ${rule.id}`, () => writeRule(rule)]),
    ];
    if (fallback) sections.push(["fallback ends", () => writeFallbackEnd(builder, fallback)]);
    if (indentation) sections.push(["align", () => writeAlign(builder, indentation)]);
    code.loop("token", () => code.sections(() => this.#tokenStart.write(), sections));
  }

  #writeWord(): void {
    const { builder, graph, group } = this;
    const { code, scratch, position } = builder;
    if (!this.#words) return;
    const { state, exceptions } = this.#words;
    const enterState = () => this.#writeEdge({ rule: 0, next: state }, undefined);
    if (exceptions.length === 0) return enterState();

    const lookUp = prepareLookup(builder, group.keywords, exceptions);
    const edges = graph.edgesOf(state);
    const usual = edges.find(({ next }) => next === 0);
    const isUnusual = new Uint8Array(256).map((_, byte) => Number(!usual || edges[byte] !== usual));
    code.increase(position, 1);
    writeRun(builder, graph.staysIn(state), true);
    code.if(i32.load8(builder.tables.add(isUnusual), builder.nextByte), () => {
      lookUp(0);
      code.jumpIf(scratch, "from start");
      code.increase(position, -1);
      enterState();
    });

    const rule = usual && builder.program.rules[usual.rule];
    if (!rule) return code.jump("from start");
    lookUp(onlyEmitsToken(rule) ? rule.type.id : 0);
    if (!onlyEmitsToken(rule)) code.jumpIf(i32.isZero(scratch), `rule ${rule.id}`);
    if (group.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
    writeEmit(builder, scratch);
  }

  #writeLastMatch(): void {
    const { builder, group } = this;
    const { code, position, markedEnd, markedRule, tables, program } = builder;
    if (group.fallback) code.if(i32.isZero(markedRule), () => writeUnmatched(builder, group));
    code.jumpIf(i32.gt(i32.sub(position, markedEnd), MAX_OVERSHOOT), "stop");
    code.set(position, markedEnd);
    code.jumpIf(i32.eq(markedRule, TENTATIVE), "stop");
    const caseOfRule = new Uint16Array(program.rules.length);
    const labels = ["stop"];
    for (const { id } of group.rules) caseOfRule[id] = labels.push(`rule ${id}`) - 1;
    code.jumpTo(i32.load16(tables.add(caseOfRule), i32.shl(markedRule, 1)), labels);
  }

  #writeComponent({ states, isCycle }: Component): void {
    const { code } = this.builder;
    if (!isCycle) return this.#writeState(states[0]!);
    const members = states.map((state): Section => [`member ${state}`, () => this.#writeState(state)]);
    const labels = members.map(([label]) => label);
    code.loop("cycle", () => code.sections(() => code.jumpTo(this.builder.state, labels), members));
  }

  /** A state's code begins by taking the byte that led to it. */
  #writeState(state: number): void {
    const { builder, graph } = this;
    const { code } = builder;
    const follow = this.#caseMaker(state);
    code.increase(builder.position, 1);
    if (builder.table.endsToken(state)) return follow(graph.edgeAt(state))();

    const edges = graph.edgesOf(state);
    const stays = graph.staysIn(state);
    if (stays.includes(true)) writeRun(builder, stays, state === this.#words?.state, graph.closerOf(state));
    code.set(builder.byte, builder.nextByte);
    code.if(i32.ge(builder.byte, WIDE), () => this.#writeHandOver(state));
    const cases = edges.map((edge, byte) => (stays[byte] ? undefined : follow(edge)));
    if (cases.some(Boolean)) writeBranch(builder, cases);
    else code.jump("stop");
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
      return code.jump(rule === 0 ? "last match" : rule === TENTATIVE ? "stop" : `rule ${rule}`);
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
