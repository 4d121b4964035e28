import type { Program } from "../program/program.js";
import { changesMode } from "../program/rules.js";
import type { Hidden } from "../program/token-types.js";
import type { Engine, EngineScan, Handover } from "../scan/engine.js";
import { splitsPair } from "../text/utf16.js";
import { compile, type Exports } from "./compile.js";
import {
  AT_SENTINEL,
  BYTES,
  IS_END,
  MATCH_END,
  MATCHED,
  MATCHED_RULE,
  MAX_WINDOW_TOKENS,
  OUTPUT_FULL,
  OUTPUT_SIZE,
  POSITION,
  PREVIOUS,
  SENTINEL,
  SENTINEL_INDEX,
  STACK,
  UNKNOWN_CLASS,
} from "./memory.js";
import { type Placement, SharedMemory } from "./shared-memory.js";
import { readFrames, readLayout, writeFrames, writeLayout } from "./stacks.js";
import type { Tables } from "./tables.js";
import { Window } from "./window.js";

/** How much text a scan loads after another has used the window. It is little, since a hook may start a scan for every token. */
const SHORTEST_RELOAD = 512;

let shared: { memory: SharedMemory; window: Window } | undefined;
let lastId = 0;

/** Runs the automaton as a WebAssembly module. It keeps nothing of a scan between calls but the window. */
export class WasmEngine implements Engine {
  /** For each mode, whether the module has code for it. It stops on entering any other. */
  readonly hasMode: readonly boolean[];
  readonly #id = ++lastId;
  readonly #program: Program;
  readonly #usesStack: boolean;
  readonly #memory: SharedMemory;
  readonly #window: Window;
  readonly #tables: Tables;
  readonly #placement: Placement;
  readonly #exports: Exports;
  readonly #scan: Exports["scan"];
  /** The text that is being scanned, only while the module runs. */
  #text = "";

  /** The automaton must be complete for the modes. Throws where WebAssembly or its SIMD instructions are missing or forbidden. */
  constructor(program: Program, hidden: Hidden, modes: ReadonlySet<number>) {
    const { Module, Instance } = WebAssembly;
    if (!shared) {
      const memory = new SharedMemory();
      shared = { memory, window: new Window(memory) };
    }
    const { memory, window } = shared;
    const { binary, tables, keywordTables } = compile(program, hidden, modes, memory.nextTables);
    const findKeyword = (number: number, start: number, end: number, otherwise: number) =>
      keywordTables[number]!.find(this.#text, window.start + start, window.start + end)?.type.id ?? otherwise;
    const imports = { lexwright: { memory: memory.memory, findKeyword } };
    this.#exports = new Instance(new Module(binary), imports).exports as unknown as Exports;
    this.hasMode = program.modes.map((_, mode) => modes.has(mode));
    this.#scan = this.#exports.scan;
    this.#program = program;
    this.#usesStack = program.indentation !== undefined || program.rules.some(changesMode);
    this.#memory = memory;
    this.#window = window;
    this.#tables = tables;
    this.#placement = memory.place(tables);
  }

  run(scan: EngineScan, limit: number, maxTokens: number): Handover {
    const window = this.#window;
    const { text, out } = scan;
    if (!this.#placement.isLoaded) this.#memory.load(this.#tables, this.#placement);
    window.useClassesOf(this.#id, this.#program.table!);
    if (limit < text.length && splitsPair(text, limit)) limit--;
    const isOwner = window.owner === scan.id;
    let mustLoad = !isOwner || scan.position <= window.start || scan.position >= window.end;
    let loadEnd =
      isOwner || scan.id > window.latestOwner ? limit : Math.min(limit, scan.position + SHORTEST_RELOAD);
    while (maxTokens > 0 && scan.position < limit) {
      if (mustLoad) window.load(this.#exports, scan, loadEnd);
      const countBefore = out.length;
      const reason = this.#scanWindow(
        scan,
        Math.min(limit, window.end),
        Math.min(maxTokens, MAX_WINDOW_TOKENS),
      );
      maxTokens -= out.length - countBefore;
      // A token that starts a whole window and still meets the sentinel is too long for any window.
      const isTooLong = mustLoad && loadEnd === limit && scan.position <= window.start + 2;
      mustLoad = reason === AT_SENTINEL && window.end < limit && !isTooLong;
      loadEnd = limit;
      if (reason === UNKNOWN_CLASS && !window.isClassified) window.classify(text, this.#program.table!);
      else if (reason === MATCHED) {
        const { words } = this.#memory;
        return {
          rule: this.#program.rules[words[MATCHED_RULE / 4]!],
          end: window.start + words[MATCH_END / 4]!,
        };
      } else if (!mustLoad && reason !== OUTPUT_FULL) break;
    }
    return undefined;
  }

  #scanWindow(scan: EngineScan, end: number, maxTokens: number): number {
    const { bytes, words, output } = this.#memory;
    const { start } = this.#window;
    const { frame, layout, out } = scan;
    let top = 0;
    if (this.#usesStack) top = writeFrames(words, frame, scan.maxDepth);
    else words[STACK / 4] = frame.mode;
    const lowestLevel = layout && writeLayout(words, layout);

    const sentinel = BYTES + end - start;
    const covered = bytes[sentinel]!;
    words[SENTINEL_INDEX / 4] = end - start;
    words[IS_END / 4] = end === scan.text.length && scan.isFinal ? 1 : 0;
    bytes[sentinel] = SENTINEL;
    this.#text = scan.text;
    const reason = this.#scan(
      scan.position - start,
      scan.previous,
      4 * top,
      8 * maxTokens,
      start + out.shift,
    );
    this.#text = "";
    bytes[sentinel] = covered;

    scan.position = start + words[POSITION / 4]!;
    scan.previous = words[PREVIOUS / 4]!;
    if (this.#usesStack) scan.frame = readFrames(words, frame, top);
    if (lowestLevel) scan.layout = readLayout(words, lowestLevel);
    out.append(output, words[OUTPUT_SIZE / 4]! >> 3);
    return reason;
  }
}
