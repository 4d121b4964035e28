// From a token's first byte to the code that goes on with it. Words and tokens of one byte are the commonest,
// and get a test each; all else goes through a jump table.
import { onlyEmitsToken } from "../program/rules.js";
import { writeBranch, writeJumpTable } from "./branches.js";
import { writeEmit } from "./emit.js";
import { i32 } from "./encoder.js";
import { canSkipSpace, SPACE } from "./hidden-blanks.js";
import { byteAt, classOf, isSurrogate, modeAt, SENTINEL, unitAt, WIDE } from "./memory.js";
import type { GroupBuilder } from "./mode-group.js";
import type { Edge } from "./state-graph.js";

/** An entry in the array of shortcuts. Each other entry is the type of a token of one byte, or 0. */
const STARTS_WORD = 0xffff;

/** `firstEdges` has for each ASCII byte its edge out of each of the group's start states, and none if it starts a word. */
export function writeTokenStart(
  builder: GroupBuilder,
  firstEdges: readonly (readonly Edge[])[],
  writeEdge: (edge: Edge) => void,
): void {
  const { code, constants, position, byte, scratch } = builder;
  code.set(byte, byteAt(position));
  // A branch costs less than computing the step, which would hold up every load after it.
  if (!builder.fallback && canSkipSpace(builder)) {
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
    if (edge) shortcuts[first] = typeOfOneByteToken(builder, edge);
    else if (firstEdges[first]!.length === 0) shortcuts[first] = STARTS_WORD;
  });
  code.set(scratch, constants.at(shortcuts, byte));
  if (shortcuts.includes(STARTS_WORD)) code.jumpIf(i32.eq(scratch, STARTS_WORD), "word");
  code.if(scratch, () => {
    if (builder.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
    code.increase(position, 1);
    writeEmit(builder, scratch);
  });

  const cases = firstEdges.map((edges, first) =>
    shortcuts[first] ? undefined : (soleEdges[first] ?? edges),
  );
  writeJumpTable(builder, byte, [...cases, undefined], (edges) => {
    if (!edges) return code.jump("from start");
    if ("next" in edges) return writeEdge(edges);
    const groups = builder.table.behind.samples.length;
    writeStartIndex(
      builder,
      edges.some((edge, index) => edge !== edges[index - (index % groups)]),
    );
    writeBranch(builder, builder.state, edges, writeEdge);
  });
}

/** Has the interpreter scan the token from its start. */
export function writeFromStart(builder: GroupBuilder): void {
  const { code, constants, state } = builder;
  code.set(builder.position, builder.start);
  code.set(builder.markedRule, 0);
  code.set(builder.markedEnd, 0);
  writeStartIndex(builder, builder.table.behind.samples.length > 1);
  code.set(state, constants.at(Int32Array.from(builder.starts), state));
  code.jump("interpret");
}

/** The type of the token that an edge out of a start state completes, if it only has to be emitted; otherwise 0. */
function typeOfOneByteToken(
  { table, graph, program, keywordMatchers }: GroupBuilder,
  { next }: Edge,
): number {
  const rule = program.rules[table.accept[next]!];
  return rule && onlyEmitsToken(rule) && !keywordMatchers.has(rule) && graph.endsToken(next)
    ? rule.type.id
    : 0;
}

/** Sets `state` to the index of the start state among the group's. The character before counts only if `looksBehind`. */
function writeStartIndex(builder: GroupBuilder, looksBehind: boolean): void {
  const { code, constants, table, program, modes, position, scratch, state } = builder;
  const { contexts, behind, startsPerList } = table;
  const firstOfMode = Int32Array.from(program.modes, (_, mode) => modes.indexOf(mode) * startsPerList);
  const afterType = contexts.groupOf.map((context) => context * behind.samples.length);
  code.set(state, modes.length > 1 ? constants.at(firstOfMode, modeAt(builder.stackTop)) : 0);
  if (contexts.samples.length > 1) code.increase(state, constants.at(afterType, builder.previous));
  if (!looksBehind) return;
  code.set(scratch, byteAt(position, -1));
  // Only the start of the input has a sentinel before it.
  code.if(i32.ne(scratch, SENTINEL), () => {
    code.if(i32.eq(scratch, WIDE), () => {
      code.set(scratch, unitAt(position, -1));
      code.jumpIf(isSurrogate(scratch, "low"), "stop");
    });
    code.set(scratch, classOf(scratch));
    code.jumpIf(i32.isZero(scratch), "unknown class");
    code.increase(state, constants.at(behind.groupOf, scratch));
  });
}
