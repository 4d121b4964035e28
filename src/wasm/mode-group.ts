// Modes that differ in a few rules only, as those of brackets do, share one piece of code. The mode then chooses the
// start state, together with the previous token and the character before.
import type { Keywords } from "../program/keywords.js";
import { layoutRoleOf } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import type { Table } from "../program/table.js";
import type { TokenType } from "../program/token-types.js";
import type { ModuleBuilder } from "./module-builder.js";

/** What the code of one group is written with: all that the module shares, and the group itself. */
export interface GroupBuilder extends ModuleBuilder {
  readonly modes: number[];
  /** The rules of all its modes, without the keywords. */
  readonly rules: Set<Rule>;
  readonly keywords: Keywords;
  /** The rules whose matches may be keywords, and so must be looked up. */
  readonly keywordMatchers: Set<Rule>;
  /** The type of fallback text, if the module can make such tokens by itself. */
  readonly fallback: TokenType | undefined;
  /** Those of each mode in turn. */
  readonly starts: number[];
}

const LEAST_SHARE_OF_RULES = 0.75;

/** The start states of a mode, by the group of the previous token and then by that of the character before. */
export const startsOf = (table: Table, mode: number): number[] =>
  Array.from({ length: table.startsPerList }, (_, index) => table.start(mode * table.startsPerList + index));

export function groupModes(builder: ModuleBuilder): GroupBuilder[] {
  const { program, table } = builder;
  const groups: GroupBuilder[] = [];
  for (const mode of builder.compiledModes) {
    const keywords = table.keywordsOf(mode);
    const { rules: all, fallback: unmatched } = program.modes[mode]!;
    const hashed = new Set<Rule>(keywords.rules);
    const rules = all.filter((rule) => !hashed.has(rule));
    const fallback = unmatched.kind === "Error" || layoutRoleOf(program, unmatched) ? undefined : unmatched;
    let group = groups.find(
      (other) =>
        other.fallback === fallback &&
        other.keywords.rules.length === keywords.rules.length &&
        other.keywords.rules.every((rule) => hashed.has(rule)) &&
        rules.filter((rule) => other.rules.has(rule)).length >=
          LEAST_SHARE_OF_RULES * Math.max(rules.length, other.rules.size),
    );
    if (!group) {
      const members = { modes: [], rules: new Set<Rule>(), keywordMatchers: new Set<Rule>(), starts: [] };
      group = { ...builder, keywords, fallback, ...members };
      groups.push(group);
    }
    group.modes.push(mode);
    for (const start of startsOf(table, mode)) group.starts.push(start);
    for (const rule of rules) {
      group.rules.add(rule);
      if (keywords.mayBeKeyword[rule.id]) group.keywordMatchers.add(rule);
    }
  }
  return groups;
}
