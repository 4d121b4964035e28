import type { Automaton } from "../../automaton/automaton.js";
import type { Engine, Hidden } from "../../engine/engine.js";
import { TableEngine } from "../../engine/table.js";
import { WasmEngine } from "../../engine/wasm/wasm.js";
import type { Grammar, TokenType } from "../../grammar/grammar.js";
import { suggest } from "../../text/suggest.js";
import type { Settings } from "./options.js";
import type { State } from "./state.js";

/** About as much text as the table engine reads, while cold, in the time it takes to compile a module. */
const TEXT_WORTH_COMPILING = 100_000;

/** A compiled lexer: what all its scans share. */
export class Program {
  readonly #tables: Record<Hidden, Engine | undefined> = {
    nothing: undefined,
    skip: undefined,
    trivia: undefined,
  };
  readonly #modules: Record<Hidden, Engine | undefined> = {
    nothing: undefined,
    skip: undefined,
    trivia: undefined,
  };
  readonly #typesByName = new Map<string, TokenType>();
  readonly #typesByMode: Map<string, TokenType>[] = [];
  #textSeen = 0;

  /** A lexer of state functions has no automaton, and so no engine. */
  constructor(
    readonly grammar: Grammar,
    readonly automaton: Automaton | undefined,
    readonly firstState: State,
  ) {
    for (const field of ["name", "kind"] as const) {
      for (const type of grammar.types.slice(2))
        if (!this.#typesByName.has(type[field])) this.#typesByName.set(type[field], type);
    }
  }

  /** The engine for a scan that is about to read `size` more units of text. */
  engineFor({ engine, hidden }: Settings, size: number): Engine | undefined {
    const { grammar, automaton } = this;
    const modules = this.#modules;
    if (!automaton) return undefined;
    const compiled = modules[hidden];
    if (engine !== "table" && compiled && (compiled.name === "wasm" || engine === "auto")) return compiled;
    this.#textSeen += size;
    if (engine === "wasm" || (engine === "auto" && this.#textSeen >= TEXT_WORTH_COMPILING)) {
      try {
        modules[hidden] = new WasmEngine(grammar, automaton, hidden);
      } catch (cause) {
        if (engine === "wasm") {
          throw new Error(
            `the wasm engine cannot run here (${(cause as Error).message}); use engine "auto" or "table"`,
            { cause },
          );
        }
        modules[hidden] = this.#tableEngine(automaton, hidden);
      }
      return modules[hidden];
    }
    return this.#tableEngine(automaton, hidden);
  }

  /** The type of the rule with this name, by preference one of the mode's, or else the first of this kind. */
  typeNamed(name: string, mode: number): TokenType {
    this.#typesByMode[mode] ??= new Map(
      this.grammar.modes[mode]!.rules.toReversed().map(({ type }) => [type.name, type]),
    );
    const type = this.#typesByMode[mode].get(name) ?? this.#typesByName.get(name);
    if (!type) throw new RangeError(`unknown kind "${name}"; ${suggest(name, this.#typesByName.keys())}`);
    return type;
  }

  modeNamed(name: string): number {
    const { modes } = this.grammar;
    for (let index = 0; index < modes.length; index++) if (modes[index]!.name === name) return index;
    throw new RangeError(
      `unknown mode "${name}"; ${suggest(
        name,
        modes.map((mode) => mode.name),
      )}`,
    );
  }

  #tableEngine(automaton: Automaton, hidden: Hidden): Engine {
    this.#tables[hidden] ??= new TableEngine(this.grammar, automaton, hidden);
    return this.#tables[hidden];
  }
}
