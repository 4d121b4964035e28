import { noticeWith } from "../../scan/error-log.js";
import type { Settings } from "../../scan/options.js";
import { countOf, type Diagnostic, type Problem } from "../../text/diagnostic.js";
import type { Source } from "../source.js";

const MOST_REMEMBERED = 1_048_576;

/** The diagnostics up to some token, as a list that marks can share. Beyond the limit, `last` is the notice. */
export interface History {
  readonly count: number;
  readonly length: number;
  readonly last: Diagnostic;
  readonly earlier: History | undefined;
}

/** A scanner's errors. They rewind with the scanner, but the handler hears of each only once. */
export class ScannerErrors {
  #history: History | undefined = undefined;
  /** The problems of a token that is not taken yet, because the handler is hearing one of them or has thrown. */
  #unfinished: { problems: readonly Problem[]; added: number; settled: History | undefined } | undefined;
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

  get count(): number {
    return this.#history?.count ?? 0;
  }

  /** The history of the tokens that were taken. */
  get settled(): History | undefined {
    return this.#unfinished ? this.#unfinished.settled : this.#history;
  }

  get diagnostics(): Diagnostic[] {
    if (this.#listed === this.#history) return this.#kept;
    // A new list, since the caller may still hold the one from before the rewind.
    this.#kept = new Array(this.#history?.length ?? 0);
    for (let part = this.#history; part; part = part.earlier) this.#kept[part.length - 1] = part.last;
    this.#listed = this.#history;
    return this.#kept;
  }

  goTo(history: History | undefined): void {
    this.#history = history;
    this.#unfinished = undefined;
  }

  /** Adds a token's problems to the history `before`. If the handler throws, the same call again adds the rest. */
  addAll(problems: readonly Problem[], before: History | undefined): void {
    if (this.#unfinished?.problems !== problems) {
      this.#unfinished = { problems, added: 0, settled: this.settled };
      this.#history = before;
    }
    const unfinished = this.#unfinished;
    while (unfinished.added < problems.length) this.add(problems[unfinished.added++]!);
    this.#unfinished = undefined;
  }

  add(problem: Problem): void {
    const history = this.#history;
    const source = this.#source;
    const { maxErrors, onError } = this.#settings;
    const count = this.count + countOf(problem);
    const full = history && history.length > maxErrors ? history : undefined;
    const earlier = full ? full.earlier : history;
    const diagnostic = count <= maxErrors ? source.diagnose(problem) : undefined;
    const last = diagnostic ?? noticeWith(problem, full?.last, source, maxErrors);
    const index = earlier?.length ?? 0;
    this.#history = { count, length: index + 1, last, earlier };
    if (this.#listed === history) {
      this.#listed = this.#history;
      this.#kept[index] = last;
    }
    if (onError && this.#isNew(problem)) onError(diagnostic ?? source.diagnose(problem));
  }

  #isNew(problem: Problem): boolean {
    this.#heard ??= new Set();
    const key = `${problem.start} ${problem.end} ${problem.message}`;
    // Hosts limit the size of a set. A parser that goes back over this many errors may hear of some twice.
    if (this.#heard.size === MOST_REMEMBERED) this.#heard.clear();
    return this.#heard.size < this.#heard.add(key).size;
  }
}
