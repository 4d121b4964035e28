// A scan keeps modes and levels of indentation as linked lists, and a module keeps them as arrays. It is told of
// the top few entries only, so that a call costs the same at any depth. To go below them it returns to the scan.
import { type Frame, frameOn } from "../scan/frames.js";
import type { Layout, Level } from "../scan/margins.js";
import { LINE, MAX_FRAMES, REGISTER } from "./memory.js";
import type { Views } from "./shared-memory.js";

const INHERITED_ENTRIES = 8;
/** Added to the mode of a frame that came from the scan. */
const INHERITED = 0x10000;

/** Returns the index of the top entry. */
export function writeFrames({ registers, frames }: Views, frame: Frame, maxDepth: number): number {
  const top = Math.min(frame.depth, INHERITED_ENTRIES) - 1;
  for (let index = top, inherited = frame; index >= 0; index--, inherited = inherited.parent!)
    frames[index] = inherited.mode | INHERITED;
  registers[REGISTER.stackTop] = 4 * top;
  registers[REGISTER.stackLimit] = 4 * Math.min(MAX_FRAMES - 1, top + maxDepth - frame.depth);
  registers[REGISTER.hasDeeperFrames] = frame.depth > INHERITED_ENTRIES ? 1 : 0;
  return top;
}

/** In place of `writeFrames`, for a module that looks at no frame but the top one and changes none. */
export function writeMode({ registers, frames }: Views, { mode }: Frame): number {
  frames[0] = mode;
  registers[REGISTER.stackTop] = 0;
  return 0;
}

/** Keeps the inherited frames that are still on the stack, with their data, and makes new ones above them. */
export function readFrames({ registers, frames }: Views, oldFrame: Frame, oldTop: number): Frame {
  const top = registers[REGISTER.stackTop]! >> 2;
  let frame: Frame | undefined = oldFrame;
  let kept = oldTop;
  for (; kept > top || (kept >= 0 && frames[kept]! < INHERITED); kept--) frame = frame!.parent;
  for (let index = kept + 1; index <= top; index++) frame = frameOn(frame, frames[index]!);
  return frame!;
}

/** Returns the lowest level that it wrote, which the module never leaves. */
export function writeLayout({ registers, levels }: Views, { level, margin, openBrackets }: Layout): Level {
  let top = 0;
  let lowest = level;
  for (; top < INHERITED_ENTRIES - 1 && lowest.outer; top++) lowest = lowest.outer;
  for (let index = top, inherited = level; index >= 0; index--, inherited = inherited.outer!) {
    levels[2 * index] = inherited.width;
    levels[2 * index + 1] = inherited.characters;
  }
  const { width, characters } = margin!;
  const isSame = width === level.width && characters === level.characters;
  registers[REGISTER.levelTop] = 8 * top;
  registers[REGISTER.lineState] = margin === level ? LINE.started : isSame ? LINE.sameLevel : LINE.otherLevel;
  registers[REGISTER.marginWidth] = width;
  registers[REGISTER.marginCharacters] = characters;
  registers[REGISTER.openBrackets] = openBrackets;
  return lowest;
}

export function readLayout({ registers, levels }: Views, lowest: Level): Layout {
  let level = lowest;
  for (let index = 1; index <= registers[REGISTER.levelTop]! >> 3; index++)
    level = { width: levels[2 * index]!, characters: levels[2 * index + 1]!, outer: level };
  const margin =
    registers[REGISTER.lineState] === LINE.started
      ? level
      : { width: registers[REGISTER.marginWidth]!, characters: registers[REGISTER.marginCharacters]! };
  return { level, margin, openBrackets: registers[REGISTER.openBrackets]! };
}
