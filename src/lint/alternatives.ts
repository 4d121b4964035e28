// Which alternatives take part in a token. A RegExp tries them in order, so in `/\d+|\d+\.\d+/` the second never
// does, while in `/(\d+|\d+\.\d+)px/` it does.
//
// Each alternative gets a mark: a test that always holds. The rule's threads then run beside the mode's automaton,
// and each remembers the thread that it came from. Walking back from the rule's matches meets exactly
// the marks that are used.

import { Nfa } from "../compiler/automaton/nfa.js";
import { holds } from "../compiler/automaton/surroundings.js";
import type { ParsedRule } from "../compiler/grammar/grammar.js";
import type { Condition, Pattern } from "../compiler/patterns/pattern.js";
import { DEAD } from "../program/table.js";
import type { Analysis } from "./analysis.js";
import { MAX_PRODUCT_STATES, rowOf, type Start, TooLargeError } from "./state-space.js";

export interface Alternative {
  readonly source: string;
  readonly mark: Condition;
  /** The alternative that this one is nested in. */
  readonly parent: Alternative | undefined;
  /** The rule's whole pattern, made to pass through this alternative. */
  readonly forced: () => Pattern;
  /** The rule's whole pattern without this alternative. */
  readonly removed: () => Pattern;
}

/** Rebuilds the whole pattern around a part. If `isForced`, every match of the result passes through that part. */
type Surround = (part: Pattern, isForced: boolean) => Pattern;

const NOTHING: Pattern = { type: "choice", options: [], sources: [] };

/** Where a thread comes from: its thread one character earlier, and the marks that it has passed since. */
interface Origin {
  readonly thread: Thread;
  readonly marks: readonly Condition[];
}

interface Thread {
  readonly node: number;
  readonly origins: Origin[];
}

/** A state of the mode's automaton, the group of the character behind, and the rule's threads there. */
interface ProductState {
  readonly state: number;
  readonly group: number;
  readonly threads: readonly Thread[];
  /** The product states that lead here without a match. */
  readonly sources: Set<ProductState>;
}

/** Under the `v` flag a class of strings becomes a choice that nobody wrote. */
const isClassOfStrings = ({ source }: ParsedRule, sources: readonly string[]): boolean =>
  (source as RegExp).flags.includes("v") && sources.every((text) => text === sources[0] && text[0] === "[");

function markAlternatives(rule: ParsedRule): { pattern: Pattern; alternatives: Alternative[] } {
  const alternatives: Alternative[] = [];

  function visit(pattern: Pattern, parent: Alternative | undefined, within: Surround): Pattern {
    if (pattern.type === "sequence") {
      const around =
        (index: number): Surround =>
        (part, isForced) =>
          within({ ...pattern, items: pattern.items.with(index, part) }, isForced);
      return { ...pattern, items: pattern.items.map((item, index) => visit(item, parent, around(index))) };
    }
    if (pattern.type === "repeat" && pattern.max > 0) {
      const around: Surround = (body, isForced) =>
        within({ ...pattern, body, min: Math.max(Number(isForced), pattern.min) }, isForced);
      return { ...pattern, body: visit(pattern.body, parent, around) };
    }
    if (pattern.type !== "choice" || isClassOfStrings(rule, pattern.sources)) return pattern;
    const options = pattern.options.map((option, index): Pattern => {
      const mark: Condition = { type: "all", conditions: [] };
      const around: Surround = (part, isForced) =>
        within(isForced ? part : { ...pattern, options: pattern.options.with(index, part) }, isForced);
      const alternative = {
        source: pattern.sources[index]!,
        mark,
        parent,
        forced: () => around(option, true),
        removed: () => around(NOTHING, false),
      };
      alternatives.push(alternative);
      return {
        type: "sequence",
        items: [{ type: "assert", condition: mark }, visit(option, alternative, around)],
      };
    });
    return { ...pattern, options };
  }

  return { pattern: visit(rule.pattern, undefined, (whole) => whole), alternatives };
}

/** The steps that the threads reach, in the order of priority, and the match that cuts off the rest. */
function advance({ nodes, alphabet }: Nfa, threads: readonly Thread[], behind: number, ahead: number) {
  const steps: { node: number; origin: Origin }[] = [];
  const visited = new Set<number>();
  const pending = threads
    .map((thread) => ({ node: thread.node, origin: { thread, marks: [] } as Origin }))
    .reverse();
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (visited.has(item.node)) continue;
    visited.add(item.node);
    const { classes, condition, targets } = nodes[item.node]!;
    if (!targets) return { steps, match: item.origin };
    if (classes) steps.push(item);
    else if (!condition || holds(condition, alphabet, behind, ahead)) {
      const origin = condition ? { ...item.origin, marks: [...item.origin.marks, condition] } : item.origin;
      for (const node of targets.toReversed()) pending.push({ node, origin });
    }
  }
  return { steps, match: undefined };
}

