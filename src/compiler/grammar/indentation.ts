import { enumerate, pointsOf, SPACES, setOf, subtract } from "../patterns/char-set.js";
import { canBeEmpty, choiceOf, forEachSet, mapParts, mapSets, type Pattern } from "../patterns/pattern.js";

const WHITE_SPACE = [...SPACES, ...pointsOf("\x85")];
const WHITE_SPACE_PROPERTY = /^\\p\{(?:White_Space|WSpace|space|Z[slp]?)\}$/;

function isWhitespace(pattern: Pattern): boolean {
  let isBlank = true;
  forEachSet(pattern, ({ ranges, properties, negated }, role) => {
    const hasText =
      negated ||
      subtract(ranges, WHITE_SPACE).length > 0 ||
      properties.some(({ source }) => !WHITE_SPACE_PROPERTY.test(source));
    if (role === "set" && hasText) isBlank = false;
  });
  return isBlank;
}

const LINE_BREAKS = setOf(pointsOf("\r\n"));

const isText = (pattern: Pattern): boolean => !isWhitespace(pattern);
const isOptional = (pattern: Pattern): boolean => canBeEmpty(pattern, () => false);

const itemsOf = (pattern: Pattern): readonly Pattern[] =>
  pattern.type === "sequence"
    ? pattern.items.flatMap((item) => (item.type === "sequence" && item.capture ? [item] : itemsOf(item)))
    : [pattern];

/** Whether the pattern takes text of any length, as the body of a comment does. */
function hasOpenText(pattern: Pattern): boolean {
  if (pattern.type === "sequence") return pattern.items.some(hasOpenText);
  if (pattern.type === "choice") return pattern.options.some(hasOpenText);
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
  if (isWhitespace(pattern))
    return mapSets(pattern, (set) => setOf(subtract(enumerate(set).ranges, LINE_BREAKS.ranges)));
  if (pattern.type === "choice" || pattern.type === "repeat") return mapParts(pattern, withoutLineBreaks);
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

export function canTakeLineFeed(pattern: Pattern): boolean {
  let isFound = false;
  forEachSet(pattern, (set, role) => {
    isFound ||=
      role === "set" &&
      isWhitespace({ type: "set", set }) &&
      subtract(pointsOf("\n"), enumerate(set).ranges).length === 0;
  });
  return isFound;
}
