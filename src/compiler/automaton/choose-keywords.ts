// Which literals can be left out of the automaton: those that another rule matches in full, whatever comes before.

import { type Keyword, Keywords } from "../../program/keywords.js";
import { onlyEmitsToken } from "../../program/rules.js";
import { DEAD } from "../../program/table.js";
import { canonicalCase } from "../../text/letter-case.js";
import type { ParsedRule } from "../grammar/grammar.js";
import { casesOf } from "../patterns/case-folding.js";
import type { Dfa } from "./dfa.js";

/** A word, perhaps after a sign such as `@`. An operator is found faster by its states. */
const WORD = /^[!-~]?[\w\x80-\uffff][^\0- ]*$/;

/** The literals that could be keywords: unconditional, and the only ones with their spelling in any case. */
export function keywordCandidates(rules: readonly ParsedRule[]): ParsedRule[] {
  const bySpelling = new Map<string, ParsedRule | undefined>();
  rules.forEach((rule) => {
    if (typeof rule.source !== "string" || rule.trailer || !WORD.test(rule.source)) return;
    const spelling = canonicalCase(rule.source);
    bySpelling.set(
      spelling,
      !bySpelling.has(spelling) && onlyEmitsToken(rule) && !rule.appliesAfter ? rule : undefined,
    );
  });
  return [...bySpelling.values()].filter((rule) => rule !== undefined);
}

/** The states that a word's first characters lead to from all start states. Most words soon come to the same set. */
interface Reached {
  readonly states: readonly number[];
  /** By twice the next code point, plus 1 if its case is ignored. It is `null` where some state dies. */
  readonly following: Map<number, Reached | null>;
  /** Whether a word that ends here is always matched by a rule that can stand in for a keyword. */
  isCovered?: boolean;
}

/** `starts` are built without the candidates. */
export function chooseKeywords(
  candidates: readonly ParsedRule[],
  starts: readonly number[],
  dfa: Dfa,
  rules: readonly ParsedRule[],
): Keywords {
  const mayBeKeyword = new Int32Array(rules.length);
  const known = new Map<string, Reached>();

  function reachedOf(states: readonly number[]): Reached {
    const key = states.join();
    if (!known.has(key)) known.set(key, { states, following: new Map() });
    return known.get(key)!;
  }

  function follow({ states }: Reached, codePoint: number, caseless: boolean): Reached | null {
    const targets = new Set<number>();
    for (const code of caseless ? casesOf(codePoint) : [codePoint]) {
      const column = dfa.alphabet.classOf(code);
      for (let index = 0; index < states.length; index++) targets.add(dfa.nextAt(states[index]! + column));
    }
    return targets.has(DEAD) ? null : reachedOf([...targets]);
  }

  function covers({ states }: Reached): boolean {
    const ids = states.flatMap((state) => dfa.acceptsOf(state));
    if (!ids.every((id) => rules[id] && !rules[id].trailer)) return false;
    for (const id of ids) mayBeKeyword[id] = 1;
    return true;
  }

  const first = reachedOf(starts);
  function isCovered({ source, caseless }: ParsedRule): boolean {
    const word = source as string;
    let reached = first;
    for (let index = 0; index < word.length; index++) {
      const codePoint = word.codePointAt(index)!;
      if (codePoint > 0xffff) index++;
      const key = 2 * codePoint + (caseless ? 1 : 0);
      let next = reached.following.get(key);
      if (next === undefined) {
        next = follow(reached, codePoint, caseless);
        reached.following.set(key, next);
      }
      if (next === null) return false;
      reached = next;
    }
    reached.isCovered ??= covers(reached);
    return reached.isCovered;
  }

  const keywords = candidates.filter(isCovered) as (ParsedRule & Keyword)[];
  const hasCaseless = keywords.some(({ caseless }) => caseless);
  const units = new Set(
    keywords
      .map(({ source }) => source)
      .join("")
      .split(""),
  );
  const cases = [...units].map((unit) =>
    hasCaseless ? String.fromCharCode(...casesOf(unit.charCodeAt(0))) : unit,
  );
  return new Keywords(keywords, cases, mayBeKeyword);
}