/** The matches that the rule's RegExp can give, and whether each wins against the other rules. */
function matchesOf(analysis: Analysis, rule: ParsedRule, marked: Pattern, starts: readonly Start[]) {
  const { automaton } = analysis;
  const { alphabet, behind, ahead } = automaton;
  const nfa = new Nfa(alphabet);
  const finished: ProductState = { state: 0, group: 0, threads: [], sources: new Set() };
  const products = new Map<string, ProductState>();
  function productOf(state: number, group: number, nodes: readonly number[]): ProductState {
    if (nodes.length === 0) return finished;
    const key = `${state}:${group}:${nodes}`;
    if (!products.has(key))
      products.set(key, {
        state,
        group,
        threads: nodes.map((node) => ({ node, origins: [] })),
        sources: new Set(),
      });
    return products.get(key)!;
  }

  const matches: { match: Origin; after: ProductState; wins: boolean }[] = [];
  const entry = nfa.entryOf({ ...rule, pattern: marked });
  const competitors: ParsedRule[][] = [];
  for (const start of starts) {
    competitors[start.mode] ??= analysis.competitorsOf(rule, start.mode);
    productOf(analysis.stateAt(start, competitors[start.mode]!), start.behind, [entry]);
  }
  for (const product of products.values()) {
    if (products.size > MAX_PRODUCT_STATES) throw new TooLargeError();
    const { state, group, threads } = product;
    const { next } = rowOf(automaton, state);
    const outcomes = ahead.samples.map((sample) => advance(nfa, threads, behind.samples[group]!, sample));
    for (const column of analysis.columns) {
      const { steps, match } = outcomes[ahead.groupOf[column]!]!;
      const origins = new Map<number, Origin>();
      for (const { node, origin } of steps) {
        const { classes, targets } = nfa.nodes[node]!;
        if (classes!.includes(column) && !origins.has(targets![0]!)) origins.set(targets![0]!, origin);
      }
      const after = productOf(next[column]!, behind.groupOf[column]!, [...origins.keys()]);
      for (const thread of after.threads) {
        const origin = origins.get(thread.node)!;
        if (thread.origins.at(-1) !== origin) thread.origins.push(origin);
      }
      if (!match) after.sources.add(product);
      else matches.push({ match, after, wins: analysis.winnerAt(state + column) === rule.id });
    }
  }
  // A match counts only if the threads before it can still fail.
  const mayFail = new Set([finished]);
  for (const { sources } of mayFail) for (const source of sources) mayFail.add(source);
  return matches.filter(({ after }) => mayFail.has(after));
}

function marksBefore(matches: readonly { match: Origin }[]): Set<Condition> {
  const origins = new Set(matches.map(({ match }) => match));
  const found = new Set<Condition>();
  const seen = new Set<Thread>();
  for (const { thread, marks } of origins) {
    for (const mark of marks) found.add(mark);
    if (!seen.has(thread)) for (const origin of thread.origins) origins.add(origin);
    seen.add(thread);
  }
  return found;
}

/** Whether the rule with another pattern would match somewhere that it does not with its own. */
function wouldMatchMore(
  analysis: Analysis,
  rule: ParsedRule,
  pattern: Pattern,
  starts: readonly Start[],
): boolean {
  const dfa = analysis.newDfa();
  const changed = { ...rule, pattern };
  const pairs = new Map<string, [before: number, after: number]>();
  const visit = (before: number, after: number) => pairs.set(`${before}:${after}`, [before, after]);
  for (const { behind } of starts)
    visit(dfa.stateOfRules([rule], behind), dfa.stateOfRules([changed], behind));
  for (const pair of pairs.values()) {
    const [before, after] = [rowOf(dfa, pair[0]), rowOf(dfa, pair[1])];
    if (after.accept.some((id, column) => id !== before.accept[column] && id !== 0)) return true;
    for (const [column, id] of after.next.entries()) if (id !== DEAD) visit(before.next[column]!, id);
  }
  return false;
}

/** The alternatives of a rule that have no effect. Of nested ones, only the outermost is given. */
export function unusedAlternatives(
  analysis: Analysis,
  rule: ParsedRule,
  starts: readonly Start[],
): Alternative[] {
  if (rule.hasExtendedSyntax) return [];
  const { pattern, alternatives } = markAlternatives(rule);
  if (alternatives.length === 0) return [];
  const matches = matchesOf(analysis, rule, pattern, starts);
  const matching = marksBefore(matches);
  const winning = marksBefore(matches.filter(({ wins }) => wins));
  // One that always loses may still be needed: without its `>`, `/<.*?(>|$)/` would take closed tags too.
  const isUnused = ({ mark, removed }: Alternative) =>
    !winning.has(mark) && !(matching.has(mark) && wouldMatchMore(analysis, rule, removed(), starts));
  const unused = new Set(alternatives.filter(isUnused));
  return [...unused].filter(({ parent }) => !parent || !unused.has(parent));
}
