// The code of a group of modes is a loop with one turn a token. The first byte leads to states, which are laid out
// so that all jumps go forward, except within a cycle, which has a loop of its own. After the states come the
// interpreter, the return to the last match, and one action for each rule.
import { DEAD, TENTATIVE } from "../program/table.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { actionsOf } from "./actions.js";
import { writeBranch } from "./branches.js";
import type { GroupBuilder } from "./builder.js";
import { i32, type Section } from "./encoder.js";
import { writeFallbackEnd, writeUnmatched } from "./fallback.js";
import { writeAlign } from "./indentation.js";
import { writeInterpreter } from "./interpreter.js";
import { byteAt, WIDE } from "./memory.js";
import { writeRun } from "./runs.js";
import type { Component, Edge } from "./state-graph.js";
import { firstEdgesOf, writeFromStart, writeTokenStart } from "./token-start.js";
import { findWords, writeWord } from "./words.js";

/** Returns how many states it has compiled. */
export function writeTokenLoop(builder: GroupBuilder, stateLimit: number): number {
  const { code, graph, position, byte } = builder;
  const words = findWords(builder);
  const firstEdges = firstEdgesOf(builder, words?.isFirst ?? []);
  const firstStates = [...new Set(firstEdges)].flat().map((edge) => edge?.next ?? DEAD);
  const componentOf = graph.components([words?.state ?? DEAD, ...firstStates], stateLimit);

  function writeComponent({ states, isCycle }: Component): void {
    if (!isCycle) return writeState(states[0]!);
    const members = states.map((state): Section => [`member ${state}`, () => writeState(state)]);
    const labels = members.map(([label]) => label);
    code.loop("cycle", () => code.sections(() => code.jumpTo(builder.state, labels), members));
  }

  /** A state's code begins by taking the byte that led to it. */
  function writeState(state: number): void {
    code.increase(position, 1);
    if (graph.endsToken(state)) return writeEdge(graph.edgeAt(state));

    const stays = graph.staysIn(state);
    if (stays.includes(true)) writeRun(builder, stays, state === words?.state, graph.closerOf(state));
    code.set(byte, byteAt(position));
    code.if(i32.ge(byte, WIDE), () => interpretFrom(state));
    const exits = graph.edgesOf(state).map((edge, next) => (stays[next] ? undefined : edge));
    if (exits.some(Boolean)) writeBranch(builder, byte, exits, (edge) => writeEdge(edge, state));
    else code.jump("stop");
  }

  function interpretFrom(state: number): void {
    code.set(builder.state, state);
    code.jump("interpret");
  }

  /** `from` matters only if the edge stays within a component. */
  function writeEdge({ rule, next }: Edge, from = DEAD): void {
    if (next === DEAD)
      return code.jump(rule === 0 ? "last match" : rule === TENTATIVE ? "stop" : `rule ${rule}`);
    if (rule !== 0) {
      code.set(builder.markedRule, rule);
      code.set(builder.markedEnd, position);
    }
    if (!componentOf.has(next)) {
      code.increase(position, 1);
      return interpretFrom(next);
    }
    const { states, isCycle } = componentOf.get(next)!;
    const isInside = states.includes(from);
    if (isInside && states.indexOf(from) < states.indexOf(next)) return code.jump(`member ${next}`);
    if (isCycle) code.set(builder.state, states.indexOf(next));
    code.jump(isInside ? "cycle" : `component ${states[0]}`);
  }

  const { indentation } = builder.program;
  const sections: Section[] = [
    ["word", () => words && writeWord(builder, words, () => writeEdge({ rule: 0, next: words.state }))],
    ...[...new Set(componentOf.values())].map(
      (component): Section => [`component ${component.states[0]}`, () => writeComponent(component)],
    ),
    ["from start", () => writeFromStart(builder)],
    ["interpret", () => writeInterpreter(builder)],
    ["last match", () => writeLastMatch(builder)],
    ...actionsOf(builder),
  ];
  if (builder.fallback) sections.push(["fallback ends", () => writeFallbackEnd(builder)]);
  if (indentation) sections.push(["align", () => writeAlign(builder, indentation)]);
  code.loop("token", () => code.sections(() => writeTokenStart(builder, firstEdges, writeEdge), sections));
  return componentOf.size;
}

function writeLastMatch(builder: GroupBuilder): void {
  const { code, position, markedEnd, markedRule, constants, program } = builder;
  if (builder.fallback) code.if(i32.isZero(markedRule), () => writeUnmatched(builder));
  code.jumpIf(i32.gt(i32.sub(position, markedEnd), MAX_OVERSHOOT), "stop");
  code.set(position, markedEnd);
  code.jumpIf(i32.eq(markedRule, TENTATIVE), "stop");
  const caseOfRule = new Uint16Array(program.rules.length);
  const labels = ["stop"];
  for (const { id } of builder.rules) caseOfRule[id] = labels.push(`rule ${id}`) - 1;
  code.jumpTo(constants.at(caseOfRule, markedRule), labels);
}
