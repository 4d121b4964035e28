// A RegExp as a Pattern. The host has checked the syntax already, so this reader only has to find the structure.
import { joinHalves, takePair } from "./join-halves.js";
import {
  atomAt,
  atomsFor,
  GROUP_OPENER,
  groupNamesOf,
  hasModifiers,
  isCapturing,
  matchAt,
  nameIn,
  QUANTIFIER,
  REFERENCE,
  spellsHighHalf,
} from "./pieces.js";
import { meaningOf } from "./set-members.js";
import { type Capture, type Condition, not, type Pattern, partsOf, repeatOf, sequenceOf } from "./tree.js";

/** Says why a pattern is refused; the caller adds the rule and the mode. */
export class UnsupportedPattern extends Error {}

const MAX_NESTING = 200;
/** Joining halves may take this many steps for each character of the source, and some to spare. */
const JOINING_STEPS = 50;
const SPARE_JOINING_STEPS = 10_000;
/** A group stands in for a reference to it. If it holds references itself, each such group can double the size. */
const MOST_COPIED_PARTS = 1000;

/** A group's name may be written with escapes. */
const unescaped = (name: string | undefined): string | undefined =>
  name?.replace(atomsFor("u"), (atom) => String.fromCodePoint(meaningOf(atom) as number));

/** How many parts the references in a pattern would add, if each were replaced by its group. */
function copiedPartsOf(pattern: Pattern, isCopy = false): number {
  if (pattern.type === "backreference" && pattern.texts) return copiedPartsOf(pattern.texts, true);
  let count = Number(isCopy);
  for (const part of partsOf(pattern)) if (count <= MOST_COPIED_PARTS) count += copiedPartsOf(part, isCopy);
  return count;
}

/** The body of a lookaround as a condition, if it reads no more than the nearest character on its side. */
function asCondition(pattern: Pattern, side: "ahead" | "behind"): Condition | undefined {
  if (pattern.type === "set") return { type: side, set: pattern.set };
  if (pattern.type === "assert") return pattern.condition;
  if (pattern.type === "repeat") {
    if (pattern.min === 0) return { type: "all", conditions: [] };
    return pattern.min === 1 ? asCondition(pattern.body, side) : undefined;
  }
  if (pattern.type !== "choice" && pattern.type !== "sequence") return undefined;
  const parts = partsOf(pattern);
  const nearer = side === "ahead" ? parts.slice(0, -1) : parts.slice(1);
  if (pattern.type === "sequence" && nearer.some(({ type }) => type !== "assert")) return undefined;
  const conditions = parts.map((part) => asCondition(part, side));
  if (!conditions.every((condition) => condition !== undefined)) return undefined;
  return { type: pattern.type === "choice" ? "any" : "all", conditions };
}

export const capturesOf = (source: string): Capture[] =>
  groupNamesOf(source).map((name) => ({ name: unescaped(name) }));

export interface ReadPattern {
  readonly pattern: Pattern;
  /** Whether it has a backreference, a longer lookaround, or halves of a pair that stand apart. */
  readonly hasExtendedSyntax: boolean;
}

