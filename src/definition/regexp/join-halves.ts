// Without the `u` flag a RegExp spells a character above U+FFFF as a high half and a low half, which generated patterns
// put in different groups: `\ud83d(?:\ude00|\ude01)`. A lexer reads code points, so the two become one set.
//
// A character is "open" where a pattern has taken its high half, and not yet its low one.
import {
  HIGHS,
  highOf,
  intersect,
  isHighHalf,
  LOWS,
  normalize,
  PAIRS,
  pairsOf,
  type Ranges,
  setOf,
  subtract,
} from "./ranges.js";
import {
  type Condition,
  canBeEmpty,
  choiceOf,
  hasPart,
  mapParts,
  type Pattern,
  partsOf,
  repeatOf,
  sequenceOf,
} from "./tree.js";

type Repeat = Pattern & { type: "repeat" };

const setPatternOf = (ranges: Ranges): Pattern => ({ type: "set", set: setOf(ranges) });

function isSetWithin(pattern: Pattern | undefined, [block]: Ranges): pattern is Pattern & { type: "set" } {
  const ranges = pattern?.type === "set" ? pattern.set.ranges : [];
  return ranges.length > 0 && ranges[0]![0] >= block![0] && ranges.at(-1)![1] <= block![1];
}

/** The item, or the one set that it means together with the last of `items`, which is then taken from them. */
export function takePair(items: Pattern[], item: Pattern): Pattern {
  const last = items.at(-1);
  if (!isSetWithin(item, LOWS) || !isSetWithin(last, HIGHS)) return item;
  items.pop();
  return setPatternOf(pairsOf(last.set.ranges, item.set.ranges));
}

function withLowIn(open: Ranges, lows: Ranges): Ranges {
  const highs = open.map(([first, last]) => [highOf(first), highOf(last)] as const);
  return intersect(open, pairsOf(highs, lows));
}

/** The open characters between whose halves a condition holds. */
function meeting(condition: Condition, open: Ranges): Ranges {
  switch (condition.type) {
    case "ahead":
      return withLowIn(open, condition.set.ranges);
    case "behind":
      return intersect(open, pairsOf(condition.set.ranges, LOWS));
    case "not":
      return subtract(open, meeting(condition.condition, open));
    case "all":
      return condition.conditions.reduce((left, part) => meeting(part, left), open);
    case "any":
      return normalize(condition.conditions.flatMap((part) => meeting(part, open)));
  }
}

/** What is open after a set or a backreference, given what is open before it. */
type Take = (open: Ranges, part: Pattern & { type: "set" | "backreference" }) => Ranges;

/** What may be open after a pattern. Only a walk that counts each `step` goes on where nothing is open. */
function follow(pattern: Pattern, open: Ranges, take: Take, step?: () => void): Ranges {
  if (step) step();
  else if (open.length === 0) return open;
  if (pattern.type === "set" || pattern.type === "backreference") return take(open, pattern);
  if (pattern.type === "assert") return meeting(pattern.condition, open);
  if (pattern.type === "lookaround") return open;
  if (pattern.type === "sequence")
    return pattern.items.reduce((left, item) => follow(item, left, take, step), open);
  const taken = partsOf(pattern).flatMap((part) => follow(part, open, take, step));
  return normalize(pattern.type === "repeat" && pattern.min === 0 ? [...open, ...taken] : taken);
}

/** Whether patterns in a row can start with the low half of an open character. */
function canClose(items: readonly Pattern[], open: Ranges): boolean {
  let isFound = false;
  follow(sequenceOf(items), open, (left, part) => {
    isFound ||= part.type === "backreference" || withLowIn(left, part.set.ranges).length > 0;
    return [];
  });
  return isFound;
}

function mustStartLow(pattern: Pattern | undefined): boolean {
  if (pattern?.type === "sequence") return mustStartLow(pattern.items.find(({ type }) => type !== "assert"));
  if (pattern?.type === "choice") return pattern.options.every(mustStartLow);
  return pattern?.type === "repeat"
    ? pattern.min > 0 && mustStartLow(pattern.body)
    : isSetWithin(pattern, LOWS);
}

/** Thrown where no pattern of code points, or none of a fair size, tries the same texts in the same order. */
class Unjoinable extends Error {}

const NOTHING = /* @__PURE__ */ choiceOf([]);

function anyOf(options: readonly Pattern[]): Pattern {
  const possible = options.filter((option) => option !== NOTHING);
  return possible.length > 1 ? choiceOf(possible) : (possible[0] ?? NOTHING);
}

