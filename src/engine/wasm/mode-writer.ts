// The code of one mode is a loop with one turn a token. A jump table on the first byte leads to states, which
// are laid out so that all jumps go forward, except within a cycle, which has a loop of its own. After the
// states come the interpreter, the fall back to a marked match, and one action for each rule.
import { changesMode, type Rule } from "../../grammar/grammar.js";
import { isHidden, MAX_OVERSHOOT } from "../engine.js";
import { writeAction } from "./actions.js";
import { type Case, writeBranch, writeJumpTable } from "./branches.js";
import { i32 } from "./encoder.js";
import { stateOffset, writeInterpreter } from "./interpreter.js";
import { prepareLookup } from "./keyword-lookup.js";
import { BYTES, CLASSES, SENTINEL, UNITS, WIDE } from "./memory.js";
import { writeRun } from "./runs.js";
import type { Component, Edge, StateGraph } from "./state-graph.js";
import type { Workshop } from "./workshop.js";

const SPACE = 0x20;
/** Types that `after` tells apart are tested as the bits of one word. */
const MOST_COMPILED_CONTEXTS = 32;

export class ModeWriter {
  readonly #starts: Int32Array;
  readonly #components: readonly Component[];
  readonly #componentOf = new Map<number, Component>();
  readonly #contextTable: number;

