// The tag `pattern` gives its parts the `u` flag, under which the halves of a surrogate pair never meet. So a part that
// has such halves is spelled by code points first.
import { assemble } from "../../definition/pattern-tag.js";
import { refersTo } from "./backreferences.js";
import { parsePattern, spellsHighHalf } from "./parse-pattern.js";
import { type Capture, hasPart } from "./pattern.js";
import { spell } from "./spell-pattern.js";

const WHOLE_PAIR = /[\ud800-\udbff][\udc00-\udfff]|\\ud[89ab]\w\w\\ud[c-f]\w\w/gi;

function byCodePoints(part: RegExp | string): RegExp | string {
  const { source, flags } = (part ?? {}) as RegExp;
  if (typeof source !== "string" || !spellsHighHalf(source)) return part;
  // `assemble` refuses the other flags, and takes `\p{L}` as if the part had `u`.
  if (/[imsuv]/.test(flags) || /\\[pPu]\{/.test(source) || !spellsHighHalf(source.replace(WHOLE_PAIR, "")))
    return part;
  const { pattern } = parsePattern(part as RegExp, false, true);
  if (hasPart(pattern, ({ type }) => type === "halves")) {
    throw new RangeError(
      `${part} cannot be part of a pattern, because a capturing group, a repeat or a lookaround parts the halves of a surrogate pair; write the whole character`,
    );
  }
  const numbers = new Map<Capture, number>();
  const nameOf = (capture: Capture) =>
    capture.name ??
    (refersTo(pattern, capture)
      ? `$${numbers.get(capture) ?? numbers.set(capture, numbers.size).get(capture)}`
      : "");
  return new RegExp(spell(pattern, { reads: "code points", nameOf }), "u");
}

/**
 * Builds a RegExp with the `u` flag from named parts: pattern`${digits}\.${digits}?`.
 * Each part is one group, and a string stands for itself.
 */
export function pattern(template: TemplateStringsArray, ...parts: readonly (RegExp | string)[]): RegExp {
  return assemble(template, ...parts.map(byCodePoints));
}
