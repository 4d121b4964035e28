import { encodeModule, type Section } from "./encoder.js";
import { writeFallbackUndo } from "./fallback.js";
import { cellsOf } from "./interpreter.js";
import { EXITS, modeAt, register } from "./memory.js";
import { groupModes, type ModeGroup } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeMapStops } from "./runs.js";
import { writeFromUnits, writeFromUtf8 } from "./text-import.js";
import { writeTokenLoop } from "./token-loop.js";

/** More compiled states than this cost the host more time than they save. The rest are interpreted. */
const MOST_COMPILED_STATES = 2000;

export type Exports = Record<"scan" | "fromUnits" | "fromUtf8" | "mapStops", (value: number) => number>;

/** Runs the loop of the top frame's mode. A loop jumps to "mode" when that has changed. */
function writeModes(builder: ModuleBuilder, groups: readonly ModeGroup[]): void {
  const { code, program, modes } = builder;
  const cells = cellsOf(builder.table);
  let statesLeft = MOST_COMPILED_STATES;
  const writeGroup = (index: number) => {
    // A group may take half of what is left, so that the later ones get some too.
    const stateLimit = index === groups.length - 1 ? statesLeft : statesLeft / 2;
    statesLeft -= writeTokenLoop(builder, groups[index]!, stateLimit, cells);
  };
  const loops = groups.map((_, index): Section => [`group ${index}`, () => writeGroup(index)]);
  const labels = program.modes.map((_, mode) =>
    modes.has(mode) ? `group ${groups.findIndex((group) => group.modes.includes(mode))}` : "other mode",
  );
  code.loop("mode", () => code.sections(() => code.jumpTo(modeAt(builder.stackTop), labels), loops));
}

function writeScan(builder: ModuleBuilder): void {
  const { code, program } = builder;
  const groups = groupModes(builder);
  const { markedRule, lineState, openBrackets, scratch: reason } = builder;
  const exit = (why: (typeof EXITS)[number], before?: () => void) => () => {
    before?.();
    code.set(reason, EXITS.indexOf(why));
    code.jump("return");
  };
  const storeMatch = () => {
    code.set(register("markedRule"), markedRule);
    code.set(register("position"), builder.position);
  };
  const writeReturn = () => {
    if (groups.some(({ fallback }) => fallback)) writeFallbackUndo(builder);
    for (const name of ["start", "previous", "stackTop", "output"] as const)
      code.set(register(name), builder[name]);
    if (program.indentation) {
      code.set(register("lineState"), lineState);
      code.set(register("openBrackets"), openBrackets);
    }
    code.return(reason);
  };
  for (const name of ["previous", "stackTop", "outputLimit", "windowStart"] as const)
    code.set(builder[name], register(name));
  if (program.indentation) {
    code.set(lineState, register("lineState"));
    code.set(openBrackets, register("openBrackets"));
  }
  code.sections(
    () => writeModes(builder, groups),
    [
      ["stop", exit("stop")],
      ["sentinel", exit("sentinel")],
      ["unknown class", exit("unknown class")],
      ["matched", exit("matched", storeMatch)],
      ["other mode", exit("stop", () => code.set(builder.start, builder.position))],
      ["full", exit("full", () => code.set(builder.start, builder.position))],
      ["return", writeReturn],
    ],
  );
}

export function compile(builder: ModuleBuilder): Uint8Array<ArrayBuffer> {
  writeScan(builder);
  return encodeModule({
    scan: builder.code,
    fromUnits: writeFromUnits(builder),
    fromUtf8: writeFromUtf8(),
    mapStops: writeMapStops(builder),
  });
}
