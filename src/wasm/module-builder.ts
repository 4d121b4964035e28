import type { Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import type { Table } from "../program/table.js";
import type { Hidden } from "../program/token-types.js";
import type { Constants } from "./constants.js";
import { FunctionBody } from "./encoder.js";
import { StateGraph } from "./state-graph.js";

/** What the parts of the generator share: the program, the scan function being written, and its variables. */
export class ModuleBuilder {
  readonly table: Table;
  readonly graph: StateGraph;
  /** A copy of the table's cells for the interpreter. */
  readonly cells: { readonly next: Int32Array; readonly accept: Int32Array };
  readonly code = new FunctionBody();
  /** The keywords that the module may ask the host about, by the number that it gives. */
  readonly keywordSets: Keywords[] = [];
  /** For each bitmap in use, the bytes on which its run goes on. */
  readonly bitmaps: (readonly boolean[])[] = [];

  // These hold the registers of the same names while the function runs.
  readonly previous = this.code.local();
  readonly stackTop = this.code.local();
  readonly outputLimit = this.code.local();
  readonly windowStart = this.code.local();
  readonly start = this.code.local();
  readonly output = this.code.local();
  readonly lineState = this.code.local();
  readonly openBrackets = this.code.local();

  readonly position = this.code.parameter;
  /** The last match that a longer attempt may fall back to. */
  readonly markedRule = this.code.local();
  readonly markedEnd = this.code.local();
  /** The state for the interpreter, or the member of a cycle to go on with. */
  readonly state = this.code.local();
  /** One more than the start of the fallback text that is being read, and 0 outside such text. */
  readonly fallbackStart = this.code.local();
  readonly byte = this.code.local();
  readonly scratch = this.code.local();
  readonly length = this.code.local();
  readonly vector = this.code.local("v128");

  constructor(
    readonly program: Program,
    readonly hidden: Hidden,
    readonly compiledModes: ReadonlySet<number>,
    readonly constants: Constants,
  ) {
    this.table = program.table!;
    this.graph = new StateGraph(this.table);
    const { next, accept, stateCount, alphabet } = this.table;
    const count = stateCount * alphabet.size;
    this.cells = { next: next.slice(0, count), accept: new Int32Array(accept.subarray(0, count)) };
  }
}
