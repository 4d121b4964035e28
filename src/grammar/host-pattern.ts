// A Pattern as a RegExp again, for the host to match. It is spelled anew, and not taken as it was written, so that it
// reads code points and means just what the automaton takes it to mean.
import { refersTo } from "./backreferences.js";
import { type CharSet, enumerate, pointsOf, subtract } from "./char-set.js";
import { type Capture, type Condition, hasPart, type Pattern } from "./pattern.js";

export const hasCaselessBackreference = (pattern: Pattern): boolean =>
  hasPart(pattern, (part) => part.type === "backreference" && part.caseless);

/** The pattern as a RegExp with the `y` flag. */
export function hostRegExpOf(whole: Pattern, readsUnits: boolean): RegExp {
  // The sets hold all their cases already, but a backreference can ignore case only by the flag.
  const caseFlag = hasCaselessBackreference(whole) ? "i" : "";
  const names = new Map<Capture, number>();
  const nameOf = (capture: Capture) =>
    `<g${names.get(capture) ?? names.set(capture, names.size).get(capture)}>`;
  // A group that nothing refers to may have been copied when a backreference was written out.
  const isReferredTo = (capture: Capture | undefined) => capture && refersTo(whole, capture);
  const spell = (code: number) =>
    readsUnits ? `\\u${Math.min(code, 0xffff).toString(16).padStart(4, "0")}` : `\\u{${code.toString(16)}}`;

  function sourceOfSet(set: CharSet): string {
    // Under `iu` the long s and the Kelvin sign would bring "s" and "k" into a set such as `\W`.
    const ranges = subtract(enumerate(set).ranges, caseFlag && !readsUnits ? pointsOf("\u017f\u212a") : []);
    const members = readsUnits ? ranges.filter(([first]) => first <= 0xffff) : ranges;
    return `[${members.map(([first, last]) => `${spell(first)}-${spell(last)}`).join("")}]`;
  }

  function sourceOfCondition(condition: Condition): string {
    if ("set" in condition)
      return `(?${condition.type === "behind" ? "<" : ""}=${sourceOfSet(condition.set)})`;
    if (condition.type === "not") return `(?!${sourceOfCondition(condition.condition)})`;
    return `(?:${condition.conditions.map(sourceOfCondition).join(condition.type === "any" ? "|" : "")})`;
  }

  function sourceOf(pattern: Pattern): string {
    switch (pattern.type) {
      case "set":
        return sourceOfSet(pattern.set);
      case "sequence":
        return `(?${isReferredTo(pattern.capture) ? nameOf(pattern.capture!) : ":"}${pattern.items.map(sourceOf).join("")})`;
      case "choice":
        return pattern.options.length > 0 ? `(?:${pattern.options.map(sourceOf).join("|")})` : "[]";
      case "repeat": {
        const { body, min, max, greedy } = pattern;
        return `(?:${sourceOf(body)}){${min},${max === Infinity ? "" : max}}${greedy ? "" : "?"}`;
      }
      case "assert":
        return sourceOfCondition(pattern.condition);
      case "lookaround":
        return `(?${pattern.side === "behind" ? "<" : ""}${pattern.negated ? "!" : "="}${sourceOf(pattern.body)})`;
      case "backreference":
        return `\\k${nameOf(pattern.capture)}`;
      case "strings":
        return pattern.source;
    }
  }

  const unicodeFlag = hasPart(whole, ({ type }) => type === "strings") ? "v" : readsUnits ? "" : "u";
  return new RegExp(sourceOf(whole), `${caseFlag}${unicodeFlag}y`);
}
