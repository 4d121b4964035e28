// When to compile. The table engine runs until the time that it has lost, and is about to lose on the text in hand,
// would have paid for a module. The first module has only the modes that the text has used, since a grammar's other
// modes may never be needed.
import type { Automaton } from "../compiler/automaton/automaton.js";
import { type Grammar, NO_MODE } from "../compiler/grammar/grammar.js";
import type { Engine, EngineScan, Hidden } from "../scan/engine.js";
import { WasmEngine } from "./wasm.js";

// Costs are in the time that the table engine loses on one character.
const COST_OF_MODULE = 300_000;
const COST_OF_STATE = 12_000;
const COST_OF_CALL = 8;
/** How much the table engine reads before the question is asked again. */
const TABLE_STEP = 8192;

/** Why the host would not compile. Each attempt would be one more violation of the page's security policy. */
let refusal: Error | undefined;
let hasCompiled = false;

export class TieredEngine implements Engine {
  readonly #grammar: Grammar;
  readonly #automaton: Automaton;
  readonly #hidden: Hidden;
  readonly #table: Engine;
  readonly #isEager: boolean;
  #wasm: WasmEngine | undefined = undefined;
  #mayCompile = true;
  #lost = 0;

  /** An eager engine compiles at once, and throws where WebAssembly cannot run. */
  constructor(grammar: Grammar, automaton: Automaton, hidden: Hidden, table: Engine, isEager: boolean) {
    this.#grammar = grammar;
    this.#automaton = automaton;
    this.#hidden = hidden;
    this.#table = table;
    this.#isEager = isEager;
    if (isEager) this.#compile(grammar.startMode);
  }

  run(scan: EngineScan, limit: number, maxTokens: number): void {
    const { position, frame } = scan;
    if (this.#wasm?.hasMode[frame.mode] || (this.#paysToCompile(scan) && this.#compile(frame.mode)))
      return this.#wasm!.run(scan, limit, maxTokens);
    this.#table.run(scan, this.#mayCompile ? Math.min(limit, position + TABLE_STEP) : limit, maxTokens);
    if (this.#mayCompile) this.#lost += scan.position - position + COST_OF_CALL;
  }

  #paysToCompile({ text, position }: EngineScan): boolean {
    if (!this.#mayCompile || this.#isEager) return this.#mayCompile;
    const cost = COST_OF_MODULE + COST_OF_STATE * this.#automaton.stateCount;
    return this.#lost >= TABLE_STEP / 2 && this.#lost + text.length - position >= cost;
  }

  /** Returns whether it made a module. An automaton that is too large to build in full stays on the table. */
  #compile(currentMode: number): boolean {
    const automaton = this.#automaton;
    const { modes } = this.#grammar;
    const chosen = new Set([currentMode, ...[...modes.keys()].filter((mode) => automaton.hasUsed(mode))]);
    if (this.#wasm || this.#isEager) {
      for (const mode of chosen)
        for (const { push, next } of modes[mode]!.rules) chosen.add(push).add(next).delete(NO_MODE);
    }
    this.#lost = 0;
    try {
      if (refusal) throw refusal;
      this.#mayCompile = automaton.complete([...chosen].flatMap((mode) => [...automaton.startsOf(mode)]));
      if (this.#mayCompile) {
        this.#wasm = new WasmEngine(this.#grammar, automaton, this.#hidden, chosen);
        hasCompiled = true;
      }
    } catch (error) {
      const cause = error as Error;
      if (!hasCompiled && /^(?:Compile|Eval)Error$/.test(cause.name)) refusal = cause;
      if (this.#isEager)
        throw new Error(`the wasm engine cannot run here (${cause.message}); use engine "auto" or "table"`, {
          cause,
        });
      this.#mayCompile = false;
    }
    return this.#mayCompile;
  }
}
