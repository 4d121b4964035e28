// The host decides what the `i` flag matches; it is asked only about characters that have a case.
import { SPACES } from "../../definition/regexp/set-members.js";
import { canonicalCase } from "../../text/letter-case.js";
import { complement, pointsOf, property, type Range, subtract, textOfRange } from "./char-set.js";

/** With the long s and the Kelvin sign, the only characters that fold to ASCII. */
const ASCII_CASED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\u017f\u212a";
const CASED_END = 0x1ffff;

let allCased: string | undefined;

function casedCharacters(): string {
  allCased ??= (textOfRange(0, 0xd7ff) + textOfRange(0xe000, CASED_END)).replace(
    property("[^\\p{CWCM}\\p{CWCF}]+", "gu"),
    "",
  );
  return allCased;
}

/** What the one-character pattern `source` matches under `flags` with `i`, given what it matches without. */
export function foldCase(ranges: readonly Range[], source: string, flags: string): Range[] {
  const isUniformBeyondAscii = [ranges, complement(ranges)].some(
    (set) => (subtract(set, SPACES).at(-1)?.[1] ?? 0) < 0x80,
  );
  const cased = isUniformBeyondAscii ? ASCII_CASED : casedCharacters();
  // Without `u` or `v` the host would see halves of pairs, and it folds nothing beyond the first plane.
  const candidates = /[uv]/.test(flags) ? cased : cased.replace(/[\ud800-\udfff]/g, "");
  const matched = candidates.match(new RegExp(source, `${flags}g`)) ?? [];
  return [...subtract(ranges, pointsOf(candidates)), ...pointsOf(matched.join(""))];
}

const UPPER_CASE_BLOCK = 64;

/** For each canonical unit beyond ASCII, the other units that fold to it. */
let otherCases: Map<number, number[]> | undefined;

function listOtherCases(): Map<number, number[]> {
  const cases = new Map<number, number[]>();
  for (let first = 0x80; first <= 0xffff; first += UPPER_CASE_BLOCK) {
    // Most blocks have no letter with a case.
    const block = textOfRange(first, first + UPPER_CASE_BLOCK - 1);
    if (block.toUpperCase() === block) continue;
    for (let index = 0; index < block.length; index++) {
      const canonical = canonicalCase(block[index]!).charCodeAt(0);
      if (canonical !== first + index) cases.set(canonical, [...(cases.get(canonical) ?? []), first + index]);
    }
  }
  return cases;
}

/** A character of a caseless literal in all its cases, the canonical one first. */
export function casesOf(codePoint: number): number[] {
  const lower = codePoint | 0x20;
  if (lower >= 0x61 && lower <= 0x7a) return [lower - 0x20, lower];
  if (codePoint < 0x80 || codePoint > 0xffff) return [codePoint];
  const canonical = canonicalCase(String.fromCharCode(codePoint)).charCodeAt(0);
  otherCases ??= listOtherCases();
  return [canonical, ...(otherCases.get(canonical) ?? [])];
}
