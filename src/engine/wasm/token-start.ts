// From a token's first byte to the code that goes on with it. Words and tokens of one byte are the commonest,
// and get a test each; all else goes through a jump table.

import type { Keywords } from "../../automaton/keywords.js";
import { changesMode, layoutRoleOf } from "../../grammar/grammar.js";
import { isHidden } from "../engine.js";
import { writeEmit } from "./actions.js";
import { type Case, writeJumpTable } from "./branches.js";
import { type Expression, i32, type Operand } from "./encoder.js";
import { plainFallbackOf } from "./fallback.js";
import { stateOffset } from "./interpreter.js";
import { BYTES, CLASSES, SENTINEL, UNITS, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import type { Edge, StateGraph } from "./state-graph.js";

const SPACE = 0x20;
/** Contexts are tested as the bits of one word. */
const MOST_TESTED_CONTEXTS = 32;
/** In the table of first bytes, where any other entry but 0 is the type of a token of one byte. */
const STARTS_WORD = 0xffff;

export class TokenStart {
  readonly #starts: Int32Array;
  readonly #context: Expression;
  readonly #keywords: Keywords;
  readonly #hasFallback: boolean;

  /** `follow` gives the code for an edge out of a start state. */
  constructor(
    readonly builder: ModuleBuilder,
    readonly graph: StateGraph,
    mode: number,
    readonly follow: (edge: Edge) => Case,
  ) {
    this.#starts = builder.automaton.startsOf(mode);
    this.#keywords = builder.automaton.keywordsOf(mode);
    this.#hasFallback = plainFallbackOf(builder.grammar, mode) !== undefined;
    this.#context = i32.load16(
      builder.tables.add(Uint16Array.from(builder.automaton.contextOf)),
      i32.shl(builder.previous, 1),
    );
  }

  write(): void {
    const { builder } = this;
    const { code, position, byte, scratch } = builder;
    code.set(byte, builder.nextByte);
    // A branch costs less than computing the step, which would hold up every load after it.
    if (!this.#hasFallback && this.#canPassSpace()) {
      code.if(i32.eq(byte, SPACE), () => {
        code.set(byte, i32.load8(BYTES + 1, position));
        code.increase(position, 1);
      });
    }
    code.set(builder.start, position);
    code.set(builder.markedRule, 0);
    code.set(builder.markedEnd, 0);

    const edges = Array.from({ length: WIDE }, (_, first) =>
      Array.from(this.#starts, (start) => this.graph.edgesOf(start)[first]!),
    );
    const sole = edges.map(([edge, ...others]) =>
      others.every((other) => other === edge) ? edge : undefined,
    );
    const word = commonest(sole.slice(0x61, 0x7b).filter((edge) => edge?.next));
    const shortcuts = Uint16Array.from({ length: 256 }, (_, first) => {
      const edge = sole[first];
      return !edge ? 0 : edge === word ? STARTS_WORD : this.#typeOfOneByteToken(edge);
    });
    code.set(scratch, i32.load16(builder.tables.add(shortcuts), i32.shl(byte, 1)));
    if (word) code.if(i32.eq(scratch, STARTS_WORD), this.follow(word));
    code.if(scratch, () => {
      if (this.#hasFallback) code.jumpIf(builder.fallbackStart, "fallback ends");
      code.increase(position, 1);
      writeEmit(builder, scratch, this.#bracketOfByte(shortcuts));
    });

    const byStartState = () => this.#writeByStartState(edges, sole);
    const cases = edges.map((byStart, first) =>
      shortcuts[first]
        ? byStartState
        : sole[first]
          ? this.follow(sole[first])
          : (this.#byContext(byStart) ?? byStartState),
    );
    writeJumpTable(builder, byte, [...cases, byStartState]);
  }

  /** Whether a hidden rule takes any run of blanks, so that the rest of a run may be scanned as a run of its own. */
  #canPassSpace(): boolean {
    const { automaton, grammar, hidden } = this.builder;
    const { next, accept, alphabet, behind } = automaton;
    const space = alphabet.ascii[SPACE]!;
    return this.#starts.every((start, index) => {
      const inRun = next[start + space]!;
      const rule = grammar.rules[accept[inRun]!];
      if (!rule?.isPlain || rule.trailer || changesMode(rule) || !isHidden(rule.type, hidden)) return false;
      if (this.#keywords.mayBeKeyword[rule.id]) return false;
      const afterSpace = this.#starts[index - (index % behind.samples.length) + behind.groupOf[space]!]!;
      const goesOnAlike = (target: number, column: number) =>
        target === 0 || (target === inRun && next[afterSpace + column] === inRun);
      return next
        .subarray(inRun, inRun + alphabet.size)
        .every((target, column) => accept[inRun + column] === rule.id && goesOnAlike(target, column));
    });
  }

  #typeOfOneByteToken({ next }: Edge): number {
    const { automaton, grammar } = this.builder;
    const rule = grammar.rules[automaton.accept[next]!];
    if (!rule?.isPlain || !automaton.traitsOf(next).isSettled || this.#keywords.mayBeKeyword[rule.id])
      return 0;
    const { type } = rule;
    const doesMore =
      type.trivia || rule.trailer || changesMode(rule) || layoutRoleOf(grammar, type) === "line break";
    return doesMore ? 0 : type.id;
  }

  /** What a token of one byte adds to the count of open brackets. */
  #bracketOfByte(typeOfByte: Uint16Array): Operand {
    const { grammar, tables, byte } = this.builder;
    const brackets = grammar.indentation?.brackets;
    if (!brackets) return 0;
    const changes = Int32Array.from(typeOfByte, (type) => brackets.get(grammar.types[type]?.kind ?? "") ?? 0);
    return i32.load(tables.add(changes), i32.shl(byte, 2));
  }

  /** The code for a first byte whose edge depends on the previous token alone. */
  #byContext(byStart: readonly Edge[]): Case | undefined {
    const groups = this.builder.automaton.behind.samples.length;
    const edges = byStart.filter((_, index) => index % groups === 0);
    if (
      edges.length > MOST_TESTED_CONTEXTS ||
      byStart.some((edge, index) => edge !== edges[Math.floor(index / groups)])
    )
      return undefined;
    return () => {
      const [last, ...others] = new Set(edges);
      for (const edge of others) {
        const contexts = edges.reduce(
          (bits, other, context) => bits | (Number(other === edge) << context),
          0,
        );
        this.builder.code.if(i32.and(i32.shr(contexts, this.#context), 1), this.follow(edge));
      }
      this.follow(last!)();
    };
  }

  /** The general way: work out which start state applies, and look up its edge. */
  #writeByStartState(edges: readonly Edge[][], sole: readonly (Edge | undefined)[]): void {
    const { code, tables, state, byte } = this.builder;
    this.#writeStartIndex();
    const varying = [...new Set(edges.filter((_, first) => !sole[first]).flat())];
    if (varying.length > 0) {
      code.if(i32.lt(byte, WIDE), () => {
        const table = tables.add(
          Uint16Array.from(edges.flat(), (edge) => Math.max(0, varying.indexOf(edge))),
        );
        const entry = i32.add(i32.mul(byte, this.#starts.length), state);
        writeJumpTable(this.builder, i32.load16(table, i32.shl(entry, 1)), varying.map(this.follow));
      });
    }
    code.set(state, i32.load(tables.add(this.#starts.map(stateOffset)), i32.shl(state, 2)));
    code.jump("interpret");
  }

  /** Sets `state` to the index of the start state among the mode's. */
  #writeStartIndex(): void {
    const { code, tables, automaton, position, scratch, state } = this.builder;
    const { samples, groupOf } = automaton.behind;
    code.set(state, i32.mul(this.#context, samples.length));
    if (samples.length === 1) return;
    code.set(scratch, i32.load8(BYTES - 1, position));
    // Only the start of the input has a sentinel behind it.
    code.if(i32.ne(scratch, SENTINEL), () => {
      code.if(i32.eq(scratch, WIDE), () => {
        code.set(scratch, i32.load16(UNITS - 2, i32.shl(position, 1)));
        code.jumpIf(i32.eq(i32.and(scratch, 0xfc00), 0xdc00), "stop");
      });
      code.set(scratch, i32.load16(CLASSES, i32.shl(scratch, 1)));
      code.jumpIf(i32.isZero(scratch), "unknown class");
      code.increase(state, i32.load(tables.add(groupOf), i32.shl(scratch, 2)));
    });
  }
}

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const countOf = (item: Item) => items.filter((other) => other === item).length;
  return items.toSorted((a, b) => countOf(b) - countOf(a))[0];
}
