// Without the `u` flag a RegExp spells a character above U+FFFF as a high half and a low half, which generated patterns
// put in different groups: `\ud83d(?:\ude00|\ude01)`. A lexer reads code points, so the two become one set.
//
// A character is "open" where a pattern has taken its high half, and not yet its low one.
import {
  type CharSet,
  intersect,
  MAX_CODE_POINT,
  normalize,
  type Range,
  setOf,
  subtract,
} from "./char-set.js";
import { pairOf } from "./parse-set.js";
import {
  type Condition,
  canBeEmpty,
  choiceOf,
  hasPart,
  mapParts,
  type Pattern,
  partsOf,
  sequenceOf,
} from "./pattern.js";

type Ranges = readonly Range[];

export const HIGHS: Ranges = [[0xd800, 0xdbff]];
export const LOWS: Ranges = [[0xdc00, 0xdfff]];
export const PAIRS: Ranges = [[0x10000, MAX_CODE_POINT]];

export const highOf = (codePoint: number): number => 0xd7c0 + (codePoint >> 10);

export const overlaps = (ranges: Ranges, [block]: Ranges): boolean =>
  ranges.some(([first, last]) => first <= block![1] && last >= block![0]);

export const isWithin = (ranges: Ranges, [block]: Ranges): boolean =>
  ranges.length > 0 && ranges[0]![0] >= block![0] && ranges.at(-1)![1] <= block![1];

/** A set that has low halves or whole characters too, such as `.`, never takes half of a pair first. */
export const isHighHalf = ({ ranges }: CharSet): boolean =>
  overlaps(ranges, HIGHS) && !overlaps(ranges, LOWS) && !overlaps(ranges, PAIRS);

/** The characters whose high half is in one set and whose low half is in another. */
export function pairsOf(firsts: Ranges, seconds: Ranges): Range[] {
  const lows = intersect(seconds, LOWS);
  const pairs: Range[] = [];
  for (const [firstHigh, lastHigh] of intersect(firsts, HIGHS)) {
    if (lows[0]?.[0] === 0xdc00 && lows[0][1] === 0xdfff)
      pairs.push([pairOf(firstHigh, 0xdc00), pairOf(lastHigh, 0xdfff)]);
    else {
      for (let high = firstHigh; high <= lastHigh; high++)
        for (const [first, last] of lows) pairs.push([pairOf(high, first), pairOf(high, last)]);
    }
  }
  return pairs;
}

function withLowIn(open: Ranges, { ranges }: CharSet): Ranges {
  const highs = open.map(([first, last]): Range => [highOf(first), highOf(last)]);
  return intersect(open, pairsOf(highs, ranges));
}

