// A finished program as JSON. It is read only by the runtime of the same version, so it may change with any release.
// Types, rules and modes refer to each other by number, and a field with its usual value is left out.
import type { Category } from "../definition/definition.js";
import type { Program } from "../program/program.js";
import type { Rule } from "../program/rules.js";

/** The keys that lead from a definition to one of its functions. */
export type FunctionPath = readonly string[];

export type StoredRegExp = readonly [source: string, flags: string];

/** Each value, and after it minus the number of its further repeats, if it has any. */
export type Runs = readonly number[];

export interface StoredType {
  readonly name: string;
  readonly kind?: string;
  readonly value?: FunctionPath;
  readonly trivia?: true;
  readonly skip?: true;
  readonly category?: Category;
  readonly isSpelling?: true;
  /** `true` if it is the name. */
  readonly text?: string | true;
}

export interface StoredHost {
  readonly cause: string;
  readonly isApproximate: boolean;
  /** JSON writes Infinity as `null`. */
  readonly lookbehindLength: number | null;
  readonly regExps: readonly { forAnyText: StoredRegExp; forUnits?: StoredRegExp; hasFixedLength: boolean }[];
}

export interface StoredRule
  extends Partial<Pick<Rule, "trailer" | "error" | "pop" | "next" | "push" | "needsStep" | "affectsLayout">> {
  /** How far its type's number is past the one that follows the type of the rule before. */
  readonly typeGap?: number;
  /** The mode that defines it. */
  readonly mode?: number;
  readonly host?: StoredHost;
  readonly scan?: FunctionPath;
}

export interface StoredKeywords {
  /** Each with its rule's id, its word if that is not its type's name, and whether it is caseless. */
  readonly rules: readonly (readonly [id: number, caseless: number, word?: string])[];
  readonly casesOfUnits: readonly (readonly number[])[];
  readonly mayBeKeyword: Runs;
}

export interface StoredMode {
  readonly name: string;
  /** The differences between the ids of its rules, each raised by the number of all rules. */
  readonly rules: Runs;
  readonly prefersFirst: boolean;
  readonly fallback: number;
  /** An index into the program's `keywords`. */
  readonly keywords: number;
  readonly listsAfter: Readonly<Record<number, number>>;
}

export interface StoredPartition {
  readonly groupOf: Runs;
  readonly samples: readonly number[];
}

export interface StoredProgram extends Pick<Program, "startMode" | "hidesModeChange"> {
  readonly types: readonly StoredType[];
  /** From the rule with the id 1 on. */
  readonly rules: readonly StoredRule[];
  readonly modes: readonly StoredMode[];
  readonly keywords: readonly StoredKeywords[];
  readonly indentation?: {
    /** Indent, Dedent, Newline and the blank are four types in a row. */
    readonly firstType: number;
    readonly brackets: readonly (readonly [string, number])[];
    readonly tabWidth: number;
    readonly continuation?: string;
  };
  readonly readsUnits: boolean;
  readonly properties: readonly StoredRegExp[];
  readonly intervals: readonly number[];
  readonly classOfSegment: Runs;
  readonly classCount: number;
  readonly contexts: StoredPartition;
  readonly behind: StoredPartition;
  /** States are numbered by their rows. */
  readonly starts: Runs;
  readonly next: Runs;
  readonly matchList: Runs;
  /** Each match is its rule's id and its delay. */
  readonly matchLists: readonly (readonly (readonly [id: number, delay?: number])[])[];
}
