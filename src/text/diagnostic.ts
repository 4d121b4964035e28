/** How grave a diagnostic is. Only errors make the command exit with status 1. */
export type Severity = "error" | "warning";

/** Something wrong with the text, and where it lies. */
export interface Diagnostic {
  /** A stable name for the kind of fault, such as `unexpected-character`. */
  readonly code: string;
  readonly message: string;
  readonly severity: Severity;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  /** The name of the source, where it has one. */
  readonly file?: string;
}

/** A diagnostic whose line and column are not yet worked out. */
export interface Problem extends Omit<Diagnostic, "line" | "column" | "file"> {
  /** @internal How many more followed it in its token, beyond `maxErrors` and with no handler to hear them. */
  unlisted?: Record<Severity, number>;
}

export const movedBy = (problem: Problem, distance: number): Problem => ({
  ...problem,
  start: problem.start + distance,
  end: problem.end + distance,
});

/** How many diagnostics a problem counts for. */
export const countOf = (problem: Problem): number =>
  problem.unlisted ? 1 + problem.unlisted.error + problem.unlisted.warning : 1;
