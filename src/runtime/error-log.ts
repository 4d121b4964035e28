import type { Diagnostic, Problem } from "../text/diagnostic.js";
import type { Source } from "../text/source.js";
import type { Settings } from "./options.js";

/** Keeps diagnostic number `number`, counted from 1, if the limit allows. The last one kept says that it is the last. */
export function keepWithinLimit(
  kept: Diagnostic[],
  diagnostic: Diagnostic,
  number: number,
  maxErrors: number,
): void {
  if (number < maxErrors) kept.push(diagnostic);
  else if (number === maxErrors) {
    const message = `${diagnostic.message} (this is error ${maxErrors}; any later ones are only counted, unless maxErrors is raised)`;
    kept.push({ ...diagnostic, code: "too-many-errors", message });
  }
}

/** Counts problems, keeps the first ones as diagnostics, and tells the handler of all. */
export class ErrorLog {
  errors: Diagnostic[] = [];
  count = 0;

  constructor(
    private readonly settings: Settings,
    public source: Source,
  ) {}

  report(problem: Problem): void {
    const { onError, maxErrors } = this.settings;
    if (++this.count > maxErrors && !onError) return;
    const diagnostic = this.source.diagnose(problem);
    keepWithinLimit(this.errors, diagnostic, this.count, maxErrors);
    onError?.(diagnostic);
  }
}
