import type { Program } from "../program/program.js";
import { changesMode } from "../program/rules.js";
import type { Hidden } from "../program/token-types.js";
import { appendRecords } from "../program/token-writer.js";
import type { Engine, EngineScan, Found, Handover } from "../scan/engine.js";
import { splitsPair } from "../text/utf16.js";
import { ModuleBuilder } from "./builder.js";
import { compile, type Exports } from "./compile.js";
import { Constants } from "./constants.js";
import { EXITS, MAX_WINDOW_TOKENS, REGISTER, SENTINEL } from "./memory.js";
import { SharedMemory } from "./shared-memory.js";
import { readFrames, readLayout, writeFrames, writeLayout, writeMode } from "./stacks.js";

/** How much text a scan loads after another has used the window. It is little, since a hook may start a scan for every token. */
const SHORTEST_RELOAD = 512;

let shared: SharedMemory;
/** The text that is being scanned, only while a module runs. */
let scannedText = "";

/** Runs a program as a WebAssembly module. It keeps nothing of a scan between calls but the window. */
export class WasmEngine implements Engine {
  /** For each mode, whether the module has code for it. It stops on entering any other. */
  readonly hasMode: readonly boolean[];
  readonly #program: Program;
  readonly #constants: Constants;
  readonly #exports: Exports;
  readonly #usesStack: boolean;
  readonly #found: Found = { rule: undefined, end: 0 };

  /** The table must be complete for the modes. Throws where WebAssembly or its SIMD instructions are missing or forbidden. */
  constructor(program: Program, hidden: Hidden, modes: ReadonlySet<number>) {
    const { Module, Instance } = WebAssembly;
    shared ??= new SharedMemory();
    const { memory, window } = shared;
    const constants = new Constants(shared.freeAddress);
    const binary = compile(new ModuleBuilder(program, hidden, constants), modes);
    const { keywords } = program.table!;
    const findKeyword = (mode: number, start: number, end: number, otherwise: number) =>
      keywords[mode]!.find(scannedText, window.start + start, window.start + end)?.type.id ?? otherwise;
    const instance = new Instance(new Module(binary), { lexwright: { memory, findKeyword } });
    shared.reserve(constants);
    this.hasMode = program.modes.map((_, mode) => modes.has(mode));
    this.#program = program;
    this.#constants = constants;
    this.#usesStack = program.indentation !== undefined || program.rules.some(changesMode);
    this.#exports = instance.exports as Exports;
  }

  run(scan: EngineScan, limit: number, maxTokens: number): Handover {
    const { window } = shared;
    const { text, out } = scan;
    const { table, rules } = this.#program;
    shared.admit(this.#constants, table!);
    if (limit < text.length && splitsPair(text, limit)) limit--;
    const isOwner = window.owner === scan.id;
    let mustLoad = !isOwner || scan.position <= window.start || scan.position >= window.end;
    let loadEnd =
      isOwner || scan.id > window.latestOwner ? limit : Math.min(limit, scan.position + SHORTEST_RELOAD);
    const lastToken = out.length + maxTokens;
    while (out.length < lastToken && scan.position < limit) {
      if (mustLoad) shared.loadWindow(this.#exports, scan, loadEnd);
      const exit = this.#scanWindow(scan, Math.min(limit, window.end), lastToken - out.length);
      // A token that starts a whole window and still meets the sentinel is too long for any window.
      const isTooLong = mustLoad && loadEnd === limit && scan.position <= window.start + 2;
      mustLoad = exit === "sentinel" && window.end < limit && !isTooLong;
      loadEnd = limit;
      if (exit === "unknown class" && !window.isClassified) shared.classifyWindow(text, table!);
      else if (exit === "matched" || exit === "unmatched") {
        const { registers } = shared.views;
        this.#found.rule = exit === "matched" ? rules[registers[REGISTER.matchedRule]!] : undefined;
        this.#found.end = window.start + registers[REGISTER.end]!;
        return this.#found;
      } else if (!mustLoad && exit !== "full") break;
    }
    return undefined;
  }

  #scanWindow(scan: EngineScan, end: number, maxTokens: number) {
    const { views } = shared;
    const { registers, bytes } = views;
    const { start } = shared.window;
    const { frame, layout, out } = scan;
    const top = this.#usesStack ? writeFrames(views, frame, scan.maxDepth) : writeMode(views, frame);
    const lowestLevel = layout && writeLayout(views, layout);
    registers[REGISTER.previous] = scan.previous;
    registers[REGISTER.outputLimit] = 8 * Math.min(maxTokens, MAX_WINDOW_TOKENS);
    registers[REGISTER.windowStart] = start + out.shift;
    registers[REGISTER.sentinel] = end - start;
    registers[REGISTER.isEnd] = end === scan.text.length && scan.isFinal ? 1 : 0;

    const covered = bytes[end - start]!;
    bytes[end - start] = SENTINEL;
    scannedText = scan.text;
    const exit = EXITS[this.#exports.scan(scan.position - start)]!;
    scannedText = "";
    bytes[end - start] = covered;

    scan.position = start + registers[REGISTER.start]!;
    scan.previous = registers[REGISTER.previous]!;
    if (this.#usesStack) scan.frame = readFrames(views, frame, top);
    if (lowestLevel) scan.layout = readLayout(views, lowestLevel);
    appendRecords(out, views.output, registers[REGISTER.output]! >> 3);
    return exit;
  }
}
