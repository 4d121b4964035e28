import { endsToken } from "../program/table.js";
import type { Problem } from "../text/diagnostic.js";
import type { SourceText } from "../text/source-text.js";

/** The text of a scan. */
export interface ScanInput {
  readonly text: string;
  /** The offset of its first unit. Positions and token records count from that unit, while problems hold offsets. */
  readonly base: number;
  /** Whether the input ends where the text does. */
  readonly isFinal: boolean;
  /** Given if it does not, so that a token which no more text can change need not wait for any. */
  readonly endsToken?: typeof endsToken | undefined;
  /** Reported with the token that covers it, so that it has the same place among problems however the text is read. */
  readonly decodingProblem?: Problem | undefined;
  /** Whether the scan's state will outlive the text, so that it must hold no slice of it. */
  readonly isTransient?: boolean;
}

export function wholeInputOf({ text, start, decodingProblem }: SourceText): ScanInput {
  return { text, base: start.offset, isFinal: true, decodingProblem };
}

/** The part of a stream or a document that is in hand. */
export function pieceOf(text: string, base: number, isFinal: boolean, decodingProblem?: Problem): ScanInput {
  return {
    text,
    base,
    isFinal,
    endsToken: isFinal ? undefined : endsToken,
    decodingProblem,
    isTransient: true,
  };
}
