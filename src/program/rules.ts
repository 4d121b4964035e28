// What happens when a rule wins. What it matches is in the table.
import type { Hook } from "../definition/cursor.js";
import type { Problem } from "../text/diagnostic.js";
import type { TokenType } from "./token-types.js";

export const NO_MODE = -1;

/** The three happen in this order. A mode that is not named is NO_MODE. */
export interface ModeChange {
  readonly pop: boolean;
  readonly next: number;
  readonly push: number;
}

/** One pattern or literal. A list in `match` gives a rule for each item, with ids in a row and one type. */
export interface Rule extends ModeChange {
  /** From 1, so that 0 can mean no rule. */
  readonly id: number;
  /** The mode that defines it. */
  readonly modeName: string;
  readonly type: TokenType;
  readonly trailer: Trailer | undefined;
  /** Present if the table alone cannot tell whether it matches, or where its match ends. */
  readonly host: HostPattern | undefined;
  readonly error: Omit<Problem, "start" | "end"> | undefined;
  readonly scan: Hook | undefined;
  /** Whether an engine must leave its tokens to a step of the loop. */
  readonly needsStep: boolean;
  /** Whether its tokens are line breaks or brackets that indentation must hear of. */
  readonly affectsLayout: boolean;
}

/** A rule's `followedBy`. The token ends `length` characters after its start, or before the end of the match. */
export interface Trailer {
  readonly from: "start" | "end";
  readonly length: number;
}

/** A rule's match by the host's RegExp. */
export interface HostPattern {
  /** What the pattern has that needs the host, in words. */
  readonly cause: string;
  /** Whether the table matches more than the rule does. */
  readonly isApproximate: boolean;
  /** At most how many characters it reads before the token. JSON makes `null` of Infinity. */
  readonly lookbehindLength: number | null;
  /** For `match`, and for `followedBy` if there is one. */
  readonly regExps: readonly HostRegExp[];
}

export type RegExpSource = readonly [source: string, flags: string];

/** One pattern as sticky RegExps that mean the same. */
export interface HostRegExp {
  readonly forAnyText: RegExpSource;
  /** For text without surrogates. It is tried first if the other lacks the `u` flag, and else if the other overflows. */
  readonly forUnits?: RegExpSource;
  readonly hasFixedLength: boolean;
}

export const changesMode = ({ pop, next, push }: ModeChange): boolean =>
  pop || next !== NO_MODE || push !== NO_MODE;

/** Whether all that a rule does is to give its whole match as a token that is not trivia. */
export const onlyEmitsToken = (rule: Rule): boolean =>
  !rule.needsStep && !rule.affectsLayout && !rule.type.trivia && !rule.trailer && !changesMode(rule);
