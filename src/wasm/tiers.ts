// When to compile. The table engine runs until the time that it has lost, and is about to lose on the text in hand,
// would have paid for a module. The first module has only the modes that the text has used, since a lexer's other
// modes may never be needed.
import type { Program } from "../program/program.js";
import { NO_MODE } from "../program/rules.js";
import { startsPerListOf, UNBUILT } from "../program/table.js";
import type { Hidden } from "../program/token-types.js";
import type { Engine, EngineScan, Handover } from "../scan/engine.js";
import { tryChangeMode } from "../scan/frames.js";
import type { Settings } from "../scan/options.js";
import { TableEngine } from "../scan/table-engine.js";
import { startsOf } from "./builder.js";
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

class TieredEngine implements Engine {
  readonly #program: Program;
  readonly #hidden: Hidden;
  readonly #tableEngine: Engine;
  readonly #isEager: boolean;
  #wasm: WasmEngine | undefined = undefined;
  #mayCompile = true;
  #lost = 0;

  /** An eager engine compiles at once, and throws where WebAssembly cannot run. */
  constructor(program: Program, hidden: Hidden, isEager: boolean) {
    this.#program = program;
    this.#hidden = hidden;
    this.#tableEngine = new TableEngine(program, hidden, tryChangeMode);
    this.#isEager = isEager;
    if (isEager) this.#compile(program.startMode);
  }

  run(scan: EngineScan, limit: number, maxTokens: number): Handover {
    const { position, frame } = scan;
    if (this.#wasm?.hasMode[frame.mode] || (this.#paysToCompile(scan) && this.#compile(frame.mode)))
      return this.#wasm!.run(scan, limit, maxTokens);
    if (!this.#mayCompile) return this.#tableEngine.run(scan, limit, maxTokens);
    const handover = this.#tableEngine.run(scan, Math.min(limit, position + TABLE_STEP), maxTokens);
    this.#lost += scan.position - position + COST_OF_CALL;
    return handover;
  }

  #paysToCompile({ text, position }: EngineScan): boolean {
    if (!this.#mayCompile || this.#isEager) return this.#mayCompile;
    const cost = COST_OF_MODULE + COST_OF_STATE * this.#program.table!.stateCount;
    return this.#lost >= TABLE_STEP / 2 && this.#lost + text.length - position >= cost;
  }

  /** Returns whether it made a module. A table that is too large to build in full stays with its own engine. */
  #compile(currentMode: number): boolean {
    const table = this.#program.table!;
    const { modes } = this.#program;
    const { starts } = table;
    const startsPerList = startsPerListOf(table);
    const wasUsed = (mode: number) =>
      starts.subarray(mode * startsPerList, (mode + 1) * startsPerList).some((state) => state !== UNBUILT);
    const chosen = new Set([currentMode, ...[...modes.keys()].filter(wasUsed)]);
    if (this.#wasm || this.#isEager) {
      for (const mode of chosen)
        for (const { push, next } of modes[mode]!.rules) chosen.add(push).add(next).delete(NO_MODE);
    }
    this.#lost = 0;
    try {
      if (refusal) throw refusal;
      this.#mayCompile =
        table.builder?.complete([...chosen].flatMap((mode) => startsOf(table, mode))) ?? true;
      if (this.#mayCompile) {
        this.#wasm = new WasmEngine(this.#program, this.#hidden, chosen);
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

export const newEngine = (program: Program, { engine, hidden }: Settings): Engine =>
  engine === "table"
    ? new TableEngine(program, hidden, tryChangeMode)
    : new TieredEngine(program, hidden, engine === "wasm");
