// What the automaton gets of a pattern that it cannot match exactly. The approximation matches wherever the pattern
// does, at every length that the pattern could, and it reads at least as far as the pattern can. So the host needs
// to be asked only where it matches, and streams and documents still know what text a token depends on.
import { isBackreference } from "./backreferences.js";
import {
  complement,
  isHighHalf,
  LOWS,
  MAX_CODE_POINT,
  overlaps,
  pairsOf,
  pointsOf,
  setOf,
} from "./char-set.js";
import {
  type Condition,
  choiceOf,
  hasPart,
  LONGEST_STRING_OF_PROPERTY,
  type Lookaround,
  lengthsOf,
  mapParts,
  type Pattern,
  partsOf,
  repeatOf,
  sequenceOf,
} from "./pattern.js";

/** The automaton counts how far back a match ended while a lookahead is open, up to this length. */
const LONGEST_COUNTED_LOOKAHEAD = 32;

const isIrregular = ({ type }: Pattern): boolean =>
  type === "lookaround" || type === "backreference" || type === "strings" || type === "halves";

const isLookahead = (pattern: Pattern): pattern is Lookaround =>
  pattern.type === "lookaround" && pattern.side === "ahead";

const isExactLookahead = (pattern: Pattern): boolean =>
  isLookahead(pattern) && !hasPart(pattern.body, isIrregular);

/** What keeps the automaton from matching a pattern exactly, in words. */
export function inexactPartOf(pattern: Pattern): string | undefined {
  if (hasPart(pattern, isBackreference)) return "a backreference";
  if (hasPart(pattern, ({ type }) => type === "strings")) return "a property of strings";
  if (hasPart(pattern, ({ type }) => type === "halves")) return "the halves of a surrogate pair far apart";
  if (hasPart(pattern, (part) => part.type === "lookaround" && part.side === "behind"))
    return "a lookbehind of more than one character";
  return hasPart(pattern, (part) => isLookahead(part) && !isExactLookahead(part))
    ? "a lookahead within a lookahead"
    : undefined;
}

export const hasLongLookahead = (pattern: Pattern): boolean =>
  hasPart(pattern, (part) => isLookahead(part) && lengthsOf(part.body)[1] > LONGEST_COUNTED_LOOKAHEAD);

/** At most how many characters the pattern's lookbehinds read before the place where they stand. */
export function lookbehindLengthOf(pattern: Pattern): number {
  const own = pattern.type === "lookaround" && pattern.side === "behind" ? lengthsOf(pattern.body)[1] : 0;
  return own + partsOf(pattern).reduce((most, part) => Math.max(most, lookbehindLengthOf(part)), 0);
}

const anyText = (max: number, min = 0): Pattern =>
  repeatOf({ type: "set", set: setOf(complement([])) }, min, max);

/** Reads what the pattern would, and then goes on as if it had read nothing. */
const readAndDiscard = (pattern: Pattern): Pattern =>
  choiceOf([sequenceOf([pattern, choiceOf([])]), sequenceOf([])]);

/** A condition that the last character of every match meets. */
function lastCharacterOf(pattern: Pattern): Condition | undefined {
  if (pattern.type === "set") return { type: "behind", set: pattern.set };
  if (pattern.type === "repeat") return pattern.min > 0 ? lastCharacterOf(pattern.body) : undefined;
  if (pattern.type === "sequence")
    return pattern.items.length > 0 ? lastCharacterOf(pattern.items.at(-1)!) : undefined;
  if (pattern.type !== "choice") return undefined;
  const conditions = pattern.options.map(lastCharacterOf);
  return conditions.every((condition) => condition !== undefined) ? { type: "any", conditions } : undefined;
}

/** The texts that a pattern takes, wherever it stands. */
export const withoutAssertions = (pattern: Pattern): Pattern =>
  pattern.type === "assert" || pattern.type === "lookaround"
    ? sequenceOf([])
    : mapParts(pattern, withoutAssertions);

/** A high half may take the whole character, and the low half is then left with nothing. */
function withWholeCharacters(pattern: Pattern): Pattern {
  switch (pattern.type) {
    case "set": {
      const { ranges } = pattern.set;
      if (isHighHalf(pattern.set)) return { type: "set", set: setOf([...ranges, ...pairsOf(ranges, LOWS)]) };
      return overlaps(ranges, LOWS) ? repeatOf(pattern, 0, 1) : pattern;
    }
    case "assert":
      return readAndDiscard(anyText(1));
    case "backreference":
      return { ...pattern, texts: pattern.texts && withWholeCharacters(pattern.texts) };
    case "lookaround":
      // Nothing is concluded from a negated one.
      return { ...pattern, negated: true, body: withWholeCharacters(pattern.body) };
    case "halves":
      return withWholeCharacters(pattern.body);
    default:
      return mapParts(pattern, withWholeCharacters);
  }
}

function loosen(pattern: Pattern, keepsLookaheads: boolean): Pattern {
  switch (pattern.type) {
    case "backreference":
      return pattern.texts ? loosen(withoutAssertions(pattern.texts), false) : anyText(Infinity);
    case "strings": {
      if (pattern.source[0] === "[") return anyText(lengthsOf(pattern)[1], Number(!pattern.hasEmpty));
      const set = setOf([...pointsOf("#*0123456789"), [0x80, MAX_CODE_POINT]]);
      return repeatOf({ type: "set", set }, 1, LONGEST_STRING_OF_PROPERTY);
    }
    case "halves":
      return loosen(withWholeCharacters(pattern), false);
    case "lookaround": {
      if (pattern.side === "ahead")
        return keepsLookaheads && isExactLookahead(pattern)
          ? pattern
          : readAndDiscard(loosen(pattern.body, false));
      const condition = !pattern.negated && lastCharacterOf(pattern.body);
      // Assertions inside a lookbehind can look forwards too.
      const ahead = readAndDiscard(anyText(hasPart(pattern.body, isLookahead) ? Infinity : 1));
      return condition ? sequenceOf([{ type: "assert", condition }, ahead]) : ahead;
    }
    default:
      return mapParts(pattern, (part) => loosen(part, keepsLookaheads));
  }
}

/** A lookahead may capture text for a backreference, and then how far it matches counts too, not only whether. */
export const approximationOf = (pattern: Pattern): Pattern =>
  loosen(pattern, !hasPart(pattern, isBackreference));

/**
 * A pattern for the automaton that makes much the same choices in the same order, though it may match more or less.
 * `holds` is the outcome of each lookaround of which nothing more can be said.
 */
export function regularLikenessOf(pattern: Pattern, holds: boolean): Pattern {
  const likeness = (part: Pattern) => regularLikenessOf(part, holds);
  switch (pattern.type) {
    case "backreference":
      return pattern.texts ? likeness(withoutAssertions(pattern.texts)) : sequenceOf([]);
    case "strings":
      return loosen(pattern, false);
    case "halves":
      return likeness(pattern.body);
    case "lookaround": {
      if (isExactLookahead(pattern)) return pattern;
      if (!holds) return choiceOf([]);
      if (pattern.negated) return sequenceOf([]);
      if (pattern.side === "ahead")
        return { ...pattern, body: withoutAssertions(loosen(pattern.body, false)) };
      const condition = lastCharacterOf(pattern.body);
      return condition ? { type: "assert", condition } : sequenceOf([]);
    }
    default:
      return mapParts(pattern, likeness);
  }
}
