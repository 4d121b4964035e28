// Findings about what is easily written and means something else. They need the grammar only, not its automaton.

import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import type { CharSet } from "../compiler/patterns/char-set.js";
import { forEachSet } from "../compiler/patterns/pattern.js";
import { spellsHighHalf } from "../definition/regexp/pieces.js";
import { ERROR_TYPE } from "../program/token-types.js";
import { quoteText } from "../text/characters.js";
import { declaredRules } from "./analysis.js";
import type { Finding } from "./finding.js";
import { nameAndMode, written } from "./wording.js";

/** What one rule's `match` lists. */
type Items = readonly ParsedRule[];

/** A literal, or a rule that is written as one in order to have more fields. */
const isLiteral = (items: Items): boolean => items.some(({ source, type }) => source === type.kind);

/** For each kind that names something other than a spelling, what that is. */
function namedKinds(grammar: Grammar, rules: readonly Items[]): Map<string, string> {
  const owners = new Map<string, string>();
  for (const items of rules) {
    const { name, kind } = items[0]!.type;
    if (name === kind && !isLiteral(items)) owners.set(kind, `rule ${nameAndMode(grammar, items[0]!)}`);
  }
  const { indent, dedent, newline, blank } = grammar.indentation ?? {};
  for (const type of [indent, dedent, newline, blank])
    if (type) owners.set(type.kind, "a token of indentation");
  for (const { kind } of [grammar.types[ERROR_TYPE]!, ...grammar.modes.map(({ fallback }) => fallback)])
    owners.set(kind, "text that no rule matches");
  return owners;
}

function sharedName(grammar: Grammar, items: Items, owners: ReadonlyMap<string, string>): string | undefined {
  const { name, kind } = items[0]!.type;
  const owner = name === kind && isLiteral(items) && owners.get(kind);
  if (!owner) return undefined;
  return `the literal ${nameAndMode(grammar, items[0]!)} has the same kind as ${owner}, so a parser cannot tell them apart; make it a rule with another name, as in Keyword: ${quoteText(kind)}`;
}

function ineffectiveCaseless(grammar: Grammar, items: Items): string | undefined {
  const rule = items[0]!;
  // A grammar does not keep whether `followedBy` was a string, so any plain sequence of characters counts as one.
  const after = rule.trailer?.pattern;
  const mayHaveString =
    items.some(({ source }) => typeof source === "string") ||
    (after?.type === "sequence" && after.items.every(({ type }) => type === "set"));
  if (!rule.caseless || mayHaveString) return undefined;
  const cased = items.find(({ source }) => !(source as RegExp).ignoreCase);
  if (!cased) return undefined;
  return `caseless does nothing in rule ${nameAndMode(grammar, rule)}: it applies to strings only; give ${written(cased.source)} the i flag instead`;
}

const hasAny = ({ ranges }: CharSet, first: number, last: number): boolean =>
  ranges.some((range) => range[0] <= last && range[1] >= first);

/** Without `u` or `v` the host reads an emoji as two surrogates, while a lexer reads one character above U+FFFF. */
function surrogateRange(grammar: Grammar, items: Items): string | undefined {
  if (grammar.readsUnits) return undefined;
  const sets: { rule: ParsedRule; hasHalves: boolean; hasWholes: boolean }[] = [];
  let spellsPairs = false;
  for (const rule of items) {
    const { source } = rule;
    if (typeof source === "string" || /[uv]/.test(source.flags)) continue;
    forEachSet(rule.pattern, (set) => {
      const hasWholes = hasAny(set, 0x10000, 0x10ffff);
      sets.push({ rule, hasHalves: hasAny(set, 0xd800, 0xdbff), hasWholes });
      spellsPairs ||= hasWholes && !hasAny(set, 0, 0xffff) && spellsHighHalf(source.source);
    });
  }
  // A rule that spells out pairs of surrogates has been written with them in mind.
  const odd = spellsPairs ? undefined : sets.find(({ hasHalves, hasWholes }) => hasHalves !== hasWholes);
  if (!odd) return undefined;
  const [here, there] = odd.hasHalves ? ["leaves out", "takes"] : ["takes", "leaves out"];
  return `a class of ${written(odd.rule.source)} in rule ${nameAndMode(grammar, odd.rule)} ${here} characters above U+FFFF, such as emoji, although the host's RegExp ${there} their halves; add the u flag and, to cover them, end the range at \\u{10ffff}`;
}

export function pitfalls(grammar: Grammar): Finding[] {
  const rules = declaredRules(grammar);
  const owners = namedKinds(grammar, rules);
  return rules.flatMap((items) => {
    const { modeName: mode, type } = items[0]!;
    const messages = [
      ["shared-name", sharedName(grammar, items, owners)],
      ["ineffective-caseless", ineffectiveCaseless(grammar, items)],
      ["surrogate-range", surrogateRange(grammar, items)],
    ] as const;
    return messages.flatMap(([code, message]) => (message ? [{ code, message, mode, rule: type.name }] : []));
  });
}
