import { vi } from "vitest";
import { Walker } from "../../src/scan/walker.js";

/** From now on, `read` counts the units that all walkers pass. */
export function countReads() {
  const counter = { read: 0 };
  const { walk } = Walker.prototype;
  vi.spyOn(Walker.prototype, "walk").mockImplementation(function (state, position, ...rest) {
    const result = walk.call(this, state, position, ...rest);
    counter.read += result.stoppedAt - position;
    return result;
  });
  return counter;
}