  constructor(
    readonly shop: Workshop,
    readonly graph: StateGraph,
    readonly mode: number,
    readonly cellTable: number,
    stateLimit: number,
  ) {
    this.#starts = shop.automaton.startsOf(mode);
    this.#components = graph.components(new Set(this.#starts), stateLimit);
    for (const component of this.#components)
      for (const state of component.states) this.#componentOf.set(state, component);
    this.#contextTable = shop.tables.add(Uint16Array.from(shop.automaton.contextOf));
  }

  write(): void {
    const { shop } = this;
    const { code } = shop;
    const keywords = shop.automaton.keywords[this.mode]!;
    const lookUp = keywords.rules.length > 0 ? prepareLookup(shop, keywords.rules) : undefined;
    const inTable = new Set(keywords.rules);
    const rules = shop.grammar.modes[this.mode]!.rules.filter((rule) => rule.isPlain && !inTable.has(rule));
    code.loop("token", () => {
      code.sections(
        () => this.#writeStart(),
        [
          ...this.#components.map(
            (component) =>
              [`component ${component.states[0]}`, () => this.#writeComponent(component)] as const,
          ),
          ["look up start", () => this.#writeStartLookup()],
          ["interpret", () => writeInterpreter(shop, this.cellTable)],
          ["fall back", () => this.#writeFallBack(rules)],
          ...rules.map(
            (rule) =>
              [
                `rule ${rule.id}`,
                () => writeAction(shop, rule, keywords.isHost[rule.id] ? lookUp : undefined),
              ] as const,
          ),
        ],
      );
    });
  }

  #writeStart(): void {
    const { shop, graph } = this;
    const { code } = shop;
    if (this.#canFoldSpace()) code.increase(shop.position, i32.eq(shop.nextByte, SPACE));
    code.set(shop.start, shop.position);
    code.set(shop.markedRule, 0);
    code.set(shop.markedEnd, 0);
    const follow = this.#caseMaker(undefined);
    const lookUpStart = () => code.jump("look up start");
    const cases = Array.from({ length: WIDE }, (_, byte): Case => {
      const edges = Array.from(this.#starts, (start) => graph.edgesOf(start)[byte]!);
      if (edges.every((edge) => edge === edges[0])) return follow(edges[0]!);
      const groups = shop.automaton.behind.samples.length;
      const byContext = edges.filter((_, index) => index % groups === 0);
      const looksBehind = edges.some((edge, index) => edge !== byContext[Math.floor(index / groups)]);
      return looksBehind || byContext.length > MOST_COMPILED_CONTEXTS
        ? lookUpStart
        : () => this.#writeByContext(byContext, follow);
    });
    writeJumpTable(shop, shop.nextByte, [...cases, lookUpStart]);
  }

  /**
   * Most tokens follow no space or one. If white space is hidden and the rest of a run is hidden alike,
   * the first space can be passed without a branch.
   */
  #canFoldSpace(): boolean {
    const { automaton, grammar, hidden } = this.shop;
    const { next, accept, alphabet } = automaton;
    const groups = automaton.behind.samples.length;
    return this.#starts.every((start, index) => {
      const inRun = next[start + alphabet.ascii[SPACE]!]!;
      const rule = grammar.rules[accept[inRun]!];
      if (!rule?.isPlain || rule.trailer || changesMode(rule) || !isHidden(rule.type, hidden)) return false;
      const afterSpace =
        this.#starts[index - (index % groups) + automaton.behind.groupOf[alphabet.ascii[SPACE]!]!]!;
      return next
        .subarray(inRun, inRun + alphabet.size)
        .every(
          (target, column) =>
            accept[inRun + column] === rule.id &&
            (target === 0 || (target === inRun && next[afterSpace + column] === inRun)),
        );
    });
  }

  get #context() {
    return i32.load16(this.#contextTable, i32.shl(this.shop.previous, 1));
  }

  #writeByContext(edges: readonly Edge[], follow: (edge: Edge) => Case): void {
    const [last, ...others] = new Set(edges);
    for (const edge of others) {
      const contexts = edges.reduce((bits, other, context) => bits | (Number(other === edge) << context), 0);
      this.shop.code.if(i32.and(i32.shr(contexts, this.#context), 1), follow(edge));
    }
    follow(last!)();
  }

  /** Finds the start state by table, and falls through to the interpreter. */
  #writeStartLookup(): void {
    const { code, tables, automaton, position, byte, scratch, state } = this.shop;
    const { samples, groupOf } = automaton.behind;
    code.set(state, i32.mul(this.#context, samples.length));
    if (samples.length > 1) {
      // Only the start of the input has a sentinel behind it.
      code.set(byte, i32.load8(BYTES - 1, position));
      code.if(i32.ne(byte, SENTINEL), () => {
        code.if(i32.eq(byte, WIDE), () => {
          code.set(byte, i32.load16(UNITS - 2, i32.shl(position, 1)));
          code.jumpIf(i32.eq(i32.and(byte, 0xfc00), 0xdc00), "stop");
        });
        code.set(scratch, i32.load16(CLASSES, i32.shl(byte, 1)));
        code.jumpIf(i32.isZero(scratch), "unknown class");
        code.increase(state, i32.load(tables.add(groupOf), i32.shl(scratch, 2)));
      });
    }
    code.set(state, i32.load(tables.add(this.#starts.map(stateOffset)), i32.shl(state, 2)));
  }

  #writeFallBack(rules: readonly Rule[]): void {
    const { code, position, markedEnd, markedRule, tables, grammar } = this.shop;
    code.jumpIf(i32.gt(i32.sub(position, markedEnd), MAX_OVERSHOOT), "stop");
    code.set(position, markedEnd);
    const caseOfRule = new Uint16Array(grammar.rules.length);
    rules.forEach(({ id }, index) => {
      caseOfRule[id] = index + 1;
    });
    code.jumpTo(i32.load16(tables.add(caseOfRule), i32.shl(markedRule, 1)), [
      "stop",
      ...rules.map(({ id }) => `rule ${id}`),
    ]);
  }

  #writeComponent({ states, isCycle }: Component): void {
    const { code } = this.shop;
    if (!isCycle) return this.#writeState(states[0]!);
    code.loop("cycle", () => {
      code.sections(
        () =>
          code.jumpTo(
            this.shop.state,
            states.map((state) => `member ${state}`),
          ),
        states.map((state) => [`member ${state}`, () => this.#writeState(state)]),
      );
    });
  }

  /** A state's code begins by taking the byte that led to it. */
  #writeState(state: number): void {
    const { shop, graph } = this;
    const { code } = shop;
    const follow = this.#caseMaker(state);
    const edges = graph.edgesOf(state);
    code.increase(shop.position, 1);
    if (shop.automaton.outlookOf(state).isSettled) return follow(edges[0]!)();

    const stays = graph.staysIn(state);
    if (stays.includes(true)) writeRun(shop, stays);
    code.set(shop.byte, shop.nextByte);
    code.if(i32.ge(shop.byte, WIDE), () => this.#writeHandOver(state));
    const cases = edges.map((edge, byte) => (stays[byte] ? undefined : follow(edge)));
    if (cases.some(Boolean)) writeBranch(shop, cases);
    else code.jump("stop");
  }

  #writeHandOver(state: number): void {
    this.shop.code.set(this.shop.state, stateOffset(state));
    this.shop.code.jump("interpret");
  }

  /** Gives equal edges out of `from` the same case, so that they share their code. */
  #caseMaker(from: number | undefined): (edge: Edge) => Case {
    const cases = new Map<Edge, Case>();
    return (edge) => cases.get(edge) ?? cases.set(edge, () => this.#writeEdge(edge, from)).get(edge)!;
  }

  #writeEdge({ rule, next }: Edge, from: number | undefined): void {
    const { shop } = this;
    const { code } = shop;
    if (next === 0)
      return code.jump(
        rule === 0 ? "fall back" : shop.grammar.rules[rule]!.isPlain ? `rule ${rule}` : "stop",
      );
    if (rule !== 0) {
      code.set(shop.markedRule, rule);
      code.set(shop.markedEnd, shop.position);
    }
    const component = this.#componentOf.get(next);
    if (!component) {
      code.increase(shop.position, 1);
      return this.#writeHandOver(next);
    }
    const { states, isCycle } = component;
    const fromIndex = from === undefined ? -1 : states.indexOf(from);
    if (fromIndex >= 0 && fromIndex < states.indexOf(next)) return code.jump(`member ${next}`);
    if (isCycle) code.set(shop.state, states.indexOf(next));
    code.jump(fromIndex >= 0 ? "cycle" : `component ${states[0]}`);
  }
}