/** The open characters between whose halves a condition holds. */
function meeting(condition: Condition, open: Ranges): Ranges {
  switch (condition.type) {
    case "ahead":
      return withLowIn(open, condition.set);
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

/** The open characters that may still be open after a pattern, because it can take nothing. */
function stillOpen(pattern: Pattern, open: Ranges): Ranges {
  if (open.length === 0 || pattern.type === "set") return [];
  if (pattern.type === "assert") return meeting(pattern.condition, open);
  if (pattern.type === "sequence") return pattern.items.reduce((left, item) => stillOpen(item, left), open);
  if (pattern.type === "choice") return normalize(pattern.options.flatMap((part) => stillOpen(part, open)));
  return pattern.type === "repeat" && pattern.min > 0 ? stillOpen(pattern.body, open) : open;
}

/** Whether patterns in a row can start with the low half of an open character. */
function canClose(items: readonly Pattern[], open: Ranges): boolean {
  for (const item of items) {
    if (open.length === 0) break;
    if (item.type === "set") return withLowIn(open, item.set).length > 0;
    if (item.type === "backreference") return true;
    const ways = item.type === "choice" ? item.options.map((option) => [option]) : [partsOf(item)];
    if (item.type !== "lookaround" && ways.some((way) => canClose(way, open))) return true;
    open = stillOpen(item, open);
  }
  return false;
}

function mustStartLow(pattern: Pattern | undefined): boolean {
  if (pattern?.type === "set") return isWithin(pattern.set.ranges, LOWS);
  if (pattern?.type === "sequence") return mustStartLow(pattern.items.find(({ type }) => type !== "assert"));
  if (pattern?.type === "choice") return pattern.options.every(mustStartLow);
  return pattern?.type === "repeat" && pattern.min > 0 && mustStartLow(pattern.body);
}

/** Thrown where no pattern of code points, or none of a fair size, tries the same texts in the same order. */
class Unjoinable extends Error {}

const NOTHING = /* @__PURE__ */ choiceOf([]);

function anyOf(options: readonly Pattern[]): Pattern {
  const possible = options.filter((option) => option !== NOTHING);
  return possible.length > 1 ? choiceOf(possible) : (possible[0] ?? NOTHING);
}

/** A repeat as its options: a first round with the further ones, and no round. */
function unrolled(repeat: Pattern & { type: "repeat" }): Pattern {
  const { body, min, max, greedy } = repeat;
  if (max === 0) return sequenceOf([]);
  if (canBeEmpty(body)) throw new Unjoinable();
  const some = max === 1 ? body : sequenceOf([body, { ...repeat, min: Math.max(0, min - 1), max: max - 1 }]);
  return min > 0 ? some : choiceOf(greedy ? [some, sequenceOf([])] : [sequenceOf([]), some]);
}

class Joiner {
  hasJoined = false;
  /** The high halves that are left to match only where a text has one alone. */
  readonly #lone = new Set<Pattern>();
  #stepsLeft: number;

  constructor(steps: number) {
    this.#stepsLeft = steps;
  }

  join(pattern: Pattern): Pattern {
    if (pattern.type === "lookaround") return pattern;
    if (pattern.type === "repeat") this.#checkRounds(pattern);
    if (pattern.type !== "sequence") return mapParts(pattern, (part) => this.join(part));
    const items: Pattern[] = [];
    const rest = [...pattern.items];
    for (let item = rest.shift(); item; item = rest.shift()) {
      if (canClose(rest, this.#openAfter(item))) {
        const next = rest.splice(0, rest.findIndex((part) => !canBeEmpty(part)) + 1 || rest.length);
        rest.unshift(this.#merge(item, next));
      } else items.push(this.join(item));
    }
    return { ...pattern, items };
  }

  #checkRounds({ body, max }: Pattern & { type: "repeat" }): void {
    if (max > 1 && canClose([body], this.#openAfter(body))) throw new Unjoinable();
  }

  #openAfter(pattern: Pattern): Ranges {
    if (--this.#stepsLeft < 0) throw new Unjoinable();
    switch (pattern.type) {
      case "set":
        return isHighHalf(pattern.set) && !this.#lone.has(pattern) ? pairsOf(pattern.set.ranges, LOWS) : [];
      case "sequence":
        return pattern.items.reduce<Ranges>(
          (open, item) => normalize([...stillOpen(item, open), ...this.#openAfter(item)]),
          [],
        );
      case "backreference":
        return pattern.texts && !hasPart(pattern.texts, ({ type }) => type === "assert")
          ? this.#openAfter(pattern.texts)
          : PAIRS;
      case "lookaround":
        return [];
      default:
        return normalize(partsOf(pattern).flatMap((part) => this.#openAfter(part)));
    }
  }

  /** A pattern and those after it as one, in which the halves are a step nearer to each other. */
  #merge(first: Pattern, next: readonly Pattern[]): Pattern {
    this.hasJoined = true;
    // A group can be neither copied nor cut in two.
    if (hasPart(sequenceOf([first, ...next]), (part) => "capture" in part)) throw new Unjoinable();
    if (first.type === "sequence") return sequenceOf([...first.items, ...next]);
    if (first.type === "choice") return choiceOf(first.options.map((part) => sequenceOf([part, ...next])));
    if (first.type === "repeat" && first.max <= 1) return sequenceOf([unrolled(first), ...next]);
    if (first.type !== "set") throw new Unjoinable();
    const { ranges } = first.set;
    const alone = mustStartLow(sequenceOf(next)) ? subtract(ranges, HIGHS) : ranges;
    const lone: Pattern = { type: "set", set: setOf(alone) };
    this.#lone.add(lone);
    return anyOf([
      this.#close(next, pairsOf(ranges, LOWS)),
      alone.length > 0 ? sequenceOf([lone, ...next]) : NOTHING,
    ]);
  }

  /** Patterns in a row, made to start with the whole of an open character in place of its low half. */
  #close(items: readonly Pattern[], open: Ranges): Pattern {
    if (--this.#stepsLeft < 0) throw new Unjoinable();
    if (!canClose(items, open)) return NOTHING;
    const [first, ...rest] = items as [Pattern, ...Pattern[]];
    switch (first.type) {
      case "set":
        return sequenceOf([{ type: "set", set: setOf(withLowIn(open, first.set)) }, ...rest]);
      case "assert":
        return this.#close(rest, meeting(first.condition, open));
      case "sequence":
        return this.#close([...first.items, ...rest], open);
      case "choice":
        return canBeEmpty(first)
          ? anyOf(first.options.map((option) => this.#close([option, ...rest], open)))
          : sequenceOf([anyOf(first.options.map((option) => this.#close([option], open))), ...rest]);
      case "repeat":
        this.#checkRounds(first);
        return this.#close([unrolled(first), ...rest], open);
      default:
        throw new Unjoinable();
    }
  }
}

/**
 * The pattern with its halves joined, which may take about `steps` steps. It is the same object if none meet, and is
 * left to the host if they cannot be joined. The bodies of lookarounds are not touched.
 */
export function joinHalves(pattern: Pattern, steps: number): Pattern {
  const joiner = new Joiner(steps);
  try {
    const joined = joiner.join(pattern);
    return joiner.hasJoined ? joined : pattern;
  } catch (error) {
    if (error instanceof Unjoinable) return { type: "halves", body: pattern };
    throw error;
  }
}
