// Under the `u` flag the halves of a surrogate pair never meet. So a RegExp that has such halves is spelled by code
// points before it is given that flag.
import { isAnchor, spellsHighHalf, WHOLE_PAIR } from "./pieces.js";
import { type CharSet, HIGHS, intersect, LOWS, PAIRS, type Ranges, setOf } from "./ranges.js";
import { capturesOf, readPattern } from "./read-pattern.js";
import { membersOf } from "./set-members.js";
import { type Capture, hasPart, not, type Pattern } from "./tree.js";
import { type Leaf, writeClass, writePattern } from "./write-pattern.js";

/** Only a modifier makes a part ignore case. That is rare enough to ask the host about every unit. */
function withAllCases(ranges: Ranges, atom: string, flags: string): Ranges {
  const caseless = new RegExp(atom === "\\" ? "\\\\" : atom, flags);
  const members = intersect(ranges, [...HIGHS, ...LOWS, ...PAIRS]);
  for (let unit = 0; unit <= 0xffff; unit = unit === 0xd7ff ? 0xe000 : unit + 1)
    if (caseless.test(String.fromCharCode(unit))) members.push([unit, unit]);
  return members;
}

/** The source of a RegExp without `u`, with its halves joined. It is absent if they cannot be. */
export function byCodePoints(source: string): string | undefined {
  if (!spellsHighHalf(source)) return source;
  // `\p{L}` is taken as if the RegExp had `u`.
  if (/\\[pPu]\{/.test(source) || !spellsHighHalf(source.replace(WHOLE_PAIR, ""))) return source;
  const captures = capturesOf(source);
  const anchors = new Map<CharSet, string>();

  function patternOfAtom(atom: string, flags: string): Pattern {
    if (!isAnchor(atom)) {
      const { ranges } = membersOf(atom, flags, true);
      return { type: "set", set: setOf(flags.includes("i") ? withAllCases(ranges, atom, flags) : ranges) };
    }
    // Between the halves of a pair only `\B` holds. So a look at an empty set can stand in for each of the others.
    const look = { type: "ahead", set: setOf([]) } as const;
    anchors.set(look.set, atom[0] === "\\" ? "\\b" : flags.includes("m") ? `(?m:${atom})` : atom);
    return { type: "assert", condition: atom === "\\B" ? not(look) : look };
  }

  const sourceOfLeaf = (leaf: Leaf) =>
    "set" in leaf
      ? (anchors.get(leaf.set) ?? writeClass(leaf.set.ranges))
      : `\\${captures.indexOf((leaf as { capture: Capture }).capture) + 1}`;

  const { pattern } = readPattern(source, "", true, captures, patternOfAtom);
  if (hasPart(pattern, ({ type }) => type === "halves")) return undefined;
  return writePattern(pattern, { sourceOfLeaf, nameOf: ({ name }) => name ?? "", farEnd: "" });
}
