// Matches a rule by the host's RegExp, where the table could only show that it may match.
import type { HostPattern, HostRegExp, RegExpSource, Rule } from "../program/rules.js";
import { InputError } from "../text/errors.js";

/** A shorter text cannot fill the stack of the host's RegExp, so an overflow there is the caller's own. */
const SHORTEST_OVERFLOWING_TEXT = 10_000;

const compiled = /* @__PURE__ */ new WeakMap<RegExpSource, RegExp>();

function endOf(regExp: RegExp, text: string, start: number): number {
  regExp.lastIndex = start;
  return regExp.test(text) ? regExp.lastIndex : -1;
}

/** The end of a match with any `followedBy`, or -1. */
export function endOfHostMatch(host: HostPattern, text: string, start: number, seenEnd: number): number {
  const from = Math.max(0, start - 2 * (host.lookbehindLength ?? Infinity) - 2);
  const hasSurrogates = () => /[\ud800-\udfff]/.test(text.slice(from, seenEnd));

  /** The end of the first match that has none of the `refused` ends. */
  function endBy(regExp: RegExpSource, at: number, refused: readonly number[]): number {
    if (!compiled.has(regExp)) compiled.set(regExp, new RegExp(...regExp));
    if (refused.length === 0) return endOf(compiled.get(regExp)!, text, at);
    const [source, flags] = regExp;
    const distanceTo = (end: number) => (/[uv]/.test(flags) ? [...text.slice(from, end)].length : end - from);
    const tests = refused.map((end) => `(?<!^[\\s\\S]{${distanceTo(end)}})`);
    const end = endOf(new RegExp(source + tests.join(""), flags), text.slice(from), at - from);
    return end < 0 ? end : from + end;
  }

  function endAt({ forAnyText, forUnits }: HostRegExp, at: number, refused: readonly number[]): number {
    if (forUnits && !forAnyText[1].includes("u") && !hasSurrogates()) return endBy(forUnits, at, refused);
    try {
      return endBy(forAnyText, at, refused);
    } catch (error) {
      // Under the `u` flag even a loop over one class fills the host's stack, which it does not do without.
      if (!forUnits || hasSurrogates()) throw error;
      return endBy(forUnits, at, refused);
    }
  }

  const [head, trailer] = host.regExps;
  for (const refused: number[] = []; ; ) {
    const headEnd = endAt(head!, start, refused);
    if (headEnd < 0 || !trailer) return headEnd;
    const end = endAt(trailer, headEnd, []);
    if (end >= 0 || head!.hasFixedLength) return end;
    refused.push(headEnd);
  }
}

export function askHost(
  { host, type, modeName }: Rule,
  text: string,
  start: number,
  seenEnd: number,
): number {
  try {
    return endOfHostMatch(host!, text, start, seenEnd);
  } catch (error) {
    if (!(error instanceof RangeError) || text.length < SHORTEST_OVERFLOWING_TEXT) throw error;
    throw new InputError(
      "token-too-long",
      `a match of rule ${JSON.stringify(type.name)} in mode ${JSON.stringify(modeName)} is too long for the stack of the host's RegExp, which the rule needs for ${host!.cause}; match only the token's start, and read the rest in a scan hook`,
    );
  }
}
