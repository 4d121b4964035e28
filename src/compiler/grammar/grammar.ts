// A definition with every shorthand expanded and every name resolved.
import type { Hook } from "../../definition/cursor.js";
import type { Category } from "../../definition/definition.js";
import type { Problem } from "../../text/diagnostic.js";
import { DefinitionError } from "../../text/errors.js";
import type { Pattern } from "../patterns/pattern.js";

/** What the tokens of one rule share. A token's record holds only the `id`. */
export interface TokenType {
  readonly id: number;
  /** The rule's name; for a literal, its spelling. */
  readonly name: string;
  kind: string;
  readonly value: ((text: string) => unknown) | undefined;
  readonly trivia: boolean;
  readonly skip: boolean;
  category: Category | undefined;
  /** Whether the kind is the spelling of its tokens, and not a name for them. */
  isSpelling: boolean;
  /** The text of all its tokens, if that is fixed. It spares them a slice. */
  text: string | undefined;
}

/** The types that every lexer has. START_TYPE is only ever a previous type; rules emit those from ERROR_TYPE on. */
export const START_TYPE = 0;
export const EOF_TYPE = 1;
export const ERROR_TYPE = 2;

export const NO_MODE = -1;

/** One pattern or literal with what happens when it wins. A list in `match` gives a rule for each item. */
export interface Rule {
  /** From 1, so that 0 can mean no rule. */
  readonly id: number;
  /** The mode that defines it. */
  readonly modeName: string;
  readonly type: TokenType;
  /** All rules of its `match` list, itself among them. */
  readonly siblings: readonly Rule[];
  /** The match as it was written. */
  readonly source: RegExp | string;
  readonly caseless: boolean;
  readonly pattern: Pattern;
  readonly trailer: Trailer | undefined;
  /** Whether it was written without backreferences, longer lookarounds, and halves of a pair in different groups. */
  readonly isRegular: boolean;
  /** Present if the automaton alone cannot tell whether it matches, or where its match ends. */
  readonly host: HostMatch | undefined;
  /** Where the first match wins: later rules, of which the first that matches more text wins in its place. */
  longerAlternatives: readonly Rule[];
  /** For each previous type, whether the rule applies; absent if it always does. */
  readonly appliesAfter: readonly boolean[] | undefined;
  readonly error: Omit<Problem, "start" | "end"> | undefined;
  readonly scan: Hook | undefined;
  readonly pop: boolean;
  readonly next: number;
  readonly push: number;
  /** Whether an engine can finish the token without the runtime. */
  readonly isPlain: boolean;
  /** Whether its tokens are line breaks or brackets that indentation must hear of. */
  readonly affectsLayout: boolean;
}

/** A rule's match by the host's RegExp. */
export interface HostMatch {
  /** What the pattern has that needs the host, in words. */
  readonly cause: string;
  /** Whether the rule's `pattern` matches more than the rule does. */
  readonly isApproximate: boolean;
  /** At most how many characters it reads before the token. */
  readonly lookbehindLength: number;
  /** Its `match` and any `followedBy`, with nothing approximated. */
  readonly patterns: readonly Pattern[];
  /** Gives -1 if it does not match. The automaton has shown that the text from `lookaheadEnd` on cannot matter. */
  endOfMatch(text: string, start: number, lookaheadEnd: number): number;
}

/** A rule's `followedBy`. The token ends `length` code points after its start, or before the end of the match. */
export interface Trailer {
  readonly pattern: Pattern;
  readonly from: "start" | "end";
  readonly length: number;
  /** Whether an engine can find that end: engines count UTF-16 units, and must not give back much text. */
  readonly isPlain: boolean;
}

export interface Mode {
  readonly name: string;
  /** In the order that decides, or that breaks ties if the longest match wins. */
  readonly rules: readonly Rule[];
  /** The same rules in the order of the definition. */
  readonly writtenRules: readonly Rule[];
  readonly prefersFirst: boolean;
  /** The type of text that no rule matches. */
  readonly fallback: TokenType;
  readonly isManual: boolean;
  /** The keys of its own `rules`, for the lint. Earlier releases have none. */
  readonly ruleKeys?: readonly string[];
}

/** Rules that are written together, as those of one mode without its includes. */
export interface RuleList {
  readonly all: readonly Rule[];
  readonly literals: readonly Rule[];
  readonly patterns: readonly Rule[];
}

export const ruleListOf = (all: readonly Rule[]): RuleList => ({
  all,
  literals: all.filter(({ source }) => typeof source === "string"),
  patterns: all.filter(({ source }) => typeof source !== "string"),
});

/** The rules of a mode that is made of some lists. Where the longest match wins, a literal beats a pattern on a tie. */
export function rulesOfMode(
  lists: readonly RuleList[],
  prefersFirst: boolean,
): Pick<Mode, "rules" | "writtenRules"> {
  // `flatMap` would take several times as long, which shows in the start-up of a lexer with many modes.
  const joined = (part: keyof RuleList) => ([] as Rule[]).concat(...lists.map((list) => list[part]));
  const writtenRules = joined("all");
  return { writtenRules, rules: prefersFirst ? writtenRules : joined("literals").concat(joined("patterns")) };
}

export interface Indentation {
  readonly indent: TokenType;
  readonly dedent: TokenType;
  readonly newline: TokenType;
  /** The type of a line break that ends no logical line. */
  readonly blank: TokenType;
  /** 1 for each kind that opens a bracket, -1 for each that closes one. */
  readonly brackets: ReadonlyMap<string, number>;
  readonly tabWidth: number;
  readonly continuation: string | undefined;
}

/** What the stand-ins for other libraries need, beyond a definition, to behave as those do. */
export interface ForeignTraits {
  /** Whether a surrogate pair is two characters. */
  readonly readsUnits: boolean;
  /** Whether rules that may loop on empty tokens, or need a huge automaton, are let through. */
  readonly toleratesAnyRule: boolean;
  /** Why streams and documents cannot work, if they cannot. */
  readonly wholeTextReason: string | undefined;
}

export const NATIVE_TRAITS: ForeignTraits = {
  readsUnits: false,
  toleratesAnyRule: false,
  wholeTextReason: undefined,
};

export interface Grammar extends ForeignTraits {
  readonly types: readonly TokenType[];
  /** By id; the first is a hole. */
  readonly rules: readonly Rule[];
  readonly modes: readonly Mode[];
  readonly startMode: number;
  /** Whether that mode was chosen only for being listed first. */
  readonly isStartByOrder?: boolean;
  readonly indentation: Indentation | undefined;
}

export function layoutRoleOf(
  { indentation }: Pick<Grammar, "indentation">,
  { kind, trivia }: TokenType,
): "line break" | "bracket" | undefined {
  if (!indentation || trivia) return undefined;
  return kind === "Newline" ? "line break" : indentation.brackets.has(kind) ? "bracket" : undefined;
}

export const changesMode = (rule: Rule): boolean =>
  rule.pop || rule.next !== NO_MODE || rule.push !== NO_MODE;

/** Whether all that a rule does is to give its whole match as a token that is not trivia. */
export const onlyEmits = (rule: Rule): boolean =>
  rule.isPlain && !rule.affectsLayout && !rule.type.trivia && !rule.trailer && !changesMode(rule);

export function ruleError(name: string, modeName: string, problem: string): DefinitionError {
  return new DefinitionError(`rule ${JSON.stringify(name)} in mode ${JSON.stringify(modeName)}: ${problem}`);
}
