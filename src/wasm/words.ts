// Rules for particular words, such as a keyword with `after`, `/if\b/` or the prefix of `r"text"`, split the loop for
// names into a tree of states, and each branch taken there is hard to predict. But all except a few words end as they
// would in that loop. So the code runs the loop for every word, and looks it up among the exceptions afterwards.
import { EDGE } from "../program/alphabet.js";
import { onlyEmitsToken } from "../program/rules.js";
import { DEAD } from "../program/table.js";
import type { GroupBuilder } from "./builder.js";
import { writeEmit } from "./emit.js";
import { i32 } from "./encoder.js";
import { CASE_BIT, type Entry, isAsciiLetter, KEY_LENGTH, prepareLookup, UNSURE } from "./keyword-lookup.js";
import { byteAt, WIDE } from "./memory.js";
import { writeRun } from "./runs.js";
import type { StateGraph } from "./state-graph.js";

const MOST_STATES_A_FIRST_BYTE = 1000;

interface Words {
  /** The state that loops over a word. */
  readonly state: number;
  /** For each ASCII byte, whether a token that starts with it may be scanned as a word. */
  readonly isFirst: readonly boolean[];
  readonly exceptions: readonly Entry[];
}

/** The loop for names: of the states that loop and always accept, the one that most words like `aaaa` and `bbbb` end in. */
function wordStateOf(graph: StateGraph, start: number): number | undefined {
  const counts = new Map<number, number>();
  for (let letter = 0x61; letter <= 0x7a; letter++) {
    let state = start;
    for (let step = 0; step < 4; step++) state = graph.edgesOf(state)[letter]!.next;
    if (state !== DEAD && graph.staysIn(state)[letter] && graph.alwaysAccepts(state))
      counts.set(state, (counts.get(state) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function findWords({ program, graph, starts, keywordMatchers }: GroupBuilder): Words | undefined {
  const word = wordStateOf(graph, starts[0]!);
  if (word === undefined) return undefined;
  const stays = graph.staysIn(word);
  const wordEdges = graph.edgesOf(word);
  const ends = [...wordEdges.keys()].filter((byte) => !stays[byte]);
  const differsBeyondAscii = (state: number) =>
    graph.wideClasses.some((column) => graph.edgeAt(state + column) !== graph.edgeAt(word + column));
  const endsOtherwise = (state: number) =>
    graph.edgeAt(state + EDGE) !== graph.edgeAt(word + EDGE) ||
    ends.some((byte) => graph.edgesOf(state)[byte] !== wordEdges[byte]);

  /** The type of a word that ends in one of these states, if that is the same before every byte. */
  function typeOf(states: readonly number[]): number {
    const edge = graph.edgesOf(states[0]!)[ends[0]!];
    const rule = edge?.next === DEAD ? program.rules[edge.rule] : undefined;
    const isBare = rule && onlyEmitsToken(rule) && !keywordMatchers.has(rule);
    return isBare && states.every((state) => ends.every((byte) => graph.edgesOf(state)[byte] === edge))
      ? rule.type.id
      : UNSURE;
  }

  const exceptions: Entry[] = [];
  let statesLeft = 0;

  /** Lists the exceptions among the words that go on from `spelling` with `byte`. Returns `false` if they are too many. */
  function explore(before: readonly number[], spelling: Entry["spelling"], byte: number): boolean {
    const after = (other: number) => before.map((state) => graph.edgesOf(state)[other]!.next);
    const targets = after(byte);
    if (targets.every((state) => state === word)) return true;
    const otherCase = byte ^ CASE_BIT;
    const isCaseless =
      isAsciiLetter(byte) &&
      (spelling.length === 0 || stays[otherCase]) &&
      `${after(otherCase)}` === `${targets}`;
    // The capital letter comes first, and stands for both.
    if (isCaseless && byte > otherCase) return spelling.length > 0 || isFirst[otherCase]!;
    const states = [...new Set(targets)];
    if (states.includes(DEAD) || spelling.length === KEY_LENGTH - 1 || statesLeft-- === 0) return false;

    const longer = [...spelling, { byte, caseBit: isCaseless ? CASE_BIT : 0 }];
    const differsWidely = states.some(differsBeyondAscii);
    if (differsWidely && stays[WIDE]) return false;
    if (differsWidely || states.some(endsOtherwise))
      exceptions.push({ spelling: longer, type: typeOf(states) });
    return wordEdges.every((_, next) => !stays[next] || explore(states, longer, next));
  }

  const isFirst: boolean[] = [];
  const distinctStarts = [...new Set(starts)];
  for (let byte = 0; byte < WIDE; byte++) {
    const count = exceptions.length;
    statesLeft = MOST_STATES_A_FIRST_BYTE;
    isFirst[byte] = explore(distinctStarts, [], byte);
    if (!isFirst[byte]) exceptions.length = count;
  }
  return { state: word, isFirst, exceptions };
}

/** Scans a word from its first byte. `enterState` goes to the ordinary code of the state that loops over it. */
export function writeWord(builder: GroupBuilder, { state, exceptions }: Words, enterState: () => void) {
  const { code, constants, graph, scratch, position } = builder;
  if (exceptions.length === 0) return enterState();

  const lookUp = prepareLookup(builder, exceptions);
  const edges = graph.edgesOf(state);
  const usual = edges.find(({ next }) => next === DEAD);
  const isUnusual = new Uint8Array(256).map((_, byte) => Number(!usual || edges[byte] !== usual));
  code.increase(position, 1);
  writeRun(builder, graph.staysIn(state), true);
  code.if(constants.at(isUnusual, byteAt(position)), () => {
    lookUp(0);
    code.jumpIf(scratch, "from start");
    code.increase(position, -1);
    enterState();
  });

  const rule = usual && builder.program.rules[usual.rule];
  if (!rule) return code.jump("from start");
  lookUp(onlyEmitsToken(rule) ? rule.type.id : 0);
  if (!onlyEmitsToken(rule)) code.jumpIf(i32.isZero(scratch), `rule ${rule.id}`);
  if (builder.fallback) code.jumpIf(builder.fallbackStart, "fallback ends");
  writeEmit(builder, scratch);
}
