import type { Automaton } from "../../automaton/automaton.js";
import type { Grammar } from "../../grammar/grammar.js";
import { splitsPair } from "../../text/utf16.js";
import { type Engine, type EngineScan, type Frame, frameOn, type Hidden } from "../engine.js";
import { compile, type Exports } from "./compile.js";
import {
  AT_SENTINEL,
  INHERITED,
  MAX_WINDOW_TOKENS,
  OUTPUT,
  OUTPUT_FULL,
  OUTPUT_SIZE,
  POSITION,
  PREVIOUS,
  SENTINEL,
  SENTINEL_INDEX,
  STACK,
  STACK_SIZE,
  STACK_TOP,
  UNKNOWN_CLASS,
} from "./memory.js";
import { Window } from "./window.js";

/** How many frames the module is told of. To pop below them it returns to the runtime. */
const INHERITED_FRAMES = 4;

/** Runs the automaton as a WebAssembly module. It keeps nothing of a scan between calls but the window. */
export class WasmEngine implements Engine {
  readonly name = "wasm";
  readonly #scanFunction: Exports["scan"];
  readonly #window: Window;
  readonly #registers: Int32Array;
  readonly #stack: Int32Array;
  readonly #output: Int32Array;

  /** Throws where WebAssembly or its SIMD instructions are missing or forbidden. */
  constructor(grammar: Grammar, automaton: Automaton, hidden: Hidden) {
    const { Module, Instance } = WebAssembly;
    const { binary, tables } = compile(grammar, automaton, hidden);
    const exports = new Instance(new Module(binary)).exports as unknown as Exports;
    const { buffer } = exports.memory;
    tables.copyTo(new Uint8Array(buffer));
    this.#scanFunction = exports.scan;
    this.#window = new Window(exports, automaton.alphabet);
    this.#registers = new Int32Array(buffer, 0, STACK / 4);
    this.#stack = new Int32Array(buffer, STACK, STACK_SIZE);
    this.#output = new Int32Array(buffer, OUTPUT, 2 * MAX_WINDOW_TOKENS);
  }

  run(scan: EngineScan, limit: number, maxTokens: number): void {
    const window = this.#window;
    const { text, out } = scan;
    if (splitsPair(text, limit)) limit--;
    let mustLoad = window.owner !== scan.id || scan.position <= window.start || scan.position >= window.end;
    while (maxTokens > 0 && scan.position < limit) {
      if (mustLoad) window.load(scan.id, text, scan.position, limit);
      const countBefore = out.length;
      const reason = this.#scanWindow(
        scan,
        Math.min(limit, window.end),
        Math.min(maxTokens, MAX_WINDOW_TOKENS),
      );
      maxTokens -= out.length - countBefore;
      // A token that starts the window and still meets the sentinel is too long for any window.
      mustLoad =
        reason === AT_SENTINEL && window.end < limit && (!mustLoad || scan.position > window.start + 2);
      if (reason === UNKNOWN_CLASS && !window.isClassified) window.classify(text);
      else if (!mustLoad && reason !== OUTPUT_FULL) return;
    }
  }

  #scanWindow(scan: EngineScan, end: number, maxTokens: number): number {
    const window = this.#window;
    const registers = this.#registers;
    const stack = this.#stack;
    const { frame } = scan;
    const top = Math.min(frame.depth, INHERITED_FRAMES) - 1;
    for (let level = top, inherited = frame; level >= 0; level--, inherited = inherited.parent!)
      stack[level] = inherited.mode | INHERITED;
    const stackLimit = Math.min(STACK_SIZE - 1, top + scan.maxDepth - frame.depth);

    registers[SENTINEL_INDEX / 4] = end - window.start;
    const covered = window.swap(end, SENTINEL);
    const reason = this.#scanFunction(
      scan.position - window.start,
      scan.previous,
      4 * top,
      4 * stackLimit,
      8 * maxTokens,
      window.start + scan.out.shift,
    );
    window.swap(end, covered);

    scan.position = window.start + registers[POSITION / 4]!;
    scan.previous = registers[PREVIOUS / 4]!;
    scan.frame = this.#rebuildFrames(frame, top, registers[STACK_TOP / 4]! >> 2);
    scan.out.append(this.#output, registers[OUTPUT_SIZE / 4]! >> 2);
    return reason;
  }

  /** Keeps the inherited frames that are still on the stack, with their data, and makes new ones above them. */
  #rebuildFrames(oldTop: Frame, oldLevel: number, newLevel: number): Frame {
    const stack = this.#stack;
    let kept = Math.min(oldLevel, newLevel);
    while (kept >= 0 && (stack[kept]! & INHERITED) === 0) kept--;
    let frame: Frame | undefined = oldTop;
    for (let level = oldLevel; level > kept; level--) frame = frame!.parent;
    for (let level = kept + 1; level <= newLevel; level++) frame = frameOn(frame, stack[level]!);
    return frame!;
  }
}
