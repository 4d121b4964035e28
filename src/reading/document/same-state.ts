// Tells when the scan after an edit has met the old one again.
import type { Frame } from "../../scan/frames.js";
import type { Layout, Margin } from "../../scan/margins.js";
import type { SavedState } from "../../scan/state.js";

const DEEPEST_COMPARED = 4;

/** Plain objects and arrays are compared by content, to a small depth. A wrong "no" only costs time. */
function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const isPlain = (value: unknown): value is Record<PropertyKey, unknown> =>
    Array.isArray(value) ||
    (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype);
  if (depth === DEEPEST_COMPARED || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b))
    return false;
  // A hook can also see the order of the keys, symbols, and an array's length.
  const [keys, otherKeys] = [Reflect.ownKeys(a), Reflect.ownKeys(b)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, index) => key === otherKeys[index] && isSameData(a[key], b[key], depth + 1))
  );
}

/**
 * Pairs of stacks that have been compared, so that deep ones that differ only at the bottom are walked just once. A
 * pair that turns up again counts as unlike, since the search would have ended if all of the states had been the same.
 */
export type UnlikeStacks = Map<Frame, Frame>;

const NOTED_EVERY = 64;

function isSameStack(a: Frame, b: Frame, unlike: UnlikeStacks): boolean {
  if (a.depth !== b.depth) return false;
  for (; a !== b; a = a.parent!, b = b.parent!) {
    const isNoted = a.depth % NOTED_EVERY === 0;
    if (a.mode !== b.mode || !isSameData(a.data, b.data) || (isNoted && unlike.get(a) === b)) return false;
    if (isNoted) unlike.set(a, b);
  }
  return true;
}

const isSameMargin = (a: Margin | undefined, b: Margin | undefined) =>
  a?.width === b?.width && a?.characters === b?.characters;

function isSameLayout(a: Layout | undefined, b: Layout | undefined): boolean {
  if ((a?.margin === a?.level) !== (b?.margin === b?.level)) return false;
  if (a?.openBrackets !== b?.openBrackets || !isSameMargin(a?.margin, b?.margin)) return false;
  for (let one = a?.level, other = b?.level; one !== other; one = one?.outer, other = other?.outer) {
    if (!isSameMargin(one, other)) return false;
  }
  return true;
}

/** Whether two states, wherever they stand, would read the same text alike. */
export function isSameState(a: SavedState, b: SavedState, unlike: UnlikeStacks): boolean {
  return (
    a.previous === b.previous &&
    a.emptyTokenBudget === b.emptyTokenBudget &&
    isSameLayout(a.layout, b.layout) &&
    a.guest?.program === b.guest?.program &&
    (!a.guest || isSameState(a.guest.state, b.guest!.state, unlike)) &&
    isSameStack(a.frame, b.frame, unlike)
  );
}
