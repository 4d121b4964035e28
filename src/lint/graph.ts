// A mode's automaton in Graphviz's DOT language.
import { complement, MAX_CODE_POINT, normalize, type Range } from "../compiler/patterns/char-set.js";
import { EDGE } from "../program/alphabet.js";
import { DEAD, TENTATIVE } from "../program/table.js";
import { START_TYPE } from "../program/token-types.js";
import { escapeControls } from "../text/characters.js";
import { groupedBy } from "./group.js";
import type { Start, StateSpace } from "./state-space.js";

const MOST_LISTED = 8;

/** Graphviz reads both escapes and HTML entities in a label. */
const quoted = (lines: readonly string[]): string =>
  `"${lines.map((line) => escapeControls(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;

const listed = (items: readonly string[], separator: string): string =>
  [...items.slice(0, MOST_LISTED), ...(items.length > MOST_LISTED ? ["…"] : [])].join(separator);

function spell(codePoint: number): string {
  if (codePoint > 0x7e) return `\\u{${codePoint.toString(16).toUpperCase()}}`;
  return String.fromCharCode(codePoint).replace(/[\\\]^-]/, "\\$&");
}

function describeRanges(ranges: readonly Range[], readsUnits: boolean): string {
  const [low, high] = ranges[0]!;
  if (ranges.length === 1 && low === high && low > 0x20 && low < 0x7f) return String.fromCharCode(low);
  const others = complement(readsUnits ? normalize([...ranges, [0x10000, MAX_CODE_POINT]]) : ranges);
  if (others.length === 0) return "any";
  const isNegated = others.length < ranges.length;
  const parts = (isNegated ? others : ranges).map(([first, last]) =>
    first === last ? spell(first) : `${spell(first)}${last > first + 1 ? "-" : ""}${spell(last)}`,
  );
  return `[${isNegated ? "^" : ""}${listed(parts, "")}]`;
}

export function drawMode(space: StateSpace, mode: number): string {
  const { grammar, automaton, members } = space;
  const starts = space.startsOf(mode);
  const startsByState = groupedBy(starts, (start) => space.stateAt(start, grammar.modes[mode]!.rules));
  const states = [...space.statesFrom(startsByState.map(([state]) => state))];
  const { behind, cells } = automaton;
  const { accept, next } = cells;
  const numbers = new Map(states.map((state, index) => [state, index]));

  function describeClasses(columns: readonly number[], edge: string): string {
    const ranges = normalize(columns.flatMap((column) => members[column]!));
    return [
      ...(ranges.length > 0 ? [describeRanges(ranges, grammar.readsUnits)] : []),
      ...(columns.includes(EDGE) ? [edge] : []),
    ].join(" or ");
  }

  function describeStart(own: readonly Start[]): string[] {
    const previous = new Set(own.flatMap((start) => start.previous));
    const others = [...new Set(starts.flatMap((start) => start.previous))].filter(
      (type) => !previous.has(type),
    );
    const names = (types: Iterable<number>) =>
      listed(
        [...new Set(Array.from(types, (id) => (id === START_TYPE ? "the start" : grammar.types[id]!.name)))],
        " ",
      );
    const columns = space.columns.filter((column) =>
      own.some((start) => start.behind === behind.groupOf[column]),
    );
    const context = others.length < previous.size ? `not after ${names(others)}` : `after ${names(previous)}`;
    return [
      ...(others.length > 0 ? [context] : []),
      ...(columns.length < space.columns.length ? [`behind: ${describeClasses(columns, "the start")}`] : []),
    ];
  }

  /** A rule's id, or for a tentative match, its label. */
  function acceptedAt(cell: number): number | string {
    if (accept[cell] !== TENTATIVE) return accept[cell]!;
    const { rule, delay } = cells.matchAt(cell)!;
    const { host, type } = rule;
    if (host?.isApproximate) return `${type.name} (if the host's RegExp agrees)`;
    return `${type.name} (ended ${host ? "earlier" : `${delay} back`})`;
  }

  function drawState(state: number, number: number): string[] {
    const accepted = groupedBy(space.columns, (column) => acceptedAt(state + column))
      .filter(([match]) => match !== 0)
      .map(([match, columns]) => {
        const name = typeof match === "string" ? match : grammar.rules[match]!.type.name;
        return columns.length === space.columns.length
          ? name
          : `${name} before ${describeClasses(columns, "the end")}`;
      });
    const look =
      accepted.length > 0 ? `shape=box, style=rounded, peripheries=2, label=${quoted(accepted)}` : 'label=""';
    const edges = groupedBy(space.columns, (column) => next[state + column]!)
      .filter(([target]) => target !== DEAD)
      .map(
        ([target, columns]) =>
          `s${number} -> s${numbers.get(target)} [label=${quoted([describeClasses(columns, "")])}];`,
      );
    return [`s${number} [${look}];`, ...edges];
  }

  const entries = startsByState
    .filter(([state]) => state !== DEAD)
    .map(([state, own]) => `start -> s${numbers.get(state)} [label=${quoted(describeStart(own))}];`);
  const lines = [
    "rankdir=LR;",
    'node [shape=circle, width=0.3, height=0.3, fontname="monospace"];',
    'edge [fontname="monospace"];',
    "start [shape=point, width=0.1];",
    ...entries,
    ...states.flatMap(drawState),
  ];
  return `digraph ${quoted([grammar.modes[mode]!.name])} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
