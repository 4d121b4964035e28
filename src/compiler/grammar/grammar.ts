// A definition with every shorthand expanded and every name resolved.

import type { Mode, Program } from "../../program/program.js";
import type { HostPattern, Rule, Trailer } from "../../program/rules.js";
import type { Pattern } from "../patterns/pattern.js";

/** A rule with what it matches. */
export interface ParsedRule extends Rule {
  /** All rules of its `match` list, itself among them. */
  readonly siblings: readonly ParsedRule[];
  /** The match as it was written. */
  readonly source: RegExp | string;
  readonly caseless: boolean;
  readonly pattern: Pattern;
  readonly trailer: (Trailer & { readonly pattern: Pattern }) | undefined;
  /** Whether it was written with a backreference, a longer lookaround, or halves of a pair in different groups. */
  readonly hasExtendedSyntax: boolean;
  /** `patterns` are its `match` and any `followedBy`, with nothing approximated. */
  readonly host: (HostPattern & { readonly patterns: readonly Pattern[] }) | undefined;
  /** For each previous type, whether the rule applies; absent if it always does. */
  readonly appliesAfter: readonly boolean[] | undefined;
}

export interface ParsedMode extends Mode {
  readonly rules: readonly ParsedRule[];
  /** The same rules in the order of the definition. */
  readonly writtenRules: readonly ParsedRule[];
  readonly isManual: boolean;
  /** The keys of its own `rules`, for the lint. Earlier releases have none. */
  readonly ruleKeys?: readonly string[];
}

/** Rules that are written together, as those of one mode without its includes. */
export interface RuleList {
  readonly all: readonly ParsedRule[];
  readonly literals: readonly ParsedRule[];
  readonly patterns: readonly ParsedRule[];
}

export const ruleListOf = (all: readonly ParsedRule[]): RuleList => ({
  all,
  literals: all.filter(({ source }) => typeof source === "string"),
  patterns: all.filter(({ source }) => typeof source !== "string"),
});

/** The rules of a mode that is made of some lists. Where the longest match wins, a literal beats a pattern on a tie. */
export function rulesOfMode(
  lists: readonly RuleList[],
  prefersFirst: boolean,
): Pick<ParsedMode, "rules" | "writtenRules"> {
  // `flatMap` would take several times as long, which shows in the start-up of a lexer with many modes.
  const joined = (part: keyof RuleList) => ([] as ParsedRule[]).concat(...lists.map((list) => list[part]));
  const writtenRules = joined("all");
  return { writtenRules, rules: prefersFirst ? writtenRules : joined("literals").concat(joined("patterns")) };
}

export interface GrammarOptions {
  /** Whether a surrogate pair is two characters. */
  readonly readsUnits: boolean;
  /** Whether rules that may loop on empty tokens, or need a huge automaton, are let through. */
  readonly toleratesAnyRule: boolean;
}

export interface Grammar extends GrammarOptions, Pick<Program, "types" | "startMode" | "indentation"> {
  readonly rules: readonly ParsedRule[];
  readonly modes: readonly ParsedMode[];
  /** Whether the start mode was chosen only for being listed first. */
  readonly isStartByOrder?: boolean;
}
