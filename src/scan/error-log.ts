import { countOf, type Diagnostic, type Problem } from "../text/diagnostic.js";
import type { SourceText } from "../text/source-text.js";
import type { Settings } from "./options.js";

type Diagnoser = Pick<SourceText, "diagnose">;

/**
 * The notice that stands for all diagnostics beyond `maxErrors`, once `problem` has joined them. It lies where the first
 * of them does, and is as grave as the gravest.
 */
export function noticeWith(
  problem: Problem,
  notice: Diagnostic | undefined,
  source: Diagnoser,
  maxErrors: number,
): Diagnostic {
  const severity = problem.severity === "warning" && !problem.unlisted?.error ? "warning" : "error";
  if (notice) return notice.severity === "warning" && severity === "error" ? { ...notice, severity } : notice;
  const message = `more than ${maxErrors} errors; those from here on are only counted, unless maxErrors is raised`;
  return source.diagnose({ ...problem, code: "too-many-errors", message, severity });
}

/** Counts problems, keeps the first ones as diagnostics, and tells the handler of all. */
export class ErrorLog {
  count = 0;
  readonly kept: Diagnostic[] = [];
  /** Once it is an error, no later problem changes the diagnostics. */
  notice: Diagnostic | undefined;
  readonly #settings: Settings;

  constructor(
    settings: Settings,
    public source: Diagnoser,
  ) {
    this.#settings = settings;
  }

  report(problem: Problem): void {
    const { onError, onUnlisted, maxErrors } = this.#settings;
    this.count += countOf(problem);
    const diagnostic = this.count <= maxErrors ? this.source.diagnose(problem) : undefined;
    if (diagnostic) this.kept.push(diagnostic);
    else this.notice = noticeWith(problem, this.notice, this.source, maxErrors);
    onError?.(diagnostic ?? this.source.diagnose(problem));
    if (problem.unlisted) onUnlisted?.(problem.unlisted);
  }

  /** The diagnostics of a whole text. */
  finish(): Diagnostic[] {
    return this.notice ? [...this.kept, this.notice] : this.kept;
  }
}
