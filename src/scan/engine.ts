import type { Rule } from "../program/rules.js";
import type { TokenWriter } from "../program/token-writer.js";
import type { State } from "./state.js";

/** Where a scan stands, and where its tokens go. */
export interface EngineScan extends State {
  /** Greater for a later scan, so that an engine can tell whose text it holds. */
  readonly id: number;
  readonly text: string;
  /** Whether the input ends where the text does. */
  readonly isFinal: boolean;
  readonly maxDepth: number;
  readonly out: TokenWriter;
}

/** A rule that has won, and the end of its token. Without a rule, text that none matches goes on at least to `end`. */
export interface Found {
  rule: Rule | undefined;
  end: number;
}

/**
 * What an engine has found out about the token before which it stopped. It holds until the engine's next run, which
 * may use the object again: a new one for each token would cost hooks a fifth of their speed.
 */
export type Handover = Readonly<Found> | undefined;

/**
 * An engine scans ordinary tokens quickly and leaves all else to a step of the loop. It stops before a token that has
 * a hook or an error, that reads more than MAX_OVERSHOOT past its own end, or that needs to see the text at `limit`,
 * unless the input ends there. It may stop before any other token too.
 */
export interface Engine {
  /** Emits at most `maxTokens`, and having done so stands right after the last one. */
  run(scan: EngineScan, limit: number, maxTokens: number): Handover;
}

/** How far an engine may read past a token's end. Reading that much again costs constant time; for more, the matcher keeps memos. */
export const MAX_OVERSHOOT = 64;
