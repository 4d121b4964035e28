// What the parts of the generator are handed: one builder for the module, and one for each group of its modes.
//
// Modes that differ in a few rules only, as those of brackets do, share one piece of code. The mode then chooses the
// start state, together with the previous token and the character before.
import type { Keywords } from "../program/keywords.js";
import { layoutRoleOf, type Program } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import { startsPerListOf, type Table } from "../program/table.js";
import type { Hidden, TokenType } from "../program/token-types.js";
import type { Constants } from "./constants.js";
import { FunctionBody } from "./encoder.js";
import { StateGraph } from "./state-graph.js";

/** The program, the scan function being written, and its variables. */
export class ModuleBuilder {
  readonly table: Table;
  readonly graph: StateGraph;
  /** A copy of the table's cells for the interpreter. */
  readonly cells: { readonly next: Int32Array; readonly accept: Int32Array };
  readonly code = new FunctionBody();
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
    readonly constants: Constants,
  ) {
    this.table = program.table!;
    this.graph = new StateGraph(this.table);
    const { next, accept, stateCount, alphabet } = this.table;
    const count = stateCount * alphabet.size;
    this.cells = { next: next.slice(0, count), accept: new Int32Array(accept.subarray(0, count)) };
  }
}

/** What the code of one group is written with: all that the module shares, and the group itself. */
export interface GroupBuilder extends ModuleBuilder {
  readonly modes: number[];
  /** The rules of all its modes, without the keywords. */
  readonly rules: Set<Rule>;
  readonly keywords: Keywords;
  /** The rules whose matches may be keywords, and so must be looked up. */
  readonly keywordMatchers: Set<Rule>;
  /** The type of fallback text, if the module can make such tokens by itself. */
  readonly fallback: TokenType | undefined;
  /** Those of each mode in turn. */
  readonly starts: number[];
}

const LEAST_SHARE_OF_RULES = 0.75;

/** The start states of a mode, by the group of the previous token and then by that of the character before. */
export const startsOf = (table: Table, mode: number): number[] =>
  Array.from({ length: startsPerListOf(table) }, (_, index) =>
    table.start(mode * startsPerListOf(table) + index),
  );

export function groupModes(builder: ModuleBuilder, modes: Iterable<number>): GroupBuilder[] {
  const { program, table } = builder;
  const groups: GroupBuilder[] = [];
  for (const mode of modes) {
    const keywords = table.keywordsOf(mode);
    const { rules: all, fallback: unmatched } = program.modes[mode]!;
    const hashed = new Set<Rule>(keywords.rules);
    const rules = all.filter((rule) => !hashed.has(rule));
    const fallback = unmatched.kind === "Error" || layoutRoleOf(program, unmatched) ? undefined : unmatched;
    let group = groups.find(
      (other) =>
        other.fallback === fallback &&
        other.keywords.rules.length === keywords.rules.length &&
        other.keywords.rules.every((rule) => hashed.has(rule)) &&
        rules.filter((rule) => other.rules.has(rule)).length >=
          LEAST_SHARE_OF_RULES * Math.max(rules.length, other.rules.size),
    );
    if (!group) {
      const members = { modes: [], rules: new Set<Rule>(), keywordMatchers: new Set<Rule>(), starts: [] };
      group = { ...builder, keywords, fallback, ...members };
      groups.push(group);
    }
    group.modes.push(mode);
    for (const start of startsOf(table, mode)) group.starts.push(start);
    for (const rule of rules) {
      group.rules.add(rule);
      if (keywords.mayBeKeyword[rule.id]) group.keywordMatchers.add(rule);
    }
  }
  return groups;
}
