import type { Diagnostic, Problem } from "../text/diagnostic.js";
import type { Source } from "../text/source.js";
import { keepWithinLimit } from "./error-log.js";
import type { Settings } from "./options.js";

const MOST_REMEMBERED = 2 ** 20;

/** The problems up to some token, as a list that marks can share. Beyond the limit only the count grows. */
export interface History {
  readonly count: number;
  readonly last: Problem;
  readonly earlier: History | undefined;
}

/** A scanner's errors. They rewind with the scanner, but the handler hears of each only once. */
export class ScannerErrors {
  history: History | undefined = undefined;
  private kept: Diagnostic[] | undefined = [];
  private heard: Set<string> | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly source: Source,
  ) {}

  get diagnostics(): Diagnostic[] {
    if (!this.kept) {
      const entries: History[] = [];
      for (let entry = this.history; entry; entry = entry.earlier) entries.push(entry);
      const kept: Diagnostic[] = [];
      for (const { last, count } of entries.reverse())
        keepWithinLimit(kept, this.source.diagnose(last), count, this.settings.maxErrors);
      this.kept = kept;
    }
    return this.kept;
  }

  add(problem: Problem): void {
    const { history, settings } = this;
    const count = (history?.count ?? 0) + 1;
    this.history = {
      count,
      last: problem,
      earlier: count > settings.maxErrors + 2 ? history!.earlier : history,
    };
    if (count > settings.maxErrors + 1 && !settings.onError) return;
    const diagnostic = this.source.diagnose(problem);
    if (this.kept) keepWithinLimit(this.kept, diagnostic, count, settings.maxErrors);
    if (settings.onError && this.isNew(problem)) settings.onError(diagnostic);
  }

  rewind(history: History | undefined): void {
    if (history === this.history) return;
    this.history = history;
    this.kept = undefined;
  }

  private isNew(problem: Problem): boolean {
    this.heard ??= new Set();
    const key = `${problem.start} ${problem.end} ${problem.message}`;
    // Hosts limit the size of a set. Going back over this many errors is not worth providing for.
    if (this.heard.size === MOST_REMEMBERED) this.heard.clear();
    return this.heard.size < this.heard.add(key).size;
  }
}