/** With `joinsPairs`, a high half and a low half are one character. Groups leave no trace unless their `captures` are given. */
export function readPattern(
  source: string,
  outerFlags: string,
  joinsPairs: boolean,
  captures: readonly Capture[],
  patternOfAtom: (atom: string, flags: string) => Pattern,
): ReadPattern {
  const hasHalves = joinsPairs && spellsHighHalf(source);
  /** The bodies of the groups that are closed, by their place in `captures`. */
  const bodies: Pattern[] = [];
  /** The groups that every way to `index` has passed through. */
  const certain: Capture[] = [];
  let openedGroups = 0;
  let hasExtendedSyntax = false;
  let index = 0;

  function take(sticky: RegExp): RegExpExecArray | null {
    const match = matchAt(sticky, source, index);
    if (match) index = sticky.lastIndex;
    return match;
  }

  const joined = (pattern: Pattern): Pattern =>
    hasHalves ? joinHalves(pattern, JOINING_STEPS * source.length + SPARE_JOINING_STEPS) : pattern;

  /** Reads the whole pattern, or the body of a lookaround. Neither ends between the halves of a pair. */
  function wholeCharacters(flags: string, depth: number): Pattern {
    const written = alternatives(flags, depth);
    const pattern = joined(written);
    hasExtendedSyntax ||= pattern !== written;
    return pattern;
  }

  /** Reads up to the closing parenthesis or the end, and passes it. */
  function alternatives(flags: string, depth: number): Pattern {
    if (depth > MAX_NESTING)
      throw new UnsupportedPattern(`groups nest more than ${MAX_NESTING} deep; flatten them`);
    const certainBefore = certain.length;
    const options: Pattern[] = [];
    const sources: string[] = [];
    do {
      const start = index;
      const items: Pattern[] = [];
      for (let first = source[index]; first && first !== "|" && first !== ")"; first = source[index])
        addItem(items, first, flags, depth);
      options.push(items.length === 1 ? items[0]! : sequenceOf(items));
      sources.push(source.slice(start, index));
      if (certain.length > certainBefore && (source[index] === "|" || options.length > 1))
        certain.length = certainBefore;
    } while (source[index++] === "|");
    return options.length === 1 ? options[0]! : { type: "choice", options, sources };
  }

  /** Reads a group or an atom that starts with `first`, and its quantifier. */
  function addItem(items: Pattern[], first: string, flags: string, depth: number): void {
    const certainBefore = certain.length;
    let item = first === "(" ? group(flags, depth + 1) : first === "\\" && backreference(flags);
    if (!item) {
      const atom = atomAt(source, index, flags);
      index += atom.length;
      item = patternOfAtom(atom, flags);
    }
    const next = source[index]!;
    const mayRepeat = "*+?{".includes(next);
    // A quantifier after a pair repeats the whole character, unless the low half is a group or an optional class.
    if (hasHalves && !(first === "(" ? mayRepeat : first === "[" && next === "?"))
      item = takePair(items, item);
    const match = mayRepeat && take(QUANTIFIER);
    if (match) {
      const min = Number(match[2] ?? match[1] === "+");
      const max = match[1] === "?" ? 1 : match[2] && !match[3] ? min : Number(match[4] || Infinity);
      if (min === 0) certain.length = certainBefore;
      item = repeatOf(item, min, max, !match[5]);
    }
    items.push(item);
  }

  function group(flags: string, depth: number): Pattern {
    const { 0: opener, 1: added, 2: removed } = take(GROUP_OPENER)!;
    if (added || removed)
      flags = [...new Set(flags + added)].filter((flag) => !removed!.includes(flag)).join("");
    if (opener.endsWith("=") || opener.endsWith("!")) return lookaround(opener, flags, depth);
    if (captures.length === 0 || !isCapturing(opener)) return alternatives(flags, depth);
    const place = openedGroups++;
    const body = alternatives(flags, depth);
    if (copiedPartsOf(body) <= MOST_COPIED_PARTS) bodies[place] = joined(body);
    certain.push(captures[place]!);
    return { type: "sequence", items: [body], capture: captures[place] };
  }

  function lookaround(opener: string, flags: string, depth: number): Pattern {
    const groupsBefore = openedGroups;
    const certainBefore = certain.length;
    const body = wholeCharacters(flags, depth);
    const side = opener[2] === "<" ? "behind" : "ahead";
    const negated = opener.endsWith("!");
    if (negated) certain.length = certainBefore;
    const condition = openedGroups === groupsBefore && asCondition(body, side);
    if (condition) return { type: "assert", condition: negated ? not(condition) : condition };
    hasExtendedSyntax = true;
    return { type: "lookaround", side, negated, body };
  }

  /** Reads nothing if there is no such group, and the escape is an octal one or a plain `k`. */
  function backreference(flags: string): Pattern | undefined {
    const start = index;
    const piece = captures.length > 0 && take(REFERENCE)?.[0];
    if (!piece) return undefined;
    const name = unescaped(nameIn(piece));
    const references = captures.flatMap((capture, place): Pattern | [] => {
      if (name ? capture.name !== name : piece !== `\\${place + 1}`) return [];
      hasExtendedSyntax = true;
      // Under a modifier, the reference may ignore case where its group did not.
      const known = hasModifiers(source) ? undefined : bodies[place];
      const texts = known && (certain.includes(capture) ? known : repeatOf(known, 0, 1));
      return { type: "backreference", capture, texts, caseless: flags.includes("i") };
    });
    if (references.length === 0) index = start;
    return references.length > 1 ? sequenceOf(references) : references[0];
  }

  return { pattern: wholeCharacters(outerFlags, 0), hasExtendedSyntax };
}
