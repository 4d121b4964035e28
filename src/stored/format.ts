// A finished program as JSON. It is read only by the runtime of the same version, so it may change with any release.
// Types, rules and modes refer to each other by number, and a field with its usual value is left out.
import type { Indentation, Program } from "../program/program.js";
import type { RegExpSource, Rule } from "../program/rules.js";
import type { TokenType } from "../program/token-types.js";

/** The keys that lead from a definition to one of its functions. */
export type FunctionPath = readonly string[];

/** Each value, and after it minus the number of its further repeats, if it has any. */
export type Runs = readonly number[];

/** Rules' ids as the runs of their differences, each raised by the number of all rules. */
export type RuleIds = Runs;

/** Its `kind` and `text` are usually its name, as those of a literal are. A `text` of 0 is none. */
export interface StoredType extends Partial<Omit<TokenType, "value" | "text">> {
  readonly name: string;
  readonly text?: string | 0;
  readonly value?: FunctionPath;
}

export interface StoredRule extends Partial<Omit<Rule, "type" | "scan">> {
  /** How far its type's number is past the one that follows the type of the rule before. */
  readonly type?: number;
  readonly scan?: FunctionPath;
  /** For a keyword: its word, if that is not its type's name, and whether it is caseless. */
  readonly source?: string;
  readonly caseless?: boolean;
}

export type StoredPartition = readonly [groupOf: Runs, samples: readonly number[]];

export interface StoredProgram extends Pick<Program, "startMode"> {
  readonly types: readonly StoredType[];
  /** From the rule with the id 1 on. */
  readonly rules: readonly StoredRule[];
  readonly modes: readonly (readonly [
    name: string,
    rules: RuleIds,
    prefersFirst: boolean,
    fallback: number,
    keywords: number,
  ])[];
  /** Its types are copies, which have no functions. */
  readonly indentation?: Omit<Indentation, "brackets"> & { readonly brackets: readonly [string, number][] };
  readonly alphabet: readonly [
    properties: readonly RegExpSource[],
    intervals: readonly number[],
    classOfSegment: Runs,
    size: number,
  ];
  /** The arguments of a `Table`. States are numbered by their rows. */
  readonly table: readonly [
    readsUnits: boolean,
    contexts: StoredPartition,
    behind: StoredPartition,
    listsAfter: readonly Readonly<Record<number, number>>[],
    starts: Runs,
  ];
  /** Several modes may share one. */
  readonly keywords: readonly (readonly [RuleIds, casesOfUnits: readonly string[], mayBeKeyword: Runs])[];
  readonly next: Runs;
  /** The list of only one rule's undelayed match has that rule's id. The others follow, as pairs of id and delay. */
  readonly matchList: Runs;
  readonly matchLists: readonly (readonly (readonly [id: number, delay: number])[])[];
}
