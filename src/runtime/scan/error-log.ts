import { countOf, type Diagnostic, type Problem } from "../../text/diagnostic.js";
import type { Source } from "../../text/source.js";
import type { Settings } from "./options.js";

/** Keeps diagnostic number `number`, counted from 1, if the limit allows. The first beyond it becomes a notice. */
export function keepWithinLimit(
  kept: Diagnostic[],
  diagnostic: Diagnostic,
  number: number,
  maxErrors: number,
): void {
  if (number <= maxErrors) kept.push(diagnostic);
  else if (number === maxErrors + 1) {
    const message = `more than ${maxErrors} errors; those from here on are only counted, unless maxErrors is raised`;
    kept.push({ ...diagnostic, code: "too-many-errors", message });
  }
}

/** Counts problems, keeps the first ones as diagnostics, and tells the handler of all. */
export class ErrorLog {
  errors: Diagnostic[] = [];
  count = 0;
  readonly #settings: Settings;

  constructor(
    settings: Settings,
    public source: Source,
  ) {
    this.#settings = settings;
  }

  report(problem: Problem): void {
    const { onError, maxErrors } = this.#settings;
    this.count += countOf(problem);
    if (this.count > maxErrors + 1 && !onError) return;
    const diagnostic = this.source.diagnose(problem);
    keepWithinLimit(this.errors, diagnostic, this.count, maxErrors);
    onError?.(diagnostic);
  }
}