/** A repeat as its options: a first round with the further ones, and no round. */
function unrolled({ body, min, max, greedy }: Repeat): Pattern {
  if (max === 0) return sequenceOf([]);
  if (canBeEmpty(body)) throw new Unjoinable();
  const some = max === 1 ? body : sequenceOf([body, repeatOf(body, Math.max(0, min - 1), max - 1, greedy)]);
  return min > 0 ? some : choiceOf(greedy ? [some, sequenceOf([])] : [sequenceOf([]), some]);
}

/**
 * The pattern with its halves joined, which may take about `stepsLeft` steps. It is the same object if none meet, and
 * is left to the host if they cannot be joined. The bodies of lookarounds are not touched.
 */
export function joinHalves(whole: Pattern, stepsLeft: number): Pattern {
  let hasJoined = false;
  /** The high halves that are left to match only where a text has one alone. */
  const lones = new Set<Pattern>();

  function step(): void {
    if (--stepsLeft < 0) throw new Unjoinable();
  }

  const opening: Take = (open, part) => {
    if (part.type === "set")
      return isHighHalf(part.set) && !lones.has(part) ? pairsOf(part.set.ranges, LOWS) : [];
    const { texts } = part;
    return texts && !hasPart(texts, ({ type }) => type === "assert") ? [...open, ...openAfter(texts)] : PAIRS;
  };
  const openAfter = (pattern: Pattern): Ranges => follow(pattern, [], opening, step);

  function checkRounds({ body, max }: Repeat): void {
    if (max > 1 && canClose([body], openAfter(body))) throw new Unjoinable();
  }

  function join(pattern: Pattern): Pattern {
    if (pattern.type === "lookaround") return pattern;
    if (pattern.type === "repeat") checkRounds(pattern);
    if (pattern.type !== "sequence") return mapParts(pattern, join);
    const items: Pattern[] = [];
    const rest = [...pattern.items];
    for (let item = rest.shift(); item; item = rest.shift()) {
      if (canClose(rest, openAfter(item))) {
        const next = rest.splice(0, rest.findIndex((part) => !canBeEmpty(part)) + 1 || rest.length);
        rest.unshift(merge(item, next));
      } else items.push(join(item));
    }
    return { ...pattern, items };
  }

  /** A pattern and those after it as one, in which the halves are a step nearer to each other. */
  function merge(first: Pattern, next: readonly Pattern[]): Pattern {
    hasJoined = true;
    // A group can be neither copied nor cut in two.
    if (hasPart(sequenceOf([first, ...next]), (part) => "capture" in part)) throw new Unjoinable();
    if (first.type === "sequence") return sequenceOf([...first.items, ...next]);
    if (first.type === "choice") return choiceOf(first.options.map((part) => sequenceOf([part, ...next])));
    if (first.type === "repeat" && first.max <= 1) return sequenceOf([unrolled(first), ...next]);
    if (first.type !== "set") throw new Unjoinable();
    const { ranges } = first.set;
    const alone = mustStartLow(sequenceOf(next)) ? subtract(ranges, HIGHS) : ranges;
    const lone = setPatternOf(alone);
    lones.add(lone);
    return anyOf([
      close(next, pairsOf(ranges, LOWS)),
      alone.length > 0 ? sequenceOf([lone, ...next]) : NOTHING,
    ]);
  }

  /** Patterns in a row, made to start with the whole of an open character in place of its low half. */
  function close(items: readonly Pattern[], open: Ranges): Pattern {
    step();
    if (!canClose(items, open)) return NOTHING;
    const [first, ...rest] = items as [Pattern, ...Pattern[]];
    switch (first.type) {
      case "set":
        return sequenceOf([setPatternOf(withLowIn(open, first.set.ranges)), ...rest]);
      case "assert":
        return close(rest, meeting(first.condition, open));
      case "sequence":
        return close([...first.items, ...rest], open);
      case "choice":
        return canBeEmpty(first)
          ? anyOf(first.options.map((option) => close([option, ...rest], open)))
          : sequenceOf([anyOf(first.options.map((option) => close([option], open))), ...rest]);
      case "repeat":
        checkRounds(first);
        return close([unrolled(first), ...rest], open);
      default:
        throw new Unjoinable();
    }
  }

  try {
    const joined = join(whole);
    return hasJoined ? joined : whole;
  } catch (error) {
    if (error instanceof Unjoinable) return { type: "halves", body: whole };
    throw error;
  }
}
