// From a token's first byte to the code that goes on with it. Words and tokens of one byte are the commonest,
// and get a test each; all else goes through a jump table.

import { layoutRoleOf } from "../program/program.js";
import { changesMode } from "../program/rules.js";
import { writeEmit } from "./actions.js";
import { type Case, writeJumpTable } from "./branches.js";
import { i32, type Operand } from "./encoder.js";
import { canSkipSpace, SPACE } from "./hidden-blanks.js";
import { stateOffset } from "./interpreter.js";
import { BYTES, CLASSES, SENTINEL, STACK, UNITS, WIDE } from "./memory.js";
import type { ModeGroup } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";
import type { Edge, StateGraph } from "./state-graph.js";

/** Contexts are tested as the bits of one word. */
const MOST_TESTED_CONTEXTS = 32;
/** An entry in the table of first bytes. Each other entry is the type of a token of one byte, or 0. */
const STARTS_WORD = 0xffff;

export class TokenStart {
  /** For each ASCII byte that starts no word, its edge out of each of the group's start states. */
  readonly #edges: readonly (readonly Edge[])[];
  /** The same where all start states agree. */
  readonly #soleEdges: readonly (Edge | undefined)[];
  /** The context of the previous token, counted through all modes of the group. */
  readonly #context: Operand;

  /** `follow` gives the code for an edge out of a start state. */
  constructor(
    readonly builder: ModuleBuilder,
    readonly group: ModeGroup,
    graph: StateGraph,
    readonly startsWord: readonly boolean[],
    readonly follow: (edge: Edge) => Case,
  ) {
    const { table, program, tables } = builder;
    const rows = group.starts.map((start) => graph.edgesOf(start));
    this.#edges = Array.from({ length: WIDE }, (_, first) =>
      startsWord[first] ? [] : rows.map((row) => row[first]!),
    );
    this.#soleEdges = this.#edges.map((edges) =>
      edges.every((edge) => edge === edges[0]) ? edges[0] : undefined,
    );

    const { groupOf, samples } = table.contexts;
    const inMode =
      samples.length > 1
        ? i32.load16(tables.add(Uint16Array.from(groupOf)), i32.shl(builder.previous, 1))
        : 0;
    const firstContexts = Int32Array.from(
      program.modes,
      (_, mode) => group.modes.indexOf(mode) * table.contexts.samples.length,
    );
    const mode = i32.load16(STACK, builder.stackTop);
    this.#context =
      group.modes.length === 1
        ? inMode
        : i32.add(inMode, i32.load(tables.add(firstContexts), i32.shl(mode, 2)));
  }

  /** The states that the code jumps to. */
  get firstStates(): number[] {
    return [...new Set(this.#edges.flat())].map(({ next }) => next).filter(Boolean);
  }

  write(): void {
    const { builder, group } = this;
    const { code, position, byte, scratch } = builder;
    code.set(byte, builder.nextByte);
    // A branch costs less than computing the step, which would hold up every load after it.
    if (!group.fallback && canSkipSpace(builder, group)) {
      code.if(i32.eq(byte, SPACE), () => {
        code.set(byte, i32.load8(BYTES + 1, position));
        code.increase(position, 1);
      });
    }
    code.set(builder.start, position);
    code.set(builder.markedRule, 0);
    code.set(builder.markedEnd, 0);

    const shortcuts = new Uint16Array(256).map((_, first) => {
      const edge = this.#soleEdges[first];
      return this.startsWord[first] ? STARTS_WORD : edge ? this.#typeOfOneByteToken(edge) : 0;
    });
    code.set(scratch, i32.load16(builder.tables.add(shortcuts), i32.shl(byte, 1)));
    if (shortcuts.includes(STARTS_WORD)) code.jumpIf(i32.eq(scratch, STARTS_WORD), "word");
    code.if(scratch, () => {
      if (group.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
      code.increase(position, 1);
      writeEmit(builder, scratch, this.#bracketOfByte(shortcuts));
    });

    const interpret = () => code.jump("from start");
    const varying = this.#edges.map((edges, first) =>
      this.#soleEdges[first] || shortcuts[first] || this.#byContext(edges) ? [] : edges,
    );
    const byStartState = () => this.#writeByStartState(varying);
    const cases = this.#edges.map((edges, first) => {
      const sole = this.#soleEdges[first];
      return shortcuts[first]
        ? interpret
        : sole
          ? this.follow(sole)
          : (this.#byContext(edges) ?? byStartState);
    });
    writeJumpTable(builder, byte, [...cases, interpret]);
  }

  /** Has the interpreter scan the token from its start. */
  writeFromStart(): void {
    const { code, tables, state, position, start, markedRule, markedEnd } = this.builder;
    code.set(position, start);
    code.set(markedRule, 0);
    code.set(markedEnd, 0);
    this.#writeStartIndex();
    code.set(state, i32.load(tables.add(Int32Array.from(this.group.starts, stateOffset)), i32.shl(state, 2)));
    code.jump("interpret");
  }

  /** The type of the token that an edge out of a start state completes, if it only has to be emitted; otherwise 0. */
  #typeOfOneByteToken({ next }: Edge): number {
    const { table, program } = this.builder;
    const rule = program.rules[table.accept[next]!];
    if (!rule || rule.needsStep || !table.endsToken(next) || this.group.keywordMatchers.has(rule)) return 0;
    const { type } = rule;
    const doesMore =
      type.trivia || rule.trailer || changesMode(rule) || layoutRoleOf(program, type) === "line break";
    return doesMore ? 0 : type.id;
  }

  /** What a token of one byte adds to the count of open brackets. */
  #bracketOfByte(typeOfByte: Uint16Array): Operand {
    const { program, tables, byte } = this.builder;
    const brackets = program.indentation?.brackets;
    if (!brackets) return 0;
    const changes = Int32Array.from(typeOfByte, (type) => brackets.get(program.types[type]?.kind ?? "") ?? 0);
    return i32.load(tables.add(changes), i32.shl(byte, 2));
  }

  /** The code for a first byte whose edge depends on the context alone, if there are few contexts. */
  #byContext(byStart: readonly Edge[]): Case | undefined {
    const groups = this.builder.table.behind.samples.length;
    if (byStart.length > MOST_TESTED_CONTEXTS * groups) return undefined;
    const edges = byStart.filter((_, index) => index % groups === 0);
    if (byStart.some((edge, index) => edge !== edges[Math.floor(index / groups)])) return undefined;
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
  #writeByStartState(edgesOfByte: readonly (readonly Edge[])[]): void {
    const { tables, state, byte } = this.builder;
    const edges = [...new Set(edgesOfByte.flat())];
    const caseOfEdge = new Map(edges.map((edge, index) => [edge, index]));
    const rowOfByte = new Int32Array(WIDE);
    const cases: number[] = [];
    edgesOfByte.forEach((row, first) => {
      rowOfByte[first] = cases.length;
      for (const edge of row) cases.push(caseOfEdge.get(edge)!);
    });
    this.#writeStartIndex();
    const entry = i32.add(i32.load(tables.add(rowOfByte), i32.shl(byte, 2)), state);
    writeJumpTable(
      this.builder,
      i32.load16(tables.add(Uint16Array.from(cases)), i32.shl(entry, 1)),
      edges.map(this.follow),
    );
  }

  /** Sets `state` to the index of the start state among the group's. */
  #writeStartIndex(): void {
    const { code, tables, table, position, scratch, state } = this.builder;
    const { samples, groupOf } = table.behind;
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
