import type { CharSet } from "../grammar/char-set.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import { forEachSet } from "../grammar/pattern.js";
import { buildAlphabet } from "./alphabet.js";
import { Automaton } from "./automaton.js";
import { chooseKeywords, Keywords, keywordCandidates } from "./keywords.js";
import { Nfa } from "./nfa.js";
import { partition, representatives } from "./partition.js";
import { DEAD, Subsets } from "./subsets.js";
import { buildSide } from "./surroundings.js";

function setsByRole(rules: readonly Rule[]) {
  const sets = { set: new Set<CharSet>(), ahead: new Set<CharSet>(), behind: new Set<CharSet>() };
  const add = (set: CharSet, role: keyof typeof sets) => sets[role].add(set);
  rules.forEach(({ pattern, trailer }) => {
    forEachSet(pattern, add);
    if (trailer) forEachSet(trailer.pattern, add);
  });
  return sets;
}

/** An `exact` automaton is for analysis: all its classes hold characters, and keywords stay in it. */
export function buildAutomaton(grammar: Grammar, exact = false): Automaton {
  const sets = setsByRole(grammar.rules);
  const alphabet = buildAlphabet(new Set([...sets.set, ...sets.ahead, ...sets.behind]), exact);
  const behind = buildSide(alphabet, sets.behind);
  const ahead = buildSide(alphabet, sets.ahead);
  const conditions = new Set(
    grammar.rules.flatMap(({ appliesAfter }) => (appliesAfter ? [appliesAfter] : [])),
  );
  const typesWhere = (applies: readonly boolean[]) => [...applies.keys()].filter((type) => applies[type]);
  const contextOf = partition(grammar.types.length, [...conditions].map(typesWhere));
  const contextSamples = representatives(contextOf);

  const subsets = new Subsets(new Nfa(alphabet), grammar.rules, behind, ahead);
  const startsWithout = (rules: readonly Rule[], leftOut: ReadonlySet<Rule>) => {
    const kept = rules.filter((rule) => !leftOut.has(rule));
    return contextSamples.flatMap((previous) => {
      const active = kept.filter(({ appliesAfter }) => appliesAfter?.[previous] ?? true);
      return behind.samples.map((_, group) => subsets.startOf(active, group));
    });
  };
  const keywords = grammar.modes.map(({ rules }) => {
    const candidates = exact ? new Set<Rule>() : keywordCandidates(rules);
    if (candidates.size === 0) return new Keywords([], new Uint8Array(grammar.rules.length));
    return chooseKeywords(candidates, [...new Set(startsWithout(rules, candidates))], subsets, alphabet);
  });
  const startIds = grammar.modes.flatMap(({ rules }, mode) =>
    startsWithout(rules, new Set(keywords[mode]!.rules)),
  );

  const width = alphabet.size;
  const reachable = new Set([DEAD, ...startIds]);
  for (const id of reachable) for (const target of new Set(subsets.rowOf(id).next)) reachable.add(target);
  const stateOf = new Int32Array([...reachable].reduce((a, b) => Math.max(a, b)) + 1);
  [...reachable].forEach((id, index) => {
    stateOf[id] = index * width;
  });
  const starts = Int32Array.from(startIds, (id) => stateOf[id]!);
  const next = new Int32Array(reachable.size * width);
  const accept = new Uint16Array(reachable.size * width);
  for (const id of reachable) {
    const row = subsets.rowOf(id);
    const state = stateOf[id]!;
    accept.set(row.accept, state);
    for (let column = 0; column < width; column++) next[state + column] = stateOf[row.next[column]!]!;
  }
  return new Automaton({ alphabet, behind, ahead, contextOf, starts, next, accept, keywords });
}
