// Under indentation, the line breaks belong to the layout, so they are taken out of the patterns of trivia.
import { SPACES } from "../../definition/regexp/set-members.js";
import { type CharSet, enumerate, pointsOf, setOf, subtract } from "./char-set.js";
import { canBeEmpty, choiceOf, mapParts, type Pattern, partsOf } from "./pattern.js";

const WHITE_SPACE = /* @__PURE__ */ SPACES.concat([[0x85, 0x85]]);
const WHITE_SPACE_PROPERTY = /^\\p\{(?:White_Space|WSpace|space|Z[slp]?)\}$/;
const LINE_BREAKS = /* @__PURE__ */ setOf(/* @__PURE__ */ pointsOf("\r\n"));

/** Whether the pattern consumes a set that passes a test. */
const takesSet = (pattern: Pattern, test: (set: CharSet) => boolean): boolean =>
  pattern.type === "set"
    ? test(pattern.set)
    : pattern.type !== "lookaround" && partsOf(pattern).some((part) => takesSet(part, test));

const hasText = ({ ranges, properties, negated }: CharSet): boolean =>
  negated ||
  subtract(ranges, WHITE_SPACE).length > 0 ||
  properties.some(({ source }) => !WHITE_SPACE_PROPERTY.test(source));

export const canTakeLineFeed = (pattern: Pattern): boolean =>
  takesSet(pattern, (set) => !hasText(set) && subtract(pointsOf("\n"), enumerate(set).ranges).length === 0);

const isText = (pattern: Pattern): boolean => takesSet(pattern, hasText);
const isOptional = (pattern: Pattern): boolean => canBeEmpty(pattern, () => false);

const itemsOf = (pattern: Pattern): readonly Pattern[] =>
  pattern.type === "sequence"
    ? pattern.items.flatMap((item) => (item.type === "sequence" && item.capture ? [item] : itemsOf(item)))
    : [pattern];

/** Whether the pattern takes text of any length, as the body of a comment does. */
function hasOpenText(pattern: Pattern): boolean {
  if (pattern.type === "sequence" || pattern.type === "choice") return partsOf(pattern).some(hasOpenText);
  return pattern.type === "repeat" && (pattern.max > 1 ? isText(pattern.body) : hasOpenText(pattern.body));
}

/** The pattern with each line break that it takes turned into a lookaround on one side. Options that hold text stay as they are. */
function lookingAtLineBreaks(pattern: Pattern, side: "ahead" | "behind"): Pattern {
  if (!canTakeLineFeed(pattern)) return pattern;
  const change = (part: Pattern) => lookingAtLineBreaks(part, side);
  if (pattern.type === "choice") return mapParts(pattern, change);
  if (isText(pattern)) return pattern;
  if (isOptional(pattern)) return withoutLineBreaks(pattern);
  if (pattern.type === "sequence" || pattern.type === "repeat") return mapParts(pattern, change);
  const look: Pattern = { type: "assert", condition: { type: side, set: LINE_BREAKS } };
  return choiceOf([withoutLineBreaks(pattern), look]);
}

/**
 * Keeps trivia from swallowing the line breaks that indentation needs: those in white space that stands alone, as in
 * `/\s+|#.+/`, leads, as in `/(?:^|\n)#.+/`, or ends a comment, as in `/#.+\n?/` and `/#.+(?:\n|$)/`. A line break
 * within a comment stays, and so does that of a continuation, as in `/\\\n/` and `/\\(?:\n|$)/`.
 */
export function withoutLineBreaks(pattern: Pattern): Pattern {
  const isBlank = !isText(pattern);
  if (isBlank && pattern.type === "set")
    return { type: "set", set: setOf(subtract(enumerate(pattern.set).ranges, LINE_BREAKS.ranges)) };
  if (pattern.type === "lookaround") return pattern;
  if (isBlank || pattern.type === "choice" || pattern.type === "repeat")
    return mapParts(pattern, withoutLineBreaks);
  if (pattern.type !== "sequence") return pattern;

  const items = itemsOf(pattern);
  const isComment = hasOpenText(pattern);
  const isBreakOrEnd = (item: Pattern) => canTakeLineFeed(item) && canBeEmpty(item) && !isOptional(item);
  const first = items.findIndex(isText);
  const last = items.findLastIndex((item) =>
    isBreakOrEnd(item) ? !isComment : isText(item) || !canBeEmpty(item),
  );
  return {
    ...pattern,
    items: items.map((item, index) => {
      if (index >= first && index <= last) return item;
      const side = index < first ? "behind" : "ahead";
      const changed = lookingAtLineBreaks(item, side);
      return isText(item) ? changed : withoutLineBreaks(changed);
    }),
  };
}
