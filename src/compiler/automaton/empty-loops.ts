// A rule may match nothing only if no chain of such rules can come back to where it began.
// Rules with a hook are left to the scan, since only running one shows where its token ends.

import { NO_MODE } from "../../program/rules.js";
import type { Partition } from "../../program/table.js";
import { ruleError } from "../../text/errors.js";
import type { Grammar, ParsedRule } from "../grammar/grammar.js";
import { canBeEmpty } from "../patterns/pattern.js";
import type { Automaton } from "./automaton.js";
import { emptyTogether } from "./empty-matches.js";
import { holds } from "./surroundings.js";

interface Move {
  readonly rule: ParsedRule;
  readonly from: number;
  readonly to: number;
}

const depthChange = ({ pop, push }: ParsedRule): number => Number(push !== NO_MODE) - Number(pop);

/** The moves between places, where a place is a mode and a context. */
function movesOf(
  grammar: Grammar,
  { groupOf: contextOf, samples: contextSamples }: Partition,
  emptyRules: ReadonlySet<ParsedRule>,
): Move[] {
  const placeOf = (mode: number, context: number) => mode * contextSamples.length + context;
  return grammar.modes.flatMap(({ rules }, mode) =>
    rules
      .filter((rule) => emptyRules.has(rule))
      .flatMap((rule) => {
        const named = rule.push !== NO_MODE ? rule.push : rule.next;
        const targets = named !== NO_MODE ? [named] : rule.pop ? [...grammar.modes.keys()] : [mode];
        return contextSamples.flatMap((previous, context) => {
          if (rule.appliesAfter && !rule.appliesAfter[previous]) return [];
          const contextAfter = rule.type.trivia ? context : contextOf[rule.type.id]!;
          return targets.map((target) => ({
            rule,
            from: placeOf(mode, context),
            to: placeOf(target, contextAfter),
          }));
        });
      }),
  );
}

/** A cycle that pops and never pushes ends when the stack does. Any other cycle may be endless. */
function findLoop(moves: readonly Move[]): ParsedRule | undefined {
  const movesFrom = new Map<number, Move[]>();
  for (const move of moves) movesFrom.get(move.from)?.push(move) ?? movesFrom.set(move.from, [move]);
  return moves.find(({ rule, from, to }) => {
    if (depthChange(rule) < 0) return false;
    const reached = new Set([to]);
    for (const place of reached) {
      for (const move of movesFrom.get(place) ?? []) {
        if (depthChange(rule) > 0 || depthChange(move.rule) >= 0) reached.add(move.to);
      }
    }
    return reached.has(from);
  })?.rule;
}

export function refuseEmptyLoops(grammar: Grammar, automaton: Automaton): void {
  const nullable = grammar.rules.filter((rule) => !rule.scan && canBeEmpty(rule.pattern));
  if (grammar.toleratesAnyRule || nullable.every((rule) => depthChange(rule) < 0)) return;
  const checked = new Set<string>([""]);
  const loopOf = (empty: readonly ParsedRule[]) =>
    findLoop(movesOf(grammar, automaton.table.contexts, new Set(empty)));
  const isNew = (empty: readonly ParsedRule[], seen: Set<string>) =>
    seen.size < seen.add(empty.map(({ id }) => id).join()).size;
  // Most grammars have no loop even if all their conditions held at once.
  if (!loopOf(nullable)) return;
  for (const behindClass of automaton.behind.samples) {
    for (const aheadClass of automaton.ahead.samples) {
      const suspects = nullable.filter(({ pattern }) =>
        canBeEmpty(pattern, (condition) => holds(condition, automaton.alphabet, behindClass, aheadClass)),
      );
      if (!isNew(suspects, checked) || !loopOf(suspects)) continue;
      const seen = new Set<string>();
      for (const empty of emptyTogether(suspects)) {
        const rule = isNew(empty, seen) && loopOf(empty);
        if (!rule) continue;
        throw ruleError(
          rule.type.name,
          rule.modeName,
          "it can match the empty string and then apply again, which would loop for ever; make it take a character (+ for *), or keep it from repeating with after, notAfter or a change of mode",
        );
      }
    }
  }
}
