// A mode's automaton in Graphviz's DOT language.
import { EDGE } from "../automaton/alphabet.js";
import { complement, normalize, type Range } from "../grammar/char-set.js";
import { START_TYPE } from "../grammar/grammar.js";
import { escapeControls } from "../text/characters.js";
import type { Analysis, Start } from "./analysis.js";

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

function describeRanges(ranges: readonly Range[]): string {
  const [low, high] = ranges[0]!;
  if (ranges.length === 1 && low === high && low > 0x20 && low < 0x7f) return String.fromCharCode(low);
  const others = complement(ranges);
  if (others.length === 0) return "any";
  const isNegated = others.length < ranges.length;
  const parts = (isNegated ? others : ranges).map(([first, last]) =>
    first === last ? spell(first) : `${spell(first)}${last > first + 1 ? "-" : ""}${spell(last)}`,
  );
  return `[${isNegated ? "^" : ""}${listed(parts, "")}]`;
}

/** The indexes at which each value stands. */
function indexesByValue(values: Iterable<number>): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  [...values].forEach((value, index) => {
    if (!groups.has(value)) groups.set(value, []);
    groups.get(value)!.push(index);
  });
  return groups;
}

export function drawMode(analysis: Analysis, mode: number): string {
  const { grammar, automaton } = analysis;
  const { alphabet, accept, next, behind } = automaton;
  const members = alphabet.members();
  const states = analysis.statesOf(mode);
  const numbers = new Map(states.map((state, index) => [state, index]));
  const starts = analysis.startsOf(mode);

  function describeClasses(columns: readonly number[], edge: string): string {
    const ranges = normalize(columns.flatMap((column) => members[column]!));
    return [
      ...(ranges.length > 0 ? [describeRanges(ranges)] : []),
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
    const columns = [...behind.groupOf.keys()].filter((column) =>
      own.some((start) => start.behind === behind.groupOf[column]),
    );
    const context = others.length < previous.size ? `not after ${names(others)}` : `after ${names(previous)}`;
    return [
      ...(others.length > 0 ? [context] : []),
      ...(columns.length < alphabet.size ? [`behind: ${describeClasses(columns, "the start")}`] : []),
    ];
  }

  function drawState(state: number, number: number): string[] {
    const end = state + alphabet.size;
    const accepted = [...indexesByValue(accept.subarray(state, end))]
      .filter(([id]) => id !== 0)
      .map(([id, columns]) => {
        const { name } = grammar.rules[id]!.type;
        return columns.length === alphabet.size
          ? name
          : `${name} before ${describeClasses(columns, "the end")}`;
      });
    const look =
      accepted.length > 0 ? `shape=box, style=rounded, peripheries=2, label=${quoted(accepted)}` : 'label=""';
    const edges = [...indexesByValue(next.subarray(state, end))]
      .filter(([target]) => target !== 0)
      .map(
        ([target, columns]) =>
          `s${number} -> s${numbers.get(target)} [label=${quoted([describeClasses(columns, "")])}];`,
      );
    return [`s${number} [${look}];`, ...edges];
  }

  const entries = [...indexesByValue(starts.map(({ state }) => state))]
    .filter(([state]) => state !== 0)
    .map(
      ([state, indexes]) =>
        `start -> s${numbers.get(state)} [label=${quoted(describeStart(indexes.map((index) => starts[index]!)))}];`,
    );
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
