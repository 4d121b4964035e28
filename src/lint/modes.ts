// How the scan gets from mode to mode. Only rules that can win count as ways in and out.
import type { Grammar, ParsedMode, ParsedRule } from "../compiler/grammar/grammar.js";
import { NO_MODE } from "../program/rules.js";
import { quoteText } from "../text/characters.js";
import { isOfStandIn, isSwitchedOff } from "./analysis.js";
import type { Finding } from "./finding.js";
import { mayChangeMode } from "./hooks.js";

const IF_MANUAL = "if a parser or a hook does that, set manual: true";

export class ModeMap {
  /** The modes in which tokens may be scanned. */
  readonly possible: ReadonlySet<number>;
  /** The modes that are meant to be scanned in: all but those that are there to be included. */
  readonly intended: ReadonlySet<number>;
  readonly #modes: readonly ParsedMode[];
  readonly #startMode: number;
  readonly #liveRules: ParsedRule[][];

  constructor(grammar: Grammar, canWin: (rule: ParsedRule, mode: number) => boolean) {
    const { startMode } = grammar;
    // A program may choose any mode of a stand-in, whose definition has no way to say so.
    const modes = isOfStandIn(grammar)
      ? grammar.modes.map((mode) => ({ ...mode, isManual: true }))
      : grammar.modes;
    this.#modes = modes;
    this.#startMode = startMode;
    this.#liveRules = modes.map(({ rules }, mode) =>
      rules.filter((rule) => canWin(rule, mode) || isSwitchedOff(rule)),
    );
    const all = [...modes.keys()];
    const manual = all.filter((mode) => modes[mode]!.isManual);
    const entered = this.#reach([startMode, ...manual], ["push", "next"]);
    this.possible = this.#rulesIn(entered).some(mayChangeMode) ? new Set(all) : entered;
    this.intended = new Set(all.filter((mode) => entered.has(mode) || !this.#isIncluded(mode, entered)));
  }

  /** All modes but those that are only included. */
  get scanned(): number[] {
    return [...new Set([...this.intended, ...this.possible])];
  }

  findings(): Finding[] {
    return [...this.intended].flatMap((mode): Finding[] => {
      const { name } = this.#modes[mode]!;
      if (!this.possible.has(mode)) {
        const message = `mode ${quoteText(name)} cannot be entered: the scan reaches no rule that names it in push or next; ${IF_MANUAL}`;
        return [{ code: "unreachable-mode", message, mode: name }];
      }
      const entrance = this.#rulesIn(this.possible).find(({ push }) => push === mode);
      if (!entrance || this.#canBeLeft(mode)) return [];
      const message = `mode ${quoteText(name)} cannot be left: rule ${quoteText(entrance.type.name)} pushes it, and no rule that can win pops it; ${IF_MANUAL}`;
      return [{ code: "inescapable-mode", message, mode: name }];
    });
  }

  #canBeLeft(mode: number): boolean {
    const replacements = this.#reach([mode], ["next"]);
    const leadsBack = (other: number) =>
      other !== mode &&
      (other === this.#startMode || this.#liveRules[other]!.some(({ push }) => push === mode));
    if ([...replacements].some((other) => this.#modes[other]!.isManual || leadsBack(other))) return true;
    if (this.#rulesIn(replacements).some(({ pop }) => pop)) return true;
    // A mode further up the stack can also take this one away.
    return this.#rulesIn(this.#reach([mode], ["push", "next"])).some(
      (rule) => mayChangeMode(rule) || (rule.pop && rule.next !== NO_MODE),
    );
  }

  /** A grammar does not record `include`, so a mode counts as included if another one has its rules. */
  #isIncluded(mode: number, entered: ReadonlySet<number>): boolean {
    const { name, rules } = this.#modes[mode]!;
    const own = rules.find(({ modeName }) => modeName === name);
    return this.#modes.some((other, index) => {
      if (index === mode || rules.length === 0) return false;
      if (own) return other.rules.includes(own);
      return entered.has(index) && rules.every((rule) => other.rules.includes(rule));
    });
  }

  #reach(from: readonly number[], fields: readonly ("push" | "next")[]): Set<number> {
    const reached = new Set(from);
    for (const mode of reached) {
      for (const rule of this.#liveRules[mode]!)
        for (const field of fields) if (rule[field] !== NO_MODE) reached.add(rule[field]);
    }
    return reached;
  }

  #rulesIn(modes: ReadonlySet<number>): ParsedRule[] {
    return [...modes].flatMap((mode) => this.#liveRules[mode]!);
  }
}
