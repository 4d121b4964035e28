import type { Keywords } from "../program/keywords.js";
import type { Program } from "../program/program.js";
import type { Table } from "../program/table.js";
import type { Hidden } from "../program/token-types.js";
import { type Expression, FunctionBody, i32, v128 } from "./encoder.js";
import { BYTES } from "./memory.js";
import { StateGraph } from "./state-graph.js";
import type { Tables } from "./tables.js";

/** What the parts of the code generator share: the scan function being written, its variables and its tables. */
export class ModuleBuilder {
  readonly table: Table;
  readonly graph: StateGraph;
  readonly code = new FunctionBody();
  /** The keywords that the module may ask the host about, by the number that it gives. */
  readonly keywordTables: Keywords[] = [];
  /** For the runs of words, where in the window they stop. */
  readonly bitmaps: { readonly stays: readonly boolean[]; readonly address: number }[] = [];

  /** An index into the window. */
  readonly position = this.code.parameter();
  readonly previous = this.code.parameter();
  /** The byte offset of the mode stack's top entry. */
  readonly stackTop = this.code.parameter();
  readonly outputLimit = this.code.parameter();
  /** The start to record for a token at the window's first unit. */
  readonly windowStart = this.code.parameter();

  readonly start = this.code.local();
  /** The byte offset of the next token record. */
  readonly output = this.code.local();
  /** The last match that a longer attempt may fall back to. */
  readonly markedRule = this.code.local();
  readonly markedEnd = this.code.local();
  /** The state for the interpreter, or the member of a cycle to go on with. */
  readonly state = this.code.local();
  readonly lineState = this.code.local();
  readonly openBrackets = this.code.local();
  readonly fallbackStart = this.code.local();
  readonly byte = this.code.local();
  readonly scratch = this.code.local();
  readonly length = this.code.local();
  readonly vector = this.code.local("v128");

  constructor(
    readonly program: Program,
    readonly hidden: Hidden,
    /** The modes that the module has code for. */
    readonly modes: ReadonlySet<number>,
    readonly tables: Tables,
  ) {
    this.table = program.table!;
    this.graph = new StateGraph(this.table);
  }

  get nextByte(): Expression {
    return i32.load8(BYTES, this.position);
  }

  /** Sixteen constant bytes. Loading them is cheaper than the `v128.const` instruction. */
  constant(byteAt: (index: number) => number): Expression {
    return v128.load(this.tables.add(new Uint8Array(16).map((_, index) => byteAt(index))), 0);
  }
}
