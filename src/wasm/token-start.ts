// From a token's first byte to the code that goes on with it. Words and tokens of one byte are the commonest,
// and get a test each; all else goes through a jump table.
import { onlyEmitsToken } from "../program/rules.js";
import { DEAD, startsPerListOf } from "../program/table.js";
import { writeBranch, writeJumpTable } from "./branches.js";
import type { GroupBuilder } from "./builder.js";
import { writeEmit } from "./emit.js";
import { i32 } from "./encoder.js";
import { canSkipSpace, SPACE } from "./hidden-blanks.js";
import { byteAt, classOf, isSurrogate, modeAt, SENTINEL, unitAt, WIDE } from "./memory.js";
import { cached, type Edge } from "./state-graph.js";

/** A shortcut. Each other is the type of a token of one byte that only has to be emitted, or 0. */
const STARTS_WORD = 0xffff;

/** By ASCII byte: its edge out of all the group's start states, or one for each, or none if it starts a word. */
type FirstEdges = readonly (Edge | Edge[] | undefined)[];

export function firstEdgesOf({ table, graph, starts }: GroupBuilder, isWord: readonly boolean[]): FirstEdges {
  const edgesOf = cached((column: number) => {
    const edges = starts.map((start) => graph.edgeAt(start + column));
    return edges.every((edge) => edge === edges[0]) ? edges[0] : edges;
  });
  return Array.from(table.alphabet.ascii, (column, byte) => (isWord[byte] ? undefined : edgesOf(column)));
}

export function writeTokenStart(builder: GroupBuilder, firstEdges: FirstEdges, follow: (edge: Edge) => void) {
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

  const shortcuts = new Uint16Array(256);
  shortcuts.set(firstEdges.map((edge) => shortcutOf(builder, edge)));
  code.set(scratch, constants.at(shortcuts, byte));
  if (shortcuts.includes(STARTS_WORD)) code.jumpIf(i32.eq(scratch, STARTS_WORD), "word");
  code.if(scratch, () => {
    if (builder.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
    code.increase(position, 1);
    writeEmit(builder, scratch);
  });

  const cases = firstEdges.map((edge, first) => (shortcuts[first] ? undefined : edge));
  writeJumpTable(builder, byte, [...cases, undefined], (edges) => {
    if (!edges) return code.jump("from start");
    if (!Array.isArray(edges)) return follow(edges);
    const groups = builder.table.behind.samples.length;
    const looksBehind = edges.some((edge, index) => edge !== edges[index - (index % groups)]);
    writeStartIndex(builder, looksBehind);
    writeBranch(builder, builder.state, edges, follow);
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

function shortcutOf({ table, graph, program, keywordMatchers }: GroupBuilder, edge: FirstEdges[number]) {
  if (!edge) return STARTS_WORD;
  if (Array.isArray(edge) || edge.next === DEAD || !graph.endsToken(edge.next)) return 0;
  const rule = program.rules[table.accept[edge.next]!];
  return rule && onlyEmitsToken(rule) && !keywordMatchers.has(rule) ? rule.type.id : 0;
}

/** Sets `state` to the index of the start state among the group's. The character before counts only if `looksBehind`. */
function writeStartIndex(builder: GroupBuilder, looksBehind: boolean): void {
  const { code, constants, table, program, modes, position, scratch, state } = builder;
  const { contexts, behind } = table;
  const startsPerList = startsPerListOf(table);
  const firstOfMode = Int32Array.from(program.modes, (_, mode) => modes.indexOf(mode) * startsPerList);
  code.set(state, modes.length > 1 ? constants.at(firstOfMode, modeAt(builder.stackTop)) : 0);
  if (contexts.samples.length > 1)
    code.increase(state, i32.mul(constants.at(contexts.groupOf, builder.previous), behind.samples.length));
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
