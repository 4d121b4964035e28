import type { Automaton } from "../compiler/automaton/automaton.js";
import {
  changesMode,
  ERROR_TYPE,
  type Grammar,
  ruleError,
  type TokenType,
} from "../compiler/grammar/grammar.js";
import { DefinitionError } from "../text/errors.js";
import { suggest } from "../text/suggest.js";
import { TieredEngine } from "../wasm/tiers.js";
import type { Engine, Hidden } from "./engine.js";
import type { Settings } from "./options.js";
import type { State } from "./state.js";
import { TableEngine } from "./table-engine.js";

type Engines = Record<Settings["engine"], Engine | undefined>;

const noEngines = (): Engines => ({ auto: undefined, table: undefined, wasm: undefined });

/** A compiled lexer: what all its scans share. */
export class Program {
  /** For each choice of tokens to leave out, whether one of them can change the mode. */
  readonly hiddenTokensChangeMode: Readonly<Record<Hidden, boolean>>;
  readonly #engines: Record<Hidden, Engines> = {
    nothing: noEngines(),
    skip: noEngines(),
    trivia: noEngines(),
  };
  readonly #typesByMode: Map<string, TokenType>[] = [];
  #contextLength = 0;

  /** A lexer of state functions has no automaton, and so no engine. */
  constructor(
    readonly grammar: Grammar,
    readonly automaton: Automaton | undefined,
    readonly firstState: State,
  ) {
    const types = grammar.rules.filter(changesMode).map(({ type }) => type);
    const skip = types.some((type) => type.skip);
    this.hiddenTokensChangeMode = { nothing: false, skip, trivia: types.some((type) => type.trivia) };
  }

  engineFor({ engine, hidden }: Settings): Engine | undefined {
    const engines = this.#engines[hidden];
    // The usual engine is read by name, which V8 does faster than by a key.
    return (engine === "auto" ? engines.auto : engines[engine]) ?? this.#makeEngine(engines, engine, hidden);
  }

  /**
   * How many units before a token its rules may read. A reading that holds only part of the text must keep that
   * many, and throws here if there is no such number.
   */
  contextLength(reading: "stream" | "document"): number {
    if (this.#contextLength > 0) return this.#contextLength;
    const { rules, wholeTextReason } = this.grammar;
    if (wholeTextReason)
      throw new DefinitionError(`this lexer cannot serve a ${reading}: ${wholeTextReason}`);
    let characters = 0;
    rules.forEach(({ host, type, modeName }) => {
      if (host?.lookbehindLength === Infinity) {
        const problem = `its lookbehind has no greatest length, so a ${reading} would have to keep all earlier text; bound it with a count such as {0,100}, or use after or a mode`;
        throw ruleError(type.name, modeName, problem);
      }
      characters = Math.max(characters, host?.lookbehindLength ?? 0);
    });
    // An assertion at a lookbehind's far end reads one more character, and a character takes up to two units.
    this.#contextLength = 2 * (characters + 1);
    return this.#contextLength;
  }

  /** The type of the rule with this name, by preference one of the mode's, or else the first of this kind. */
  typeNamed(name: string, mode: number): TokenType {
    let types = this.#typesByMode[mode];
    if (!types) {
      // Later entries replace earlier ones.
      const all = this.grammar.types.slice(ERROR_TYPE).reverse();
      const own = this.grammar.modes[mode]!.rules.map(({ type }) => type).reverse();
      types = new Map(all.map((type) => [type.kind, type]));
      for (const type of [...all, ...own]) types.set(type.name, type);
      this.#typesByMode[mode] = types;
    }
    const type = types.get(name);
    if (!type) throw new RangeError(`unknown kind "${name}"; ${suggest(name, [...types.keys()].reverse())}`);
    return type;
  }

  modeNamed(name: string): number {
    const { modes } = this.grammar;
    for (let index = 0; index < modes.length; index++) if (modes[index]!.name === name) return index;
    const names = modes.map((mode) => mode.name);
    throw new RangeError(`unknown mode "${name}"; ${suggest(name, names)}`);
  }

  #makeEngine(engines: Engines, engine: Settings["engine"], hidden: Hidden): Engine | undefined {
    const { grammar, automaton } = this;
    if (!automaton) return undefined;
    engines.table ??= new TableEngine(grammar, automaton, hidden);
    engines[engine] ??= new TieredEngine(grammar, automaton, hidden, engines.table, engine === "wasm");
    return engines[engine];
  }
}
