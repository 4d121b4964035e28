// From what a rule says that it matches to what the automaton and the host get of it.
import type { RuleDefinition } from "../../definition/definition.js";
import { type ReadPattern, UnsupportedPattern } from "../../definition/regexp/read-pattern.js";
import type { HostRegExp } from "../../program/rules.js";
import type { ParsedRule } from "../grammar/grammar.js";
import { approximationOf, hasLongLookahead, inexactPartOf, lookbehindLengthOf } from "./approximation.js";
import { withoutBackreferences } from "./backreferences.js";
import { isBmpOnly } from "./char-set.js";
import { hostRegExpsOf, type Part } from "./host-pattern.js";
import { parsePattern } from "./parse-pattern.js";
import { forEachSet, lengthsOf, literalPattern, type Pattern, sequenceOf } from "./pattern.js";

export type RulePatterns = Pick<ParsedRule, "pattern" | "trailer" | "hasExtendedSyntax" | "host">;

type ParsedTrailer = NonNullable<ParsedRule["trailer"]>;

const LONGEST_TRAILER_FOR_ENGINES = 32;

/** A RegExp often serves several rules or lexers. Each is parsed once for code points, and once for units. */
const parsed = [0, 1].map(() => new WeakMap<RegExp, ReadPattern>());

function parseOnce(regExp: RegExp, readsUnits: boolean): ReadPattern {
  const cache = parsed[Number(readsUnits)]!;
  let result = cache.get(regExp);
  if (!result) {
    result = parsePattern(regExp, readsUnits);
    if (result.hasExtendedSyntax) result = { ...result, pattern: withoutBackreferences(result.pattern) };
    cache.set(regExp, result);
  }
  return result;
}

function takesOneUnitACharacter(pattern: Pattern): boolean {
  let isNarrow = true;
  forEachSet(pattern, (set, role) => {
    if (role === "set" && !isBmpOnly(set)) isNarrow = false;
  });
  return isNarrow;
}

/** Whether an engine can find where the token ends: engines count UTF-16 units, and must not give back much text. */
export const enginesCanCut = (head: Pattern, { pattern, from, length }: ParsedTrailer): boolean =>
  from === "start"
    ? takesOneUnitACharacter(head)
    : length <= LONGEST_TRAILER_FOR_ENGINES && takesOneUnitACharacter(pattern);

function trailerOf(head: Pattern, pattern: Pattern): ParsedTrailer {
  const [headLeast, headMost] = lengthsOf(head);
  if (headLeast === headMost) return { pattern, from: "start", length: headMost };
  const [least, length] = lengthsOf(pattern);
  if (least !== length)
    throw new UnsupportedPattern(
      "neither match nor followedBy has a fixed length; make one of them fixed, or use a lookahead",
    );
  return { pattern, from: "end", length };
}

function hostMatchOf(head: Part, trailer: Part | undefined, readsUnits: boolean): ParsedRule["host"] {
  const patterns = trailer ? [head.pattern, trailer.pattern] : [head.pattern];
  const whole = sequenceOf(patterns);
  const inexactPart = inexactPartOf(whole);
  if (!inexactPart && !hasLongLookahead(whole)) return undefined;
  let regExps: HostRegExp[] | undefined;
  return {
    cause: inexactPart ?? "a long lookahead",
    isApproximate: inexactPart !== undefined,
    lookbehindLength: lookbehindLengthOf(whole),
    patterns,
    // Spelling a pattern lists its Unicode properties, which is too slow for start-up.
    get regExps() {
      regExps ??= hostRegExpsOf(head, trailer, readsUnits);
      return regExps;
    },
  };
}

/** `adjust` may change the pattern of `match`. Throws an `UnsupportedPattern`. */
export function patternsOf(
  match: RegExp | string,
  { followedBy, caseless = false }: RuleDefinition,
  readsUnits: boolean,
  adjust?: (pattern: Pattern) => Pattern,
): RulePatterns {
  let hasExtendedSyntax = false;
  function parse(source: RegExp | string): Pattern {
    if (typeof source === "string") return literalPattern(source, caseless, readsUnits);
    const result = parseOnce(source, readsUnits);
    hasExtendedSyntax ||= result.hasExtendedSyntax;
    return result.pattern;
  }

  const pattern = adjust ? adjust(parse(match)) : parse(match);
  const trailer = followedBy === undefined ? undefined : trailerOf(pattern, parse(followedBy));
  const host = !hasExtendedSyntax
    ? undefined
    : hostMatchOf(
        { pattern, source: match },
        trailer && { pattern: trailer.pattern, source: followedBy! },
        readsUnits,
      );
  if (!host?.isApproximate) return { pattern, trailer, hasExtendedSyntax, host };
  return {
    pattern: approximationOf(pattern),
    trailer: trailer && { ...trailer, pattern: approximationOf(trailer.pattern) },
    hasExtendedSyntax,
    host,
  };
}
