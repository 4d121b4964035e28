import { countOf, type Diagnostic, type Problem } from "../../text/diagnostic.js";
import type { Source } from "../../text/source.js";
import { keepWithinLimit } from "../scan/error-log.js";
import type { Settings } from "../scan/options.js";

const MOST_REMEMBERED = 2 ** 20;

/** The problems up to some token, as a list that marks can share. Beyond the limit only the count grows. */
export interface History {
  readonly count: number;
  readonly last: Problem;
  readonly earlier: History | undefined;
}

/** A scanner's errors. They rewind with the scanner, but the handler hears of each only once. */
export class ScannerErrors {
  /** The scanner goes back by setting this to what it was. */
  history: History | undefined = undefined;
  #kept: Diagnostic[] = [];
  /** The history that `#kept` lists. After going back, both are out of date until the diagnostics are asked for. */
  #listed: History | undefined = undefined;
  #heard: Set<string> | undefined = undefined;
  readonly #settings: Settings;
  readonly #source: Source;

  constructor(settings: Settings, source: Source) {
    this.#settings = settings;
    this.#source = source;
  }

  get diagnostics(): Diagnostic[] {
    if (this.#listed === this.history) return this.#kept;
    const missing: History[] = [];
    let shared = this.history;
    for (let other = this.#listed; shared !== other; ) {
      if (other && other.count > (shared?.count ?? 0)) other = other.earlier;
      else {
        missing.push(shared!);
        shared = shared!.earlier;
      }
    }
    // A copy, since the caller may still hold the list from before the rewind.
    this.#kept = this.#kept.slice(0, shared?.count ?? 0);
    for (const { last, count } of missing.reverse())
      keepWithinLimit(this.#kept, this.#source.diagnose(last), count, this.#settings.maxErrors);
    this.#listed = this.history;
    return this.#kept;
  }

  add(problem: Problem): void {
    const { history } = this;
    const settings = this.#settings;
    const count = (history?.count ?? 0) + countOf(problem);
    const earlier = history && history.count > settings.maxErrors + 1 ? history.earlier : history;
    this.history = { count, last: problem, earlier };
    const isListed = this.#listed === history;
    if (isListed) this.#listed = this.history;
    if (count > settings.maxErrors + 1 && !settings.onError) return;
    const diagnostic = this.#source.diagnose(problem);
    if (isListed) keepWithinLimit(this.#kept, diagnostic, count, settings.maxErrors);
    if (settings.onError && this.#isNew(problem)) settings.onError(diagnostic);
  }

  #isNew(problem: Problem): boolean {
    this.#heard ??= new Set();
    const key = `${problem.start} ${problem.end} ${problem.message}`;
    // Hosts limit the size of a set. A parser that goes back over this many errors may hear of some twice.
    if (this.#heard.size === MOST_REMEMBERED) this.#heard.clear();
    return this.#heard.size < this.#heard.add(key).size;
  }
}
