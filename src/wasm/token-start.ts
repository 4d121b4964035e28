// From a token's first byte to the code that goes on with it. Words and tokens of one byte are the commonest,
// and get a test each; all else goes through a jump table.
import { layoutRoleOf } from "../program/program.js";
import { changesMode } from "../program/rules.js";
import { writeJumpTable } from "./branches.js";
import { writeEmit } from "./emit.js";
import { i32, type Operand } from "./encoder.js";
import { canSkipSpace, SPACE } from "./hidden-blanks.js";
import { stateOffset } from "./interpreter.js";
import { byteAt, classOf, isLowSurrogate, modeAt, SENTINEL, unitAt, WIDE } from "./memory.js";
import type { ModeGroup } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";
import { cached, type Edge } from "./state-graph.js";

/** An entry in the array of shortcuts. Each other entry is the type of a token of one byte, or 0. */
const STARTS_WORD = 0xffff;

/** `firstEdges` has for each ASCII byte its edge out of each of the group's start states, and none if it starts a word. */
export function writeTokenStart(
  builder: ModuleBuilder,
  group: ModeGroup,
  firstEdges: readonly (readonly Edge[])[],
  writeEdge: (edge: Edge) => void,
): void {
  const { code, constants, position, byte, scratch } = builder;
  code.set(byte, byteAt(position));
  // A branch costs less than computing the step, which would hold up every load after it.
  if (!group.fallback && canSkipSpace(builder, group)) {
    code.if(i32.eq(byte, SPACE), () => {
      code.set(byte, byteAt(position, 1));
      code.increase(position, 1);
    });
  }
  code.set(builder.start, position);
  code.set(builder.markedRule, 0);
  code.set(builder.markedEnd, 0);

  const soleEdges = firstEdges.map((edges) =>
    edges.every((edge) => edge === edges[0]) ? edges[0] : undefined,
  );
  const shortcuts = new Uint16Array(256);
  soleEdges.forEach((edge, first) => {
    if (edge) shortcuts[first] = typeOfOneByteToken(builder, group, edge);
    else if (firstEdges[first]!.length === 0) shortcuts[first] = STARTS_WORD;
  });
  code.set(scratch, constants.at(shortcuts, byte));
  if (shortcuts.includes(STARTS_WORD)) code.jumpIf(i32.eq(scratch, STARTS_WORD), "word");
  code.if(scratch, () => {
    if (group.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
    code.increase(position, 1);
    writeEmit(builder, scratch, bracketOfByte(builder, shortcuts));
  });

  const follow = cached((edge: Edge) => () => writeEdge(edge));
  const byContext = (byStart: readonly Edge[]) => {
    const groups = builder.table.behind.samples.length;
    if (byStart.length > 32 * groups) return undefined;
    const edges = byStart.filter((_, index) => index % groups === 0);
    if (byStart.some((edge, index) => edge !== edges[Math.floor(index / groups)])) return undefined;
    return () => {
      const [last, ...others] = new Set(edges);
      for (const edge of others) {
        const contexts = edges.reduce(
          (bits, other, context) => bits | (Number(other === edge) << context),
          0,
        );
        code.if(i32.and(i32.shr(contexts, contextOf(builder, group)), 1), follow(edge));
      }
      writeEdge(last!);
    };
  };
  const interpret = () => code.jump("from start");
  const varying = firstEdges.map((edges, first) =>
    soleEdges[first] || shortcuts[first] || byContext(edges) ? [] : edges,
  );
  const byStartState = () => {
    const edges = [...new Set(varying.flat())];
    const rowOfByte = new Int32Array(WIDE);
    const cases: number[] = [];
    varying.forEach((row, first) => {
      rowOfByte[first] = cases.length;
      for (const edge of row) cases.push(edges.indexOf(edge));
    });
    writeStartIndex(builder, group);
    const entry = i32.add(constants.at(rowOfByte, byte), builder.state);
    writeJumpTable(builder, constants.at(Uint16Array.from(cases), entry), edges, writeEdge);
  };
  const cases = firstEdges.map((edges, first) => {
    const sole = soleEdges[first];
    return shortcuts[first] ? interpret : sole ? follow(sole) : (byContext(edges) ?? byStartState);
  });
  writeJumpTable(builder, byte, [...cases, interpret], (write) => write());
}

/** Has the interpreter scan the token from its start. */
export function writeFromStart(builder: ModuleBuilder, group: ModeGroup): void {
  const { code, constants, state } = builder;
  code.set(builder.position, builder.start);
  code.set(builder.markedRule, 0);
  code.set(builder.markedEnd, 0);
  writeStartIndex(builder, group);
  code.set(state, constants.at(Int32Array.from(group.starts, stateOffset), state));
  code.jump("interpret");
}

/** The type of the token that an edge out of a start state completes, if it only has to be emitted; otherwise 0. */
function typeOfOneByteToken(
  { table, graph, program }: ModuleBuilder,
  group: ModeGroup,
  { next }: Edge,
): number {
  const rule = program.rules[table.accept[next]!];
  if (!rule || rule.needsStep || !graph.endsToken(next) || group.keywordMatchers.has(rule)) return 0;
  const { type } = rule;
  const doesMore =
    type.trivia || rule.trailer || changesMode(rule) || layoutRoleOf(program, type) === "line break";
  return doesMore ? 0 : type.id;
}

/** What a token of one byte adds to the count of open brackets. */
function bracketOfByte({ program, constants, byte }: ModuleBuilder, typeOfByte: Uint16Array): Operand {
  const brackets = program.indentation?.brackets;
  if (!brackets) return 0;
  const changes = Int32Array.from(typeOfByte, (type) => brackets.get(program.types[type]?.kind ?? "") ?? 0);
  return constants.at(changes, byte);
}

/** The group of the previous token, as `after` sees it, counted through all the modes. */
function contextOf(builder: ModuleBuilder, { modes }: ModeGroup): Operand {
  const { table, program, constants } = builder;
  const { groupOf, samples } = table.contexts;
  const inMode = samples.length > 1 ? constants.at(Uint16Array.from(groupOf), builder.previous) : 0;
  if (modes.length === 1) return inMode;
  const firstOfMode = Int32Array.from(program.modes, (_, mode) => modes.indexOf(mode) * samples.length);
  return i32.add(inMode, constants.at(firstOfMode, modeAt(builder.stackTop)));
}

/** Sets `state` to the index of the start state among the group's. */
function writeStartIndex(builder: ModuleBuilder, group: ModeGroup): void {
  const { code, constants, table, position, scratch, state } = builder;
  const { samples, groupOf } = table.behind;
  code.set(state, i32.mul(contextOf(builder, group), samples.length));
  if (samples.length === 1) return;
  code.set(scratch, byteAt(position, -1));
  // Only the start of the input has a sentinel before it.
  code.if(i32.ne(scratch, SENTINEL), () => {
    code.if(i32.eq(scratch, WIDE), () => {
      code.set(scratch, unitAt(position, -1));
      code.jumpIf(isLowSurrogate(scratch), "stop");
    });
    code.set(scratch, classOf(scratch));
    code.jumpIf(i32.isZero(scratch), "unknown class");
    code.increase(state, constants.at(groupOf, scratch));
  });
}
