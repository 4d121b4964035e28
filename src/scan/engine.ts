import type { TokenType } from "../compiler/grammar/grammar.js";
import type { TokenWriter } from "../program/token-writer.js";
import type { Layout } from "./layout.js";

/** One level of the mode stack. Frames never change, so saving a state is keeping a reference. */
export interface Frame {
  readonly mode: number;
  readonly data: unknown;
  readonly parent: Frame | undefined;
  /** 1 at the bottom. */
  readonly depth: number;
}

export function frameOn(parent: Frame | undefined, mode: number, data?: unknown): Frame {
  return { mode, data, parent, depth: parent ? parent.depth + 1 : 1 };
}

/** Where a scan stands, and where its tokens go. */
export interface EngineScan {
  /** Differs between any two scans, so that an engine can tell whose text it holds. */
  readonly id: number;
  readonly text: string;
  /** Whether the input ends where the text does. */
  readonly isFinal: boolean;
  readonly maxDepth: number;
  position: number;
  frame: Frame;
  /** The type of the last token that was not trivia. */
  previous: number;
  layout: Layout | undefined;
  readonly out: TokenWriter;
  /**
   * If an engine stops before a token whose match it has found, the rule's id and the end of the match. With no
   * rule, an end tells how far the engine has found fallback text. Otherwise both are 0.
   */
  matchedRule: number;
  matchEnd: number;
  /** Whether the WebAssembly engine has held some of this scan's text. */
  hasUsedWindow: boolean;
}

/**
 * An engine scans ordinary tokens quickly and leaves all else to the runtime. It stops before a token that has a
 * hook or an error, that reads more than MAX_OVERSHOOT past its own end, or that needs to see the text at `limit`,
 * unless the input ends there. It may stop before any other token too.
 */
export interface Engine {
  /** Emits at most `maxTokens`, and having done so stands right behind the last one. */
  run(scan: EngineScan, limit: number, maxTokens: number): void;
}

/** How far an engine may read past a token's end. Reading that much again costs constant time; for more, the matcher keeps memos. */
export const MAX_OVERSHOOT = 64;

/** Which tokens are left out: none, those of `skip` rules, or all trivia. */
export type Hidden = "nothing" | "skip" | "trivia";

export const isHidden = (type: TokenType, hidden: Hidden): boolean =>
  hidden === "skip" ? type.skip : hidden === "trivia" && type.trivia;
