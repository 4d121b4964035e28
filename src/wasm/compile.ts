import { groupModes, type ModuleBuilder } from "./builder.js";
import { encodeModule, type Section } from "./encoder.js";
import { writeFallbackUndo } from "./fallback.js";
import { EXITS, modeAt, register } from "./memory.js";
import { writeMapStops } from "./runs.js";
import { writeFromUnits, writeFromUtf8 } from "./text-import.js";
import { writeTokenLoop } from "./token-loop.js";

/** More compiled states than this cost the host more time than they save. The rest are interpreted. */
const MOST_COMPILED_STATES = 2000;

export type Exports = Record<"scan" | "fromUnits" | "fromUtf8" | "mapStops", (value: number) => number>;

/** Runs the loop of the top frame's mode. A loop jumps to "mode" when that has changed. */
function writeModes(builder: ModuleBuilder, modes: Iterable<number>): void {
  const { code, program } = builder;
  const groups = groupModes(builder, modes);
  let statesLeft = MOST_COMPILED_STATES;
  const writeGroup = (index: number) => {
    // A group may take half of what is left, so that the later ones get some too.
    const stateLimit = index === groups.length - 1 ? statesLeft : statesLeft / 2;
    statesLeft -= writeTokenLoop(groups[index]!, stateLimit);
  };
  const loops = groups.map((_, index): Section => [`group ${index}`, () => writeGroup(index)]);
  const labels = program.modes.map(() => "other mode");
  for (const [index, group] of groups.entries())
    for (const mode of group.modes) labels[mode] = `group ${index}`;
  code.loop("mode", () => code.sections(() => code.jumpTo(modeAt(builder.stackTop), labels), loops));
}

/** `scan(position)` takes tokens until it comes to one of the EXITS. */
function writeScan(builder: ModuleBuilder, modes: Iterable<number>): void {
  const { code, program, start, position, scratch: exit } = builder;
  const layout = program.indentation ? (["lineState", "openBrackets"] as const) : [];
  const carried = ["previous", "stackTop", ...layout] as const;
  const writeExit = (label: (typeof EXITS)[number]) => {
    if (label === "other mode" || label === "full") code.set(start, position);
    if (label === "matched") code.set(register("end"), position);
    if (label === "unmatched") code.set(register("end"), start);
    code.set(exit, EXITS.indexOf(label));
    code.jump("return");
  };
  const exits = EXITS.map((label): Section => [label, () => writeExit(label)]);

  for (const name of [...carried, "outputLimit", "windowStart"] as const)
    code.set(builder[name], register(name));
  code.block("return", () => code.sections(() => writeModes(builder, modes), exits));
  writeFallbackUndo(builder);
  for (const name of [...carried, "start", "output"] as const) code.set(register(name), builder[name]);
  code.return(exit);
}

export function compile(builder: ModuleBuilder, modes: Iterable<number>): Uint8Array<ArrayBuffer> {
  writeScan(builder, modes);
  return encodeModule({
    scan: builder.code,
    fromUnits: writeFromUnits(builder),
    fromUtf8: writeFromUtf8(),
    mapStops: writeMapStops(builder),
  });
}
