import type { Program } from "../program/program.js";
import { ruleError } from "../text/errors.js";

const known = new WeakMap<Program, number>();

/**
 * How many units before a token its rules may read. A reading that holds only part of the text must keep that
 * many, and throws here if there is no such number.
 */
export function lookbehindOf(program: Program, reading: "stream" | "document"): number {
  if (!known.has(program)) known.set(program, measure(program, reading));
  return known.get(program)!;
}

function measure({ rules }: Program, reading: string): number {
  let characters = 0;
  for (let id = 1; id < rules.length; id++) {
    const { host, type, modeName } = rules[id]!;
    if (host) characters = Math.max(characters, host.lookbehindLength ?? Infinity);
    if (characters === Infinity) {
      const problem = `its lookbehind has no greatest length, so a ${reading} would have to keep all earlier text; bound it with a count such as {0,100}, or use after or a mode`;
      throw ruleError(type.name, modeName, problem);
    }
  }
  // An assertion at a lookbehind's far end reads one more character, and a character takes up to two units.
  return 2 * (characters + 1);
}
