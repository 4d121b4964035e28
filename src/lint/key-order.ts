// JavaScript lists the keys of an object that are whole numbers first, in rising order, wherever they were written.
import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import { DEAD } from "../program/table.js";
import { quoteText } from "../text/characters.js";
import { isSwitchedOff } from "./analysis.js";
import type { Finding } from "./finding.js";
import { rowOf, StateSpace, TooLargeError } from "./state-space.js";
import { nameAndMode } from "./wording.js";

const CAUSE = "since JavaScript puts keys that are numbers first, in rising order";

const isNumber = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1;

/** Whether a rule is named by a key of `rules`, and does not come from `literals` or from indentation. */
function isKeyed({ modes }: Grammar, { type, modeName, source }: ParsedRule): boolean {
  return modes.find(({ name }) => name === modeName)!.ruleKeys?.includes(type.name) ?? source !== type.name;
}

/** Whether JavaScript has fixed a rule's place among the others, so that moving it has no effect. */
export const isReordered = (grammar: Grammar, rule: ParsedRule): boolean =>
  isNumber(rule.type.name) && isKeyed(grammar, rule);

/** One of the later rules against which a rule's place decides some text: by matching at all, or by a tie. */
function rivalOf(
  space: StateSpace,
  mode: number,
  rule: ParsedRule,
  later: readonly ParsedRule[],
): ParsedRule | undefined {
  const { prefersFirst } = space.grammar.modes[mode]!;
  const others = later.filter(({ source }) => prefersFirst || typeof source === typeof rule.source);
  /** For the rule and for the others: the state, and the id of a rule that has matched, or 0. */
  type Place = readonly [states: readonly number[], matched: readonly number[]];
  const places = new Map<string, Place>();
  const visit = (...place: Place) => places.set(String(place), place);
  for (const start of space.startsOf(mode)) {
    const states = [[rule], others].map((rules) => space.stateAt(start, rules, false));
    visit(states, [0, 0]);
  }
  for (const [states, before] of places.values()) {
    const rows = states.map((state) => rowOf(space.automaton, state));
    for (const column of space.columns) {
      const matched = states.map((state, side) => before[side] || space.acceptAt(state + column));
      if (!matched.includes(0)) return space.grammar.rules[matched[1]!];
      const kept = prefersFirst ? matched : [0, 0];
      const next = rows.map((row, side) => (kept[side] ? DEAD : row.next[column]!));
      if (next.every((state, side) => state !== DEAD || kept[side])) visit(next, kept);
    }
  }
  return undefined;
}

function ruleFindings(grammar: Grammar): Finding[] {
  if (!grammar.rules.some((rule) => isReordered(grammar, rule))) return [];
  const space = new StateSpace(grammar);
  const keyed = new Set(grammar.rules.filter((rule) => isKeyed(grammar, rule) && !isSwitchedOff(rule)));
  const findings = new Map<ParsedRule["type"], Finding>();
  for (const [mode, { rules, prefersFirst }] of grammar.modes.entries()) {
    for (const rule of rules) {
      const { id, type, modeName } = rule;
      const earlier = findings.get(type);
      if (!keyed.has(rule) || !isNumber(type.name) || (earlier && !earlier.severity)) continue;
      const later = rules.filter(
        (other) => other.id > id && other.modeName === modeName && other.type !== type && keyed.has(other),
      );
      let rival: ParsedRule | undefined;
      try {
        rival = rivalOf(space, mode, rule, later);
      } catch (error) {
        if (!(error instanceof TooLargeError)) throw error;
        space.automaton.clear();
      }
      const passed = rival ?? (prefersFirst && !earlier ? later[0] : undefined);
      if (!passed) continue;
      findings.set(type, {
        code: "reordered-name",
        ...(rival && prefersFirst ? {} : { severity: "note" }),
        message: `rule ${nameAndMode(grammar, rule)} ${prefersFirst ? "is tried before" : "wins a tie with"} rule ${quoteText(passed.type.name)} wherever it is written, ${CAUSE}; give it another name, with kind: ${quoteText(type.kind)}`,
        mode: modeName,
        rule: type.name,
      });
    }
  }
  return [...findings.values()];
}

function startFindings({ modes, startMode, isStartByOrder }: Grammar): Finding[] {
  const { name } = modes[startMode]!;
  if (!isStartByOrder || modes.length === 1 || !isNumber(name)) return [];
  const message = `a scan starts in mode ${quoteText(name)} wherever it is written, ${CAUSE}; name the first mode in start`;
  return [{ code: "reordered-name", severity: "note", message, mode: name }];
}

export function reorderedNames(grammar: Grammar): Finding[] {
  return [...ruleFindings(grammar), ...startFindings(grammar)];
}
