// An option that is not known is ignored, and a program may count on that. So it gets a warning, and no exception.
import { suggest } from "./suggest.js";

const MOST_WARNINGS = 100;
const given = /* @__PURE__ */ new Set<string>();

export function warnOnce(message: string): void {
  if (given.has(message) || given.size === MOST_WARNINGS) return;
  given.add(message);
  console.warn(`lexwright: ${message}`);
}

/** Warns of each option that `owner` does not have. */
export function warnOfUnknown<Options extends object>(
  owner: string,
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  if (typeof options !== "object")
    warnOnce(`${owner} takes an object of options, and ignores a ${typeof options}`);
  else
    for (const name in options) {
      if (!names.includes(name as never) && options[name] !== undefined)
        warnOnce(`${owner} ignores the unknown option ${JSON.stringify(name)}; ${suggest(name, names)}`);
    }
}
