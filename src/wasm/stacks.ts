// The runtime keeps modes and levels of indentation as linked lists, and a module keeps them as arrays. It is told of
// the top few entries only, so that a call costs the same at any depth. To go below them it returns to the runtime.

import type { Frame } from "../scan/frames.js";
import { frameOn } from "../scan/frames.js";
import type { Layout, Level } from "../scan/margins.js";
import {
  HAS_DEEPER_FRAMES,
  INHERITED,
  LEVEL_TOP,
  LEVELS,
  LINE_STARTED,
  LINE_STATE,
  MARGIN_CHARACTERS,
  MARGIN_WIDTH,
  OPEN_BRACKETS,
  OTHER_LEVEL,
  SAME_LEVEL,
  STACK,
  STACK_LIMIT,
  STACK_SIZE,
  STACK_TOP,
} from "./memory.js";

const INHERITED_ENTRIES = 8;

/** Returns the index of the top entry. */
export function writeFrames(words: Int32Array, frame: Frame, maxDepth: number): number {
  const top = Math.min(frame.depth, INHERITED_ENTRIES) - 1;
  for (let index = top, inherited = frame; index >= 0; index--, inherited = inherited.parent!)
    words[STACK / 4 + index] = inherited.mode | INHERITED;
  words[STACK_LIMIT / 4] = 4 * Math.min(STACK_SIZE - 1, top + maxDepth - frame.depth);
  words[HAS_DEEPER_FRAMES / 4] = frame.depth > INHERITED_ENTRIES ? 1 : 0;
  return top;
}

/** Keeps the inherited frames that are still on the stack, with their data, and makes new ones above them. */
export function readFrames(words: Int32Array, oldFrame: Frame, oldTop: number): Frame {
  const top = words[STACK_TOP / 4]! >> 2;
  let kept = Math.min(oldTop, top);
  while (kept >= 0 && (words[STACK / 4 + kept]! & INHERITED) === 0) kept--;
  let frame: Frame | undefined = oldFrame;
  for (let index = oldTop; index > kept; index--) frame = frame!.parent;
  for (let index = kept + 1; index <= top; index++) frame = frameOn(frame, words[STACK / 4 + index]!);
  return frame!;
}

/** Returns the lowest level that it wrote, which the module never leaves. */
export function writeLayout(words: Int32Array, { level, margin, openBrackets }: Layout): Level {
  let top = 0;
  let lowest = level;
  for (; top < INHERITED_ENTRIES - 1 && lowest.outer; top++) lowest = lowest.outer;
  for (let index = top, inherited = level; index >= 0; index--, inherited = inherited.outer!) {
    words[LEVELS / 4 + 2 * index] = inherited.width;
    words[LEVELS / 4 + 2 * index + 1] = inherited.characters;
  }
  const { width, characters } = margin!;
  const isSame = width === level.width && characters === level.characters;
  words[LEVEL_TOP / 4] = 8 * top;
  words[LINE_STATE / 4] = margin === level ? LINE_STARTED : isSame ? SAME_LEVEL : OTHER_LEVEL;
  words[MARGIN_WIDTH / 4] = width;
  words[MARGIN_CHARACTERS / 4] = characters;
  words[OPEN_BRACKETS / 4] = openBrackets;
  return lowest;
}

export function readLayout(words: Int32Array, lowest: Level): Layout {
  let level = lowest;
  for (let at = 2; at <= words[LEVEL_TOP / 4]! >> 2; at += 2)
    level = { width: words[LEVELS / 4 + at]!, characters: words[LEVELS / 4 + at + 1]!, outer: level };
  const margin =
    words[LINE_STATE / 4] === LINE_STARTED
      ? level
      : { width: words[MARGIN_WIDTH / 4]!, characters: words[MARGIN_CHARACTERS / 4]! };
  return { level, margin, openBrackets: words[OPEN_BRACKETS / 4]! };
}
