// A RegExp as a Pattern. The host has checked the syntax already, so this parser only has to find the structure.
import { type CharSet, complement, pointsOf, setOf } from "./char-set.js";
import { HIGHS, isWithin, joinHalves, LOWS, pairsOf } from "./halves.js";
import { atomAt, isUnicode, LINE_TERMINATORS, meaningOf, parseSet, WORD_CHARACTERS } from "./parse-set.js";
import {
  type Capture,
  type Condition,
  characterPattern,
  type Pattern,
  partsOf,
  sequenceOf,
  share,
  sharedPattern,
} from "./pattern.js";

/** Says why a pattern is refused; the caller adds the rule and the mode. */
export class UnsupportedPattern extends Error {}

const MAX_NESTING = 200;
/** Any other ASCII character stands for itself, as in a literal. Only Unicode's case folding gives it more cases. */
const SYNTAX = "\\[.^$";
const FLAT_CLASS = /\[[^\\\]]*(?:\\.[^\\\]]*)*\]/sy;
const GROUP_OPENER = /\((?:\?(?:<?[=!]|<[^>]*>|([a-z]*)-?([a-z]*):))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;
const BACKREFERENCE = /\\(?:([1-9]\d*)|k<([^>]*)>)/y;
const PROPERTY_OF_STRINGS = /\\p\{(?:RGI_\w+|Basic_Emoji|Emoji_Keycap_Sequence)\}/;

const not = (condition: Condition): Condition => ({ type: "not", condition });

/** Joining halves may take this many steps for each character of the source, and some to spare. */
const JOINING_STEPS = 50;
const SPARE_JOINING_STEPS = 10_000;
/** A group stands in for a reference to it. If it holds references itself, each such group can double the size. */
const MOST_COPIED_PARTS = 1000;

export const hasModifiers = (source: string): boolean =>
  /\(\?[a-z-]+:/.test(source.replace(/\\.|\[(?:\\.|[^\\\]])*\]/gs, "x"));

export const spellsHighHalf = (source: string): boolean => /[\ud800-\udbff]|\\u[dD][89abAB]/.test(source);

/** A group's name may be written with escapes. */
const nameOf = (spelling: string | undefined): string | undefined =>
  spelling?.replace(/\\u\{?((?<=\{)\w+|\w{4})\}?/g, (_, hex) =>
    String.fromCodePoint(Number.parseInt(hex, 16)),
  );

/** How many parts the references in a pattern would add, if each were replaced by its group. */
function copiedPartsOf(pattern: Pattern, isCopy = false): number {
  if (pattern.type === "backreference" && pattern.texts) return copiedPartsOf(pattern.texts, true);
  let count = Number(isCopy);
  for (const part of partsOf(pattern)) if (count <= MOST_COPIED_PARTS) count += copiedPartsOf(part, isCopy);
  return count;
}

function assertionOf(spelling: string, flags: string): Condition {
  if (spelling.length === 1) {
    const withinLine = setOf(complement(flags.includes("m") ? LINE_TERMINATORS : []));
    return not({ type: spelling === "^" ? "behind" : "ahead", set: withinLine });
  }
  const foldsToWord = flags.includes("i") && isUnicode(flags) ? "\u017f\u212a" : "";
  const set = setOf([...WORD_CHARACTERS, ...pointsOf(foldsToWord)]);
  const [behind, ahead] = [
    { type: "behind", set },
    { type: "ahead", set },
  ] as const;
  const boundary: Condition = {
    type: "any",
    conditions: [
      { type: "all", conditions: [behind, not(ahead)] },
      { type: "all", conditions: [not(behind), ahead] },
    ],
  };
  return spelling === "\\B" ? not(boundary) : boundary;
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
  const parts = pattern.type === "choice" ? pattern.options : pattern.items;
  const nearer = side === "ahead" ? parts.slice(0, -1) : parts.slice(1);
  if (pattern.type === "sequence" && nearer.some(({ type }) => type !== "assert")) return undefined;
  const conditions = parts.map((part) => asCondition(part, side));
  if (!conditions.every((condition) => condition !== undefined)) return undefined;
  return { type: pattern.type === "choice" ? "any" : "all", conditions };
}

/** The one set that two in a row mean, as `[\ud800-\udbff][\udc00-\udfff]` do. */
function pairedSet(before: Pattern | undefined, after: Pattern): Pattern | undefined {
  if (after.type !== "set" || before?.type !== "set") return undefined;
  const [highs, lows] = [before.set.ranges, after.set.ranges];
  return isWithin(lows, LOWS) && isWithin(highs, HIGHS)
    ? { type: "set", set: setOf(pairsOf(highs, lows)) }
    : undefined;
}

interface Group {
  readonly capture: Capture;
  /** Its pattern, once it is closed, and whether every way to the parser's position has passed through it. */
  pattern?: Pattern;
  isCertain?: boolean;
}

class Parser {
  /** Whether it has met no backreference, property of strings, longer lookaround, or halves that stand apart. */
  isRegular = true;
  readonly #source: string;
  readonly #joinsPairs: boolean;
  readonly #hasHalves: boolean;
  /** The capturing groups. They are listed only for a pattern that may refer to them. */
  readonly #groups: Group[] = [];
  #openedGroups = 0;
  #index = 0;

  constructor(source: string, joinsPairs: boolean, listsGroups: boolean) {
    this.#source = source;
    this.#joinsPairs = joinsPairs;
    this.#hasHalves = joinsPairs && spellsHighHalf(source);
    if (!listsGroups && !/\\[1-9k]/.test(source)) return;
    for (const [piece, name] of source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)|\(\?<([^=!][^>]*)/gs))
      if (piece[0] === "(") this.#groups.push({ capture: { name: nameOf(name) } });
  }

  /** Reads the whole pattern, or the body of a lookaround. Neither ends between the halves of a pair. */
  wholeCharacters(flags: string, depth: number): Pattern {
    const pattern = this.#alternatives(flags, depth);
    const joined = this.#joined(pattern);
    if (joined !== pattern) this.isRegular = false;
    return joined;
  }

  #joined(pattern: Pattern): Pattern {
    if (!this.#hasHalves) return pattern;
    return joinHalves(pattern, JOINING_STEPS * this.#source.length + SPARE_JOINING_STEPS);
  }

  /** Reads up to the closing parenthesis or the end. */
  #alternatives(flags: string, depth: number): Pattern {
    if (depth > MAX_NESTING)
      throw new UnsupportedPattern(`groups nest more than ${MAX_NESTING} deep; flatten them`);
    const source = this.#source;
    const firstGroup = this.#openedGroups;
    const options: Pattern[] = [];
    const sources: string[] = [];
    for (; ; this.#index++) {
      const start = this.#index;
      const items: Pattern[] = [];
      let opener = source[start];
      for (; opener !== undefined && opener !== "|" && opener !== ")"; opener = source[this.#index]) {
        const groupsBefore = this.#openedGroups;
        let item = opener === "(" ? this.#group(flags, depth) : this.#atom(opener, flags);
        const pair = this.#hasHalves && !this.#quantifiesHalf(opener) && pairedSet(items.at(-1), item);
        if (pair) {
          items.pop();
          item = pair;
        }
        items.push(this.#quantified(item, groupsBefore));
      }
      options.push(items.length === 1 ? items[0]! : sequenceOf(items));
      sources.push(source.slice(start, this.#index));
      const hasMore = opener === "|";
      if (hasMore || options.length > 1) this.#makeUncertain(firstGroup);
      if (!hasMore) return options.length === 1 ? options[0]! : { type: "choice", options, sources };
    }
  }

  /** A quantifier after a pair repeats the whole character, unless the low half is a group or an optional class. */
  #quantifiesHalf(opener: string): boolean {
    const next = this.#source[this.#index]!;
    return opener === "(" ? "*+?{".includes(next) : opener === "[" && next === "?";
  }

  #take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#index;
    const match = sticky.exec(this.#source);
    if (match) this.#index = sticky.lastIndex;
    return match;
  }

  #makeUncertain(firstGroup: number): void {
    for (let index = firstGroup; index < this.#openedGroups; index++) this.#groups[index]!.isCertain = false;
  }

  #quantified(body: Pattern, firstGroup: number): Pattern {
    const match = "*+?{".includes(this.#source[this.#index]!) && this.#take(QUANTIFIER);
    if (!match) return body;
    const min = Number(match[2] ?? match[1] === "+");
    const max = match[1] === "?" ? 1 : match[2] && !match[3] ? min : Number(match[4] || Infinity);
    if (min === 0) this.#makeUncertain(firstGroup);
    return { type: "repeat", body, min, max, greedy: !match[5] };
  }

  #atom(opener: string, flags: string): Pattern {
    const caseless = flags.includes("i");
    if (opener < "\x80" && !SYNTAX.includes(opener) && !(caseless && isUnicode(flags))) {
      this.#index++;
      return characterPattern(opener.charCodeAt(0), caseless);
    }
    const source = this.#source;
    const start = this.#index;
    const reference = this.#groups.length > 0 && this.#backreference(flags);
    if (reference) return reference;

    let spelling = opener === "[" ? this.#classAt(start, flags) : atomAt(source, start, flags);
    // Outside a class only a letter can follow `\c`.
    if (spelling.length === 3 && /\\c[\d_]/.test(spelling)) spelling = "\\";
    this.#index += spelling.length;
    if (flags.includes("v") && PROPERTY_OF_STRINGS.test(spelling)) {
      this.isRegular = false;
      const hasEmpty = new RegExp(spelling, "v").test("");
      return { type: "strings", source: spelling, caseless, hasEmpty };
    }
    const key = `${flags}${this.#joinsPairs ? "/" : "|"}${spelling}`;
    return sharedPattern(key) ?? share(key, atomOf(spelling, flags, this.#joinsPairs));
  }

  #classAt(start: number, flags: string): string {
    const source = this.#source;
    FLAT_CLASS.lastIndex = start;
    if (!flags.includes("v")) return FLAT_CLASS.exec(source)![0];
    let end = start + 1;
    for (let depth = 1; depth > 0; end++) {
      if (source[end] === "\\") end++;
      else if (source[end] === "]") depth--;
      else if (source[end] === "[") depth++;
    }
    return source.slice(start, end);
  }

  #group(flags: string, depth: number): Pattern {
    const match = this.#take(GROUP_OPENER)!;
    const opener = match[0];
    const firstGroup = this.#openedGroups;
    const isCapturing = opener === "(" || opener.endsWith(">");
    const group = isCapturing ? this.#groups[firstGroup] : undefined;
    if (group) this.#openedGroups++;
    if (match[1] || match[2])
      flags = [...new Set(flags + match[1])].filter((flag) => !match[2]!.includes(flag)).join("");
    const isLookaround = !isCapturing && !opener.endsWith(":");
    const body = isLookaround ? this.wholeCharacters(flags, depth + 1) : this.#alternatives(flags, depth + 1);
    this.#index++;
    if (group) {
      if (copiedPartsOf(body) <= MOST_COPIED_PARTS) group.pattern = this.#joined(body);
      group.isCertain = true;
      return { type: "sequence", items: [body], capture: group.capture };
    }
    if (!isLookaround) return body;

    const side = opener[2] === "<" ? "behind" : "ahead";
    const negated = opener.endsWith("!");
    if (negated) this.#makeUncertain(firstGroup);
    const hasCaptures = this.#openedGroups > firstGroup;
    const condition = !hasCaptures && asCondition(body, side);
    if (condition) return { type: "assert", condition: negated ? not(condition) : condition };
    this.isRegular = false;
    return { type: "lookaround", side, negated, body };
  }

  #backreference(flags: string): Pattern | undefined {
    const start = this.#index;
    const match = this.#take(BACKREFERENCE);
    const groups = this.#groups.filter(
      ({ capture }, index) =>
        match && (match[1] ? index + 1 === Number(match[1]) : capture.name === nameOf(match[2])),
    );
    if (groups.length === 0) {
      // Without such a group it is an octal escape, or a plain `k`.
      this.#index = start;
      return undefined;
    }
    this.isRegular = false;
    // Under a modifier, the reference may ignore case where its group did not.
    const mayDiffer = hasModifiers(this.#source);
    const references = groups.map(({ capture, pattern, isCertain }): Pattern => {
      const known = mayDiffer ? undefined : pattern;
      const texts: Pattern | undefined =
        known && (isCertain ? known : { type: "repeat", body: known, min: 0, max: 1, greedy: true });
      return { type: "backreference", capture, texts, caseless: flags.includes("i") };
    });
    return references.length === 1 ? references[0]! : sequenceOf(references);
  }
}

function atomOf(spelling: string, flags: string, joinsPairs: boolean): Pattern {
  if (/^(?:[$^]|\\[bB])$/.test(spelling)) return { type: "assert", condition: assertionOf(spelling, flags) };
  if (flags.includes("v")) return unicodeSetOf(spelling, flags);
  return { type: "set", set: parseSet(spelling, flags, joinsPairs) };
}

/** Under the `v` flag a class may hold strings, which are tried longest first. */
function unicodeSetOf(source: string, flags: string): Pattern {
  const setPatternOf = (spelling: string): Pattern => ({
    type: "set",
    set: parseSet(spelling, flags, false),
  });
  const strings: string[][] = [];
  for (const [, list] of source.matchAll(/\\q\{((?:\\u\{\w+\}|\\.|[^\\}])*)\}|\\./gsu)) {
    if (list === undefined) continue;
    strings.push([]);
    for (let index = 0, atom = ""; index < list.length; index += atom.length) {
      atom = atomAt(list, index, flags);
      if (atom === "|") strings.push([]);
      else strings.at(-1)!.push(atom);
    }
  }
  if (strings.length === 0) return setPatternOf(source);
  const whole = new RegExp(`^${source}$`, flags.replace("m", ""));
  const members = strings
    .map((atoms) => atoms.map((atom) => meaningOf(atom) as number))
    .filter((points) => points.length !== 1 && whole.test(String.fromCodePoint(...points)))
    .map((points) => points.map((point) => setPatternOf(`\\u{${point.toString(16)}}`)));
  const single: CharSet = {
    ranges: [],
    properties: [new RegExp(`[${source}&&\\p{Any}]`, flags)],
    negated: false,
  };
  const options = [...members, [{ type: "set", set: single } as const]]
    .sort((a, b) => b.length - a.length)
    .map(sequenceOf);
  return { type: "choice", options, sources: options.map(() => source) };
}

/**
 * Unless it `readsUnits`, a lexer reads code points, so that two surrogates in a pattern are one character. Groups
 * leave no trace in a pattern without backreferences, unless it `keepsGroups`.
 */
export function parsePattern(
  { source, flags }: RegExp,
  readsUnits: boolean,
  keepsGroups = false,
): { pattern: Pattern; isRegular: boolean } {
  const parser = new Parser(source, !readsUnits && !isUnicode(flags), keepsGroups);
  const pattern = parser.wholeCharacters(flags.replace(/[dgy]/g, ""), 0);
  return { pattern, isRegular: parser.isRegular };
}
