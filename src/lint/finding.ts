/** A part of a grammar that cannot do what it was written for, or a note on one that can. */
export interface Finding {
  readonly code:
    | "unreachable-rule"
    | "unreachable-alternative"
    | "unreachable-mode"
    | "inescapable-mode"
    | "shared-name"
    | "ineffective-caseless"
    | "surrogate-range"
    | "reordered-name"
    | "host-regexp"
    | "too-large";
  /** Present if this is only worth knowing. A finding without it is a fault. */
  readonly severity?: "note";
  /** What is wrong and how to mend it, on one line and with control characters escaped. */
  readonly message: string;
  /** The mode that is at fault, or that defines the rule. */
  readonly mode: string;
  /** The rule's name; for a literal, its spelling. */
  readonly rule?: string;
  /** The alternative, or the item of a `match` list, as it was written. */
  readonly alternative?: string;
  /** The rule that wins `sample` instead, if it is another one. */
  readonly hiddenBy?: string;
  /** A shortest text that the rule or alternative is written for, with any lookahead that it needs. */
  readonly sample?: string;
}
