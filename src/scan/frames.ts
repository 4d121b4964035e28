// The stack of modes. Rules, hooks and parsers all change it by `changeMode`.
import { type ModeChange, NO_MODE } from "../program/rules.js";

/** One level of the stack. Frames never change, so saving a state is keeping a reference. */
export interface Frame {
  readonly mode: number;
  readonly data: unknown;
  readonly parent: Frame | undefined;
  /** 1 at the bottom. */
  readonly depth: number;
}

export function frameOn(parent: Frame | undefined, mode: number, data?: unknown): Frame {
  return { mode, data, parent, depth: parent ? parent.depth + 1 : 1 };
}

export const POP: ModeChange = { pop: true, next: NO_MODE, push: NO_MODE };
export const pushOf = (push: number): ModeChange => ({ pop: false, next: NO_MODE, push });
export const nextOf = (next: number): ModeChange => ({ pop: false, next, push: NO_MODE });

/** The stack after a change. A part of it that cannot be made is passed over, and the listener hears why. */
export function changeMode(
  frame: Frame,
  { pop, next, push }: ModeChange,
  data: unknown,
  maxDepth: number,
  listener: { refuse(code: string, message: string): void },
): Frame {
  if (pop && frame.parent) frame = frame.parent;
  else if (pop)
    listener.refuse("unbalanced-pop", "there is nothing open to close here: the last mode cannot be left");
  if (next !== NO_MODE) frame = frameOn(frame.parent, next, data);
  if (push === NO_MODE) return frame;
  if (frame.depth < maxDepth) return frameOn(frame, push, data);
  listener.refuse(
    "nesting-too-deep",
    `modes nest more than ${maxDepth} deep; raise maxModeDepth to allow it`,
  );
  return frame;
}

let wasRefused = false;
const ENGINE_LISTENER = {
  refuse() {
    wasRefused = true;
  },
};

/** For an engine. It gives nothing if a part of the change cannot be made, since only a step can report that. */
export function tryChangeMode(frame: Frame, change: ModeChange, maxDepth: number): Frame | undefined {
  wasRefused = false;
  const changed = changeMode(frame, change, undefined, maxDepth, ENGINE_LISTENER);
  return wasRefused ? undefined : changed;
}
